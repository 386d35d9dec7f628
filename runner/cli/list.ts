import { corePath } from "../catalog/core-path.ts";
import { terminalWidth } from "../terminal/layout.ts";
import { renderList } from "../terminal/list-view.ts";
import { standings } from "../workspace/workspace.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { printJson, printRows } from "./output.ts";
import { workspaceFor } from "./places.ts";

export async function run(options: CommonOptions & { json?: boolean; core?: boolean }): Promise<ExitCode> {
  const workspace = await workspaceFor(options);
  const all = standings(workspace, options.core ? corePath(workspace.pack.entries) : undefined);
  if (options.json) {
    printJson({ exercises: all.map(({ order: _, starterPasses: __, steps: ___, ...listed }) => listed) });
  } else {
    printRows(renderList(all, terminalWidth()));
  }
  return 0;
}
