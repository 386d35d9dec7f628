// What is the same for every answer to an exercise: its checks and its compiled code.
import { PackError } from "../base/kata-error.ts";
import type { CollectedCheck, Exercise } from "../catalog/schemas.ts";
import { DEFAULT_SEED } from "../limits/limits.ts";
import { MachineFailure } from "../limits/machine-failure.ts";
import type { Module } from "../sandbox/protocol/protocol.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import { lineAt } from "../syntax/nodes.ts";
import type { Compiler, Sources } from "./compiler/compiler.ts";
import { allowedImports, dataImports } from "./rules/rules.ts";
import { dataModules } from "./suite/data-modules.ts";
import { markSites, SITES_MODULE } from "./suite/sites.ts";
import { type TestFile, testFilesWith } from "./suite/suite.ts";
import { sourcesBeside, type TestSource, testFilesOf, testImports } from "./suite/test-files.ts";

/** Plain data, which any judge can use. */
export interface Suite {
  readonly exercise: Exercise;
  /** The visible file first. */
  readonly files: readonly TestFile[];
  /** The checks as they are frozen for where the reference answer may not go. */
  readonly checks: readonly CollectedCheck[];
  /** The files that lie beside an answer when it is compiled. */
  readonly sources: Sources;
  /** given.ts and the test files that run, each with the checks that an answer has to face in it. */
  readonly modules: readonly Module[];
}

export function answerModule(exercise: Exercise, code: string): Module {
  const imports = allowedImports(exercise);
  return { name: `./${exercise.id}`, code: code.replace(/^#!.*/, ""), role: "answer", imports, checks: [] };
}

function sourceModules(exercise: Exercise, files: readonly TestSource[]): Module[] {
  const tests = files
    .filter(({ runs }) => runs)
    .map(
      ({ name, tree, hidden, globalsImport }): Module => ({
        name,
        code: globalsImport + markSites(tree),
        role: "tests",
        imports: [...testImports(exercise, hidden), SITES_MODULE],
        checks: [],
      }),
    );
  const { given: code } = exercise;
  return code === undefined
    ? tests
    : [
        {
          name: "./given",
          code,
          role: "given",
          imports: ["fast-check", ...dataImports(exercise.data)],
          checks: [],
        },
        ...tests,
      ];
}

/**
 * The checks that the test files define beside an answer. Where that answer is no reference, or does not load, every
 * import is a placeholder, which serves as long as the checks' names are written out in the files.
 */
async function collectChecks(
  exercise: Exercise,
  files: readonly TestSource[],
  modules: readonly Module[],
  answer: Module,
  sandbox: Sandbox,
): Promise<CollectedCheck[]> {
  const tests = modules.filter(({ role }) => role === "tests");
  if (tests.length === 0) return [];
  const inOrder = [...modules.filter(({ role }) => role === "given"), answer, ...tests];
  let collection = await sandbox.collect(inOrder, DEFAULT_SEED);
  if ("failure" in collection && (exercise.reference === undefined || collection.module === answer.name))
    collection = await sandbox.collect(
      tests.map((module) => ({ ...module, hasPlaceholders: true })),
      DEFAULT_SEED,
    );
  if ("failure" in collection) {
    const { module, failure } = collection;
    const file = files.find(({ name }) => name === module);
    const place = file
      ? `${file.path}:${lineAt(file.source, failure.site ?? 0)}`
      : `exercises/${exercise.track}/${exercise.id}/given.ts`;
    throw new PackError(
      `${place}: this fails beside solution.ts before any check runs: ${failure.text}\nMend it, or move it into a check or a hook.`,
    );
  }
  const { checks } = collection;
  return files.flatMap(({ name, hidden }) => (checks[name] ?? []).map((check) => ({ hidden, ...check })));
}

export async function prepareSuite(exercise: Exercise, compiler: Compiler, sandbox: Sandbox): Promise<Suite> {
  const files = testFilesOf(exercise);
  const [own, sources] = [sourceModules(exercise, files), sourcesBeside(exercise, files)];
  const answers = exercise.checks ? [] : [exercise.reference ?? exercise.starter];
  compiler.openAhead(sources, `${exercise.id}.ts`);
  const transpiled = await compiler.transpile([...own.map(({ code }) => code), ...answers]);
  if ("excess" in transpiled) throw new MachineFailure(`the compiler failed on the checks of ${exercise.id}`);
  const compiled = [
    ...dataModules(exercise),
    ...own.map((module, index) => ({ ...module, code: transpiled.value[index] ?? "" })),
  ];
  const answer = answerModule(exercise, transpiled.value[own.length] ?? "");
  const checks = exercise.checks ?? (await collectChecks(exercise, files, compiled, answer, sandbox));
  const modules = compiled.map((module) => {
    const file = files.find(({ name }) => name === module.name);
    return { ...module, checks: checks.filter(({ hidden }) => hidden === file?.hidden) };
  });
  return { exercise, files: testFilesWith(exercise, checks, files), checks, sources, modules };
}
