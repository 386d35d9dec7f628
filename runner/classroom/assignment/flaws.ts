// An assignment's checks are frozen, so a mistake in them has to be found before anything is handed out.
import { join } from "node:path";
import { PackError } from "../../base/kata-error.ts";
import { foldersOf } from "../../catalog/folders.ts";
import { readRequiredFile } from "../../catalog/pack-file.ts";
import { forEachWithJudges, type Judge } from "../../judge/index.ts";
import { defaultLanes } from "../marking/batch.ts";
import { type AssignedExercise, rootOf } from "../model/assignment.ts";
import { pointsEarned } from "../model/points.ts";

/** Why an exercise would not be graded fairly. */
export interface Flaw {
  readonly exercise: string;
  readonly reason: string;
}

async function reasonAgainst(
  root: string,
  exercise: AssignedExercise,
  judge: Judge,
): Promise<string | undefined> {
  // An exercise that is worth nothing would get "0 of 0".
  const points = exercise.points || 100;
  const code = readRequiredFile(
    join(foldersOf(rootOf(root, exercise), exercise).secret, "solution.ts"),
    "the reference answer",
  );
  const suite = await judge.prepare(exercise);
  const reference = await judge.judge(suite, code);
  if (!reference.passed) {
    const failing = reference.checks.find(({ status }) => status !== "passed");
    return `The reference answer gets ${pointsEarned(reference, points)} of ${points}. It fails "${failing?.name}".`;
  }
  const starter = await judge.judge(suite, exercise.starter);
  if (!starter.passed && starter.score === 0) return undefined;
  const free = starter.checks.find((check) => check.status === "passed" && check.points > 0);
  const cause = free ? ` It passes "${free.name}", which "starterPasses" does not list.` : "";
  return `The untouched starter gets ${pointsEarned(starter, points)} of ${points}.${cause}`;
}

/** The exercises whose reference answer does not get full marks, or whose starter does not get 0. */
export async function findFlaws(
  root: string,
  exercises: readonly AssignedExercise[],
  onProgress?: (done: number, total: number) => void,
): Promise<Flaw[]> {
  const reasons = new Map<AssignedExercise, string | undefined>();
  async function work(exercise: AssignedExercise, judge: Judge): Promise<void> {
    const reason = await reasonAgainst(root, exercise, judge).catch((error): string => {
      if (error instanceof PackError) return error.message;
      throw error;
    });
    reasons.set(exercise, reason);
    onProgress?.(reasons.size, exercises.length);
  }
  await forEachWithJudges(exercises, work, { lanes: defaultLanes() });
  return exercises.flatMap((exercise) => {
    const reason = reasons.get(exercise);
    return reason === undefined ? [] : [{ exercise: exercise.id, reason }];
  });
}

/** What amended checks do to work from an earlier handout: to its reference answer, and to its untouched starter. */
export async function findEffectsOnEarlierWork(
  exercises: readonly AssignedExercise[],
  earlierReferences: Readonly<Record<string, string>>,
): Promise<Flaw[]> {
  const found: Flaw[] = [];
  await forEachWithJudges(exercises, async (exercise, judge) => {
    const list = (reason: string): void => void found.push({ exercise: exercise.id, reason });
    const suite = await judge.prepare(exercise);
    const reference = earlierReferences[exercise.id];
    const verdict = typeof reference === "string" ? await judge.judge(suite, reference) : undefined;
    const failing = verdict?.checks.find(({ status }) => status !== "passed");
    if (failing)
      list(
        `The earlier reference answer now fails "${failing.name}", and so may work that followed the earlier handout.`,
      );
    for (const starter of exercise.earlierStarters) {
      const earned = pointsEarned(await judge.judge(suite, starter), exercise.points);
      if (earned > 0)
        list(`An earlier handout's untouched starter now gets ${earned} of ${exercise.points}.`);
    }
  });
  return found;
}
