import fc from "fast-check";
import type { Layer } from "./given";

export function properties(layer: Layer) {
  const short = fc.string({ maxLength: 3 });

  /** The claim is assumed for every shorter first string. For an empty `left` there is none. */
  function holds(left: string, right: string): boolean {
    let circular = false;
    const result = layer(left, right, (a, b) => {
      circular ||= a.length >= left.length;
      return a.length === b.length;
    });
    return !circular && result === (left.length === right.length);
  }

  return {
    base: fc.property(short, (right) => holds("", right)),
    step: fc.property(short, short, (left, right) => {
      fc.pre(left !== "");
      return holds(left, right);
    }),
  };
}
