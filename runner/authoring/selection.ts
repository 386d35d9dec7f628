import { KataError } from "../base/kata-error.ts";
import { type ExerciseFolders, listExerciseFolders } from "../catalog/folders.ts";
import { findById } from "../catalog/suggestion.ts";

/** The exercises that `names` mean, each an exercise or a whole track; all of them when there are no names. */
export function selectFolders(root: string, names: readonly string[]): ExerciseFolders[] {
  const all = listExerciseFolders(root);
  if (all.length === 0)
    throw new KataError(`${root} has no exercises. Add one with "kata author new TRACK/ID".`);
  const named = names.flatMap((name) => {
    const track = all.filter((folders) => folders.track === name);
    return track.length > 0 ? track : [findById(all, name)];
  });
  return names.length === 0 ? all : [...new Set(named)];
}
