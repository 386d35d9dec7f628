import { readPrimer } from "../catalog/lessons.ts";
import { shownPath, terminalWidth } from "../terminal/layout.ts";
import { describeUpdate, progressBar } from "../terminal/list-view.ts";
import { kata } from "../terminal/suggested-command.ts";
import { restoreProgress } from "../workspace/open.ts";
import { chooseRoute, onRoute, routeOf } from "../workspace/route.ts";
import { answerPath, currentEntry, standings, type Workspace } from "../workspace/workspace.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { notify, printRows } from "./output.ts";
import { workspaceFor } from "./places.ts";
import { withJudge } from "./with-judge.ts";

function statusRows(workspace: Workspace): string[] {
  const [entry, route] = [currentEntry(workspace), routeOf(workspace)];
  return [
    progressBar(onRoute(standings(workspace), route), terminalWidth()) +
      (route === "core" ? " on the core path" : ""),
    `You are on ${entry.id}: ${shownPath(answerPath(workspace, entry))}`,
    ...(workspace.pack.handout ? [`Hidden checks will count too. Hand in with "${kata("submit")}".`] : []),
  ];
}

function printCommands(workspace: Workspace): void {
  const commands = {
    primer: "read the primer",
    show: "read the statement",
    check: "judge your answer",
    watch: "judge each save",
    hint: "get a hint",
    list: "see all exercises",
    "--help": "see every command",
  };
  printRows([
    ...statusRows(workspace),
    "",
    "The interactive course needs a terminal. Without one:",
    ...Object.entries(commands)
      .filter(([name]) => name !== "primer" || readPrimer(workspace.pack.root))
      .map(([name, purpose]) => `  ${`${purpose}:`.padEnd(20)}${kata(name)}`),
  ]);
}

type Options = CommonOptions & { core?: boolean; all?: boolean };

async function routedWorkspace(options: Options, onNotice = notify): Promise<Workspace> {
  const workspace = await workspaceFor(options, onNotice);
  if (options.core || options.all) await chooseRoute(workspace, options.core ? "core" : "all");
  return workspace;
}

export async function run(options: Options): Promise<ExitCode> {
  if (!process.stdin.isTTY || !process.stdout.isTTY || process.env.TERM === "dumb") {
    printCommands(await routedWorkspace(options));
    return 0;
  }
  return withJudge(async (judge): Promise<ExitCode> => {
    const notices: string[] = [];
    const workspace = await routedWorkspace(options, (notice) => notices.push(notice));
    const { updateWorkspace } = await import("../workspace/update.ts");
    notices.push(...describeUpdate(await updateWorkspace(workspace)));
    const due = (await import("../terminal/memory-view.ts")).describeDue(workspace);
    if (due) notices.push(`${due} Press d for a few drills.`);
    const { runCourse } = await import("../terminal/course/course.ts");
    await runCourse(workspace, judge, notices.join(" ") || undefined);
    await restoreProgress(workspace, notify);
    printRows([...statusRows(workspace), "Your progress is saved."]);
    return 0;
  });
}
