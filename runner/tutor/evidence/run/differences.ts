// The wrong values in a failing run that are worth tracing to their source, the most reliable first.
import { argumentsOf, sameCalls } from "./compare-runs.ts";
import { type Difference, differenceOf, readPrinted } from "./printed.ts";
import type { Run } from "./watch.ts";

function between(got: string | undefined, wanted: string | undefined): Difference[] {
  if (got === undefined || wanted === undefined) return [];
  return [differenceOf(readPrinted(got), readPrinted(wanted)) ?? []].flat();
}

/** The first call that gives something else than in a right answer. An instance's fields are each answer's own business. */
function ofCalls({ log, right }: Run): { difference: Difference; isPrimitive: boolean } | undefined {
  for (const { own, other } of sameCalls(log, right)) {
    const isComparable = /^(number|string|boolean|bigint|null|array)$/.test(other.returned?.type ?? "");
    const [difference] = between(own.returned?.text, other.returned?.text);
    const isPrimitive = other.returned?.id === undefined;
    if (difference && isComparable && argumentsOf(own) === argumentsOf(other))
      return { difference: { ...difference, serial: own.serial }, isPrimitive };
  }
  return undefined;
}

export function differencesIn(run: Run): Difference[] {
  const { received, expected, difference: first, falseLaw, call = "" } = run.problem;
  if (falseLaw !== undefined)
    return run.log.outerCalls.at(-1)?.returned?.text === "false" ? between("false", "true") : [];
  // A check of `book.title` gets a bare value, which the answer knows as a field.
  const field = /\.(\w+)$/.exec(call)?.[1];
  const whole = between(received, expected).flatMap((difference) =>
    field === undefined || difference.key !== undefined
      ? difference
      : [{ ...difference, key: field }, difference],
  );
  // Long values are cut short, and a check may want only some fields. Then the verdict knows best where they differ.
  const key = /\.(\w+)$/.exec(first?.at ?? "")?.[1];
  const pointed = between(first?.received, first?.expected).map((one) => ({ ...one, key: one.key ?? key }));
  // Once an item is missing, all that follow it seem wrong.
  const isShifted = whole.some(({ got, missing, extra }) => got.isList && (missing ?? extra));
  const stated = isShifted ? whole : key === undefined ? [...whole, ...pointed] : [...pointed, ...whole];
  const seen = ofCalls(run);
  // Where two long lists differ is not known, and following the whole of one leads to whichever line added to it last.
  if (!seen || (seen.difference.got.isList && seen.difference.got.isCut && !seen.difference.isReordered))
    return stated;
  // A check that reports a whole list of results does not say which call gave the wrong one.
  return seen.isPrimitive ? [seen.difference, ...stated] : [...stated, seen.difference];
}
