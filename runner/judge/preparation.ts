// What is the same for every answer to an exercise: its compiled code, its checks and its author's own errors.
import { PackError } from "../base/kata-error.ts";
import type { CollectedCheck, Exercise } from "../catalog/schemas.ts";
import type { Compiler, CompilerMessage } from "./compiler/compiler.ts";
import { DEFAULT_SEED } from "../limits/limits.ts";
import { MachineFailure } from "../limits/machine-failure.ts";
import type { Module } from "../sandbox/protocol/protocol.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";
import { allowedImports } from "./rules/rules.ts";
import { markSites, SITES_MODULE } from "./suite/sites.ts";
import { lineAt, settleSuite } from "./suite/suite.ts";
import { sourcesBeside, testFilesOf, testImports } from "./suite/test-files.ts";
import { withoutSettingsAdvice } from "./type-problems.ts";

interface Compiled {
  readonly modules: Module[];
  /** The answer beside which the checks are collected, unless they are frozen. */
  readonly answers: Module[];
}

export function answerModule(exercise: Exercise, code: string): Module {
  const imports = allowedImports(exercise);
  return { name: `./${exercise.id}`, code: code.replace(/^#!.*/, ""), role: "answer", imports, checks: [] };
}

function sourceModules(exercise: Exercise): Module[] {
  const imports = [...testImports(exercise), SITES_MODULE];
  const tests = testFilesOf(exercise)
    .filter(({ runs }) => runs)
    .map(
      ({ name, tree, globalsImport }): Module => ({
        name,
        code: globalsImport + markSites(tree),
        role: "tests",
        imports,
        checks: [],
      }),
    );
  const { given: code } = exercise;
  return code === undefined
    ? tests
    : [{ name: "./given", code, role: "given", imports: ["fast-check"], checks: [] }, ...tests];
}

const MOST_ERRORS_SHOWN = 10;

function describeAuthorError(
  exercise: Exercise,
  { file, offset, code, text, mismatch }: CompilerMessage,
): string {
  const path =
    testFilesOf(exercise).find(({ name }) => name === file)?.path ??
    `exercises/${exercise.track}/${exercise.id}/${file}`;
  const said = mismatch
    ? `the type is ${mismatch.found}, not ${mismatch.wanted}.`
    : `TS${code}: ${withoutSettingsAdvice(text)}`;
  return `${path}:${lineAt(sourcesBeside(exercise)[file] ?? "", offset)}: ${said}\nThis must compile beside solution.ts. Mend the line, or the types that it uses.`;
}

/** Errors in an exercise's own files, in words for its author. One that only follows from another has no text. */
export function describeAuthorErrors(exercise: Exercise, errors: readonly CompilerMessage[]): string[] {
  return errors
    .filter(({ text }) => text !== "")
    .slice(0, MOST_ERRORS_SHOWN)
    .map((error) => describeAuthorError(exercise, error));
}

/** Each part is worked out when it is first needed, and kept only if that succeeds. */
export class Preparation {
  #compiled: Compiled | undefined;
  #collected: readonly CollectedCheck[] | undefined;
  #authorErrors: CompilerMessage[] | undefined;

  constructor(
    private readonly exercise: Exercise,
    private readonly compiler: Compiler,
    private readonly sandbox: Sandbox,
  ) {}

  async compile(): Promise<Compiled> {
    if (this.#compiled) return this.#compiled;
    const { exercise } = this;
    const own = sourceModules(exercise);
    const answers = exercise.checks ? [] : [exercise.reference ?? exercise.starter];
    const transpiled = await this.compiler.transpile([...own.map(({ code }) => code), ...answers]);
    if ("excess" in transpiled)
      throw new MachineFailure(`the compiler failed on the checks of ${exercise.id}`);
    const codes = transpiled.value;
    this.#compiled = {
      modules: own.map((module, index) => ({ ...module, code: codes[index] ?? "" })),
      answers: codes.slice(own.length).map((code) => answerModule(exercise, code)),
    };
    return this.#compiled;
  }

  async checks(): Promise<readonly CollectedCheck[]> {
    if (this.#collected) return this.#collected;
    const collected = this.exercise.checks ?? (await this.#collect());
    settleSuite(this.exercise, collected);
    this.#collected = collected;
    return collected;
  }

  /** The exercise's own modules, each with the checks that an answer has to face in it. */
  async modules(): Promise<Module[]> {
    const [{ modules }, checks] = [await this.compile(), await this.checks()];
    return modules.map((module) => {
      const file = testFilesOf(this.exercise).find(({ name }) => name === module.name);
      return { ...module, checks: checks.filter(({ hidden }) => hidden === file?.hidden) };
    });
  }

  /** The compiler's errors in the exercise's own files, beside a reference that has none of its own. */
  async authorErrors(): Promise<CompilerMessage[]> {
    const { id, reference } = this.exercise;
    if (this.#authorErrors || reference === undefined) return this.#authorErrors ?? [];
    const checked = await this.compiler.check(sourcesBeside(this.exercise), `${id}.ts`, reference);
    const messages = "value" in checked ? checked.value : [];
    this.#authorErrors = messages.some(({ file }) => file === `${id}.ts`) ? [] : messages;
    return this.#authorErrors;
  }

  /** `messages` lie outside an answer. Those that the reference draws too must not be blamed on it. */
  async refuseAuthorErrors(messages: readonly CompilerMessage[]): Promise<void> {
    if (messages.length === 0) return;
    const shared = (await this.authorErrors()).filter(({ file, offset, code }) =>
      messages.some((other) => other.file === file && other.offset === offset && other.code === code),
    );
    const errors = describeAuthorErrors(this.exercise, shared);
    if (errors.length > 0)
      throw new PackError(["The exercise is at fault here, and not the answer.", ...errors].join("\n"));
  }

  /**
   * An assignment from before checks were collected has no reference. Its names are all written out in its files,
   * so the starter serves as well, and so do stand-ins for every import when the starter cannot be used.
   */
  async #collect(): Promise<CollectedCheck[]> {
    const { exercise } = this;
    const { modules, answers } = await this.compile();
    const tests = modules.filter(({ role }) => role === "tests");
    if (tests.length === 0) return [];
    const inOrder = [...modules.filter(({ role }) => role === "given"), ...answers, ...tests];
    let collection = await this.sandbox.collect(inOrder, DEFAULT_SEED);
    if (
      "failure" in collection &&
      (exercise.reference === undefined || collection.module === answers[0]?.name)
    )
      collection = await this.sandbox.collect(
        tests.map((module) => ({ ...module, hasStandIns: true })),
        DEFAULT_SEED,
      );
    if ("failure" in collection) {
      const { module, failure } = collection;
      const file = testFilesOf(exercise).find(({ name }) => name === module);
      const place = file
        ? `${file.path}:${lineAt(file.source, failure.site ?? 0)}`
        : `exercises/${exercise.track}/${exercise.id}/given.ts`;
      throw new PackError(
        `${place}: this fails beside solution.ts before any check runs: ${failure.text}\nMend it, or move it into a check or a hook.`,
      );
    }
    const { checks } = collection;
    return testFilesOf(exercise).flatMap(({ name, hidden }) =>
      (checks[name] ?? []).map((check) => ({ hidden, ...check })),
    );
  }
}
