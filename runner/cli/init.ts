import { shownPath } from "../terminal/layout.ts";
import { kata, quoted } from "../terminal/suggested-command.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { installAdvice } from "./install-advice.ts";
import { printRows } from "./output.ts";
import { workspaceFor } from "./places.ts";

export async function run(options: CommonOptions, folder: string): Promise<ExitCode> {
  const { root, pack, added, updateError } = await workspaceFor({ ...options, workspace: folder });
  if (updateError) throw updateError;
  const path = shownPath(root);
  printRows([
    added.length > 0
      ? `${path} is a workspace with ${pack.entries.length} exercises.`
      : `${path} is a workspace already, and was left as it is.`,
    `Start with: ${kata(`--workspace ${quoted(path)}`)}`,
    ...installAdvice(root),
  ]);
  return 0;
}
