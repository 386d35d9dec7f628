// Passing checks is not enough: an edit is offered only if it has a reason, and does more than fit the checks.
import { contains, lineAt, lineOf, spanOf } from "../../../syntax/nodes.ts";
import { essenceOf, tokensOf } from "../../../syntax/tokens.ts";
import type { Tree } from "../../../syntax/tree.ts";
import type { CheckResult } from "../../../verdict/verdict.ts";
import { codeOfPart, isSamePart, partsOf, treeOf } from "../../evidence/parts.ts";
import { pitfallsIn } from "../pitfalls/find.ts";
import { reasonFor } from "../reasons/reason.ts";
import type { Candidate, Clues } from "./candidates.ts";
import { fitsFailure } from "./fit.ts";
import { onlySilences } from "./silencing.ts";

export interface VettedEdit extends Candidate {
  /** Why the code as written goes wrong: a clause to follow "On line 9,". */
  readonly why: string;
  readonly line: number;
}

/** Among the many costlier edits, some will pass a few checks by chance. */
const LIKELY_COST = 4.5;

/** A borrowed edit may span many lines, most of which it leaves as they are. */
function firstChange(before: string, after: string): number {
  const theirs = tokensOf(after);
  return (
    tokensOf(before).find(({ text }, index) => essenceOf(text) !== essenceOf(theirs[index]?.text ?? ""))
      ?.start ?? before.trimEnd().length
  );
}

function throwsIn({ nodes }: Tree): number {
  return nodes.filter(({ type }) => type === "ThrowStatement").length;
}

function wantsError({ kind, problems: [first] }: CheckResult): boolean {
  return kind !== "behaviour" || /throw|error/i.test(`${first?.text} ${first?.expected}`);
}

/** The numbers that are given for the options whose names match. */
function boundsIn(tree: Tree, name: RegExp): number[] {
  return tree.nodes.flatMap((node) =>
    node.type === "ObjectProperty" && name.test(tree.textOf(node.key))
      ? Number(tree.textOf(node.value)) || 0
      : [],
  );
}

/** Whether a generator's bounds are tighter in `after`. */
export function drawsLess(tree: Tree, after: Tree): boolean {
  const sum = (numbers: readonly number[]): number => numbers.reduce((total, one) => total + one, 0);
  const [least, most] = [/^min(Length)?$/, /^max(Length|Depth)?$/];
  const [was, is] = [boundsIn(tree, most), boundsIn(after, most)];
  return (
    sum(boundsIn(after, least)) > sum(boundsIn(tree, least)) ||
    (is.length === was.length && sum(is) < sum(was))
  );
}

/** Gives a candidate its reason, or nothing if it is not to be offered. */
export function vetterFor(tree: Tree, { rights, failed }: Clues): (candidate: Candidate) => VettedEdit[] {
  const sure = pitfallsIn(tree)
    .filter(({ isSure }) => isSure)
    .map(({ node }) => spanOf(node));
  const parts = partsOf(tree);
  const isRight = (at: number): boolean => {
    const part = parts.findLast((one) => contains(one, at));
    if (!part || rights.length === 0) return false;
    const own = essenceOf(codeOfPart(part, tree));
    // A part is right only together with the rest, so one that some right answer writes otherwise may be at fault.
    return rights.every((right) =>
      partsOf(right).some((one) => isSamePart(one, part) && essenceOf(codeOfPart(one, right)) === own),
    );
  };
  return (candidate) => {
    const { edit, text, pitfall } = candidate;
    if (pitfall) return [{ ...candidate, why: pitfall.why, line: lineOf(pitfall.node) }];
    // Such an edit would only make up for the real fault.
    if (sure.some((span) => contains(span, edit.start)) || isRight(edit.start)) return [];
    const after = treeOf(text);
    // One more `throw` is no answer to a check that got its error, and minds something else.
    if (after && throwsIn(after) > throwsIn(tree) && !wantsError(failed)) return [];
    // A false law is still false when its counterexample is no longer drawn.
    if (
      after &&
      failed.problems.some(({ falseLaw, counterexample }) => falseLaw && counterexample) &&
      drawsLess(tree, after)
    )
      return [];
    const complaints = failed.kind === "compile" ? failed.problems : [];
    if (after && onlySilences(tree, after, complaints, candidate.origin === "borrowed")) return [];
    const why = after && reasonFor(tree, after);
    if (!why || !fitsFailure(why, failed.problems)) return [];
    return [{ ...candidate, why, line: lineAt(tree.text, firstChange(tree.text, text)) }];
  };
}

/**
 * Whether more than the checks speaks for an edit. Only such an edit is offered when it leaves a check failing: among
 * hundreds of guesses, one will pass a few checks by chance.
 */
export function isBacked({ pitfall, origin }: Candidate, { suite: { exercise } }: Clues): boolean {
  // Visible checks alone may never reach a branch that is needed.
  if (origin === "shortcut") return exercise.kind !== "properties" && exercise.hidden !== undefined;
  return pitfall !== undefined || origin === "borrowed";
}

/** Whether an edit that passes all of a student's visible checks can be trusted, with no hidden check to confirm it. */
export function isLikely({ edit }: Candidate, { suite }: Clues): boolean {
  // A law passes just as well when an edit has made it say nothing.
  return suite.exercise.kind !== "properties" && !edit.removes && edit.cost <= LIKELY_COST;
}
