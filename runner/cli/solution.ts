import { readAnswerFile } from "../base/answer-file.ts";
import { renderSolution } from "../terminal/help-view.ts";
import { terminalWidth } from "../terminal/layout.ts";
import { askToConfirm } from "../terminal/prompts.ts";
import { checkAnswer } from "../workspace/attempt.ts";
import { maySeeSolution, revealSolution } from "../workspace/help.ts";
import { differsFromStarter } from "../workspace/reset.ts";
import { answerPath } from "../workspace/workspace.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { printRows } from "./output.ts";
import { exerciseFor } from "./places.ts";
import { withJudge } from "./with-judge.ts";

export async function run(options: CommonOptions & { yes?: boolean }, id?: string): Promise<ExitCode> {
  const { workspace, exercise } = await exerciseFor(options, id);
  const isLocked = (): boolean => !workspace.pack.handout && !maySeeSolution(workspace, exercise);
  // The answer may pass without having been checked yet.
  if (isLocked() && differsFromStarter(workspace, exercise))
    await withJudge((judge) => checkAnswer(workspace, exercise, judge));
  const question = `You have not passed ${exercise.id} yet. Show the solution, and record it as revealed?`;
  if (isLocked() && !options.yes && !(await askToConfirm(question))) return 0;
  const solution = await revealSolution(workspace, exercise);
  printRows(renderSolution(solution, readAnswerFile(answerPath(workspace, exercise)), terminalWidth()));
  return 0;
}
