// From an answer's text to the module that the sandbox runs, by way of the rules.
import type { DecodedText } from "../base/text.ts";
import type { Exercise } from "../catalog/schemas.ts";
import { deletionsIn, type Module } from "../sandbox/protocol/protocol.ts";
import type { Problem } from "../verdict/verdict.ts";
import type { Compiler, Limited } from "./compiler/compiler.ts";
import { answerModule } from "./preparation.ts";
import { guardDeletions } from "./rules/deletions.ts";
import { inspectAnswer, isBeyondRepair } from "./rules/inspect.ts";

export interface Reading {
  /** Why the answer is refused, or else the exercise's own bans that it breaks. */
  readonly problems: readonly Problem[];
  /** Absent when the answer is refused. */
  readonly sourceMap?: string;
  /** Also absent when its syntax is too broken to run. */
  readonly module?: Module;
}

export async function moduleOf(compiler: Compiler, exercise: Exercise, code: string): Promise<Module> {
  const script = deletionsIn(code) > 0 && (await compiler.parse(code));
  const guarded = script && "value" in script && guardDeletions(script.value);
  return { ...answerModule(exercise, guarded || code), guardsDeletions: Boolean(guarded) };
}

export async function readAnswer(
  compiler: Compiler,
  exercise: Exercise,
  decoded: DecodedText,
): Promise<Limited<Reading>> {
  const read = await compiler.read(decoded.text);
  if ("excess" in read) return read;
  const { tree, code, sourceMap, hasSyntaxError } = read.value;
  const { problems, isRefused } = inspectAnswer(tree, decoded, exercise);
  if (isRefused) return { value: { problems } };
  if (hasSyntaxError && isBeyondRepair(decoded.text)) return { value: { problems, sourceMap } };
  return { value: { problems, sourceMap, module: await moduleOf(compiler, exercise, code) } };
}
