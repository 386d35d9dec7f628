import { resolve } from "node:path";
import { readAnswerFile } from "../base/answer-file.ts";
import { WriteError } from "../base/file-errors.ts";
import { KataError } from "../base/kata-error.ts";
import type { Pack } from "../catalog/pack.ts";
import type { Judge } from "../judge/index.ts";
import { NO_REVIEW, renderAnswerReview, renderApproach } from "../terminal/answer-review-view.ts";
import { shownPath, stack, terminalWidth } from "../terminal/layout.ts";
import { kata, quoted } from "../terminal/suggested-command.ts";
import { type AnswerReview, reviewAnswer } from "../workspace/answer-review.ts";
import { recordVerdict } from "../workspace/attempt.ts";
import type { Attempt } from "../workspace/tutoring.ts";
import { answerPath, type Workspace } from "../workspace/workspace.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { notify, print, printJson, printRows } from "./output.ts";
import { exerciseFor, exerciseForFile } from "./places.ts";

export type Options = CommonOptions & { file?: string; json?: boolean; way?: string };

/** `workspace` is absent for a file that was named. */
type Tried = Attempt & { readonly pack: Pack; readonly workspace?: Workspace };

async function attemptOf(options: Options, id: string | undefined, judge: Judge): Promise<Tried> {
  if (options.file !== undefined) {
    const { pack, exercise } = exerciseForFile(options, id, resolve(options.file));
    const answer = readAnswerFile(options.file);
    return { pack, exercise, answer, verdict: await judge.judge(await judge.prepare(exercise), answer) };
  }
  const { workspace, exercise } = await exerciseFor(options, id);
  const answer = readAnswerFile(answerPath(workspace, exercise));
  const verdict = await judge.judge(await judge.prepare(exercise), answer);
  await recordVerdict(workspace, exercise, answer, verdict).catch((error) => {
    // The review needs nothing from the disk.
    if (!(error instanceof WriteError)) throw error;
    notify(error.message);
  });
  return { pack: workspace.pack, workspace, exercise, answer, verdict };
}

function printWay({ approaches, answer }: AnswerReview, typed: string): void {
  const approach = /^\d+$/.test(typed) ? approaches[Number(typed) - 1] : undefined;
  if (!approach) {
    const choice =
      approaches.length > 0 ? `Give a number from 1 to ${approaches.length}.` : "This exercise names none.";
    throw new KataError(`There is no way "${typed}". ${choice}`);
  }
  printRows(renderApproach(approach, answer, terminalWidth()));
}

export async function printAnswerReview(
  options: Options,
  typed: string | undefined,
  judge: Judge,
  printWayOn: (workspace: Workspace, entry: Attempt["exercise"]) => void,
): Promise<ExitCode> {
  const tried = await attemptOf(options, typed, judge);
  const { pack, workspace, exercise } = tried;
  const named =
    exercise.id + (options.file === undefined ? "" : ` --file ${quoted(shownPath(resolve(options.file)))}`);
  if (!tried.verdict.passed) {
    notify(
      `This answer does not pass yet, and only a pass is reviewed. To see why: ${kata(`check ${named}`)}`,
    );
    return 1;
  }
  const review = await reviewAnswer(pack, tried, judge);
  if (!review) (options.json ? notify : print)(NO_REVIEW);
  if (options.json) {
    printJson({
      exercise: exercise.id,
      remarks: review?.remarks.map(({ text, lines }) => ({ text, lines })) ?? [],
      approaches: review?.approaches.map(({ name, closest }) => ({ name, closest })) ?? [],
    });
  } else if (review && options.way !== undefined) {
    printWay(review, options.way);
  } else if (review) {
    const page = renderAnswerReview(
      review,
      terminalWidth(),
      `To read one: ${kata(`review ${named} --way 1`)}`,
    );
    printRows(
      stack(page, workspace && !pack.handout ? [`Why it works: ${kata(`solution ${exercise.id}`)}`] : []),
    );
    if (workspace) printWayOn(workspace, exercise);
  }
  return 0;
}
