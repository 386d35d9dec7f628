import { readAnswerFile } from "../base/answer-file.ts";
import { KataError } from "../base/kata-error.ts";
import type { Pack } from "../catalog/pack.ts";
import type { Exercise } from "../catalog/schemas.ts";
import type { Judge } from "../judge/index.ts";
import { hintBlocks, NO_HINT, SEARCHING } from "../terminal/help-view.ts";
import { stack, terminalWidth } from "../terminal/layout.ts";
import type { Advice } from "../tutor/hints/hint.ts";
import { recordVerdict } from "../workspace/attempt.ts";
import { hintsTaken, storedFormOf, takeHint } from "../workspace/help.ts";
import { type Attempt, adviceOn } from "../workspace/tutoring.ts";
import { answerPath } from "../workspace/workspace.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { printJson, printRows, whileShowing } from "./output.ts";
import { exerciseFor, exerciseForFile } from "./places.ts";
import { withJudge } from "./with-judge.ts";

type Options = CommonOptions & { taken?: boolean; file?: string; json?: boolean };

function consult(
  pack: Pack,
  exercise: Exercise,
  path: string,
  judge: Judge,
): Promise<Attempt & { advice: Advice }> {
  return whileShowing(SEARCHING, async () => {
    const answer = readAnswerFile(path);
    const attempt = { exercise, answer, verdict: await judge.judge(await judge.prepare(exercise), answer) };
    return { ...attempt, advice: await adviceOn(pack, attempt, judge) };
  });
}

/** Every hint at once, and nothing recorded. */
async function listHints(
  options: Options,
  id: string | undefined,
  file: string,
  judge: Judge,
): Promise<void> {
  const { pack, exercise } = exerciseForFile(options, id, file);
  const { verdict, advice } = await consult(pack, exercise, file, judge);
  const { hints, repair } = advice;
  if (options.json) return printJson({ exercise: exercise.id, hints: repair ? [...hints, repair] : hints });
  const withheld = pack.handout?.help === "ladder" ? "ladder-only" : "switched-off";
  const blocks = hintBlocks(storedFormOf(advice), 0, terminalWidth());
  printRows(blocks.length > 0 ? stack(...blocks) : [NO_HINT[verdict.passed ? "passed" : withheld]]);
}

async function giveHint(options: Options, id: string | undefined, judge: Judge | undefined): Promise<void> {
  const { workspace, exercise } = await exerciseFor(options, id);
  const taken = (): string[][] =>
    hintBlocks(hintsTaken(workspace, exercise), exercise.ladder.length, terminalWidth());
  if (!judge)
    return printRows(
      taken().length > 0 ? stack(...taken()) : [`You have taken no hints for ${exercise.id}.`],
    );
  const { answer, verdict, advice } = await consult(
    workspace.pack,
    exercise,
    answerPath(workspace, exercise),
    judge,
  );
  await recordVerdict(workspace, exercise, answer, verdict);
  const { outcome } = await takeHint(workspace, exercise, verdict, advice);
  if (outcome === "given")
    printRows(stack(...taken().slice(-1), ["Ask again for more, or add --taken to reread."]));
  else printRows(stack([NO_HINT[outcome]], ...(outcome === "exhausted" ? taken() : [])));
}

export async function run(options: Options, id?: string): Promise<ExitCode> {
  const { file, json, taken } = options;
  if (file !== undefined) await withJudge((judge) => listHints(options, id, file, judge));
  else if (json) throw new KataError("--json lists the hints for a file. Add --file with the answer's path.");
  else if (taken) await giveHint(options, id, undefined);
  else await withJudge((judge) => giveHint(options, id, judge));
  return 0;
}
