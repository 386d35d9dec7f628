import type { Entry } from "../catalog/pack.ts";
import { shownPath, stack, terminalWidth, wrap } from "../terminal/layout.ts";
import { kata } from "../terminal/suggested-command.ts";
import { renderVerdict, summaryOf, type VerdictContext } from "../terminal/verdict-view.ts";
import type { Verdict } from "../verdict/verdict.ts";
import { editedSupportFiles } from "../workspace/edited-files.ts";
import { hasLeftPassedVersion } from "../workspace/passed-version.ts";
import { hasTutor } from "../workspace/tutoring.ts";
import { answerPath, type Workspace } from "../workspace/workspace.ts";
import { print, printRows } from "./output.ts";

export function printVerdict(verdict: Verdict, context: Omit<VerdictContext, "width">): void {
  const width = terminalWidth();
  const rows = renderVerdict(verdict, { ...context, width, file: shownPath(context.file) });
  printRows(stack(rows, wrap(`${verdict.exercise}: ${summaryOf(verdict)}`, width)));
}

export function printWorkspaceVerdict(verdict: Verdict, workspace: Workspace, entry: Entry): void {
  printVerdict(verdict, {
    file: answerPath(workspace, entry),
    howToHint: hasTutor(workspace.pack) ? `To read it: ${kata(`hint ${entry.id}`)}` : undefined,
    edited: editedSupportFiles(workspace.root, entry),
  });
  if (!verdict.passed && hasLeftPassedVersion(workspace, entry)) {
    print(`An earlier version passed. To see it: ${kata(`restore ${entry.id} --show`)}`);
  }
}
