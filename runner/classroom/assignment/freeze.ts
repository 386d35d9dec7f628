// What an assignment takes from a pack.
import { join } from "node:path";
import { KataError } from "../../base/kata-error.ts";
import { foldersOf } from "../../catalog/folders.ts";
import { type Entry, loadExercise, type Pack } from "../../catalog/pack.ts";
import { readOptionalFile } from "../../catalog/pack-file.ts";
import { mistakesIn } from "../marking/diagnoses.ts";
import type { AssignedExercise } from "../model/assignment.ts";

export function refuseHandout({ handout, root }: Pack): void {
  if (!handout) return;
  throw new KataError(
    `${root} is a student's folder, which has no hidden checks. Give --pack the full course or your own pack.`,
  );
}

export function frozenExercise(pack: Pack, entry: Entry, points: number): AssignedExercise {
  const exercise = loadExercise(pack, entry);
  return { ...exercise, hidden: exercise.hidden ?? "", points, mistakes: mistakesIn(pack.root, exercise) };
}

/** The reference answers that the pack at `root` has for these exercises. */
export function referencesIn(
  root: string,
  exercises: readonly Pick<Entry, "id" | "track">[],
): Record<string, string> {
  return Object.fromEntries(
    exercises.flatMap((exercise) => {
      const code = readOptionalFile(join(foldersOf(root, exercise).secret, "solution.ts"));
      return code === undefined ? [] : [[exercise.id, code]];
    }),
  );
}
