import { existsSync, readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { KataError, PackError } from "../base/kata-error.ts";
import { idProblem } from "./schemas.ts";

/** Where an exercise lies in its pack. */
export interface ExerciseFolders {
  readonly id: string;
  readonly track: string;
  readonly visible: string;
  readonly secret: string;
}

export function foldersOf(root: string, { track, id }: { track: string; id: string }): ExerciseFolders {
  return {
    id,
    track,
    visible: join(root, "exercises", track, id),
    secret: join(root, "solutions", track, id),
  };
}

function subfolders(folder: string): string[] {
  const names = readdirSync(folder)
    .filter((name) => !name.startsWith(".") && name !== "__MACOSX")
    .filter((name) => statSync(join(folder, name), { throwIfNoEntry: false })?.isDirectory());
  for (const name of names) {
    const problem = idProblem(name);
    if (problem) throw new PackError(`${join(folder, name)} cannot be an id, so rename it. ${problem}`);
  }
  return names.sort();
}

/** Finds a pack's exercises without reading any of them. */
export function listExerciseFolders(root: string): ExerciseFolders[] {
  const exercises = join(root, "exercises");
  if (!existsSync(exercises)) {
    throw new KataError(
      `${resolve(root)} is not a pack: it has no exercises folder. Check --pack, or start a pack with "kata author new TRACK/ID --pack DIR".`,
    );
  }
  const all = subfolders(exercises).flatMap((track) =>
    subfolders(join(exercises, track)).map((id) => foldersOf(root, { track, id })),
  );
  for (const folders of all) {
    const first = all.find(({ id }) => id === folders.id);
    if (first !== folders) {
      throw new PackError(`${first?.visible} and ${folders.visible} share an id. Rename one of them.`);
    }
  }
  return all;
}
