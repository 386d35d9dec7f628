import { shownPath } from "../terminal/layout.ts";
import { hasLibraries } from "../workspace/tool-files.ts";

export function installAdvice(root: string): string[] {
  return !hasLibraries(root)
    ? [`To use Vitest or your editor's test buttons as well, run "npm install" in ${shownPath(root)}.`]
    : [];
}
