// Runs checks the ordinary way, with real Vitest and the real `tsc`, on files in a scratch folder.
import { execFile } from "node:child_process";
import { join } from "node:path";
import { copyTree } from "../../base/file-tree.js";
import { dependencyFolder, packageRoot } from "../../base/installation.ts";
import { KataError } from "../../base/kata-error.ts";
import { writeFiles } from "../../base/write-files.ts";
import type { Suite } from "../../judge/index.ts";
import { DEFAULT_SEED } from "../../limits/limits.ts";
import { declarationFiles, tsconfigFor } from "../../sandbox/declarations/project.ts";

/** Vitest cannot stop an endless loop, so the whole run has a limit. */
const GIVE_UP_AFTER_MS = 15 * 60 * 1000;

/** Vite reads `#`, `?` and `%` in a path as parts of a URL, so it gets copies of what it must load. */
function copyLibraries(scratch: string): void {
  const fastCheck = dependencyFolder("fast-check");
  const copies = {
    "node_modules/fast-check": fastCheck,
    "node_modules/pure-rand": dependencyFolder("pure-rand", fastCheck),
    ".realm": join(packageRoot(), "runner", "sandbox", "realm", "properties"),
  };
  for (const [to, from] of Object.entries(copies)) copyTree(from, join(scratch, to));
}

/** Makes `scratch` a project in which both tools find the libraries that checks may import. */
export function prepareProject(scratch: string): void {
  copyLibraries(scratch);
  const realm = join(scratch, ".realm");
  const tsconfig = JSON.parse(tsconfigFor("./.types", ["*/**/*.ts"]));
  tsconfig.compilerOptions.paths.vitest = [join(dependencyFolder("vitest"), "dist", "index.d.ts")];
  const config = {
    resolve: {
      alias: {
        "kata/properties": join(realm, "property-trial.ts"),
        "kata/settings": join(realm, "property-settings.ts"),
      },
    },
    test: {
      // Forks, because a worker thread has a deeper stack than the judge's process.
      pool: "forks",
      silent: true,
      // The judge runs one check at a time.
      maxConcurrency: 1,
      testTimeout: 60_000,
      setupFiles: ["./seed.js"],
      env: { TZ: "UTC" },
    },
  };
  writeFiles(join(scratch, ".types"), declarationFiles());
  writeFiles(scratch, [
    ["package.json", '{ "type": "module" }'],
    ["tsconfig.json", JSON.stringify(tsconfig)],
    ["vitest.config.js", `export default ${JSON.stringify(config)};`],
    ["seed.js", `import { seedProperties } from "kata/settings"; seedProperties(${DEFAULT_SEED});`],
  ]);
}

export function writeAnswer(
  folder: string,
  { exercise, sources }: Pick<Suite, "exercise" | "sources">,
  answer: string,
): void {
  writeFiles(folder, Object.entries({ ...sources, [`${exercise.id}.ts`]: answer }));
}

export function runNode(args: readonly string[], cwd: string): Promise<string> {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("VITEST")));
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      args,
      { cwd, env, timeout: GIVE_UP_AFTER_MS, maxBuffer: 2 ** 28 },
      (_, stdout, stderr) => resolve(stdout + stderr),
    );
  });
}

export interface TscError {
  readonly path: string;
  readonly line: number;
  readonly text: string;
}

export async function runTsc(scratch: string): Promise<TscError[]> {
  const output = await runNode(
    [join(dependencyFolder("typescript"), "bin", "tsc"), "--pretty", "false"],
    scratch,
  );
  const errors = [...output.matchAll(/^(.+)\((\d+),\d+\): error (.*)$/gm)];
  if (errors.length === 0 && output.trim() !== "")
    throw new KataError(`tsc did not finish. It said:\n${output}`);
  return errors.map(([, path = "", line, text = ""]) => ({ path, line: Number(line), text }));
}
