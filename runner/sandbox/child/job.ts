import { allowanceFor, cutOffFor, LOAD_MS } from "../../limits/limits.ts";
import { processorMs } from "../../limits/processor-time.ts";
import { OUT_OF_TIME, whileLoading } from "../protocol/failures.ts";
import type { Failure, Job, Module, Outcome, Report } from "../protocol/protocol.ts";
import type { Order } from "../protocol/recording.ts";
import { Untrusted } from "../v8/fast-paths.ts";
import { staysBloated } from "../v8/memory.ts";
import { Realm } from "./realm.ts";
import type { Tasks } from "./tasks.ts";

/** Whether a stack was too short to show the cycle of an overflow, or to get from `./given` back to its caller. */
function needsLongStack({ cause, stack }: Failure): boolean {
  return cause === "stack-overflow" || (stack !== undefined && !/\b(answer|realm)\.js:/.test(stack));
}

/**
 * The tasks that run a job's checks in order, which return the time spent. A task that is interrupted may leave
 * a library half way through its work, so the next one gets a new realm.
 *
 * Errors have short stacks, as in Node, until something fails. If that failure needs a long one, the job is repeated.
 */
export function* tasksOf(
  job: Job,
  fresh: Realm,
  report: (message: Report) => void,
  isRepeat: boolean,
): Tasks<number> {
  const answerModules = job.modules.filter(({ role }) => role !== "tests");
  const testModules = job.modules.filter(({ role }) => role === "tests");
  const checks = testModules.flatMap((module) => module.checks.map((check) => ({ module, ...check })));
  const alreadyHeard = new Set<Module>(job.firstCheck > 0 ? answerModules : []);
  let realm = fresh;
  let loaded = new Set<Module>();
  let isLinked = false;
  let spentMs = job.spentMs;
  let hasLongStacks = isRepeat || job.firstCheck > 0;

  /** Undefined when the task has to be repeated. */
  function* task(
    work: () => Outcome,
    { heard = false, timeoutMs, order }: { heard?: boolean; timeoutMs?: number; order?: Order | false },
  ): Tasks<Outcome | undefined> {
    if (hasLongStacks) realm.recordLongStacks();
    if (order) realm.startRecording(order, order === job.probing?.topLevel);
    const start = processorMs();
    const ending = yield { allowedMs: allowanceFor(job.runMs - spentMs, job.ownMs, timeoutMs), work };
    const outcome = ending === "timeout" ? { failure: { ...OUT_OF_TIME, site: realm.site() } } : ending;
    if (outcome !== "starved") {
      if (!hasLongStacks && outcome.failure && needsLongStack(outcome.failure)) throw new Untrusted();
      hasLongStacks ||= outcome.failure !== undefined;
      spentMs += Math.max(0, processorMs() - start - job.ownMs);
      const output = realm.takeOutput();
      if (output !== "" && !heard) report({ event: "output", text: output });
    }
    const recording = order ? realm.takeRecording() : undefined;
    if (typeof ending === "string" || realm.hasChangedBuiltIn)
      [realm, loaded, isLinked] = [new Realm(), new Set(), false];
    return outcome === "starved" ? undefined : { ...outcome, recording };
  }

  function* load(modules: readonly Module[]): Tasks<Failure | undefined> {
    for (;;) {
      const module = modules.find((one) => !loaded.has(one));
      if (!module) return undefined;
      report({ event: "loading", role: module.role });
      if (!isLinked) {
        if (job.probing) realm.startProbe(job.probing.spots);
        yield () => realm.link([...answerModules, ...testModules]);
        isLinked = true;
      }
      const outcome = yield* task(() => realm.load(module, job.seed), {
        heard: alreadyHeard.has(module),
        timeoutMs: LOAD_MS,
        order: module.role === "answer" && job.probing?.topLevel,
      });
      if (!outcome) continue;
      if (outcome.recording) report({ event: "recorded", topLevel: outcome.recording });
      alreadyHeard.add(module);
      if (outcome.failure) return outcome.failure;
      loaded.add(module);
    }
  }

  const unloadableTests = new Map<Module, Failure>();
  for (const [index, { module, name, timeoutMs }] of [...checks.entries()].slice(job.firstCheck)) {
    const order = job.probing?.checks[index];
    if (spentMs >= cutOffFor(checks)) break;
    let outcome: Outcome | undefined;
    while (!outcome) {
      const answerFailure = yield* load(answerModules);
      if (answerFailure) {
        report({ event: "unloadable", failure: whileLoading(answerFailure) });
        return spentMs;
      }
      const failure = unloadableTests.get(module) ?? (yield* load([...answerModules, module]));
      if (failure) unloadableTests.set(module, failure);
      else report({ event: "running", spentMs });
      outcome = failure
        ? { failure }
        : yield* task(() => realm.check(module.name, name, job.seed), { timeoutMs, order });
    }
    report({ event: "checked", outcome });
    if (staysBloated()) break;
  }
  return spentMs;
}
