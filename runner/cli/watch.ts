import type { Verdict } from "../judge/index.ts";
import { shownPath } from "../terminal/layout.ts";
import { LiveCheck } from "../workspace/live-check.ts";
import { answerPath } from "../workspace/workspace.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { print } from "./output.ts";
import { exerciseFor } from "./places.ts";
import { printWorkspaceVerdict } from "./verdict-output.ts";
import { withJudge } from "./with-judge.ts";

const CLEAR_SCREEN = "\x1b[2J\x1b[H";

/** Runs until it is interrupted. */
export function run(
  options: CommonOptions & { poll?: boolean; json?: boolean },
  id?: string,
): Promise<ExitCode> {
  return withJudge(async (judge) => {
    const { workspace, exercise } = await exerciseFor(options, id);
    const file = answerPath(workspace, exercise);

    function printForPeople(verdict: Verdict): void {
      if (process.stdout.isTTY) process.stdout.write(CLEAR_SCREEN);
      printWorkspaceVerdict(verdict, workspace, exercise);
      print(`Watching ${shownPath(file)}. Ctrl-C stops.\n`);
    }

    return new Promise<never>((_, reject) => {
      const onVerdict = options.json ? (verdict: Verdict) => print(JSON.stringify(verdict)) : printForPeople;
      const onError = (error: unknown): void => {
        live.close();
        reject(error);
      };
      const live = new LiveCheck(workspace, { onVerdict, onError, diagnose: options.json }, judge);
      live.follow(exercise, { pollOnly: options.poll });
    });
  });
}
