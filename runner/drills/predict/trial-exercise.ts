import { memoised } from "../../base/memo.ts";
import { range } from "../../base/range.ts";
import { type Exercise, exerciseSchema } from "../../catalog/schemas.ts";

/** An exercise whose answer exports `count` trials, and whose checks log how each one ends. */
export const trialExercise = memoised(
  2,
  (count: number): Exercise =>
    exerciseSchema.parse({
      ...{
        id: "drill",
        track: "drills",
        title: "drill",
        concept: "drill",
        origin: "drill",
        level: 1,
        order: 0,
      },
      statement: "",
      starter: "export const trials = [];",
      examples: `import { test } from "vitest";
import { trials } from "./drill";
test.each(${JSON.stringify(range(0, count - 1))})("trial %i", async (index) => {
  const ask = await trials[index]();
  try {
    console.log("<<%i value %O>>", index, (await ask()).value);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const names = [];
    for (let above = error; (above = Object.getPrototypeOf(above)) !== Object.prototype; ) names.push(above.constructor.name);
    console.log("<<%i thrown %j>>", index, [error.message, ...names, error.name]);
  }
});`,
    }),
);
