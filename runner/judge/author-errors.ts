// Compile errors in an exercise's own files, which must not be blamed on an answer.
import type { Exercise } from "../catalog/schemas.ts";
import { lineAt } from "../syntax/nodes.ts";
import type { Compiler, CompilerMessage } from "./compiler/compiler.ts";
import { sourcesBeside, testFilesOf } from "./suite/test-files.ts";
import { withoutSettingsAdvice } from "./type-problems.ts";

const MOST_ERRORS_SHOWN = 10;

/** The errors beside a reference that has none of its own. */
export async function findAuthorErrors(exercise: Exercise, compiler: Compiler): Promise<CompilerMessage[]> {
  const { id, reference } = exercise;
  if (reference === undefined) return [];
  const checked = await compiler.check(sourcesBeside(exercise, testFilesOf(exercise)), `${id}.ts`, reference);
  const messages = "value" in checked ? checked.value : [];
  return messages.some(({ file }) => file === `${id}.ts`) ? [] : messages;
}

/** In words for the author. An error that only follows from another has no text, and is left out. */
export function describeAuthorErrors(exercise: Exercise, errors: readonly CompilerMessage[]): string[] {
  const shown = errors.filter(({ text }) => text !== "").slice(0, MOST_ERRORS_SHOWN);
  const files = shown.length > 0 ? testFilesOf(exercise) : [];
  return shown.map(({ file, offset, code, text, mismatch }) => {
    const path =
      files.find(({ name }) => name === file)?.path ?? `exercises/${exercise.track}/${exercise.id}/${file}`;
    const said = mismatch
      ? `the type is ${mismatch.found}, not ${mismatch.wanted}.`
      : `TS${code}: ${withoutSettingsAdvice(text)}`;
    return `${path}:${lineAt(sourcesBeside(exercise, files)[file] ?? "", offset)}: ${said}\nThis must compile beside solution.ts. Mend the line, or the types that it uses.`;
  });
}
