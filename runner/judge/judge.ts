import { type Answer, decodeAnswer } from "../base/answer-file.ts";
import { KataError } from "../base/kata-error.ts";
import type { Exercise } from "../catalog/schemas.ts";
import { assembleVerdict, type Findings } from "./assemble.ts";
import { Compiler, type CompilerMessage, type Limited, type Sources } from "./compiler/compiler.ts";
import { DEFAULT_SEED, LIMITS } from "./limits.ts";
import { MachineFailure, withOneRetry } from "./machine-failure.ts";
import { problemFromRun } from "./run-problem.ts";
import type { Isolation } from "./sandbox/command.ts";
import type { Failure, Module } from "./sandbox/protocol.ts";
import { Sandbox } from "./sandbox/sandbox.ts";
import { paceOf, placeOfCheck, sourcesForCheck } from "./screening.ts";
import { failedCall } from "./source/failed-call.ts";
import { inspectAnswer, isBeyondRepair } from "./source/inspect.ts";
import { allowedImports } from "./source/rules.ts";
import { markSites, SITES_MODULE } from "./source/sites.ts";
import { suiteOf, testImports } from "./suite.ts";
import { attributeMessages, type TypeProblems } from "./type-problems.ts";
import type { CheckResult, Problem, Verdict } from "./verdict.ts";

const SIMPLIFY = "Simplify the answer's recursive or very large types.";
const COMPILER_EXCESS: Record<Extract<Limited<never>, { excess: unknown }>["excess"], Problem> = {
  timeout: {
    cause: "timeout",
    text: `The compiler ran out of time (${LIMITS.compilerMs / 1000} s). ${SIMPLIFY}`,
  },
  memory: { cause: "memory", text: `The compiler ran out of memory. ${SIMPLIFY}` },
  crash: { cause: "memory", text: `The compiler crashed on this answer. ${SIMPLIFY}` },
};

/** The files that lie beside an answer when it is judged, by name. */
export function sourcesBeside(exercise: Exercise): Sources {
  const tests = suiteOf(exercise).map(({ name, source }) => [name, source]);
  return {
    ...(exercise.given !== undefined && { "given.ts": exercise.given }),
    ...Object.fromEntries(tests),
  };
}

