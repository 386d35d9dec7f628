// Looks for one small edit after which checks pass. Screening finds the promising edits, and the judge has the
// last word on each, so nothing is claimed that a verdict would not bear out.

import type { Judge } from "../../../judge/index.ts";
import { contains, spanOf } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import type { CheckResult, Verdict } from "../../../verdict/verdict.ts";
import { type Candidate, type Clues, candidatesFor } from "./candidates.ts";
import { plainerThan, switchedOff, withoutOldClause } from "./shortcuts.ts";
import { isBacked, isLikely, type VettedEdit, vetterFor } from "./vetting.ts";

export interface Repair extends VettedEdit {
  /** The checks that fail without the edit and pass with it, the one on the screen among them. No other changes. */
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

/** A check that fails otherwise than before may have gained one case and lost another. */
function failsAlike(check: CheckResult, before: readonly CheckResult[]): boolean {
  const gist = ({ name, problems: [first] }: CheckResult): string =>
    JSON.stringify([name, first?.text, first?.received, first?.call, first?.inputs, first?.counterexample]);
  return before.some((old) => gist(old) === gist(check));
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
  const seen = new Set<string>();
  const vet = vetterFor(tree, clues);
  let best = 0;

  async function passing<C extends Pick<Candidate, "text">>(
    check: CheckResult,
    candidates: readonly C[],
  ): Promise<C[]> {
    if (candidates.length === 0 || signal.aborted) return [];
    const passes = await judge.screen(
      suite,
      check,
      candidates.map(({ text }) => text),
    );
    return candidates.filter((_, index) => passes[index]);
  }

  /** Those that pass `check` and have a reason, each after the plainer edits that may do all that it does. */
  async function promisingFor(check: CheckResult, candidates: readonly Candidate[]): Promise<VettedEdit[]> {
    const passed = await passing(check, candidates);
    const promising: VettedEdit[] = [];
    for (const one of passed) {
      const fresh = plainerThan(one, tree).filter(({ text }) => !seen.has(text) && seen.add(text));
      const own = seen.has(one.text) ? [] : vet(one);
      // Visible checks alone may not show that the old clause is needed.
      const leaner = suite.exercise.hidden ? own.flatMap((wide) => withoutOldClause(wide, tree)) : [];
      promising.push(...(await passing(check, [...fresh.flatMap(vet), ...leaner])), ...own);
      seen.add(one.text);
    }
    return promising;
  }

  /** True when a comparison that ignores its values does as well as the guess, which then mends nothing about them. */
  async function onlySwitchesOff(guess: Candidate): Promise<boolean> {
    for (const { text } of await passing(failed, switchedOff(guess, tree)))
      if ((await judge.judge(suite, text)).passed) return true;
    return false;
  }

  async function confirm(candidate: VettedEdit): Promise<Repair | undefined> {
    for (const check of fragile) if ((await passing(check, [candidate])).length === 0) return undefined;
    spent.verdicts++;
    const verdict = await judge.judge(suite, candidate.text);
    const left = failuresOf(verdict);
    fragile.push(...left.filter((check) => !hasFailed(check, failures)).slice(0, 1));
    const mended = failures.filter((check) => !hasFailed(check, left)).map(({ name }) => name);
    const isComplete = left.length === 0;
    const isGuess = !isBacked(candidate, clues);
    if (isComplete) {
      if (isGuess && verdict.visibleOnly && !isLikely(candidate, clues)) return undefined;
      const isDoubted = isGuess || (candidate.pitfall && !verdict.visibleOnly);
      if (isDoubted && (await onlySwitchesOff(candidate))) return undefined;
    } else {
      if (isGuess || mended.length <= best || !mended.includes(failed.name)) return undefined;
      if (!left.every((check) => failsAlike(check, failures))) return undefined;
      // A table that lacks an entry is not mended by giving up another.
      if (isInListedText(candidate, tree)) return undefined;
    }
    best = mended.length;
    return { ...candidate, mended, isComplete };
  }

  let batchesLeft = Math.floor(LAST_BATCHES * effort);
  for (const target of new Set([first, failed])) {
    const { batch, most } = EFFORT[effortFor(target, clues)];
    const share = target === first ? effort : effort / 4;
    const sieve = target === first ? others.filter((check) => check.behaviour !== "not-run").slice(0, 3) : [];
    for (const candidates of batchesOf(candidatesFor(tree, target, clues), batch, Math.ceil(most * share))) {
      if (signal.aborted) return;
      const promising = await promisingFor(target, candidates);
      let thorough = target === first ? promising : [];
      for (const check of sieve) thorough = await passing(check, thorough);
      const partial = promising.filter(
        (one) => target === failed && !thorough.includes(one) && isBacked(one, clues),
      );
      for (const candidate of [...thorough, ...partial]) {
        if (spent.verdicts >= MOST_VERDICTS || signal.aborted) return;
        if (partial.includes(candidate) && (best > 0 || spent.partial++ >= MOST_PARTIAL_VERDICTS)) continue;
        const repair = await confirm(candidate);
        if (repair) yield repair;
        if (repair?.isComplete) return;
      }
      if (best > 0 && batchesLeft-- === 0) return;
    }
    if (best > 0) return;
    seen.clear();
  }
}
