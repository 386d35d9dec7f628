// All that the tutor learns by trying variants of an answer, within the time that a learner will wait.
import { once } from "node:events";
import type { Exercise } from "../catalog/schemas.ts";
import type { Cause, CheckResult, Judge, Verdict } from "../judge/index.ts";
import type { Whereabouts } from "./hints/observation.ts";
import { type Part, partsOf, treeOf } from "./evidence/parts.ts";
import { type Repair, searchRepairs } from "./repair/search.ts";
import { essenceOf } from "../syntax/tokens.ts";
import { faultyPart, type Transplant, untouchedParts } from "./evidence/faulty-part.ts";

/** Listing the edits cannot be interrupted, and takes too long for an answer far beyond any exercise's needs. */
const LONGEST_ANSWER = 20_000;
const MOST_NODES = 2500;
/** No variant of such an answer can be screened. */
const BEYOND_EDITS: readonly Cause[] = ["unreadable", "rule", "memory", "timeout"];

interface Subject {
  readonly exercise: Exercise;
  readonly text: string;
  readonly verdict: Verdict;
  readonly failed: CheckResult;
  readonly rights: readonly string[];
  readonly isDiagnosed: boolean;
}

export interface Findings extends Whereabouts {
  readonly repair?: Repair | undefined;
}

export async function investigate(
  subject: Subject,
  judge: Judge,
  limits: readonly AbortSignal[],
): Promise<Findings> {
  const { exercise, text, verdict, failed } = subject;
  const failures = verdict.checks.filter(({ status }) => status !== "passed");
  const isRefused = failures.some(
    ({ kind, problems }) => kind === "compile" && problems.some(({ cause }) => BEYOND_EDITS.includes(cause)),
  );
  const tree = isRefused || text.length > LONGEST_ANSWER ? undefined : treeOf(text);
  if (!tree || tree.nodes.length > MOST_NODES) return { parts: [], untouched: [] };
  const rights = subject.rights.flatMap((right) => treeOf(right) ?? []);
  const found: { faulty?: Transplant | undefined; repair?: Repair } = {};

  const untouched = (): Part[] => untouchedParts(tree, exercise, rights, found.faulty?.part);

  const search = async (): Promise<void> => {
    if (failed.kind !== "compile") found.faulty = await faultyPart(tree, exercise, failed, rights, judge);
    // The starter's fault is the exercise, and no slip.
    if (essenceOf(text) === essenceOf(exercise.starter)) return;
    // A failure that is explained already is less often a slip, and gets a shorter search.
    const effort = untouched().length > 0 ? 1 / 4 : subject.isDiagnosed ? 1 / 2 : 1;
    const faulty = found.faulty ? [found.faulty.part, ...found.faulty.bypassed] : [];
    for await (const repair of searchRepairs(tree, { exercise, failures, rights, faulty }, judge, effort))
      found.repair = repair;
  };
  if (!limits.some(({ aborted }) => aborted)) {
    await Promise.race([search(), ...limits.map((limit) => once(limit, "abort"))]);
  }
  return { ...found, parts: partsOf(tree), untouched: untouched() };
}
