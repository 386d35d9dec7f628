// The first place at which two values differ. It only describes a failure that a matcher has already found.
import { equals, iterableEquality } from "@vitest/expect";
import { clip } from "../../../base/printable.ts";
import type { Difference } from "../../protocol/protocol.ts";
import { counted, show, sortOf } from "./show.ts";
import { textDifference } from "./text-difference.ts";

/** Which differences the matcher minds: `strict` also classes, holes and `undefined` keys; `subset` no extra keys. */
export type Comparison = "strict" | "loose" | "subset";

/** Stands for a key or an item that is not there. */
const ABSENT = Symbol("absent");
const MOST_PAIRS = 50_000;
const LONGEST_PART = 200;

interface Pair {
  readonly received: unknown;
  readonly expected: unknown;
  readonly segment: string;
  readonly parent?: Pair;
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

function pathTo(pair: Pair): string {
  const segments: string[] = [];
  for (let at: Pair | undefined = pair; at; at = at.parent) segments.push(at.segment);
  const path = segments
    .reverse()
    .join("")
    .replace(
      /(\.[\w$]+|\[\d+\])(?:\1(?![\w$])){3,}/g,
      (run, segment) => `${segment} (${run.length / segment.length} times) `,
    );
  return (path.length > LONGEST_PART ? `…${path.slice(-LONGEST_PART)}` : path).trim();
}

function segmentFor(key: PropertyKey, owner: object): string {
  if (typeof key !== "string" || (isList(owner) && /^\d+$/.test(key))) return `[${String(key)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${show(key)}]`;
}

/** In the order in which they are looked at. */
function* partsOf(parent: Pair, received: object, expected: object, comparison: Comparison): Iterable<Pair> {
  if (
    (received instanceof Map && expected instanceof Map) ||
    (received instanceof Set && expected instanceof Set)
  ) {
    const isMap = received instanceof Map;
    const entry = (owner: Map<unknown, unknown> | Set<unknown>, key: unknown): unknown => {
      const own =
        owner.has(key) || !isObject(key)
          ? key
          : ([...owner.keys()].find((other) => equals(key, other, [iterableEquality])) ?? key);
      return !owner.has(own) ? ABSENT : owner instanceof Map ? owner.get(own) : own;
    };
    for (const key of new Set([...expected.keys(), ...received.keys()]))
      yield {
        parent,
        received: entry(received, key),
        expected: entry(expected, key),
        segment: `.${isMap ? "get" : "has"}(${clip(show(key), 60)})`,
      };
    return;
  }
  const keysOf = (value: object): PropertyKey[] =>
    Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key));
  const isSubset = comparison === "subset" && !isList(expected);
  const read = (owner: object, key: PropertyKey): unknown =>
    (isSubset ? key in owner : Object.hasOwn(owner, key)) ? Reflect.get(owner, key) : ABSENT;
  for (const key of new Set([...keysOf(expected), ...(isSubset ? [] : keysOf(received))])) {
    const [mine, wanted] = [read(received, key), read(expected, key)];
    if (!Object.is(mine, wanted))
      yield { parent, received: mine, expected: wanted, segment: segmentFor(key, expected) };
  }
}

function noteOn({ received, expected, parent }: Pair): string | undefined {
  if (received === ABSENT || expected === ABSENT) {
    const [mine, wanted] = [parent?.received, parent?.expected];
    if (isList(mine) && isList(wanted))
      return mine.length === wanted.length
        ? "An empty slot is not the same as an item, even one that is undefined."
        : `It has ${counted(mine.length, "item")} in place of ${wanted.length}.`;
    return received === undefined || expected === undefined
      ? "A key whose value is undefined is not the same as no key."
      : undefined;
  }
  if (received === 0 && expected === 0)
    return "0 and -0 are different values here, although === calls them equal.";
  if (isList(received) && isList(expected) && received.length !== expected.length)
    return `It has ${counted(received.length, "item")} in place of ${expected.length}.`;
  const [mine, wanted] = [sortOf(received), sortOf(expected)];
  const looksAlike = isObject(received)
    ? isObject(expected)
    : !isObject(expected) && String(received) === String(expected);
  if (mine !== wanted)
    return looksAlike && !isMatcher(expected) ? `It is ${mine}, where ${wanted} is expected.` : undefined;
  return show(received) === show(expected)
    ? `They look alike, but are two different ${isObject(received) ? "object" : typeof received}s.`
    : undefined;
}

function isMatcher(value: unknown): boolean {
  return isObject(value) && "asymmetricMatch" in value;
}

function described(pair: Pair): Difference {
  const { received, expected } = pair;
  const path = pathTo(pair);
  if (typeof received === "string" && typeof expected === "string") {
    const inText = textDifference(received, expected);
    return { ...inText, at: path ? `${path}, ${inText.at}` : inText.at };
  }
  const part = (value: unknown): string => (value === ABSENT ? "nothing" : clip(show(value), LONGEST_PART));
  return { at: path, expected: part(expected), received: part(received), note: noteOn(pair) };
}

/** Undefined when none is found. The walk keeps its own stack, since a chain may be very long. */
export function differenceBetween(
  received: unknown,
  expected: unknown,
  comparison: Comparison,
): Difference | undefined {
  const pending: Pair[] = [{ received, expected, segment: "" }];
  const seen = new Map<object, unknown>();
  for (let count = 0, pair = pending.pop(); pair && count < MOST_PAIRS; count++, pair = pending.pop()) {
    const { received: mine, expected: wanted, parent } = pair;
    if (Object.is(mine, wanted)) continue;
    if (
      !isObject(mine) ||
      !isObject(wanted) ||
      isMatcher(wanted) ||
      wanted instanceof Date ||
      wanted instanceof RegExp ||
      wanted instanceof Error
    ) {
      const owner = parent?.expected;
      const isPastEnd = isList(owner) && isList(parent?.received) && owner.length !== parent.received.length;
      const mayLack = comparison === "loose" && !isPastEnd && !(owner instanceof Map || owner instanceof Set);
      const [a, b] = [mine, wanted].map((value) => (value === ABSENT && mayLack ? undefined : value));
      if (equals(a, b)) continue;
      return described(pair);
    }
    if (seen.get(mine) === wanted) continue;
    seen.set(mine, wanted);
    const tagOf = (value: object): unknown =>
      comparison === "strict" ? Object.getPrototypeOf(value) : Object.prototype.toString.call(value);
    if (tagOf(mine) !== tagOf(wanted)) return described(pair);
    const parts = [...partsOf(pair, mine, wanted, comparison)];
    if (parts.length === 0 && isList(mine) && isList(wanted) && mine.length !== wanted.length)
      return described(pair);
    for (const part of parts.reverse()) pending.push(part);
  }
  return undefined;
}
