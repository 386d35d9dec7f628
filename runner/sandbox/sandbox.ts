import { allowanceFor, cutOffFor, LIMITS, LOAD_MS, ownTimeFor } from "../limits/limits.ts";
import { stalled } from "../limits/machine-failure.ts";
import { type Excess, supervise } from "../limits/supervised-process.ts";
import type { SandboxOptions } from "./command.ts";
import { OUT_OF_MEMORY, OUT_OF_TIME, whileLoading } from "./protocol/failures.ts";
import type {
  Collected,
  Collection,
  Failure,
  Job,
  Module,
  Outcome,
  Report,
  Screening,
} from "./protocol/protocol.ts";
import type { Recording } from "./protocol/recording.ts";
import { SandboxProcess } from "./sandbox-process.ts";

export interface Run {
  /** One for each check that was reached, in order. */
  readonly outcomes: Outcome[];
  /** What was logged, by the number of checks that had ended before it. */
  readonly output: {
    readonly check: number;
    readonly text: string;
    readonly isLoading: boolean;
    readonly atEnd?: true | undefined;
  }[];
  /** Why the answer did not load, in which case the checks without an outcome were not run. */
  unloadable?: Failure;
  /** In a probe. */
  topLevel?: Recording | undefined;
}

/** What a replacement process costs, charged to the answer that ended the last one. */
const RESTART_MS = 350;
/** Most jobs are over by then, and waking the runner for each of their checks would take longer than many checks do. */
const QUIET_MS = 300;

/** Well past the moment at which the process should have stopped the check itself. */
function patienceFor(allowedMs: number): number {
  return allowedMs * 1.5 + 200;
}

/** Runs checks away from the runner, in a warm process that is replaced when an answer ends it. One run at a time. */
export class Sandbox {
  readonly #options: SandboxOptions;
  readonly #runMs: number;
  #process: SandboxProcess | undefined;

  constructor(options: SandboxOptions, runMs: number = LIMITS.runMs) {
    this.#options = options;
    this.#runMs = runMs;
  }

  warmUp(): SandboxProcess {
    if (!this.#process || this.#process.ended) this.#process = new SandboxProcess(this.#options);
    return this.#process;
  }

  async run(
    modules: readonly Module[],
    seed: number,
    isImported = false,
    changes: Partial<Pick<Job, "probing" | "isSave" | "runMs" | "ownMs">> = {},
  ): Promise<Run> {
    const run: Run = { outcomes: [], output: [] };
    const checks = modules.flatMap((module) => module.checks);
    let [spentMs, quietMs] = [0, QUIET_MS];
    while (run.outcomes.length < checks.length && !run.unloadable && spentMs < cutOffFor(checks)) {
      spentMs = await this.#attempt(
        {
          modules,
          seed,
          runMs: this.#runMs,
          ownMs: ownTimeFor(checks.length, isImported),
          firstCheck: run.outcomes.length,
          spentMs,
          quietMs,
          ...changes,
        },
        run,
      );
      quietMs = 0;
    }
    return run;
  }

  /** Whether each variant passes. One that ends the process does not. */
  async screen(screening: Screening): Promise<boolean[]> {
    const passes = (await this.#ask(screening)).flatMap((report) =>
      report.event === "screened" ? report.passed : [],
    );
    return screening.variants.map((_, index) => passes[index] ?? false);
  }

  /** The checks that the modules define when they are loaded in order. */
  async collect(modules: readonly Module[], seed: number): Promise<Collected> {
    const report = (await this.#ask({ collect: modules, seed })).find((one) => one.event === "collected");
    return report?.collected ?? { module: modules.at(-1)?.name ?? "", failure: OUT_OF_MEMORY };
  }

  /** The reports on a request that is not taken up again if it goes over a limit. */
  async #ask(request: Screening | Collection): Promise<Report[]> {
    const reports: Report[] = [];
    const child = this.warmUp();
    const limits = { processorMs: patienceFor(LOAD_MS), bytes: LIMITS.sandboxBytes };
    let excess: Excess | undefined;
    const stopWatching = supervise(await child.started(), limits, (found) => {
      excess = found;
      child.end();
    });
    child.send(request);
    let report = await child.nextReport();
    for (; report && report.event !== "done"; report = await child.nextReport()) {
      reports.push(report);
    }
    stopWatching();
    if (excess === "stalled") throw stalled("sandbox");
    if (!report && !excess) await child.rejectUnlessOutOfMemory();
    if (report?.needsReplacing) child.end();
    return reports;
  }

  close(): void {
    this.#process?.end();
  }

  /** Adds to `run` until the job is done or the process dies. Returns the time spent. */
  async #attempt(job: Job, run: Run): Promise<number> {
    const child = this.warmUp();
    const pid = await child.started();
    let { spentMs } = job;
    const earlierOutput = run.output.length;
    let loadingAnswer = false;
    let isQuiet = job.quietMs > 0;
    let excess: Excess | undefined;
    // The process times itself. This is for built-ins that cannot be interrupted, and memory outside the heap.
    const checks = job.modules.flatMap((module) => module.checks);
    let isLoading = true;
    function allowedMs(): number {
      // Until the first report, any check may be running.
      if (isQuiet) return Math.max(LOAD_MS, ...checks.map(({ timeoutMs = 0 }) => timeoutMs));
      if (isLoading) return LOAD_MS;
      return allowanceFor(job.runMs - spentMs, job.ownMs, checks[run.outcomes.length]?.timeoutMs);
    }
    const watch = (): (() => void) =>
      supervise(pid, { processorMs: patienceFor(allowedMs()), bytes: LIMITS.sandboxBytes }, (found) => {
        excess = found;
        child.end();
      });
    let stopWatching = watch();
    child.send(job);

    for (let report = await child.nextReport(); report; report = await child.nextReport()) {
      stopWatching();
      isQuiet = false;
      if (report.event === "done") {
        if (report.needsReplacing) child.end();
        return report.spentMs + (report.needsReplacing ? RESTART_MS : 0);
      }
      if (report.event === "restarted") {
        run.outcomes.length = job.firstCheck;
        run.output.length = earlierOutput;
      }
      if (report.event === "loading" || report.event === "running") isLoading = report.event === "loading";
      if (report.event === "loading") loadingAnswer = report.role === "answer";
      if (report.event === "running") [loadingAnswer, spentMs] = [false, report.spentMs];
      if (report.event === "output")
        run.output.push({ check: run.outcomes.length, text: report.text, isLoading, atEnd: report.atEnd });
      if (report.event === "checked") run.outcomes.push(report.outcome);
      if (report.event === "recorded") run.topLevel = report.topLevel;
      if (report.event === "unloadable") run.unloadable = report.failure;
      stopWatching = watch();
    }
    stopWatching();

    if (excess === "stalled") throw stalled("sandbox");
    if (!excess) await child.rejectUnlessOutOfMemory();
    // Nothing says which check ended the process, so the next attempt starts over, and reports each.
    if (isQuiet) return spentMs;
    const failure = excess === "timeout" ? OUT_OF_TIME : OUT_OF_MEMORY;
    const lostMs = excess === "timeout" ? patienceFor(allowedMs()) : allowanceFor(job.runMs - spentMs);
    if (loadingAnswer) run.unloadable = whileLoading(failure);
    else run.outcomes.push({ failure });
    return spentMs + RESTART_MS + lostMs;
  }
}
