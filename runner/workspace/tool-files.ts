// What the compiler, Vitest and an editor need to work in a workspace without the runner.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { editorFiles, LAUNCHER, settingsText, VITEST_CONFIG } from "../base/editor-files.ts";
import { packageRoot } from "../base/installation.ts";
import { realPath } from "../base/paths.js";
import { DEFAULT_SEED } from "../limits/limits.ts";
import { tsconfigFor } from "../sandbox/declarations/project.ts";
import { LAUNCHER_FILE, STATE_FOLDER, TYPES_FOLDER, VITEST_FOLDER } from "./layout.ts";

const LIBRARIES = {
  "fast-check": manifest.dependencies["fast-check"],
  vitest: manifest.dependencies.vitest,
};
const INSTALL = `npm install --save-dev ${Object.entries(LIBRARIES)
  .map((library) => library.join("@"))
  .join(" ")}`;

function vitestConfig(): string {
  return readFileSync(join(packageRoot(), "runner/workspace/assets/vitest-config.txt"), "utf8")
    .replace("LIBRARY_NAMES", JSON.stringify(Object.keys(LIBRARIES)))
    .replace("INSTALL_COMMAND", INSTALL)
    .replaceAll("VITEST_FOLDER", VITEST_FOLDER);
}

const SETUP = `// Draws the same cases as the judge.
import { seedProperties } from "./property-settings.ts";

seedProperties(${DEFAULT_SEED});
`;

/** Whether Node finds the package from `folder`. */
function isInReach(name: string, folder: string): boolean {
  return (
    existsSync(join(folder, "node_modules", name)) ||
    (dirname(folder) !== folder && isInReach(name, dirname(folder)))
  );
}

/** False for a workspace in which Vitest works only after `npm install`. */
export function hasLibraries(folder: string): boolean {
  return Object.keys(LIBRARIES).every((name) => isInReach(name, realPath(folder)));
}

/** Files that the learner may make their own. */
export function toolSettings(root: string): [path: string, text: string][] {
  const own = settingsText({ private: true, type: "module", devDependencies: LIBRARIES });
  // Inside a checkout, a package.json would hide the checkout's own from "npm run kata".
  const packageFile: [string, string][] = hasLibraries(dirname(realPath(root)))
    ? []
    : [["package.json", own]];
  return [
    ["tsconfig.json", tsconfigFor(`./${TYPES_FOLDER}`, ["*/*/*.ts"])],
    [VITEST_CONFIG, vitestConfig()],
    ...editorFiles(LAUNCHER_FILE),
    ...packageFile,
  ];
}

/** What the editor's settings lean on. The way to the runner is relative, so that the two can be moved together. */
export function editorSupport(root: string): [path: string, text: string][] {
  const way = relative(join(realPath(root), STATE_FOLDER), join(realPath(packageRoot()), LAUNCHER));
  return [
    [
      LAUNCHER_FILE,
      `// Starts the runner for F5. If either has moved, "kata update" mends this.\nrequire(${JSON.stringify(way)});\n`,
    ],
    // Search tools read this whichever folder is open, and whatever its settings.
    [`${STATE_FOLDER}/.ignore`, "*\n"],
  ];
}

/** The judge's own code for "kata/properties", with all that it imports, and the file that seeds it. */
export function toolSupport(): [path: string, text: string][] {
  const sources = new Map([["property-trial.ts", ""]]);
  for (const name of sources.keys()) {
    const text = readFileSync(join(packageRoot(), "runner/sandbox/realm/properties", name), "utf8");
    sources.set(name, text);
    for (const [, imported = ""] of text.matchAll(/ from "\.\/([^"]+)"/g)) {
      if (!sources.has(imported)) sources.set(imported, "");
    }
  }
  return [...sources.set("setup.ts", SETUP)].map(([name, text]) => [`${VITEST_FOLDER}/${name}`, text]);
}
