// All that the tutor learns by watching an answer and trying variants of it, within the time that a learner will wait.
import { once } from "node:events";
import { essenceOf } from "../syntax/tokens.ts";
import type { Cause } from "../verdict/verdict.ts";
import { faultyPart, partsBlamed, type Replacement, untouchedParts } from "./evidence/faulty-part.ts";
import { type Part, partsOf, treeOf } from "./evidence/parts.ts";
import { type Mended, type Run, watch, watchOther } from "./evidence/run/watch.ts";
import type { Subject } from "./evidence/subject.ts";
import type { Lead } from "./hints/hint.ts";
import type { Location } from "./hints/observation.ts";
import { tryTraps } from "./hints/run/trap-trials.ts";
import { changeBetween } from "./repair/edit.ts";
import { type Repair, searchRepairs } from "./repair/search/search.ts";

/** Listing the edits cannot be interrupted, and takes too long for an answer far beyond any exercise's needs. */
const LONGEST_ANSWER = 20_000;
const MOST_NODES = 2500;
/** No variant of such an answer can be screened. */
const BEYOND_EDITS: readonly Cause[] = ["unreadable", "rule", "memory", "timeout"];

/** The share of a whole search that is worth making, by what is known of the failure. With a cause, only its edit is missing. */
const EFFORT = { some: 1 / 4, diagnosed: 1 / 8, explained: 1 / 16 } as const;

interface Known {
  readonly cause: Lead | undefined;
  readonly isDiagnosed: boolean;
}

export interface Findings extends Location {
  readonly repair?: Repair | undefined;
  readonly run?: Run | undefined;
  /** The same check after the repair, if that mends it. */
  readonly mended?: Mended | undefined;
}

export async function investigate(subject: Subject, { cause, isDiagnosed }: Known): Promise<Findings> {
  const { suite, judge, text, verdict, failed, signal } = subject;
  const { exercise } = suite;
  const failures = verdict.checks.filter(({ status }) => status !== "passed");
  const isRefused = failures.some(
    ({ kind, problems }) => kind === "compile" && problems.some(({ cause }) => BEYOND_EDITS.includes(cause)),
  );
  const tree = text.length > LONGEST_ANSWER ? undefined : subject.tree;
  if (!tree || tree.nodes.length > MOST_NODES) return { parts: [], untouched: [] };
  const rights = subject.rights.flatMap((right) => treeOf(right) ?? []);
  const found: { faulty?: Replacement | undefined; repair?: Repair; run?: Run | undefined; mended?: Mended } =
    {};

  const untouched = (): Part[] => untouchedParts(tree, exercise, rights, found.faulty?.part);

  const search = async (): Promise<void> => {
    found.run = await watch(subject);
    if (found.run) await tryTraps(subject, found.run);
    if (isRefused || signal.aborted) return;
    if (failed.kind !== "compile" && !cause)
      found.faulty = await faultyPart(tree, suite, failed, rights, judge);
    // The starter's fault is the exercise, and no slip.
    if (essenceOf(text) === essenceOf(exercise.starter)) return;
    // A picture of shared objects says why, but not which of many copies would help.
    const isDrawn = cause?.basis === "trace" && found.run !== undefined;
    const known = cause ? EFFORT.explained : isDiagnosed ? EFFORT.diagnosed : 1;
    const effort = isDrawn ? EFFORT.some : Math.min(known, untouched().length > 0 ? EFFORT.some : 1);
    const parts = partsOf(tree);
    const blamed = cause?.lines.flatMap((line) => parts.findLast(({ lines }) => lines.includes(line)) ?? []);
    const faulty = found.faulty ? partsBlamed(found.faulty) : (blamed ?? []);
    // Beside a proven cause, an edit that helps only in part is a way round it.
    for await (const repair of searchRepairs(tree, { suite, failed, failures, rights, faulty }, judge, {
      effort,
      signal,
    }))
      if (cause?.basis !== "edit" || repair.isComplete || repair.pitfall) found.repair = repair;
    const { run, repair } = found;
    if (!run || signal.aborted || !repair?.mended.includes(failed.name)) return;
    const log = await watchOther(subject, run.record, repair.text);
    if (log) found.mended = { log, lines: changeBetween(text, repair.text).lines };
  };
  if (!signal.aborted) await Promise.race([search(), once(signal, "abort")]);
  const { run, faulty } = found;
  return {
    ...found,
    run: run && { ...run, faulty },
    parts: partsOf(tree),
    untouched: untouched(),
  };
}
