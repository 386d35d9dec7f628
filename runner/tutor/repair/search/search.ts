// Looks for one small edit after which checks pass. Screening finds the promising edits, and the judge has the
// last word on each, so nothing is claimed that a verdict would not bear out.

import type { Judge } from "../../../judge/index.ts";
import { contains, spanOf } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import type { CheckResult, Verdict } from "../../../verdict/verdict.ts";
import { type Candidate, type Clues, candidatesFor } from "./candidates.ts";
import { removalsAround } from "./shortcuts.ts";
import { isLikely, type Reasoned, vetterFor } from "./vetting.ts";

export interface Repair extends Reasoned {
  /** The checks that fail without the edit and pass with it. No other check changes. */
  readonly mended: readonly string[];
  readonly isComplete: boolean;
}

/** By count and not by time, so that an answer gets the same hint on any machine that is quick enough. */
const EFFORT = {
  example: { batch: 32, most: 640 },
  property: { batch: 8, most: 240 },
  types: { batch: 8, most: 120 },
} as const;
const MOST_VERDICTS = 14;
const MOST_PARTIAL_VERDICTS = 6;
/** Once the failure on the screen is mended, how much longer to look for an edit that mends the others too. */
const LAST_BATCHES = 2;

function effortFor(
  { kind, behaviour, problems }: CheckResult,
  { suite: { exercise } }: Clues,
): keyof typeof EFFORT {
  if (kind === "compile" || behaviour === "passed") return "types";
  const isProperty = exercise.kind === "properties" || problems.some(({ counterexample }) => counterexample);
  return isProperty ? "property" : "example";
}

/** Failures that are quick to try again come first, but an answer's own compile error before them all. */
function cheapestFirst(clues: Clues): CheckResult[] {
  const order = (check: CheckResult): number =>
    check.kind === "compile" ? -1 : Object.keys(EFFORT).indexOf(effortFor(check, clues));
  const { failed, failures } = clues;
  return [failed, ...failures.filter((check) => check !== failed)].sort((a, b) => order(a) - order(b));
}

function* batchesOf(candidates: Iterable<Candidate>, size: number, most: number): Generator<Candidate[]> {
  let batch: Candidate[] = [];
  let count = 0;
  for (const candidate of candidates) {
    batch.push(candidate);
    if (++count === most) break;
    if (batch.length < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

function isInListedText({ edit }: Candidate, tree: Tree): boolean {
  return tree.nodes.some(
    (node) =>
      node.type === "StringLiteral" &&
      contains(spanOf(node), edit.start) &&
      tree.parentOf(node)?.type === "ArrayExpression",
  );
}

function failuresOf({ checks }: Verdict): CheckResult[] {
  return checks.filter(({ status }) => status !== "passed");
}

/** Yields each repair that is better than the last, and ends at a complete one. An `effort` of 1 is the most. */
export async function* searchRepairs(
  tree: Tree,
  clues: Clues,
  judge: Judge,
  { effort, signal }: { readonly effort: number; readonly signal: AbortSignal },
): AsyncGenerator<Repair> {
  const { suite, failed, failures } = clues;
  const [first, ...others] = cheapestFirst(clues);
  if (!first) return;
  const hasFailed = (check: CheckResult, among: readonly CheckResult[]): boolean =>
    among.some(({ name }) => name === check.name);
  /** Checks that an earlier edit broke. The next one is likely to break them too. */
  const fragile: CheckResult[] = [];
  const spent = { verdicts: 0, partial: 0 };
  const removals = new Set<string>();
  const vet = vetterFor(tree, clues);
  let best = 0;

  async function passing<C extends Candidate>(check: CheckResult, candidates: readonly C[]): Promise<C[]> {
    if (candidates.length === 0 || signal.aborted) return [];
    const passes = await judge.screen(
      suite,
      check,
      candidates.map(({ text }) => text),
    );
    return candidates.filter((_, index) => passes[index]);
  }

  /** Those that pass `check` and have a reason, each after the plainer edits that may do all that it does. */
  async function promisingFor(check: CheckResult, candidates: readonly Candidate[]): Promise<Reasoned[]> {
    const passed = await passing(check, candidates);
    const around = passed.flatMap((one) => removalsAround(one, tree));
    const fresh = around.filter(({ text }) => !removals.has(text) && removals.add(text));
    return [
      ...(await passing(check, fresh.flatMap(vet))),
      ...passed.filter(({ text }) => !removals.has(text)).flatMap(vet),
    ];
  }

  async function confirm(candidate: Reasoned): Promise<Repair | undefined> {
    for (const check of fragile) if ((await passing(check, [candidate])).length === 0) return undefined;
    spent.verdicts++;
    const verdict = await judge.judge(suite, candidate.text);
    const left = failuresOf(verdict);
    const broken = left.filter((check) => !hasFailed(check, failures));
    fragile.push(...broken.slice(0, 1));
    const mended = failures.filter((check) => !hasFailed(check, left)).map(({ name }) => name);
    const isComplete = left.length === 0;
    const isProven = isComplete && !verdict.visibleOnly;
    // To mend the failure on the screen is worth more than to mend all the others.
    const worth = mended.length + (mended.includes(failed.name) ? failures.length : 0);
    if (broken.length > 0 || worth <= best || !(isProven || isLikely(candidate, clues))) return undefined;
    // A table that lacks an entry is not mended by giving up another.
    if (!isComplete && isInListedText(candidate, tree)) return undefined;
    best = worth;
    return { ...candidate, mended, isComplete };
  }

  // Failures far apart in the list are the least likely to have one cause.
  const second =
    first === failed ? others.findLast((check) => effortFor(check, clues) === "example") : failed;
  let batchesLeft = Math.floor(LAST_BATCHES * effort);
  for (const target of second ? [first, second] : [first]) {
    const { batch, most } = EFFORT[effortFor(target, clues)];
    const share = target === first ? effort : effort / 4;
    const sieve = target === first ? others.filter((check) => check.behaviour !== "not-run").slice(0, 3) : [];
    for (const candidates of batchesOf(candidatesFor(tree, target, clues), batch, Math.ceil(most * share))) {
      if (signal.aborted) return;
      const promising = await promisingFor(target, candidates);
      let thorough = target === first ? promising : [];
      for (const check of sieve) thorough = await passing(check, thorough);
      const partial = promising.filter((one) => !thorough.includes(one) && isLikely(one, clues));
      for (const candidate of [...thorough, ...partial]) {
        if (spent.verdicts >= MOST_VERDICTS || signal.aborted) return;
        if (
          partial.includes(candidate) &&
          (best > failures.length || spent.partial++ >= MOST_PARTIAL_VERDICTS)
        )
          continue;
        const repair = await confirm(candidate);
        if (repair) yield repair;
        if (repair?.isComplete) return;
      }
      if (best > failures.length && batchesLeft-- === 0) return;
    }
    if (best > failures.length) return;
    removals.clear();
  }
}
