import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { removeTree } from "../../base/file-tree.js";
import { realPath } from "../../base/paths.js";
import type { Suite, TestFile } from "../../judge/index.ts";
import { lineAt } from "../../syntax/nodes.ts";
import type { JudgedAnswer } from "./judged-answer.ts";
import { prepareProject, runTsc, type TscError, writeAnswer } from "./real-tools.ts";
import { runVitest, type VitestRun } from "./vitest-run.ts";

export interface Comparison {
  readonly suite: Suite;
  readonly answer: JudgedAnswer;
}

export interface Disagreements {
  readonly problems: string[];
  readonly notes: string[];
}

/** Vitest would hang or die on an answer that the judge had to stop, and `tsc` stops at a syntax error. */
export function isComparable({ verdict }: JudgedAnswer): boolean {
  const problems = verdict.checks.flatMap((check) => check.problems);
  return !problems.some(({ cause }) => ["timeout", "never-settled", "memory", "not-run"].includes(cause));
}

function disagreementsIn(
  file: TestFile,
  answer: JudgedAnswer,
  passes: readonly boolean[],
  errors: readonly TscError[],
): string[] {
  return file.checks.flatMap(({ name, start, end }, index) => {
    const judged = answer.verdict.checks.find((check) => check.name === name);
    const vitestPasses = passes[index] ?? false;
    if (file.runs && vitestPasses !== (judged?.behaviour === "passed")) {
      return `${answer.file}: "${name}" ${vitestPasses ? "passes" : "fails"} under real Vitest but not in the judge. Make it independent of real time, stack depth and other checks.`;
    }
    const error = errors.find(
      ({ line }) => lineAt(file.source, start) <= line && line <= lineAt(file.source, end),
    );
    return error && judged?.status === "passed"
      ? `${answer.file}: "${name}" passes in the judge, but tsc with Vitest's own types says: ${error.text}`
      : [];
  });
}

/** `told` holds the failures to load that were reported already: one cause usually strikes every answer. */
function compare(
  { suite, answer }: Comparison,
  run: VitestRun,
  errorsIn: (file: TestFile) => TscError[],
  told: Set<string>,
): Disagreements {
  const found: Disagreements = { problems: [], notes: [] };
  for (const file of suite.files) {
    const result = (file.runs ? run.files[file.name] : { passes: [] }) ?? { loadError: "It gave no result." };
    if ("passes" in result && file.runs && result.passes.length !== file.checks.length) {
      // The tests are made from what the answer exports, or from something that differs between the two.
      (answer.verdict.passed ? found.problems : found.notes).push(
        `${answer.file}: ${file.name} has ${result.passes.length} tests under real Vitest and ${file.checks.length} in the judge, so the two were not compared.`,
      );
      continue;
    }
    if ("passes" in result) {
      found.problems.push(...disagreementsIn(file, answer, result.passes, errorsIn(file)));
      continue;
    }
    const judgeLoadsIt = answer.verdict.checks.some(
      ({ name, behaviour }) => behaviour === "passed" && file.checks.some((check) => check.name === name),
    );
    const cause = `${suite.exercise.id} ${result.loadError}`;
    if (!judgeLoadsIt || told.has(cause)) continue;
    told.add(cause);
    found.problems.push(
      `${file.name} loads in the judge but not under real Vitest (first with ${answer.file}), so the two were not compared. Mend what Vitest names:\n    ${result.loadError}`,
    );
  }
  for (const { message, isAssertion } of run.unhandled.slice(0, 1)) {
    // A wrong answer may well leave a rejection behind. It matters when it should have changed the verdict.
    (isAssertion || answer.verdict.passed ? found.problems : found.notes).push(
      `${answer.file}: real Vitest reports an unhandled error, which fails no check. Await the promise that it comes from:\n    ${message}`,
    );
  }
  return found;
}

/** For each comparison, where the ordinary tools and the judge disagree. */
export async function findDisagreements(comparisons: readonly Comparison[]): Promise<Disagreements[]> {
  if (comparisons.length === 0) return [];
  const scratch = realPath(mkdtempSync(join(tmpdir(), "kata-verify-")));
  try {
    prepareProject(scratch);
    for (const [index, { suite, answer }] of comparisons.entries()) {
      writeAnswer(join(scratch, String(index)), suite, answer.text);
    }
    const runnable = comparisons.map(({ suite }) =>
      suite.files.flatMap(({ name, runs }) => (runs ? name : [])),
    );
    const [runs, errors] = await Promise.all([runVitest(scratch, runnable), runTsc(scratch)]);
    const told = new Set<string>();
    return comparisons.map((comparison, index) =>
      compare(
        comparison,
        runs[index] ?? { files: {}, unhandled: [] },
        ({ name }) => errors.filter(({ path }) => path === `${index}/${name}`),
        told,
      ),
    );
  } finally {
    removeTree(scratch);
  }
}
