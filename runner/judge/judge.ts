import { type Answer, decodeAnswer } from "../base/answer-file.ts";
import { KataError, PackError } from "../base/kata-error.ts";
import type { Exercise } from "../catalog/schemas.ts";
import { DEFAULT_SEED, LIMITS } from "../limits/limits.ts";
import { withOneRetry } from "../limits/machine-failure.ts";
import type { Isolation } from "../sandbox/command.ts";
import type { Probe, ProbeOptions } from "../sandbox/protocol/recording.ts";
import { Sandbox } from "../sandbox/sandbox.ts";
import type { CheckResult, Problem, Verdict } from "../verdict/verdict.ts";
import { assembleVerdict, type Findings } from "./assemble.ts";
import { describeAuthorErrors, findAuthorErrors } from "./author-errors.ts";
import { runsOf } from "./check-runs.ts";
import { type CheckedAhead, checkAhead } from "./checked-ahead.ts";
import { Compiler, type CompilerMessage, type Limited, type Sources } from "./compiler/compiler.ts";
import type { Question } from "./compiler/session.ts";
import { prepareSuite, type Suite } from "./preparation.ts";
import { runProbe } from "./probing.ts";
import { readAnswer } from "./reading.ts";
import { isBeyondRepair } from "./rules/inspect.ts";
import { problemFromLoading } from "./run-problem.ts";
import { screenVariants } from "./screening.ts";
import { attributeMessages, type TypeProblems } from "./type-problems.ts";

const SIMPLIFY = "Simplify the answer's recursive or very large types.";
const COMPILER_EXCESS: Record<Extract<Limited<never>, { excess: unknown }>["excess"], Problem> = {
  timeout: {
    cause: "timeout",
    text: `The compiler ran out of time (${LIMITS.compilerMs / 1000} s). ${SIMPLIFY}`,
  },
  memory: { cause: "memory", text: `The compiler ran out of memory. ${SIMPLIFY}` },
  crash: { cause: "memory", text: `The compiler crashed on this answer. ${SIMPLIFY}` },
};

interface JudgeOptions {
  readonly isBatch?: boolean;
  /** In place of `LIMITS.runMs`, so that a test of an endless answer need not wait as long. */
  readonly runMs?: number;
}

/** Like `Promise.all`, but it never rejects while one side is still at work, which a retry would run into. */
async function allEnded<A, B>(first: A | Promise<A>, second: B | Promise<B>): Promise<[A, B]> {
  await Promise.allSettled([first, second]);
  return [await first, await second];
}

/** `(suite, answer) -> Verdict`: the only code that decides pass or fail. Calls are served in turn. */
export class Judge {
  readonly #compiler = new Compiler();
  readonly #sandbox: Sandbox;
  readonly #suites = new WeakMap<Exercise, Suite>();
  readonly #authorErrors = new WeakMap<Exercise, CompilerMessage[]>();
  #ahead = new Map<Suite, CheckedAhead>();
  #queue: Promise<unknown> = Promise.resolve();
  #closed = false;
  /** Settles once its processes can go on warming up while this one is busy. It never rejects. */
  readonly underWay: Promise<void>;

  /** Starts the compiler and the sandbox at once, so create a judge as early as it is known to be needed. */
  constructor(isolation: Isolation = "process", { isBatch = false, runMs }: JudgeOptions = {}) {
    this.#sandbox = new Sandbox({ isolation, isBatch }, runMs);
    // The sandbox takes the longer to start.
    this.#sandbox.warmUp();
    this.underWay = this.#compiler.warmUp();
  }

