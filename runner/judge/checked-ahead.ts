// Half of a type check goes on the libraries, and answers that are checked as one program pay for that only once.
import { type Answer, decodeAnswer } from "../base/answer-file.ts";
import type { Exercise } from "../catalog/schemas.ts";
import type { Compiler, CompilerMessage } from "./compiler/compiler.ts";
import type { AnswerTree } from "./source/answer-tree.ts";
import { findOffences } from "./source/rules.ts";
import { sourcesBeside } from "./test-files.ts";

export interface CheckedAhead {
  readonly tree: AnswerTree;
  readonly messages: CompilerMessage[];
}

/** Errs on the side of caution. An answer is held to the rules instead, which refuse all of these. */
const MAY_AUGMENT = /\bdeclare\s+(global|module|\/)|<reference/;
/** A type that met one of the compiler's own limits is left half made, where another answer could find it. */
const AT_A_LIMIT = [2321, 2589, 2590, 2859, 5114, 5115];

async function treeIfAllowed(
  compiler: Compiler,
  exercise: Exercise,
  answer: Answer | undefined,
): Promise<AnswerTree | undefined> {
  const decoded = answer === undefined ? undefined : decodeAnswer(answer);
  const tree = decoded && "text" in decoded ? await compiler.parse(decoded.text) : undefined;
  if (!tree || "excess" in tree) return undefined;
  return findOffences(tree.value, exercise).some(({ refused }) => refused) ? undefined : tree.value;
}

/** Leaves out whatever could change, or be changed by, the others. Such an answer is checked alone when its turn comes. */
export async function checkAhead(
  compiler: Compiler,
  answers: ReadonlyMap<Exercise, Answer | undefined>,
): Promise<Map<Exercise, CheckedAhead>> {
  const checked = new Map<Exercise, CheckedAhead>();
  const members = [];
  for (const [exercise, answer] of answers) {
    const fixed = sourcesBeside(exercise);
    if (Object.values(fixed).some((source) => MAY_AUGMENT.test(source))) continue;
    const tree = await treeIfAllowed(compiler, exercise, answer);
    members.push({ exercise, tree, fixed, name: `${exercise.id}.ts`, text: tree?.text });
  }
  const found = await compiler.checkEach(members);
  if ("excess" in found || found.value.flat().some(({ code }) => AT_A_LIMIT.includes(code))) return checked;
  for (const [index, { exercise, tree }] of members.entries()) {
    const messages = found.value[index];
    if (tree && messages) checked.set(exercise, { tree, messages });
  }
  return checked;
}
