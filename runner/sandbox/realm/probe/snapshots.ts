import { clip } from "../../../base/printable.ts";
import type { Origin, Snapshot } from "../../protocol/recording.ts";
import { isObject, membersOf, ownValue, shapeOf } from "./objects.ts";

const MOST_CHARACTERS = 100;
const MOST_MEMBERS = 6;

/** Where an object was made, and in which recording: 0 is the top level's. */
export interface Birth extends Omit<Origin, "during"> {
  readonly recording: number;
  /** See `now.visit`. */
  readonly visit: number;
}

export const births = new WeakMap<object, Birth>();
/** What the check gave the answer, other than what the answer had made. */
export const inputs = new WeakSet<object>();

function printPrimitive(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(clip(value, 60));
  if (typeof value === "bigint") return `${value}n`;
  return Object.is(value, -0) ? "-0" : String(value);
}

/** For the kinds of object whose members say nothing. */
function printSpecial(object: object, kind: string, name: string): string | undefined {
  const own = (key: string): string => {
    const text = ownValue(object, key);
    return typeof text === "string" ? text : "";
  };
  if (kind === "Function") return `function ${own("name")}`.trim();
  if (kind === "Error") return own("message") ? `${name}: ${own("message")}` : name;
  if (kind === "RegExp") return `/${Reflect.get(RegExp.prototype, "source", object)}/`;
  if (kind !== "Date") return /^(Object|Array|Map|Set)$/.test(kind) ? undefined : name;
  const time = Date.prototype.getTime.call(object);
  return Number.isNaN(time) ? "Invalid Date" : new Date(time).toISOString();
}

export function print(value: unknown, depth: number): string {
  if (!isObject(value)) return printPrimitive(value);
  const { kind, name } = shapeOf(value);
  const special = printSpecial(value, kind, name);
  if (special) return special;
  if (depth < 0) return kind === "Array" ? "[…]" : `${name === "Object" ? "" : `${name} `}{…}`;
  const { members, size } = membersOf(value, depth > 0 ? MOST_MEMBERS : 0, (key) => print(key, 0));
  const parts = members.map(({ key, value: held, isAccessor }) => {
    const text = isAccessor ? "(getter)" : print(held, depth - 1);
    return kind === "Array" || kind === "Set" ? text : `${key}${kind === "Map" ? " =>" : ":"} ${text}`;
  });
  const hasHoles = kind === "Array" && depth > 0 && parts.length < Math.min(size, MOST_MEMBERS);
  if (hasHoles) parts.push(`<${size} slots, some empty>`);
  else if (size > parts.length) parts.push(parts.length > 0 ? `… ${size - parts.length} more` : "…");
  const inside = parts.join(", ");
  const body = kind === "Array" ? `[${inside}]` : members.length > 0 ? `{ ${inside} }` : `{${inside}}`;
  return name === "Object" || name === "Array" ? body : `${name} ${body}`;
}

export function originOf(object: object, recording: number): Origin | undefined {
  const birth = births.get(object);
  if (!birth) return undefined;
  const { line, start, call } = birth;
  const during =
    birth.recording === 0 ? "top-level" : birth.recording === recording ? "this-check" : "earlier-check";
  return { line, start, during, call: birth.recording === recording ? call : undefined };
}

export function snapshotOf(value: unknown, depth: number, recording: number): Snapshot {
  const text = clip(print(value, depth), MOST_CHARACTERS);
  if (!isObject(value)) return { text, type: value === null ? "null" : typeof value };
  const { id, kind } = shapeOf(value);
  return { text, type: kind === "Array" ? "array" : typeof value, id, made: originOf(value, recording) };
}
