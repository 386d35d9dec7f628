// Half of a type check goes on the libraries, and answers that are checked as one program pay for that only once.
import { type Answer, decodeAnswer } from "../base/answer-file.ts";
import type { Exercise } from "../catalog/schemas.ts";
import type { Compiler, CompilerMessage } from "./compiler/compiler.ts";
import type { Suite } from "./preparation.ts";
import { type Reading, readAnswer } from "./reading.ts";

export interface CheckedAhead {
  readonly text: string;
  readonly reading: Reading;
  readonly messages: CompilerMessage[];
}

/** Errs on the side of caution. An answer is held to the rules instead, which refuse all of these. */
const MAY_AUGMENT = /\bdeclare\s+(global|module|\/)|<reference/;
/** A type that met one of the compiler's own limits is left half made, where another answer could find it. */
const AT_A_LIMIT = [2321, 2589, 2590, 2859, 5114, 5115];

async function readIfAllowed(
  compiler: Compiler,
  exercise: Exercise,
  answer: Answer | undefined,
): Promise<Omit<CheckedAhead, "messages"> | undefined> {
  const decoded = answer === undefined ? undefined : decodeAnswer(answer);
  if (!decoded || "unreadable" in decoded) return undefined;
  const read = await readAnswer(compiler, exercise, decoded);
  return "value" in read && read.value.sourceMap !== undefined
    ? { text: decoded.text, reading: read.value }
    : undefined;
}

/** Leaves out whatever could change, or be changed by, the others. Such an answer is checked alone when its turn comes. */
export async function checkAhead(
  compiler: Compiler,
  answers: ReadonlyMap<Suite, Answer | undefined>,
): Promise<Map<Suite, CheckedAhead>> {
  const checked = new Map<Suite, CheckedAhead>();
  const reads = [...answers]
    .filter(([{ sources }]) => !Object.values(sources).some((source) => MAY_AUGMENT.test(source)))
    .map(async ([suite, answer]) => {
      const read = await readIfAllowed(compiler, suite.exercise, answer);
      return { suite, read, fixed: suite.sources, name: `${suite.exercise.id}.ts`, text: read?.text };
    });
  // Even if one fails, none may still be at work when the compiler is next used.
  await Promise.allSettled(reads);
  const members = await Promise.all(reads);
  const found = await compiler.checkEach(members);
  if ("excess" in found || found.value.flat().some(({ code }) => AT_A_LIMIT.includes(code))) return checked;
  for (const [index, { suite, read }] of members.entries()) {
    const messages = found.value[index];
    if (read && messages) checked.set(suite, { ...read, messages });
  }
  return checked;
}
