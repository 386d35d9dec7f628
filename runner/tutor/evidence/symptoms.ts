// Two answers that fail a check at the same call, on the same input and with the same wrong value show the same
// symptom. Symptoms are kept as digests, so that a student's folder can hold them and give nothing away.
import { createHash } from "node:crypto";
import type { Symptoms } from "../../catalog/schemas.ts";
import { essenceOf } from "../../syntax/tokens.ts";
import { formerWording } from "../../verdict/problem-text.ts";
import type { Problem, Verdict } from "../../verdict/verdict.ts";

function traitsOf(problem: Problem, answer: string): unknown[] {
  const { cause, text, call, inputs, counterexample, received, falseLaw } = problem;
  // Laws that are false for quite different reasons shrink to the same counterexample.
  if (falseLaw !== undefined) return [falseLaw, essenceOf(answer)];
  // These messages hold the names that the learner chose.
  if (cause === "compiler" || cause === "type") return [cause, call, /TS\d+/.exec(text)?.[0]];
  if (cause === "stack-overflow") return [cause, call];
  if (cause === "thrown")
    return [
      cause,
      call,
      inputs,
      counterexample,
      /^\w*Error\b/.test(text) ? text.replace(/'.*?'|\S+(?= is not )/g, "") : text,
    ];
  return [cause, call, inputs, counterexample, received, text];
}

/** For each check that failed, how it did. */
export function symptomsOf(verdict: Verdict, answer: string): Symptoms {
  return Object.fromEntries(
    verdict.checks.flatMap(({ name, problems: [problem] }) => {
      if (!problem) return [];
      const digest = createHash("sha256").update(JSON.stringify(traitsOf(formerWording(problem), answer)));
      return [[name, digest.digest("hex").slice(0, 12)]];
    }),
  );
}

/** An answer with a known mistake in it may have others too, which hide some of that mistake's symptoms. */
const LEAST_SHARE = 0.5;
/** But an answer that fails nearly everywhere fails in a few known ways by chance. */
const LEAST_OWN_SHARE = 0.25;

/** Whether `seen` has most of the symptoms of a known mistake, and has one in the checks that are `telling`. */
export function resembles(seen: Symptoms, known: Symptoms, telling: readonly string[]): boolean {
  const shared = Object.keys(known).filter((name) => seen[name] === known[name]);
  return (
    shared.length >=
      Math.max(1, Object.keys(known).length * LEAST_SHARE, Object.keys(seen).length * LEAST_OWN_SHARE) &&
    (telling.length === 0 || telling.some((name) => shared.includes(name)))
  );
}