  /** Collects an exercise's checks, unless they are frozen, and compiles its files. Asking again costs nothing. */
  async prepare(exercise: Exercise): Promise<Suite> {
    const suite =
      this.#suites.get(exercise) ??
      (await this.#inTurn(() => prepareSuite(exercise, this.#compiler, this.#sandbox)));
    this.#suites.set(exercise, suite);
    return suite;
  }

  /**
   * Gets ready for answers of one person that are about to be judged, which changes no verdict. Naming the same
   * suites every time, with or without an answer, is quickest. What goes wrong here is left for `judge` to report.
   */
  async expect(answers: ReadonlyMap<Suite, Answer | undefined>): Promise<void> {
    this.#ahead = await this.#inTurn(() => checkAhead(this.#compiler, answers)).catch(() => new Map());
  }

  /** Rejects only when the exercise is broken or the machine cannot judge, never because of the answer. */
  judge(suite: Suite, answer: Answer, seed: number = DEFAULT_SEED): Promise<Verdict> {
    return this.#inTurn(async () => assembleVerdict(suite, await this.#examine(suite, answer, seed)));
  }

  /** The same verdict as `judge` gives. Only the timing differs: the sandbox gets ready for the next at leisure. */
  judgeSave(suite: Suite, answer: Answer): Promise<Verdict> {
    return this.#inTurn(async () =>
      assembleVerdict(suite, await this.#examine(suite, answer, DEFAULT_SEED, true)),
    );
  }

  /** What does not compile in the test files and given.ts beside the reference answer, with where it stands. */
  authorErrors(exercise: Exercise): Promise<string[]> {
    return this.#inTurn(async () => describeAuthorErrors(exercise, await this.#authorErrorsOf(exercise)));
  }

  /**
   * Which variants of an answer may pass the check that `failed`, at a small part of the cost of judging them.
   * It looks at that check alone, and only at the side of it that failed, so a true here is no verdict.
   */
  screen(suite: Suite, failed: CheckResult, variants: readonly string[]): Promise<boolean[]> {
    return this.#inTurn(() => screenVariants(this.#compiler, this.#sandbox, { suite, failed, variants }));
  }

  /** Runs the named checks again and watches the answer. Undefined when that fails in any way. It is no verdict. */
  probe(
    suite: Suite,
    text: string,
    checks: readonly string[],
    options: ProbeOptions = {},
  ): Promise<Probe | undefined> {
    const work = (): Promise<Probe | undefined> =>
      runProbe(this.#compiler, this.#sandbox, { suite, text, checks, ...options });
    return this.#inTurn(work).catch(() => undefined);
  }

  /** Type-checks `text` beside other files, with the options that answers get. */
  typeCheck(beside: Sources, name: string, text: string): Promise<Limited<CompilerMessage[]>> {
    return this.#inTurn(() => this.#compiler.check(beside, name, text));
  }

  /** What the compiler says to a question about `text` beside other files, or undefined on any failure. */
  async askCompiler<T>(
    beside: Sources,
    name: string,
    text: string,
    question: Question<T>,
  ): Promise<T | undefined> {
    const asked = await this.#inTurn(() => this.#compiler.ask(beside, name, text, question)).catch(
      () => undefined,
    );
    return asked && "value" in asked ? asked.value : undefined;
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

  async #examine(suite: Suite, answer: Answer, seed: number, isSave = false): Promise<Findings> {
    const decoded = decodeAnswer(answer);
    if ("unreadable" in decoded) return { answer: [{ cause: "unreadable", text: decoded.unreadable }] };
    const { text } = decoded;
    const { exercise, modules, sources } = suite;
    const known = this.#ahead.get(suite);
    const ahead = known?.text === text ? known : undefined;
    // The run waits for this and takes the longest, so the compiler is given nothing else to do meanwhile.
    const read = ahead?.reading
      ? { value: ahead.reading }
      : await readAnswer(this.#compiler, exercise, decoded);
    if ("excess" in read) return { answer: [COMPILER_EXCESS[read.excess]] };
    const { problems, sourceMap, module } = read.value;
    if (sourceMap === undefined) return { answer: problems };
    const [run, checked] = await allEnded(
      module && this.#sandbox.run([...modules, module], seed, exercise.imported, { isSave }),
      ahead ? { value: ahead.messages } : this.#compiler.check(sources, `${exercise.id}.ts`, text),
    );
    const types = await this.#typeProblems(suite, text, checked);
    // Some errors of grammar come out only when types are checked.
    if (!run || (types.breaksGrammar && isBeyondRepair(text))) {
      const placed = types.answer.filter(({ line }) => line !== undefined);
      return { answer: placed.length > 0 ? placed : types.answer };
    }

    const compiled = { text, sourceMap };
    const unloadable = run.unloadable ? [problemFromLoading(run.unloadable, compiled)] : [];
    return {
      answer: [...problems, ...types.answer, ...unloadable],
      types: types.byCheck,
      runs: run.unloadable && run.outcomes.length === 0 ? [] : runsOf(suite, run, compiled),
      output: run.output,
    };
  }

  async #typeProblems(
    { exercise, files }: Suite,
    text: string,
    checked: Limited<CompilerMessage[]>,
  ): Promise<TypeProblems> {
    const name = `${exercise.id}.ts`;
    if ("value" in checked) {
      await this.#refuseAuthorErrors(
        exercise,
        checked.value.filter(({ file }) => file !== name),
      );
      return attributeMessages(checked.value, files, { name, text });
    }
    const problems = [COMPILER_EXCESS[checked.excess]];
    const typeChecks = files.flatMap(({ checks }) => checks).filter(({ kind }) => kind === "types");
    return { answer: problems, byCheck: new Map(typeChecks.map((check) => [check, problems])) };
  }

  /** `messages` lie outside an answer. Those that the reference draws too must not be blamed on it. */
  async #refuseAuthorErrors(exercise: Exercise, messages: readonly CompilerMessage[]): Promise<void> {
    if (messages.length === 0) return;
    const shared = (await this.#authorErrorsOf(exercise)).filter(({ file, offset, code }) =>
      messages.some((other) => other.file === file && other.offset === offset && other.code === code),
    );
    const errors = describeAuthorErrors(exercise, shared);
    if (errors.length > 0)
      throw new PackError(["The exercise is at fault here, and not the answer.", ...errors].join("\n"));
  }

  async #authorErrorsOf(exercise: Exercise): Promise<CompilerMessage[]> {
    const errors = this.#authorErrors.get(exercise) ?? (await findAuthorErrors(exercise, this.#compiler));
    this.#authorErrors.set(exercise, errors);
    return errors;
  }
}
