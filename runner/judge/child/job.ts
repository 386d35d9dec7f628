import { allowanceFor, cutOffFor, LOAD_MS } from "../limits.ts";
import { ProcessorClock, processorMs } from "../processor-time.ts";
import { OUT_OF_TIME, whileLoading } from "../sandbox/failures.ts";
import type { Failure, Job, Module, Outcome, Report } from "../sandbox/protocol.ts";
import { FastPathLost } from "./fast-paths.ts";
import { staysBloated } from "./memory.ts";
import { Realm } from "./realm.ts";

/**
 * Runs a job's checks in order, and returns the time spent. A step that is interrupted spoils its realm, so the
 * next one gets a new one.
 */
export function runJob(job: Job, fresh: Realm, report: (message: Report) => void): number {
  const clock = new ProcessorClock();
  const answerModules = job.modules.filter(({ role }) => role !== "tests");
  const testModules = job.modules.filter(({ role }) => role === "tests");
  const checks = testModules.flatMap((module) => module.checks.map((check) => ({ module, ...check })));
  const alreadyHeard = new Set<Module>(job.firstCheck > 0 ? answerModules : []);
  let realm = fresh;
  let loaded = new Set<Module>();
  let spentMs = job.spentMs;

  function replaceRealm(): void {
    realm = new Realm();
    loaded = new Set();
  }

  /** Starved of the processor, a step is repeated; `prepare` then brings the new realm to where it needs it. */
  function step(
    prepare: () => void,
    work: (realMs: number) => Outcome,
    { heard = false, timeoutMs }: { heard?: boolean; timeoutMs?: number },
  ): Outcome {
    const allowedMs = allowanceFor(spentMs, job.ownMs, timeoutMs);
    let start = 0;
    let output = "";
    let site: number | undefined;
    const result = clock.limit(allowedMs, (realMs) => {
      prepare();
      start = processorMs();
      try {
        return work(realMs);
      } catch (error) {
        if (error instanceof FastPathLost) throw error;
        output = realm.takeOutput();
        site = realm.site();
        replaceRealm();
        throw error;
      }
    });
    spentMs += Math.max(0, processorMs() - start - job.ownMs);
    if (result !== "timeout") output = realm.takeOutput();
    if (output !== "" && !heard) report({ event: "output", text: output });
    if (realm.isSpoilt) replaceRealm();
    return result === "timeout" ? { failure: { ...OUT_OF_TIME, site } } : result.value;
  }

  function load(modules: readonly Module[]): Failure | undefined {
    for (const [index, module] of modules.entries()) {
      if (loaded.has(module)) continue;
      report({ event: "loading", role: module.role });
      const { failure } = step(
        () => load(modules.slice(0, index)),
        (realMs) => realm.load(module, job.seed, realMs),
        { heard: alreadyHeard.has(module), timeoutMs: LOAD_MS },
      );
      alreadyHeard.add(module);
      if (failure) return failure;
      loaded.add(module);
    }
    return undefined;
  }

  const unloadableTests = new Map<Module, Failure>();
  for (const { module, name, timeoutMs } of checks.slice(job.firstCheck)) {
    if (spentMs >= cutOffFor(checks)) break;
    const answerFailure = load(answerModules);
    if (answerFailure) {
      report({ event: "unloadable", failure: whileLoading(answerFailure) });
      break;
    }
    const needed = [...answerModules, module];
    const failure = unloadableTests.get(module) ?? load(needed);
    if (failure) unloadableTests.set(module, failure);
    const prepare = (): void => {
      load(needed);
      report({ event: "running", spentMs });
    };
    const outcome = failure
      ? { failure }
      : step(prepare, (ms) => realm.check(module.name, name, job.seed, ms), { timeoutMs });
    report({ event: "checked", outcome });
    if (staysBloated()) break;
  }
  return spentMs;
}