function answerModule(exercise: Exercise, code: string): Module {
  const imports = allowedImports(exercise);
  return {
    name: `./${exercise.id}`,
    code: code.replace(/^#!.*/, ""),
    role: "answer",
    imports,
    checkCount: 0,
  };
}

/** A trial of the learner's properties makes no call that they would know. */
function callOf({ site, falseLaw }: Failure, exercise: Exercise, index: number): Partial<Problem> {
  const place = suiteOf(exercise).flatMap((file) => file.checks.map(({ kind }) => ({ file, kind })))[index];
  if (!place || site === undefined || falseLaw !== undefined || place.kind === "fault")
    return { inputs: undefined };
  return failedCall(place.file, site);
}

/** Like `Promise.all`, but it never rejects while one side is still at work, which a retry would run into. */
async function allEnded<A, B>(first: Promise<A>, second: B): Promise<[A, Awaited<B>]> {
  await Promise.allSettled([first, second]);
  return [await first, await second];
}

/** `(exercise, answer) -> Verdict`: the only code that decides pass or fail. Calls are served in turn. */
export class Judge {
  readonly #compiler = new Compiler();
  readonly #sandbox: Sandbox;
  readonly #exerciseModules = new WeakMap<Exercise, Module[]>();
  #queue: Promise<unknown> = Promise.resolve();
  #closed = false;

  /** Starts the compiler and the sandbox at once, so create a judge as early as it is known to be needed. */
  constructor(isolation: Isolation = "process") {
    this.#sandbox = new Sandbox(isolation);
    this.#compiler.warmUp();
    this.#sandbox.warmUp();
  }

  /** Rejects only when the exercise is broken or the machine cannot judge, never because of the answer. */
  judge(exercise: Exercise, answer: Answer, seed: number = DEFAULT_SEED): Promise<Verdict> {
    return this.#inTurn(async () => assembleVerdict(exercise, await this.#examine(exercise, answer, seed)));
  }

  /**
   * Which variants of an answer may pass the check that `failed`, at a small part of the cost of judging them.
   * It looks at that check alone, and only at the side of it that failed, so a true here is no verdict.
   */
  screen(exercise: Exercise, failed: CheckResult, variants: readonly string[]): Promise<boolean[]> {
    return this.#inTurn(async () => {
      const { file, index } = placeOfCheck(exercise, failed);
      if (!file || failed.behaviour === "passed") {
        const clean = await this.#compiler.screen(
          sourcesForCheck(exercise, failed),
          `${exercise.id}.ts`,
          variants,
        );
        return "value" in clean ? clean.value : variants.map(() => false);
      }
      const [modules, transpiled] = [
        await this.#modulesOf(exercise),
        await this.#compiler.transpile(variants),
      ];
      const tests = modules.find(({ name }) => name === file.name);
      if (!tests || "excess" in transpiled) return variants.map(() => false);
      return this.#sandbox.screen({
        given: modules.filter(({ role }) => role === "given"),
        answer: answerModule(exercise, ""),
        variants: transpiled.value.map(({ code }) => code),
        tests,
        index,
        seed: DEFAULT_SEED,
        ...paceOf(exercise, failed),
      });
    });
  }

  /** Type-checks `text` beside other files, with the options that answers get. */
  typeCheck(beside: Sources, name: string, text: string): Promise<Limited<CompilerMessage[]>> {
    return this.#inTurn(() => this.#compiler.check(beside, name, text));
  }

  close(): void {
    this.#closed = true;
    this.#compiler.close();
    this.#sandbox.close();
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(async () => {
      const value = this.#closed ? undefined : { of: await withOneRetry(work, () => !this.#closed) };
      if (value && !this.#closed) return value.of;
      // Work that was cut short may have started new processes, and what it found is not the answer's doing.
      this.close();
      throw new KataError("The judge was stopped before it finished.");
    });
    this.#queue = result.catch(() => {});
    return result;
  }

  async #examine(exercise: Exercise, answer: Answer, seed: number): Promise<Findings> {
    const decoded = decodeAnswer(answer);
    if ("unreadable" in decoded) return { answer: [{ cause: "unreadable", text: decoded.unreadable }] };
    const { text } = decoded;
    const modules = await this.#modulesOf(exercise);
    const tree = await this.#compiler.parse(text);
    if ("excess" in tree) return { answer: [COMPILER_EXCESS[tree.excess]] };
    const inspection = inspectAnswer(tree.value, decoded, exercise);
    if (inspection.toRun === undefined) return { answer: inspection.problems };

    const transpiled = await this.#compiler.transpile([inspection.toRun]);
    if ("excess" in transpiled) return { answer: [COMPILER_EXCESS[transpiled.excess]] };
    const { code = "", sourceMap = "", hasSyntaxError } = transpiled.value[0] ?? {};
    const isMalformed = hasSyntaxError && isBeyondRepair(text);
    const [types, run] = await allEnded(
      this.#checkTypes(exercise, text),
      isMalformed ? undefined : this.#sandbox.run([...modules, answerModule(exercise, code)], seed),
    );
    // Some errors of grammar come out only when types are checked.
    if (!run || (types.breaksGrammar && isBeyondRepair(text))) {
      const placed = types.answer.filter(({ line }) => line !== undefined);
      return { answer: placed.length > 0 ? placed : types.answer };
    }

    const compiled = { text, sourceMap };
    const unloadable = run.unloadable ? [problemFromRun(run.unloadable, compiled)] : [];
    return {
      answer: [...inspection.problems, ...types.answer, ...unloadable],
      types: types.byCheck,
      runs: run.outcomes.map(({ failure, note }, index) => ({
        problem: failure && { ...problemFromRun(failure, compiled), ...callOf(failure, exercise, index) },
        note,
      })),
      output: run.output,
    };
  }

  async #checkTypes(exercise: Exercise, text: string): Promise<TypeProblems> {
    const suite = suiteOf(exercise);
    const name = `${exercise.id}.ts`;
    const checked = await this.#compiler.check(sourcesBeside(exercise), name, text);
    if ("value" in checked) return attributeMessages(checked.value, suite, { name, text });
    const problems = [COMPILER_EXCESS[checked.excess]];
    const typeChecks = suite.flatMap(({ checks }) => checks).filter(({ kind }) => kind === "types");
    return { answer: problems, byCheck: new Map(typeChecks.map((check) => [check, problems])) };
  }

  /** The exercise's own code, which is the same for every answer. */
  async #modulesOf(exercise: Exercise): Promise<Module[]> {
    const known = this.#exerciseModules.get(exercise);
    if (known) return known;
    const sources = suiteOf(exercise).map(
      ({ name, source, checks }): Module => ({
        name,
        code: markSites(source),
        role: "tests",
        imports: [...testImports(exercise), SITES_MODULE],
        checkCount: checks.length,
      }),
    );
    if (exercise.given !== undefined) {
      sources.unshift({
        name: "./given",
        code: exercise.given,
        role: "given",
        imports: ["fast-check"],
        checkCount: 0,
      });
    }
    const transpiled = await this.#compiler.transpile(sources.map(({ code }) => code));
    if ("excess" in transpiled)
      throw new MachineFailure(`the compiler failed on the checks of ${exercise.id}`);
    const modules = sources.map((module, index) => ({
      ...module,
      code: transpiled.value[index]?.code ?? "",
    }));
    this.#exerciseModules.set(exercise, modules);
    return modules;
  }
}
