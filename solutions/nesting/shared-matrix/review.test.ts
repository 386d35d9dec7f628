import { test } from "vitest";
import { frame } from "./shared-matrix";

test("neither field of a frame can be replaced", () => {
  const made = frame(1, [[1]]);
  const replace = () => {
    // @ts-expect-error
    made.point = 1;
    // @ts-expect-error
    made.matrix = [[2]];
  };
  void replace;
});
