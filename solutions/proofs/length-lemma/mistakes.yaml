version: 1
mistakes:
  beyond-the-lemma:
    - replace: return length(left) ===
      with: return left.length === right.length && length(left) ===
  claims-too-much:
    - replace: 'const text = fc.string({ maxLength: 20, size: "max" });'
      with: ""
    - replace: |-
        const spare = fc.nat(1);
        const pairs = fc.tuple(text, character, spare, spare).map(([start, fill, one, other]) => {
          const left = start + fill.repeat(one);
          const right = fill.repeat(start.length + other);
      with: |-
        const columns = fc.array(fc.tuple(character, character), { maxLength: 32, size: "max" });
        const spare = fc.string({ maxLength: 1 });
        const pairs = fc.tuple(columns, spare, spare).map(([both, leftEnd, rightEnd]) => {
          let [left, right] = [leftEnd, rightEnd];
          for (const [upper, lower] of both) {
            left = upper + left;
            right = lower + right;
          }
    - replace: return length(left) === length(right);
      with: return length(left) === right.length;
  no-near-misses.2:
    - replace: 'const text = fc.string({ maxLength: 20, size: "max" });'
      with: ""
    - replace: |-
        const spare = fc.nat(1);
        const pairs = fc.tuple(text, character, spare, spare).map(([start, fill, one, other]) => {
          const left = start + fill.repeat(one);
          const right = fill.repeat(start.length + other);
      with: |-
        const columns = fc.array(fc.tuple(character, character), { maxLength: 32, size: "max" });
        const spare = fc.string({ maxLength: 1 });
        const pairs = fc.tuple(columns, spare, spare).map(([both, leftEnd, rightEnd]) => {
          let [left, right] = [leftEnd, rightEnd];
          for (const [upper, lower] of both) {
            left = upper + left;
            right = lower + right;
          }
    - replace: "export function properties({ sameShape, length }: Definitions) {"
      with: "export function properties({ length }: Definitions) {"
    - replace: fc.pre(sameShape(left, right));
      with: fc.pre(left.length === right.length);
  only-short.2:
    - replace: 'const text = fc.string({ maxLength: 20, size: "max" });'
      with: ""
    - replace: |-
        const spare = fc.nat(1);
        const pairs = fc.tuple(text, character, spare, spare).map(([start, fill, one, other]) => {
          const left = start + fill.repeat(one);
          const right = fill.repeat(start.length + other);
      with: |-
        const columns = fc.array(fc.tuple(character, character), { maxLength: 32 });
        const spare = fc.string({ maxLength: 1 });
        const pairs = fc.tuple(columns, spare, spare).map(([both, leftEnd, rightEnd]) => {
          let [left, right] = [leftEnd, rightEnd];
          for (const [upper, lower] of both) {
            left = upper + left;
            right = lower + right;
          }
  only-short.3:
    - replace: "maxLength: 20"
      with: "maxLength: 15"
