// The right replies to questions, as the compiler and the judge work them out.
import type { Question } from "../../catalog/drills-file.ts";
import type { Judge } from "../../judge/index.ts";
import { type Ending, runQuestions } from "./run.ts";

export type Truth =
  | Ending
  | { readonly is: "type"; readonly text: string }
  | { readonly is: "accepted" }
  | { readonly is: "refused"; readonly message: string };

/** Compiler messages that show a slip in the template, and not a rule of the language. */
const UNKNOWN_NAME = [2304, 2552];
const FIRST_TYPE_ERROR = 2000;

/** The question's code, with the type that it asks for as `Asked$`. */
export function withAskedType({ ask, code, subject }: Question): string {
  return ask === "type"
    ? `${code}\n;type Asked$ = ${subject};`
    : `${code}\n;const asked$ = (${subject}\n); type Asked$ = typeof asked$;`;
}

/** An assertion that fails for every type, and so makes the compiler say which it found. */
const NAME_THE_TYPE = `import { expectTypeOf } from "vitest";
expectTypeOf<Asked$>().toEqualTypeOf<"no$type">();`;

function sourceOf(question: Question): string {
  if (question.ask === "compiles") return `${question.code}\n;${question.subject}`;
  return `${withAskedType(question)}\n${question.ask === "value" ? "" : NAME_THE_TYPE}`;
}

/** Undefined for a question whose code is sound, and still has to be run. */
async function compileQuestions(
  questions: readonly Question[],
  judge: Judge,
): Promise<(Truth | undefined)[]> {
  const nameOf = (index: number): string => `drill-${index}.test.ts`;
  const [first = "", ...others] = questions.map(sourceOf);
  const beside = Object.fromEntries(others.map((source, index) => [nameOf(index + 1), source]));
  const checked = await judge.typeCheck(beside, nameOf(0), first);
  return questions.map(({ ask, code: before }, index): Truth | undefined => {
    if ("excess" in checked) return { is: "broken", problem: "it holds up the compiler" };
    const messages = checked.value.filter(({ file }) => file === nameOf(index));
    const errors = messages.filter(({ mismatch }) => !mismatch);
    const slip = errors.find(
      ({ offset, code }) =>
        ask !== "compiles" ||
        offset < before.length ||
        code < FIRST_TYPE_ERROR ||
        UNKNOWN_NAME.includes(code),
    );
    if (slip) return { is: "broken", problem: `it does not compile (TS${slip.code}): ${slip.text}` };
    if (ask === "value") return undefined;
    if (ask === "compiles")
      return errors[0] ? { is: "refused", message: errors[0].text } : { is: "accepted" };
    const text = messages[0]?.mismatch?.found;
    return text ? { is: "type", text } : { is: "broken", problem: "the compiler cannot name its type" };
  });
}

/** `questions` come from one template, and are compiled together and run together. */
export async function truthsOf(questions: readonly Question[], judge: Judge): Promise<Truth[]> {
  const compiled = await compileQuestions(questions, judge);
  const sound = questions.filter((_, index) => !compiled[index]);
  const endings = (sound.length > 0 ? await runQuestions(sound, judge) : []).values();
  return compiled.flatMap((truth) => truth ?? endings.next().value ?? []);
}

/** A right reply, as a learner might type it. */
export function replyFor(truth: Exclude<Truth, { is: "broken" }>): string {
  if (truth.is === "thrown") return `throws ${truth.names[0]}`;
  return "text" in truth ? truth.text : truth.is === "accepted" ? "yes" : "no";
}
