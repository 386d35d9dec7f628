// Called by the code that judge/probe/writes.ts and objects.ts insert.
import type { Snapshot, Write } from "../../protocol/recording.ts";
import { noteChange, noteStored, noteVariables, topVariables } from "./changes.ts";
import { hasBeenSeen, isObject, memberOf, objectsIn, shapeOf } from "./objects.ts";
import { now, OUTSIDE, spotOf, stamp, type Writing } from "./position.ts";
import { births, inputs } from "./snapshots.ts";

export { openFields as fields } from "./objects.ts";

const MOST_COPIES_MARKED = 100;

function isNew(object: object): boolean {
  return !births.has(object) && !inputs.has(object);
}

export function made<T>(id: number, value: T): T {
  if (!now.marksBirths || now.recorder.isOverrun || !isObject(value) || !isNew(value)) return value;
  const { line, start } = spotOf(id);
  births.set(value, {
    line,
    start,
    call: now.frame.event?.serial,
    recording: now.recorder.number,
    visit: now.visit,
  });
  return value;
}

export function copied<T>(id: number, value: T): T {
  if (now.marksBirths && !now.recorder.isOverrun)
    for (const copy of objectsIn([value], MOST_COPIES_MARKED, isNew)) made(id, copy);
  return value;
}

function log(id: number, how: Write["how"], details: Partial<Write>): void {
  const at = spotOf(id);
  now.recorder.add({ kind: "write", ...stamp(), how, at, target: at.names?.[0] ?? "", ...details });
}

export function assigned<T>(
  id: number,
  old: readonly unknown[] | undefined,
  result: T,
  values: readonly unknown[],
): T {
  const { recorder } = now;
  const { names = [] } = spotOf(id);
  if (recorder.isWatching) noteVariables(names, values);
  if (recorder.isWatching && recorder.number === 0 && now.frame === OUTSIDE)
    for (const [index, name] of names.entries()) topVariables.set(name, values[index]);
  if (!recorder.isLogging) return result;
  for (const [index, target] of names.entries()) {
    const [before, after] = [old && recorder.snapshot(old[index]), recorder.snapshot(values[index])];
    log(id, old ? "assign" : "declare", { target, before, after });
  }
  return result;
}

/** Returns something that an empty pattern can take apart. */
export function declared(id: number, values: readonly unknown[]): number {
  return assigned(id, undefined, 0, values);
}

export function initialised<T>(id: number, self: unknown, value: T): T {
  const { recorder } = now;
  const { names: [key] = [], line } = spotOf(id);
  noteStored(self, key, value, line);
  if (!recorder.isLogging) return value;
  log(id, "declare", {
    target: `this.${key}`,
    owner: recorder.snapshot(self),
    key,
    after: recorder.snapshot(value),
  });
  return value;
}

function heldBy({ owner, key }: Writing): Snapshot | undefined {
  const { isLogging, isOverrun } = now.recorder;
  const member =
    key === undefined || !isLogging || (isOverrun && !hasBeenSeen(owner)) ? undefined : memberOf(owner, key);
  return member && !member.isAccessor ? now.recorder.snapshot(member.value) : undefined;
}

function begin(write: Writing): void {
  const { names = [], line } = spotOf(write.id);
  noteChange(write.owner, names.at(-1) ?? "", line);
  now.frame.writings ??= [];
  now.frame.writings.push(write);
}

export function writing<T>(id: number, key: string | undefined, owner: T): T {
  const { isLogging, isWatching } = now.recorder;
  if ((isLogging || isWatching) && isObject(owner))
    begin({ id, owner, key, before: heldBy({ id, owner, key }) });
  return owner;
}

/** A key that is an object is left unknown, since making it a string would run its code. */
export function keyed<T>(id: number, key: T): T {
  const write = now.frame.writings?.findLast((one) => one.id === id);
  if (!write || isObject(key)) return key;
  write.key = typeof key === "symbol" ? key : String(key);
  write.before = heldBy(write);
  return key;
}

/** A method of the answer's own that is named `push` or `add` logs its writes itself. */
export function mutating<T>(id: number, method: string, isAnyObject: boolean, owner: T): T {
  const { recorder } = now;
  if (
    (recorder.isLogging || recorder.isWatching) &&
    isObject(owner) &&
    (isAnyObject || /^(Array|Map|Set|Date)$/.test(shapeOf(owner).kind))
  )
    begin({ id, owner, key: method, before: recorder.isLogging ? recorder.snapshot(owner) : undefined });
  return owner;
}

export function wrote<T>(id: number, how: Write["how"], result: T): T {
  const { recorder, frame } = now;
  const index = frame.writings?.findLastIndex((one) => one.id === id) ?? -1;
  const [write] = index < 0 ? [] : (frame.writings?.splice(index) ?? []);
  if (write && how === "assign") noteStored(write.owner, write.key, result, spotOf(id).line);
  if (!write || !recorder.isLogging) return result;
  const owner = recorder.snapshot(write.owner);
  const after =
    how === "mutate" ? owner : how === "assign" ? (heldBy(write) ?? recorder.snapshot(result)) : undefined;
  log(id, how, { owner, key: write.key?.toString(), before: write.before, after });
  return result;
}
