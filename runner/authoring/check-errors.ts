import type { Exercise } from "../catalog/schemas.ts";
import { type Judge, lineAt, sourcesBeside, suiteOf } from "../judge/index.ts";

const MOST_ERRORS_SHOWN = 10;

/**
 * The compiler's errors in the test files and given.ts, beside a reference that has none of its own. A verdict is
 * written for learners: it blames the answer, and gives no place in a hidden file.
 */
export async function checkErrors(judge: Judge, exercise: Exercise, reference: string): Promise<string[]> {
  const sources = sourcesBeside(exercise);
  const answerName = `${exercise.id}.ts`;
  const checked = await judge.typeCheck(sources, answerName, reference);
  if ("excess" in checked || checked.value.some(({ file }) => file === answerName)) return [];
  // An assertion that is only hollow, through an error elsewhere, has no text.
  const errors = checked.value.filter(({ text }) => text !== "");
  return errors.slice(0, MOST_ERRORS_SHOWN).map(({ file, offset, code, text, mismatch }) => {
    const path =
      suiteOf(exercise).find(({ name }) => name === file)?.path ??
      `exercises/${exercise.track}/${exercise.id}/${file}`;
    const said = mismatch ? `the type is ${mismatch.found}, not ${mismatch.wanted}.` : `TS${code}: ${text}`;
    return `${path}:${lineAt(sources[file] ?? "", offset)}: ${said}\nThis must compile beside solution.ts. Mend the line, or the types that it uses.`;
  });
}
