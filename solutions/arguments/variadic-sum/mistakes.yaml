version: 1
mistakes:
  array-not-tuple:
    - replace: "): <Items extends readonly unknown[]>(items: Items) => Chain<[...Items, Value]> {"
      with: "): <Items extends readonly unknown[]>(items: Items) => Chain<(Items[number] | Value)[]> {"
  changes-in-place:
    - replace: return (total) => chain(total + n);
      with: |-
        return (total) => {
          n += total;
          return chain(n);
        };
  copies-the-value:
    - replace: "return (step) => step(held);"
      with: "return (step) => step(structuredClone(held));"
  eats-the-list:
    - replace: |-
        export function sumList(numbers: readonly number[]): number {
          return numbers.reduce((total, n) => total + n, 0);
      with: |-
        export function sumList(numbers: number[]): number {
          let total = 0;
          while (numbers.length > 0) total += numbers.pop() ?? 0;
          return total;
  flattens:
    - replace: |-
        ): <Items extends readonly unknown[]>(items: Items) => Chain<[...Items, Value]> {
          return (items) => chain([...items, value]);
      with: |-
        ): <Items extends readonly unknown[]>(items: Items) => Chain<unknown[]> {
          return (items) => chain(items.concat(value));
  list-on-the-stack:
    - replace: return sumList(numbers);
      with: return numbers.reduce((soFar, n) => soFar + n, 0);
    - replace: return numbers.reduce((total, n) => total + n, 0);
      with: return sum(...numbers);
  no-zero:
    - replace: return numbers.reduce((total, n) => total + n, 0);
      with: return numbers.reduce((total, n) => total + n);
  result-fixed-early:
    - replace: "type Chain<Held> = <Next>(step: (held: Held) => Next) => Next;"
      with: "type Chain<Held, Next = unknown> = (step: (held: Held) => Next) => Next;"
  step-ends-the-chain:
    - replace: |-
        export function add(n: number): (total: number) => Chain<number> {
          return (total) => chain(total + n);
      with: |-
        export function add(n: number): (total: number) => number {
          return (total) => total + n;
  tuple-fixed-early:
    - replace: export function item<Value>(
      with: export function item<Value, Items extends readonly unknown[]>(
    - replace: "): <Items extends readonly unknown[]>(items: Items)"
      with: "): (items: Items)"
