import { expect, test } from "vitest";
import { BayesianPlan } from "./same-plan";

test("one resize builds one plan", () => {
  let built = 0;
  class Counted extends BayesianPlan {
    readonly serial = ++built;
  }
  expect(new Counted(2, 10).resize(4, 50).serial).toBe(2);
});
