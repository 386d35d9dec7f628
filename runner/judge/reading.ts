// From an answer's text to the module that the sandbox runs, by way of the rules.
import type { DecodedText } from "../base/text.ts";
import type { Exercise } from "../catalog/schemas.ts";
import type { Compiler, Limited } from "./compiler/compiler.ts";
import { answerModule } from "./preparation.ts";
import { deletionsIn, type Module } from "./sandbox/protocol.ts";
import { withQuickCollections } from "./source/collections.ts";
import { guardDeletions } from "./source/deletions.ts";
import { inspectAnswer, isBeyondRepair } from "./source/inspect.ts";
import type { Problem } from "./verdict.ts";

export interface Reading {
  /** Why the answer is refused, or else the exercise's own bans that it breaks. */
  readonly problems: readonly Problem[];
  /** Absent when the answer is refused. */
  readonly sourceMap?: string;
  /** Also absent when its syntax is too broken to run. */
  readonly module?: Module;
}

async function moduleOf(compiler: Compiler, exercise: Exercise, code: string): Promise<Module> {
  const script = deletionsIn(code) > 0 && (await compiler.parse(code));
  const guarded = script && "value" in script && guardDeletions(script.value);
  return { ...answerModule(exercise, guarded || code), guardsDeletions: Boolean(guarded) };
}

export async function readAnswer(
  compiler: Compiler,
  exercise: Exercise,
  decoded: DecodedText,
): Promise<Limited<Reading>> {
  const asWritten = await compiler.read(decoded.text);
  if ("excess" in asWritten) return asWritten;
  const { problems, toRun } = inspectAnswer(asWritten.value.tree, decoded, exercise);
  if (toRun === undefined) return { value: { problems } };

  const read = toRun === decoded.text ? asWritten : await compiler.read(toRun);
  if ("excess" in read) return read;
  const { tree, code, sourceMap, hasSyntaxError } = read.value;
  if (hasSyntaxError && isBeyondRepair(decoded.text)) return { value: { problems, sourceMap } };
  const module = await moduleOf(compiler, exercise, withQuickCollections(code, tree));
  return { value: { problems, sourceMap, module } };
}
