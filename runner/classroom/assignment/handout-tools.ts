// What lets Vitest, an editor and a dev container work at the top of a student's folder.
import { DEV_CONTAINER, settingsText, VITEST_CONFIG } from "../../base/editor-files.ts";
import type { NamedFile } from "../files/zip-file.ts";

const CONFIG = `// "npx vitest run ID" runs an exercise's visible checks, here as in the workspace folder.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";

const cwd = new URL(".", import.meta.url);
const config = new URL("workspace/${VITEST_CONFIG}", cwd);

// The runner adds the checks to the workspace when it is first used.
if (!existsSync(config) || !existsSync(new URL("workspace/.kata", cwd))) {
  execFileSync(process.execPath, ["runner/launch/kata.cjs", "update"], { cwd });
}

export default (await import(config.href)).default;
`;

export function toolFiles(): NamedFile[] {
  return [
    [VITEST_CONFIG, CONFIG],
    [".devcontainer/devcontainer.json", settingsText(DEV_CONTAINER)],
  ];
}
