// Runs inside the `vm` context, beside the answer. Its exports are called from outside and stay out of the
// answer's reach. They never run an answer's code themselves: they queue it, to be run under a time-out.
import { LIMITS } from "../../limits/limits.ts";
import type { Module, Outcome } from "../protocol/protocol.ts";
import type { Spot } from "../protocol/recording.ts";
import { describeFailure } from "./failure.ts";
import { hasTimers, nextTimer, resetClock } from "./globals/clock.ts";
import { log } from "./globals/console.ts";
import { seedRandom } from "./globals/install.ts";
import { checksOf, loadModule, runNamedCheck, useProbe } from "./modules.ts";
import type * as Probe from "./probe/probe.ts";
import { seedProperties } from "./properties/property-settings.ts";
import { forgetTrialNote, trialNote } from "./properties/property-trial.ts";
import { leaveSite, siteOf } from "./vitest/sites.ts";

export { areBuiltInsIntact } from "../v8/built-ins.ts";
export { takeOutput } from "./globals/console.ts";
export { addHooks, failLoading, library } from "./modules.ts";
export { statementOffset } from "./vitest/sites.ts";
export { warmUp } from "./warm-up.ts";

/** An error costs more with each frame that it records. */
const SHORT_STACK = Error.stackTraceLimit;

let current: { outcome?: string } = {};
let timersDropped = false;

function start(seed: number, work: () => unknown, shrinks = true): void {
  const task: typeof current = {};
  current = task;
  resetClock();
  seedRandom(seed);
  seedProperties(seed, shrinks);
  leaveSite();
  forgetTrialNote();
  Promise.resolve()
    .then(work)
    .then(trialNote)
    .then(
      (note) => settle(task, { note }),
      (thrown) => settle(task, { failure: describeFailure(thrown) }),
    );
}

function settle(task: typeof current, result: Outcome): void {
  task.outcome ??= JSON.stringify(result);
  if (timersDropped || !hasTimers()) return;
  timersDropped = true;
  log("[A timer was dropped, since nothing waited for it. Add await to let it fire.]");
}

export function startLoading(moduleJson: string, exports: object, seed: number): void {
  const module: Module = JSON.parse(moduleJson);
  start(seed, () => loadModule(module, exports));
}

export function startCheck(moduleName: string, name: string, seed: number, shrinks: boolean): void {
  start(seed, () => runNamedCheck(moduleName, name), shrinks);
}

/** Few realms are probed, so the others do not load it. */
const probe = (): typeof Probe => require("./probe/probe.ts");

export function startProbe(spotsJson: string): void {
  const spots: Spot[] = JSON.parse(spotsJson);
  useProbe(probe().startProbe(spots));
}

export function startRecording(orderJson: string, isTopLevel: boolean): void {
  probe().startRecording(JSON.parse(orderJson), isTopLevel);
}

export function recordingJson(): string {
  return JSON.stringify(probe().takeRecording());
}

export function checksJson(moduleName: string): string {
  return JSON.stringify(checksOf(moduleName));
}

export function site(): number | undefined {
  return siteOf()?.offset;
}

/** False when no timer is waiting, in which case nothing more can ever happen. */
export function startNextTimer(): boolean {
  const task = current;
  const timer = nextTimer();
  if (!timer) return false;
  Promise.resolve()
    .then(() => timer())
    .catch((thrown) => settle(task, { failure: describeFailure(thrown) }));
  return true;
}

export function outcome(): string | undefined {
  return current.outcome;
}

export function recordLongStacks(): void {
  if (Error.stackTraceLimit === SHORT_STACK) Reflect.set(Error, "stackTraceLimit", LIMITS.longStackFrames);
}
