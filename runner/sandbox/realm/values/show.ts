// A value as one line of text, in which nothing is invisible.
import { stringify } from "@vitest/utils/display";
import { clip } from "../../../base/printable.ts";
import { sourceOf } from "../globals/install.ts";

export const MOST_CHARACTERS = 1000;

/** Line breaks and other control codes, spaces other than the plain one, and what has no width. */
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}]|[^\P{Zs} ]/gu;
const NAMED: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };
const QUOTED = /"(?:[^"\\]|\\.)*"/gs;

export function visible(text: string): string {
  return text.replace(INVISIBLE, (character) => {
    const hex = (character.codePointAt(0) ?? 0).toString(16);
    return NAMED[character] ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`);
  });
}

/** Quotes within a text are escaped only so that its end can be found. */
function spelledOut(quoted: string): string {
  return visible(
    quoted.replace(/\\(.)/gs, (escaped, character) => (character === '"' ? character : escaped)),
  );
}

/** Vitest's text for a value, on one line. `spellsOut` is false only for the former wording. */
export function show(value: unknown, spellsOut = true): string {
  try {
    const options = { callToJSON: false, printBasicPrototype: false, maxWidth: 20, escapeString: spellsOut };
    const text = stringify(value, 6, options);
    const withHoles = (spellsOut ? text.replace(QUOTED, spelledOut) : text).replace(
      /\n *(?=,\n)/g,
      "\n<empty>",
    );
    return clip(withHoles.replace(/,\n\s*([\]}])/g, " $1").replace(/\n\s*/g, " "), MOST_CHARACTERS);
  } catch {
    return "a value that cannot be shown";
  }
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** What sort of value it is, such as "a string" or "an instance of Cell". */
export function sortOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value !== "object") return `a ${typeof value}`;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null) return "an object with no prototype";
  if (prototype === Object.prototype) return "a plain object";
  if (prototype === Array.prototype) return "an array";
  const name = Object.hasOwn(prototype, "constructor") && prototype.constructor?.name;
  return name ? `an instance of ${name}` : "an object that inherits from another";
}

/** A function of the check's own is its input, and its code says what it does. Any other goes by its name. */
export function showFunction(value: CallableFunction, variable: string): string | undefined {
  const code = sourceOf.call(value).replace(/\s+/g, " ");
  const isInline =
    /^(async )?(\(|[\w$]+ =>|function ?\()/.test(code) && !/\b(expect|assert)\b|kata\$(?!pattern)/.test(code);
  if (isInline) return clip(code.replaceAll("kata$pattern", ""), 300);
  return value.name && value.name !== variable && variable !== "expect" ? value.name : undefined;
}
