version: 1
mistakes:
  dictionary-order:
    - replace: "export const naturals: fc.Arbitrary<Nat> = fc.nat(24).map(natOf);"
      with: "export const naturals: fc.Arbitrary<Nat> = fc.nat(30).map(natOf);"
    - replace: '.array(fc.constantFrom(...LETTERS), { maxLength: 24, size: "max" })'
      with: '.array(fc.constantFrom(...LETTERS), { maxLength: 30, size: "max" })'
    - replace: return [empty, ...rests.flatMap((rest) => LETTERS.map((first) => cons(first, rest)))];
      with: return [empty, ...LETTERS.flatMap((first) => rests.map((rest) => cons(first, rest)))];
  exact-size:
    - replace: "export const naturals: fc.Arbitrary<Nat> = fc.nat(24).map(natOf);"
      with: "export const naturals: fc.Arbitrary<Nat> = fc.nat(30).map(natOf);"
    - replace: '.array(fc.constantFrom(...LETTERS), { maxLength: 24, size: "max" })'
      with: '.array(fc.constantFrom(...LETTERS), { maxLength: 30, size: "max" })'
    - replace: return [empty, ...rests.flatMap((rest) => LETTERS.map((first) => cons(first, rest)))];
      with: return rests.flatMap((rest) => LETTERS.map((first) => cons(first, rest)));
  listed-by-hand:
    - replace: "export const naturals: fc.Arbitrary<Nat> = fc.nat(24).map(natOf);"
      with: "export const naturals: fc.Arbitrary<Nat> = fc.nat(2).map(natOf);"
    - replace: '.array(fc.constantFrom(...LETTERS), { maxLength: 24, size: "max" })'
      with: '.array(fc.constantFrom(...LETTERS), { maxLength: 30, size: "max" })'
  no-base-case:
    - replace: "export const naturals: fc.Arbitrary<Nat> = fc.nat(24).map(natOf);"
      with: "export const naturals: fc.Arbitrary<Nat> = fc.nat(30).map(natOf).map(succ);"
    - replace: '.array(fc.constantFrom(...LETTERS), { maxLength: 24, size: "max" })'
      with: '.array(fc.constantFrom(...LETTERS), { maxLength: 30, size: "max" })'
  no-base-case.2:
    - replace: "{ maxLength: 24,"
      with: "{ minLength: 1, maxLength: 24,"
  no-shrinking:
    - replace: "export const naturals: fc.Arbitrary<Nat> = fc.nat(24).map(natOf);"
      with: "export const naturals: fc.Arbitrary<Nat> = fc.constantFrom(0, 1, 5, 25).map(natOf);"
    - replace: '.array(fc.constantFrom(...LETTERS), { maxLength: 24, size: "max" })'
      with: '.array(fc.constantFrom(...LETTERS), { maxLength: 30, size: "max" })'
  no-shrinking.2:
    - replace: |-
        export const naturals: fc.Arbitrary<Nat> = fc.nat(24).map(natOf);

        export const texts: fc.Arbitrary<Text> = fc
          .array(fc.constantFrom(...LETTERS), { maxLength: 24, size: "max" })
          .map((letters) => letters.reduceRight<Text>((rest, first) => cons(first, rest), empty));
      with: |-
        export const naturals: fc.Arbitrary<Nat> = fc.nat(30).map(natOf);
        export const texts: fc.Arbitrary<Text> = fc.noShrink(
          fc
            .array(fc.constantFrom(...LETTERS), { maxLength: 30, size: "max" })
            .map((letters) =>
              letters.reduceRight<Text>((rest, first) => cons(first, rest), empty),
            ),
        );
  one-letter:
    - replace: "export const naturals: fc.Arbitrary<Nat> = fc.nat(24).map(natOf);"
      with: "export const naturals: fc.Arbitrary<Nat> = fc.nat(30).map(natOf);"
    - replace: '.array(fc.constantFrom(...LETTERS), { maxLength: 24, size: "max" })'
      with: '.array(fc.constant(LETTERS[0]), { maxLength: 30, size: "max" })'
  shallow:
    - replace: "export const naturals: fc.Arbitrary<Nat> = fc.nat(24).map(natOf);"
      with: "export const naturals: fc.Arbitrary<Nat> = fc.nat(30).map(natOf);"
    - replace: '.array(fc.constantFrom(...LETTERS), { maxLength: 24, size: "max" })'
      with: ".array(fc.constantFrom(...LETTERS), { maxLength: 30 })"
  shallow-naturals:
    - replace: "export const naturals: fc.Arbitrary<Nat> = fc.nat(24).map(natOf);"
      with: "export const naturals: fc.Arbitrary<Nat> = fc.nat(15).map(natOf);"
    - replace: '.array(fc.constantFrom(...LETTERS), { maxLength: 24, size: "max" })'
      with: '.array(fc.constantFrom(...LETTERS), { maxLength: 30, size: "max" })'
  texts-by-hand:
    - replace: |-
        .array(fc.constantFrom(...LETTERS), { maxLength: 24, size: "max" })
        .map((letters) => letters.reduceRight<Text>((rest, first) => cons(first, rest), empty));
      with: .constantFrom(empty, cons("a", empty), cons("b", empty));
  too-large:
    - replace: "export const naturals: fc.Arbitrary<Nat> = fc.nat(24).map(natOf);"
      with: "export const naturals: fc.Arbitrary<Nat> = fc.oneof(fc.nat(30), fc.nat(400)).map(natOf);"
    - replace: '.array(fc.constantFrom(...LETTERS), { maxLength: 24, size: "max" })'
      with: '.array(fc.constantFrom(...LETTERS), { maxLength: 30, size: "max" })'
  unbounded:
    - replace: "export const naturals: fc.Arbitrary<Nat> = fc.nat(24).map(natOf);"
      with: "export const naturals: fc.Arbitrary<Nat> = fc.nat().map(natOf);"
