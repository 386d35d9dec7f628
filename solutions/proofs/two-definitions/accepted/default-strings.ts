import fc from "fast-check";
import type { Definitions } from "./given";

export function properties({ nested, flat }: Definitions) {
  // Up to ten characters, and empty about one time in ten.
  const text = fc.string();

  return {
    "the definitions agree": fc.property(
      text,
      text,
      (left, right) => nested(left, right) === flat(left, right),
    ),
  };
}
