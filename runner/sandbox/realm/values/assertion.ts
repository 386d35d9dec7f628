// What a failed assertion compared, in words that show where the values differ.
import { chai } from "@vitest/expect";
import { clip } from "../../../base/printable.ts";
import type { Difference, Failure } from "../../protocol/protocol.ts";
import { type Comparison, differenceBetween } from "./difference.ts";
import { counted, MOST_CHARACTERS, show, sortOf, visible } from "./show.ts";

export interface AssertionFailure extends Error {
  readonly actual?: unknown;
  readonly expected?: unknown;
  readonly showDiff?: boolean;
}

/** The marks that chai leaves where it has shortened a value. */
const CUT = /…|\[ Array\(\d+\) \]|\{ Object \(|\[(Array|Object)\]/;
const EQUALITY = /^(.*?: )?expected .* to (deeply equal|strictly equal|match object|be|equal) /s;
const REMARK = /( \/\/ Object\.is equality|\n\(\d+ matching propert.*)$/;
/** A value as short as this is taken in at a glance. */
const SHORT = 40;

/** Vitest writes zero as +0, which no learner expects. */
function plainZeros(text: string): string {
  return text.replace(/(?<=^|[ [])\+0(?=$|[ ,\]])/g, "0");
}

/** The matcher's own message, and the values if it compared two. */
export function reported(error: AssertionFailure, spellsOut: boolean): Failure {
  // Advice on which matcher to use is for the check's author, and a custom message hides that nothing was thrown.
  const message = String(error.message).replace(
    / \/\/ Object\.is equality$|\s*If it should pass with deep equality.*/s,
    "",
  );
  const nothingThrown =
    error.showDiff === false && !("actual" in error) && !message.endsWith("but it didn't");
  const text = plainZeros(clip(message, MOST_CHARACTERS)) + (nothingThrown ? " (nothing was thrown)" : "");
  // When nothing was thrown, `toThrow` reports null against undefined, which says nothing.
  if (!error.showDiff || /to throw an error$/.test(text)) return { cause: "assertion", text };
  const [expected, received] = [show(error.expected, spellsOut), show(error.actual, spellsOut)];
  return expected === received
    ? { cause: "assertion", text }
    : { cause: "assertion", text, expected, received };
}

function asChaiShows(value: unknown): string {
  return plainZeros(String(chai.util.objDisplay(value as object)));
}

/** The value itself where that is short enough for a sentence, and else what sort of value it is. */
function inBrief(value: unknown): string {
  const shown = show(value);
  if (shown.length <= 3 * SHORT && !CUT.test(shown)) return shown;
  if (typeof value === "string") return `a text of ${counted(value.length, "character")}`;
  return Array.isArray(value) ? `an array of ${counted(value.length, "item")}` : sortOf(value);
}

function comparisonIn(verb: string): Comparison {
  return verb === "match object" ? "subset" : verb === "deeply equal" ? "loose" : "strict";
}

function isWorthShowing({ at, note }: Difference, { text, expected = "", received }: Failure): boolean {
  const isPlain =
    received !== undefined &&
    Math.max(expected.length, received.length) <= SHORT &&
    !/\\n/.test(expected + received);
  const isLength = /^It has \d+ item/.test(note ?? "");
  return (note !== undefined && !(isLength && isPlain)) || (at !== "" && (!isPlain || CUT.test(text)));
}

/** `subject` is what was passed to `expect`. */
export function describeAssertion(error: AssertionFailure, subject: unknown): Failure {
  const failure = reported(error, true);
  const { actual, expected } = error;
  const [head = "", label = "", verb] = (error.showDiff && EQUALITY.exec(failure.text)) || [];
  const wanted = asChaiShows(expected);
  // Other matchers also say "to be", as in "to be greater than 3" and "not to be 3".
  const isEquality =
    verb !== undefined &&
    !/ not to \w+ $/.test(head) &&
    failure.text.slice(head.length).replace(REMARK, "") === wanted;
  if (!isEquality) {
    const text = [subject, actual, expected].reduce((words: string, value) => {
      const shortened = CUT.test(words) ? asChaiShows(value) : "";
      return CUT.test(shortened) ? words.replaceAll(shortened, () => inBrief(value)) : words;
    }, failure.text);
    return { ...failure, text };
  }
  const difference = differenceBetween(actual, expected, comparisonIn(verb));
  const isUnclear = CUT.test(failure.text) || head.includes(`expected ${wanted} to `);
  const isCopy = !difference && /^(be|equal)$/.test(verb) && failure.received === undefined;
  const summary = isCopy
    ? `expected the very same object, but got another with the same contents: ${inBrief(actual)}`
    : difference || failure.received !== undefined
      ? "the value is not the one expected"
      : `expected an equal value, but got one that differs where it cannot be shown: ${inBrief(actual)}`;
  return {
    ...failure,
    text: isUnclear ? label + summary : label + visible(failure.text.slice(label.length).replace(REMARK, "")),
    difference: difference && isWorthShowing(difference, failure) ? difference : undefined,
  };
}
