// `(passing answer, guide) -> remarks`. Nothing here changes a score.

import type { Node } from "@babel/types";
import { KataError, PackError } from "../../base/kata-error.ts";
import { printable } from "../../base/printable.ts";
import { GENERAL_KINDS, type Guide } from "../../catalog/review-guide.ts";
import type { Judge, Suite } from "../../judge/index.ts";
import { withinTime } from "../../limits/processor-time.ts";
import type { Tree } from "../../syntax/tree.ts";
import { treeOf } from "../evidence/parts.ts";
import { castsIn } from "./general/escapes.ts";
import { type Finding, isAlreadyBlamed, linesOf } from "./general/finding.ts";
import { findingsInCode } from "./general/in-code.ts";
import { needlessCasts } from "./general/needless-casts.ts";
import { unreached } from "./general/unreached.ts";
import { runReviewChecks } from "./review-checks.ts";
import { SignReader } from "./signs.ts";

export const MOST_REMARKS = 3;
const MOST_LINES = 8;
/** About a thousand lines. */
const MOST_NODES = 10_000;
/** How many casts are put to the compiler, one at a time. */
const TRIALS = { thorough: 8, quick: 2 };
/** A pack's pattern may backtrack without end on some answer. */
const PATIENCE_MS = 1000;

export interface Remark {
  /** The id of one of the exercise's own remarks, or a general kind. */
  readonly id: string;
  /** Marks code with backticks, and holds no control code. */
  readonly text: string;
  readonly lines: readonly number[];
}

export interface Review {
  /** The weightiest first. */
  readonly remarks: readonly Remark[];
  /** The names of the approaches whose signs the answer shows. */
  readonly resembles: readonly string[];
}

export interface Reviewing {
  readonly suite: Suite;
  readonly guide: Guide;
  readonly judge: Judge;
  /** For a whole class: it runs no check again, and compiles only an answer with more casts than the author's. */
  readonly isQuick?: boolean;
}

async function failedReviewChecks(answer: string, { suite, guide, judge }: Reviewing): Promise<Set<string>> {
  if (guide.checks === undefined) return new Set();
  const results = await runReviewChecks(suite.exercise, guide.checks, answer, judge).catch((error) => {
    if (error instanceof PackError) return [];
    throw error;
  });
  const failed = results.filter(({ status, behaviour }) => status !== "passed" && behaviour !== "not-run");
  return new Set(failed.map(({ name }) => name));
}

interface Read extends Review {
  /** The code that the exercise's own remarks point at. */
  readonly blamed: readonly Node[];
  readonly found: readonly Finding[];
}

function readCode(tree: Tree, failed: Set<string>, { guide, isQuick }: Reviewing): Read {
  const reader = new SignReader(tree, failed);
  const blamed: Node[] = [];
  const remarks = guide.remarks.flatMap(({ id, text, signs }) => {
    const places = signs.map((sign) => ({ sign, nodes: reader.placesOf(sign) }));
    // Without `find`, a sign has only a declaration to stand at.
    blamed.push(...places.flatMap(({ sign, nodes }) => (sign.find === undefined ? [] : nodes)));
    const lines = linesOf(places.flatMap(({ nodes }) => nodes));
    return lines.length > 0 ? { id, text, lines } : [];
  });
  const shown = isQuick
    ? []
    : guide.approaches.filter(({ sign }) => sign && reader.placesOf(sign).length > 0);
  const resembles = shown.map(({ name }) => name);
  return { remarks, resembles, blamed, found: findingsInCode(tree, guide.casts) };
}

async function findingsByTrial(tree: Tree, { suite, guide, judge, isQuick }: Reviewing): Promise<Finding[]> {
  if (!isQuick)
    return [
      await needlessCasts(tree, suite, judge, TRIALS.thorough),
      ...(await unreached(tree, suite, judge)),
    ];
  return castsIn(tree).length > guide.casts ? [await needlessCasts(tree, suite, judge, TRIALS.quick)] : [];
}

/** Each line is blamed for one way round the compiler at most. */
const ESCAPES: readonly string[] = ["any", "double-cast", "casts", "needless-cast"];

function ranked(findings: readonly Finding[], { allow }: Guide): Remark[] {
  const remarks = GENERAL_KINDS.filter((kind) => !allow.includes(kind))
    .flatMap((kind) => findings.filter((finding) => finding.kind === kind))
    .map(({ kind, text, at }) => ({ id: kind, text, lines: linesOf(at) }));
  return remarks.filter(({ id, lines }, index) => {
    const kinds = ESCAPES.includes(id) ? ESCAPES : [];
    const blamed = remarks.slice(0, index).flatMap((other) => (kinds.includes(other.id) ? other.lines : []));
    return lines.filter((line) => !blamed.includes(line)).length * 2 > lines.length;
  });
}

/** Every remark that applies to `answer`, which must have passed. */
export async function examine(answer: string, reviewing: Reviewing): Promise<Review> {
  const tree = treeOf(answer);
  const failed = tree && !reviewing.isQuick ? await failedReviewChecks(answer, reviewing) : new Set<string>();
  const read = tree && withinTime(PATIENCE_MS, () => readCode(tree, failed, reviewing));
  if (!read || tree.nodes.length > MOST_NODES) {
    throw new KataError("The answer passes, but is too large or too deeply nested to review. Simplify it.");
  }
  const findings = [...read.found, ...(await findingsByTrial(tree, reviewing))];
  const general = ranked(
    findings.filter((finding) => !isAlreadyBlamed(finding, read.blamed)),
    reviewing.guide,
  );
  const remarks = [...read.remarks, ...general].map(({ id, text, lines }) => ({
    id,
    text: printable(text),
    lines: lines.slice(0, MOST_LINES),
  }));
  return { remarks, resembles: read.resembles };
}

export async function review(answer: string, reviewing: Reviewing): Promise<Review> {
  const { remarks, resembles } = await examine(answer, reviewing);
  return { remarks: remarks.slice(0, MOST_REMARKS), resembles };
}
