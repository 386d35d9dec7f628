// Remembers who wrote to each object, and what it held before.
import type { Change } from "../../protocol/scene.ts";
import { isObject, type Member, membersOf, objectsIn } from "./objects.ts";
import { now } from "./position.ts";
import { births, inputs, print } from "./snapshots.ts";

const MOST_SLOTS = 32;
const MOST_KEPT = 40;
const MOST_CHANGES_EACH = 4;
/** Copying an object's slots is slow, and a check that writes to more than this is not one to draw. */
const MOST_COPIES = 2000;

interface Noted extends Pick<Change, "through" | "line"> {
  readonly recording: number;
  readonly before: readonly Member[] | undefined;
}

export const changes = new WeakMap<object, Noted[]>();
/** By object and key, the line that stored another object there. */
export const storedOn = new WeakMap<object, Map<string, number>>();
export const builtOn = new WeakMap<object, number>();
/** The last objects that the answer's variables took, and what its top level's variables hold. */
export const visited: Named[] = [];
export const topVariables = new Map<string, unknown>();
let [copies, stores, given] = [0, 0, 0];

export type Named = readonly [name: string, value: unknown];

export function keep<T>(list: T[] | undefined, item: T): void {
  if (list && now.recorder.isWatching && list.push(item) > MOST_KEPT) list.shift();
}

export function noteVariables(names: readonly string[] = [], values: readonly unknown[] = []): void {
  for (const [index, name] of names.entries()) {
    if (isObject(values[index])) keep(visited, [name, values[index]]);
  }
}

export function noteInputs(args: readonly unknown[]): void {
  if (given > MOST_COPIES) return;
  const isNew = (object: object): boolean =>
    !inputs.has(object) && !births.has(object) && !builtOn.has(object);
  for (const object of objectsIn(args, MOST_KEPT, isNew)) {
    inputs.add(object);
    given++;
  }
}

export function slotsOf(object: object): { members: Member[]; size: number } {
  return membersOf(object, MOST_SLOTS, (key) => print(key, 0));
}

/** To be called before the write. `line` is the answer's. */
export function noteChange(owner: unknown, through: string, line?: number): void {
  if (!now.recorder.isWatching || !isObject(owner)) return;
  const noted = changes.get(owner) ?? [];
  const isBuilding =
    line !== undefined && (births.get(owner)?.visit === now.visit || isInConstructorOf(through));
  if (isBuilding ? noted.length > 0 : noted.length >= MOST_CHANGES_EACH || ++copies > MOST_COPIES) return;
  const before = isBuilding ? undefined : slotsOf(owner).members;
  changes.set(owner, [...noted, { through, line, recording: now.recorder.number, before }]);
}

/** An object that the check's own `new` makes has no birth. */
function isInConstructorOf(through: string): boolean {
  return through === "this" && now.frame.isConstructing === true;
}

export function noteStored(owner: unknown, key: PropertyKey | undefined, value: unknown, line: number): void {
  if (!now.recorder.isWatching || !isObject(owner) || !isObject(value) || ++stores > MOST_COPIES) return;
  storedOn.set(owner, (storedOn.get(owner) ?? new Map()).set(String(key), line));
}
