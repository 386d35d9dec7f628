// Runs the failing check again under a probe: on this answer, and on others to compare it with.
import type { CheckRecord, Spot } from "../../../judge/index.ts";
import type { Problem } from "../../../verdict/verdict.ts";
import type { Replacement } from "../faulty-part.ts";
import { treeOf } from "../parts.ts";
import type { Subject } from "../subject.ts";
import { Log } from "./log.ts";

/** What the answer did in the check that is on the screen. */
export interface Run {
  readonly check: string;
  readonly problem: Problem;
  readonly log: Log;
  readonly record: CheckRecord;
  readonly spots: readonly Spot[];
  /** The passing checks that were watched too. */
  readonly passing: readonly string[];
  /** A part whose replacement by a right one mends the check, where that is known. */
  readonly faulty?: Replacement | undefined;
  /** The ids of the spots that some passing check reaches. */
  readonly usual: ReadonlySet<number>;
  /** What a right answer did on the same input. No hint may quote its code. */
  readonly right: Log | undefined;
}

/** A run that passes, because of an edit on `lines`. */
export interface Mended {
  readonly log: Log;
  readonly lines: readonly number[];
}

/** Watching is slow, and an endless loop shows its nature long before the judge's limit. */
const CHECK_MS = 400;
const MOST_PASSING = 6;
const MOST_CASES = 1e6;

/** What another answer does in the check of `record`, if it passes it. */
export async function watchOther(
  { suite, judge }: Subject,
  { name, loggedCase }: CheckRecord,
  text: string | undefined,
): Promise<Log | undefined> {
  const tree = text === undefined ? undefined : treeOf(text);
  if (!tree || name === "") return undefined;
  const cases = loggedCase && { cases: { [name]: loggedCase.path } };
  const probe = await judge.probe(suite, tree.text, [name], { log: true, checkMs: CHECK_MS, ...cases });
  const [other] = probe?.checks ?? [];
  return other && other.failure === undefined ? new Log(other.log, tree) : undefined;
}

/** Undefined when the check failed for another reason than what the code did, or does not fail again under the probe. */
export async function watch(subject: Subject): Promise<Run | undefined> {
  const { suite, judge, text, tree, verdict, failed, rights } = subject;
  const problem = failed.problems.find(({ cause }) =>
    /^(assertion|thrown|stack-overflow|timeout|memory)$/.test(cause),
  );
  if (!tree || !problem || failed.kind === "fault" || problem !== failed.problems[0]) return undefined;
  // In a trial of the learner's laws, only the case that breaks one has a story.
  const isTrial = suite.exercise.kind === "properties" && problem.cause === "assertion";
  if (isTrial && (problem.falseLaw === undefined || problem.counterexample === undefined)) return undefined;
  const { name } = failed;
  const isCode = suite.exercise.kind !== "properties" && failed.kind !== "compile";
  // The checks just before it are the likeliest to have left some state behind.
  const index = verdict.checks.indexOf(failed);
  const passing = verdict.checks
    .filter(({ kind, status }) => isCode && kind === "behaviour" && status === "passed")
    .sort((a, b) => Math.abs(verdict.checks.indexOf(a) - index) - Math.abs(verdict.checks.indexOf(b) - index))
    .slice(0, MOST_PASSING)
    .map((check) => check.name);
  // The answer is loaded only for a check that runs it.
  const first = verdict.checks.flatMap((check) =>
    failed.kind === "compile" && check.kind === "behaviour" ? check.name : [],
  );
  const probe = await judge.probe(suite, text, [name, ...passing, ...first.slice(0, 1)], {
    log: [name],
    checkMs: CHECK_MS,
  });
  const record = probe?.topLevel.failure ? probe.topLevel : probe?.checks.find((one) => one.name === name);
  if (
    !probe ||
    !record?.failure ||
    (record.failure === "timeout" && !/timeout|memory|overflow/.test(problem.cause))
  )
    return undefined;
  const usual = new Set(probe.checks.flatMap(({ failure, reached }) => (failure ? [] : reached)));
  const isComparable = isCode && record.leftOut === 0;
  const right = isComparable ? await watchOther(subject, record, rights[0]) : undefined;
  const log = new Log(record.log, tree);
  return { check: name, problem, log, record, spots: probe.spots, passing, usual, right };
}

/** How far a check came: the first case that broke its property, or else the number of its statements that began. */
function progressOf({ loggedCase, log }: CheckRecord): number {
  if (!loggedCase) return log.filter(({ kind }) => kind === "check").length;
  const [property = 0, firstCase = 0] = loggedCase.path.split(/[/:]/).map((part) => Number(part) || 0);
  return property * MOST_CASES + firstCase;
}

/** Whether the answer `text` gets further in the failing check, and fails none that passed. */
export async function getsFurther(
  { suite, judge }: Subject,
  { record, passing }: Run,
  text: string,
): Promise<boolean> {
  const { name } = record;
  const probe = await judge.probe(suite, text, [name, ...passing], { log: [name], checkMs: CHECK_MS });
  const other = probe?.checks.find((one) => one.name === name);
  // Watching is slow, so a check that only ran out of time is not lost.
  const isLost = (one: CheckRecord): boolean => one !== other && (one.failure ?? "timeout") !== "timeout";
  if (!other || probe?.checks.some(isLost)) return false;
  return !other.failure || progressOf(other) > progressOf(record);
}
