// The realm's side of a probe.
import type { Order, Recording, Spot } from "../../protocol/recording.ts";
import { reach, type Site } from "../vitest/sites.ts";
import * as callHooks from "./call-hooks.ts";
import { watchCases } from "./cases.ts";
import { visited } from "./changes.ts";
import * as checkHooks from "./check-hooks.ts";
import * as conditionHooks from "./condition-hooks.ts";
import { now, OUTSIDE, stamp } from "./position.ts";
import { Recorder } from "./recorder.ts";
import { sceneNow } from "./scene.ts";
import * as writeHooks from "./write-hooks.ts";

/** What a probe adds to `import.meta`, and to "kata/sites". */
export interface Additions {
  readonly meta: object;
  readonly sites: object;
}

function reachAndLog(offset: number, inputs: Site["inputs"]): void {
  reach(offset, inputs);
  now.recorder.resume();
  if (now.recorder.isLogging) now.recorder.add({ kind: "check", ...stamp(), offset });
}

export function startProbe(spots: readonly Spot[]): Additions {
  now.recorder = new Recorder(spots, { logs: false }, 0);
  return {
    meta: { probe: { ...callHooks, ...conditionHooks, ...writeHooks, check: checkHooks } },
    sites: { reach: reachAndLog },
  };
}

export function startRecording(order: Order, isTopLevel: boolean): void {
  const { spots, number, reached } = now.recorder;
  now.recorder = new Recorder(spots, order, isTopLevel ? 0 : number + 1);
  // What a test file reaches as it loads counts for its first check.
  now.recorder.reached = reached;
  now.marksBirths ||= order.logs || order.scenes === true;
  for (const list of [visited, checkHooks.statements]) list.length = 0;
  now.frame = Object.assign(OUTSIDE, { at: undefined, writings: undefined });
  watchCases();
}

export function takeRecording(): Recording {
  const { recorder } = now;
  now.recorder = new Recorder(recorder.spots, { logs: false }, recorder.number);
  return { ...recorder.finish(), scene: recorder.order.scenes ? sceneNow(recorder.number) : undefined };
}
