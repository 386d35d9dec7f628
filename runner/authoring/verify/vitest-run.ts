// Runs the test files of many answers under real Vitest, in the judge's order.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { dependencyFolder } from "../../base/installation.ts";
import { KataError } from "../../base/kata-error.ts";
import { writeFiles } from "../../base/write-files.ts";
import { VITEST_NAMES } from "../../sandbox/declarations/vitest-names.ts";
import { runNode } from "./real-tools.ts";

type FileResult = { readonly passes: readonly boolean[] } | { readonly loadError: string };

/** What Vitest made of one answer. */
export interface VitestRun {
  /** By the test file's name. */
  readonly files: Record<string, FileResult>;
  /** Assertions come first. */
  readonly unhandled: { readonly message: string; readonly isAssertion: boolean }[];
}

interface Report {
  readonly entries: readonly {
    readonly path: string;
    readonly error?: string;
    readonly files: readonly { name: string; error?: string; passes: boolean[] }[];
  }[];
  readonly unhandled: readonly { name?: string; message?: string; stack?: string; path?: string }[];
}

/**
 * The judge loads an answer once, and runs the visible checks and then the hidden ones. Left to itself, Vitest
 * would take the files in any order, and share the answer's state only when they met in one worker.
 */
function entryFor(testFiles: readonly string[]): string {
  const suites = testFiles.map(
    (name) => `describe("${name}", () => import("./${name}").then(() => {}, failToLoad));`,
  );
  return `import { afterAll, describe, test, vi } from "vitest";
const failToLoad = (error) => test("loads", ({ task }) => { task.meta.loadError = String(error); });
${suites.join("\n")}
// Node reports a rejection a turn later, when Vitest could have moved on to another answer.
afterAll(() => {
  vi.useRealTimers().restoreAllMocks();
  return new Promise((resolve) => setImmediate(resolve));
});
`;
}

/** Vitest cannot import its own module from a path with `#` or `?` in it, but its globals are the same objects. */
const VITEST_FROM_GLOBALS = `export const { ${VITEST_NAMES.join(", ")} } = globalThis;`;

/** Vitest's JSON reporter leaves out unhandled errors. */
const CONFIG = `import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import config from "./vitest.config.js";

// Noted before the run, in which a failing hook marks more tests as skipped.
const skipped = new Set();
function onTestModuleCollected(module) {
  for (const test of module.children.allTests()) if (["skip", "todo"].includes(test.task.mode)) skipped.add(test.id);
}

function describeFile(suite) {
  const tests = [...suite.children.allTests()].filter(({ id }) => !skipped.has(id));
  const passes = tests.map((test) => test.result().state === "passed");
  return { name: suite.name, error: tests.at(-1)?.meta().loadError, passes };
}

function onTestRunEnd(modules, errors) {
  const entries = modules.map((module) => ({
    path: module.moduleId,
    error: module.errors()[0]?.message,
    files: [...module.children.suites()].map(describeFile),
  }));
  const unhandled = errors.map(({ name, message, stack, VITEST_TEST_PATH: path }) => ({ name, message, stack, path }));
  writeFileSync("report.json", JSON.stringify({ entries, unhandled }));
}

const own = { include: ["*/entry.js"], isolate: false, passWithNoTests: true, reporters: [{ onTestModuleCollected, onTestRunEnd }] };
const alias = { ...config.resolve.alias, vitest: resolve("vitest-from-globals.js") };
export default { resolve: { alias }, test: { ...config.test, ...own, globals: true } };
`;

/** An answer's folder in the scratch folder, wherever a path or a URL names it. */
const ANSWER_FOLDER = /[^\s'"(]*kata-verify-\w+[\\/](\d+)[\\/]/;

function folderIn(text: string | undefined): number {
  return Number(ANSWER_FOLDER.exec(text ?? "")?.[1]);
}

function withoutFolders(message: string): string {
  return message.replace(new RegExp(ANSWER_FOLDER, "g"), "");
}

/** `suites[n]` names the test files in the folder `n` of `scratch`. The runs come back in the same order. */
export async function runVitest(
  scratch: string,
  suites: readonly (readonly string[])[],
): Promise<VitestRun[]> {
  writeFiles(scratch, [
    ["entries.config.js", CONFIG],
    ["vitest-from-globals.js", VITEST_FROM_GLOBALS],
    ...suites.map((names, index) => [`${index}/entry.js`, entryFor(names)] as const),
  ]);
  const vitest = join(dependencyFolder("vitest"), "vitest.mjs");
  const output = await runNode([vitest, "run", "--config", "entries.config.js"], scratch);
  const reportPath = join(scratch, "report.json");
  if (!existsSync(reportPath)) throw new KataError(`Vitest did not finish. It said:\n${output.slice(-2000)}`);
  const report: Report = JSON.parse(readFileSync(reportPath, "utf8"));

  const runs = suites.map((): VitestRun => ({ files: {}, unhandled: [] }));
  for (const { path, error, files } of report.entries) {
    const index = folderIn(path);
    for (const name of suites[index] ?? []) {
      const file = files.find((one) => one.name === name);
      const loadError = error ?? file?.error;
      const run = runs[index];
      if (run && loadError) run.files[name] = { loadError: withoutFolders(loadError) };
      else if (run && file) run.files[name] = { passes: file.passes };
    }
  }
  for (const { name = "Error", message = "", stack, path } of report.unhandled) {
    // The stack is the better witness: the path is that of whichever file was running at the time.
    const run = runs[folderIn(stack)] ?? runs[folderIn(path)];
    if (!run) throw new KataError(`Vitest failed outside any check. Run verify again. It said:\n${message}`);
    const error = { message: withoutFolders(`${name}: ${message}`), isAssertion: name === "AssertionError" };
    if (error.isAssertion) run.unhandled.unshift(error);
    else run.unhandled.push(error);
  }
  return runs;
}
