import { resolve } from "node:path";
import { readAnswerFile } from "../base/answer-file.ts";
import { loadExercise } from "../catalog/pack.ts";
import { misnamedAnswers, type OwnAnswer, reviewAnswers, writeSubmission } from "../classroom/submit.ts";
import { renderHandIn, renderReview } from "../terminal/classroom-submission.ts";
import { answerPath } from "../workspace/workspace.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { printJson, printRows } from "./output.ts";
import { workspaceFor } from "./places.ts";

/** Unfinished work is packed too, since it may earn part of the points. */
export async function run(options: CommonOptions & { out: string; json?: boolean }): Promise<ExitCode> {
  const workspace = await workspaceFor(options);
  const { pack } = workspace;
  const answers = pack.entries.map((entry): OwnAnswer => {
    const exercise = loadExercise(pack, entry);
    const path = answerPath(workspace, entry);
    return { exercise, answer: readAnswerFile(path), misnamed: misnamedAnswers(path, exercise) };
  });
  const review = await reviewAnswers(answers);
  if (!options.json) printRows(renderReview(review, pack));
  const file = resolve(/\.zip$/i.test(options.out) ? options.out : `${options.out}.zip`);
  writeSubmission(file, pack, answers);
  if (options.json) printJson({ file, exercises: review });
  else printRows(renderHandIn(file));
  return 0;
}
