import type * as Inspect from "node-inspect-extracted";
import { LIMITS } from "../../../limits/limits.ts";
import { readElapsed } from "./clock.ts";

/** The frames of a logged error point into the judge, or at lines of the compiled answer. */
const STACK_FRAME =
  /\n {4,}(at .*?((\.c?js|node:\S+?):\d+:\d+\)?|\((<anonymous>|index \d+)\))|\.{3} \d+ lines matching cause stack trace \.{3})/g;
/** Only the engine can see into a promise, so the inspector calls every one pending. */
const UNKNOWN_STATE = "Promise { <pending> }";

const counts = new Map<string, number>();
const stopwatches = new Map<string, number>();
let unread = "";
let written = 0;
let depth = 0;

export const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

/** What to log for an object whose fields are getters. */
export function shownAs(name: string, owner: object, fields: string): object {
  const Shown = Object.defineProperty(class {}, "name", { value: name });
  return Object.assign(
    new Shown(),
    Object.fromEntries(fields.split(" ").map((field) => [field, Reflect.get(owner, field)])),
  );
}

export function takeOutput(): string {
  const output = unread;
  unread = "";
  return output;
}

function lineFor(values: unknown[]): string {
  try {
    // Loaded on first use, since most answers log nothing.
    const { formatWithOptions }: typeof Inspect = require("node-inspect-extracted");
    return formatWithOptions({ depth: 6 }, ...values)
      .replace(STACK_FRAME, "")
      .replaceAll(UNKNOWN_STATE, "Promise {}");
  } catch {
    return "[a value that cannot be shown]";
  }
}

/** Writes one character past the limit, by which the runner knows that something was cut. */
export function log(...values: unknown[]): void {
  const room = LIMITS.outputCharacters + 1 - written;
  if (room <= 0) return;
  const line = `${lineFor(values).slice(0, room).replace(/^/gm, "  ".repeat(depth))}\n`.slice(0, room);
  written += line.length;
  unread += line;
}

function group(...values: unknown[]): void {
  if (values.length > 0) log(...values);
  depth = Math.min(depth + 1, 20);
}

function timeLog(label = "default", ...values: unknown[]): void {
  log(`${label}: ${readElapsed() - (stopwatches.get(label) ?? 0)}ms`, ...values);
}

export const realmConsole = {
  ...Object.fromEntries(
    ["log", "info", "debug", "warn", "error", "trace", "dirxml"].map((name) => [name, log]),
  ),
  dir: (value: unknown): void => log(value),
  table: (rows: unknown): void => log(rows),
  assert(condition: unknown, ...values: unknown[]): void {
    if (!condition) log("Assertion failed", ...values);
  },
  count(label = "default"): void {
    counts.set(label, (counts.get(label) ?? 0) + 1);
    log(`${label}: ${counts.get(label)}`);
  },
  countReset: (label = "default"): void => void counts.delete(label),
  group,
  groupCollapsed: group,
  groupEnd(): void {
    depth = Math.max(0, depth - 1);
  },
  time: (label = "default"): void => void stopwatches.set(label, readElapsed()),
  timeLog,
  timeEnd: timeLog,
  clear(): void {},
};
