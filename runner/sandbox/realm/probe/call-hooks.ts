// Called by the code that judge/probe/calls.ts inserts. A hook that is given a value returns it.
import { builtOn, noteInputs, noteVariables } from "./changes.ts";
import { type Frame, now, OUTSIDE, spotOf, stamp } from "./position.ts";

/** An error passes through every call that it ends, and is logged only in the first. */
let lastThrown: { readonly value: unknown } | undefined;

export function at(id: number, frame: Frame = OUTSIDE): void {
  now.frame = frame;
  frame.operands = undefined;
  if (id < 0) return;
  frame.at = id;
  now.recorder.reached[id] = 1;
}

export function calling<T>(id: number, lastArgument: T): T {
  now.frame.at = id;
  return lastArgument;
}

export function enter(id: number, self: unknown, args: readonly unknown[]): Frame {
  const { recorder, frame: caller } = now;
  const frame: Frame = { depth: caller.depth + 1, caller, at: id };
  recorder.reached[id] = 1;
  now.firstEntered ??= id;
  if (caller === OUTSIDE) now.visit++;
  if (caller === OUTSIDE && now.marksBirths && !recorder.isPaused) noteInputs(args);
  if (recorder.isWatching) {
    const { code, names = [] } = spotOf(id);
    frame.isConstructing = code.startsWith("new ");
    noteVariables(["this", ...names], [self, ...args]);
  }
  if (recorder.isLogging) {
    const { names = [] } = spotOf(id);
    frame.event = {
      kind: "call",
      ...stamp(),
      at: spotOf(id),
      from: caller.at === undefined ? undefined : spotOf(caller.at),
      depth: frame.depth,
      self: self === undefined ? undefined : recorder.snapshot(self),
      args: names.map((name, index) => ({ name, value: recorder.snapshot(args[index]) })),
    };
    recorder.add(frame.event);
  }
  now.frame = frame;
  return frame;
}

export function gave<T>(id: number, result: T): T {
  const { recorder, frame } = now;
  if (!recorder.isLogging) return result;
  frame.result = recorder.snapshot(result);
  recorder.add({ kind: "return", ...stamp(), at: spotOf(id), value: frame.result });
  return result;
}

export function built(self: object, line: number): void {
  if (now.recorder.isWatching && !builtOn.has(self)) builtOn.set(self, line);
  if (now.recorder.isLogging) now.frame.result = now.recorder.snapshot(self);
}

export function throwing<T>(id: number, value: T): T {
  const { recorder } = now;
  lastThrown = { value };
  if (recorder.isLogging)
    recorder.add({ kind: "throw", ...stamp(), at: spotOf(id), value: recorder.snapshot(value) });
  return value;
}

export function threw<T>(frame: Frame, value: T): T {
  now.frame = frame;
  if (!frame.event) return value;
  if (!lastThrown || !Object.is(lastThrown.value, value)) throwing(frame.at ?? 0, value);
  frame.event.threw = now.recorder.snapshot(value);
  return value;
}

export function leave({ caller = OUTSIDE, event, result }: Frame): void {
  now.frame = caller;
  if (event && !event.threw && now.recorder.isLogging)
    event.returned = result ?? now.recorder.snapshot(undefined);
}

export function pausing<T>(value: T): T {
  const { frame } = now;
  now.frame = frame.caller ?? OUTSIDE;
  frame.caller = undefined;
  return value;
}

export function resumed<T>(id: number, frame: Frame | undefined, value: T): T {
  if (frame && now.frame !== frame) frame.caller = now.frame;
  now.frame = frame ?? OUTSIDE;
  now.frame.at = id;
  return value;
}
