import { shownPath } from "../terminal/layout.ts";
import { lacksLibraries } from "../workspace/tool-files.ts";

export function installAdvice(root: string): string[] {
  return lacksLibraries(root)
    ? [`To use Vitest or your editor's test buttons as well, run "npm install" in ${shownPath(root)}.`]
    : [];
}
