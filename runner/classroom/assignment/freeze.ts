import { KataError } from "../../base/kata-error.ts";
import { type Entry, loadExercise, type Pack } from "../../catalog/pack.ts";
import type { AssignedExercise } from "../model/assignment.ts";
import { mistakesIn } from "../model/assignment.ts";

export function refuseHandout({ handout, root }: Pack): void {
  if (!handout) return;
  throw new KataError(
    `${root} is a student's folder, which has no hidden checks. Give --pack the full course or your own pack.`,
  );
}

export function frozenExercise(pack: Pack, entry: Entry, points: number): AssignedExercise {
  const exercise = loadExercise(pack, entry);
  return {
    ...exercise,
    hidden: exercise.hidden ?? "",
    points,
    earlierStarters: [],
    mistakes: mistakesIn(pack.root, exercise),
  };
}
