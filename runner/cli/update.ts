import { existsSync } from "node:fs";
import { join } from "node:path";
import { VITEST_CONFIG } from "../base/editor-files.ts";
import { describeUpdate } from "../terminal/list-view.ts";
import { LAUNCHER_FILE } from "../workspace/layout.ts";
import { updateWorkspace } from "../workspace/update.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { installAdvice } from "./install-advice.ts";
import { printRows } from "./output.ts";
import { workspaceFor } from "./places.ts";

export async function run(options: CommonOptions): Promise<ExitCode> {
  const workspace = await workspaceFor(options);
  const hadTools = existsSync(join(workspace.root, VITEST_CONFIG));
  const hadDebugging = existsSync(join(workspace.root, LAUNCHER_FILE));
  const update = await updateWorkspace(workspace);
  printRows([
    ...describeUpdate({ ...update, added: [...workspace.added, ...update.added] }),
    ...(hadTools
      ? []
      : ['Added the settings for "npx vitest" and for your editor.', ...installAdvice(workspace.root)]),
    ...(hadDebugging
      ? []
      : ['Added a scratch file beside each answer, and "Debug the open answer" for F5 in VS Code.']),
    "The workspace is up to date.",
  ]);
  return 0;
}
