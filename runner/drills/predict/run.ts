// Finds the values that questions ask for, by having the judge run them as the checks of a made-up exercise.
import { memoised } from "../../base/memo.ts";
import { range } from "../../base/range.ts";
import type { Question } from "../../catalog/drill-templates.ts";
import { type Exercise, exerciseSchema } from "../../catalog/schemas.ts";
import type { Judge } from "../../judge/index.ts";

export type Ending =
  /** As Node prints it. */
  | { readonly is: "value"; readonly text: string }
  /** `names` are the error's classes, the nearest first, and its `name`. */
  | { readonly is: "thrown"; readonly names: readonly string[]; readonly message: string }
  | { readonly is: "broken"; readonly problem: string };

const runner = memoised(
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

/** Only the subject may throw: if the code before it did, the question would have no clear reply. */
export async function runQuestions(questions: readonly Question[], judge: Judge): Promise<Ending[]> {
  const trials = questions.map(
    ({ code, subject }) => `async () => {\n${code}\n;return async () => ({ value: (${subject}\n) });\n}`,
  );
  const suite = await judge.prepare(runner(questions.length));
  const { checks, output } = await judge.judge(suite, `export const trials = [${trials.join(",\n")}];`);
  return questions.map((_, index): Ending => {
    const [, how, text = ""] = new RegExp(`^<<${index} (\\w+) (.*?)>>$`, "ms").exec(output) ?? [];
    if (how === "value") return { is: "value", text: text.replace(/\n */g, " ") };
    if (how === "thrown") {
      const [message, ...names] = JSON.parse(text);
      return { is: "thrown", names, message };
    }
    const check = checks[index + 1];
    const [problem] = (check?.behaviour === "not-run" ? checks[0] : check)?.problems ?? [];
    return {
      is: "broken",
      problem: `the code does not reach the question: ${problem?.text ?? "it logs too much"}`,
    };
  });
}
