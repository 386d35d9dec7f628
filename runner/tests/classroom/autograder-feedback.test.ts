import { expect, test } from "vitest";
import { kata, read, write } from "../kata.ts";
import { FILE, LATE_POLICY, STARTER, succeeds, teacher } from "./teacher.ts";

test.each(["visible", "after-due-date"])(
  "Gradescope's results for an untouched starter, when %s",
  async (when) => {
    const { at, cwd } = await teacher(...LATE_POLICY, "--hints", "ladder", "--hidden-results", when);
    write(at("autograder/submission", FILE), STARTER);
    await succeeds(
      kata(["autograde", "gradescope", "autograder/submission", "--assignment", "week"], { cwd }),
    );
    const results = JSON.parse(read(at("autograder/results/results.json")));
    const isHeld = when !== "visible";
    expect(results.tests.map(({ output }) => output)).toEqual(
      Array(isHeld ? 2 : 1).fill("Not started: the file is still the starter."),
    );
    expect("execution_time" in results).toBe(!isHeld);
  },
);
