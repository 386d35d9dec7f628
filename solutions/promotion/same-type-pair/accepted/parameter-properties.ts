export class Pair<T> {
  constructor(
    readonly first: T,
    readonly second: NoInfer<T>,
  ) {
    // T may still be a union, and then only the values can tell.
    const [a, b] = [first, second].map((v) => (v === null ? "null" : typeof v));
    if (a !== b) throw new TypeError(`Expected ${a}, got ${b}`);
  }
}
