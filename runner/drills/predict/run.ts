// Finds the values that questions ask for, by having the judge run them as the checks of a made-up exercise.
import type { Question } from "../../catalog/drills-file.ts";
import type { Judge } from "../../judge/index.ts";
import { drawVariables } from "../../tutor/pictures/variables.ts";
import { trialExercise } from "./trial-exercise.ts";

export type Ending =
  /** As Node prints it. */
  | { readonly is: "value"; readonly text: string }
  /** `names` are the error's classes, the nearest first, and its `name`. */
  | { readonly is: "thrown"; readonly names: readonly string[]; readonly message: string }
  | { readonly is: "broken"; readonly problem: string };

/** Only the subject may throw: if the code before it did, the question would have no clear reply. */
export async function runQuestions(questions: readonly Question[], judge: Judge): Promise<Ending[]> {
  const trials = questions.map(
    ({ code, subject }) => `async () => {\n${code}\n;return async () => ({ value: (${subject}\n) });\n}`,
  );
  const suite = await judge.prepare(trialExercise(questions.length));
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

/** What the code's variables share, if anything, by the time that the question is asked. */
export async function pictureOf({ code }: Question, judge: Judge): Promise<string | undefined> {
  return drawVariables(judge, await judge.prepare(trialExercise(1)), `${code}\n;export const trials = [];`);
}
