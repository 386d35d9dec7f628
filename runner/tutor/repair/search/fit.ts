// An edit may mend a check by accident. Its reason is then about a kind of failure that did not happen.
import type { Problem } from "../../../verdict/verdict.ts";

function wordsOf({ text, expected = "", received = "" }: Problem): string {
  return `${text} ${expected} ${received}`;
}

/** A copy or a conversion turns a missing value into something, and so hides it. */
function hasValue(problem: Problem): boolean {
  const missing =
    /Cannot (read|set|destructure|convert).*\b(undefined|null)\b|is not iterable|possibly '(undefined|null)'/;
  return !missing.test(wordsOf(problem));
}

function isOfSharing(problem: Problem): boolean {
  if (problem.cause === "compiler" || problem.cause === "type") return /read-?only/i.test(wordsOf(problem));
  const isOnlyMade =
    /^(undefined|null)$/.test(problem.received ?? "") && /^(\{\}|\[\])$/.test(problem.expected ?? "");
  return hasValue(problem) && !isOnlyMade;
}

/** The compiler foresees an error, and a property does not say how its case failed. */
function mayBeError(problem: Problem): boolean {
  if (problem.cause !== "assertion" || problem.counterexample !== undefined) return true;
  return /throw|threw|error|reject|message|refus|surviv/i.test(`${wordsOf(problem)} ${problem.call ?? ""}`);
}

/** What a reason says, and what the failure must then be like. */
const NEEDS: readonly [RegExp, (problem: Problem) => boolean][] = [
  [/not a copy|not on a copy|stay shared|neither copied nor frozen/, isOfSharing],
  [/left open to change|only looks like|not yet of the type|goes in as one item/, hasValue],
  [/from it then throws|it throws when|this throws, where|the `throw` refuses it/, mayBeError],
  [/another class of error|looks for other wording|should be refused|Nothing throws it/, mayBeError],
];

export function fitsFailure(why: string, problems: readonly Problem[]): boolean {
  return problems.length === 0 || NEEDS.every(([claim, fits]) => !claim.test(why) || problems.some(fits));
}
