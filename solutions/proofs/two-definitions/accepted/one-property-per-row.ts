import fc from "fast-check";
import type { Definitions } from "./given";

const empty = fc.constant("");
const some = fc.string({ minLength: 1 });

export const properties = (definitions: Definitions) => {
  // The claim is stated once. Each row of the table gives it other generators.
  const agreeOn = (lefts: fc.Arbitrary<string>, rights: fc.Arbitrary<string>) =>
    fc.property(lefts, rights, (left, right) => {
      if (definitions.nested(left, right) !== definitions.flat(left, right)) {
        throw new Error("they differ");
      }
    });
  return {
    neither: agreeOn(empty, empty),
    onlyRight: agreeOn(empty, some),
    onlyLeft: agreeOn(some, empty),
    both: agreeOn(some, some),
  };
};
