import { PackError } from "../base/kata-error.ts";
import { shownPath, terminalWidth } from "../terminal/layout.ts";
import { brokenPack, describeUpdate } from "../terminal/list-view.ts";
import { pictureRows } from "../terminal/verdict-view.ts";
import { nextFailure } from "../verdict/next-failure.ts";
import { withoutFormerWording } from "../verdict/problem-text.ts";
import type { Changes } from "../workspace/hand-out.ts";
import { LiveCheck } from "../workspace/live-check.ts";
import type { Attempt } from "../workspace/tutoring.ts";
import { answerPath } from "../workspace/workspace.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { notify, print, printRows } from "./output.ts";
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
    const { workspace, exercise: entry } = await exerciseFor(options, id);
    const file = answerPath(workspace, entry);
    const watching = `Watching ${shownPath(file)}. Ctrl-C stops.`;
    let hasJudged = false;
    /** They wait for the verdict, which clears the screen. */
    const notices: string[] = [];
    let shownNotices: string[] = [];

    function clearScreen(): void {
      if (!options.json && process.stdout.isTTY) process.stdout.write(CLEAR_SCREEN);
    }

    function show({ verdict, exercise }: Attempt): void {
      clearScreen();
      if (options.json) {
        print(JSON.stringify(verdict, withoutFormerWording));
      } else {
        printWorkspaceVerdict(verdict, workspace, exercise);
        print(`${watching}\n`);
      }
      for (const notice of shownNotices) notify(notice);
    }

    function onVerdict(attempt: Attempt): void {
      hasJudged = true;
      shownNotices = notices.splice(0);
      show(attempt);
    }

    function onPicture(attempt: Attempt): void {
      const picture = nextFailure(attempt.verdict)?.problems[0]?.picture;
      if (process.stdout.isTTY) show(attempt);
      else if (picture) printRows([...pictureRows(picture, terminalWidth()), ""]);
    }

    return new Promise<never>((_, reject) => {
      function onError(error: unknown): void {
        if (hasJudged && error instanceof PackError) {
          clearScreen();
          notify(`${brokenPack(error)}\n${watching}`);
        } else {
          live.close();
          reject(error);
        }
      }
      const onUpdate = (changes: Changes): void => void notices.push(...describeUpdate(changes));
      const live = new LiveCheck(
        workspace,
        { onVerdict, onPicture, onUpdate, onError, diagnose: options.json },
        judge,
      );
      live.follow(entry, { pollOnly: options.poll });
    });
  });
}
