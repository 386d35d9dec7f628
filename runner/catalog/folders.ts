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

/** Hears of an exercise that cannot be used, so that the others can be. */
export type OnBroken = (id: string, problem: string) => void;

const refuse: OnBroken = (_, problem) => {
  throw new PackError(problem);
};

function subfolders(folder: string, onBroken: OnBroken): string[] {
  const names = readdirSync(folder)
    .filter((name) => !name.startsWith(".") && name !== "__MACOSX")
    .filter((name) => statSync(join(folder, name), { throwIfNoEntry: false })?.isDirectory());
  return names.sort().filter((name) => {
    const problem = idProblem(name);
    if (problem) onBroken(name, `${join(folder, name)} cannot be an id, so rename it. ${problem}`);
    return !problem;
  });
}

/** Finds a pack's exercises without reading any of them. */
export function listExerciseFolders(root: string, onBroken = refuse): ExerciseFolders[] {
  const exercises = join(root, "exercises");
  if (!existsSync(exercises)) {
    throw new KataError(
      `${resolve(root)} is not a pack: it has no exercises folder. Check --pack, or start a pack with "kata author new TRACK/ID --pack DIR".`,
    );
  }
  const all = subfolders(exercises, onBroken).flatMap((track) =>
    subfolders(join(exercises, track), onBroken).map((id) => foldersOf(root, { track, id })),
  );
  return all.filter((folders) => {
    const [first, second] = all.filter(({ id }) => id === folders.id);
    if (second === folders)
      onBroken(folders.id, `${first?.visible} and ${folders.visible} share an id. Rename one of them.`);
    return !second;
  });
}

/** Where an answer lies within a workspace. */
export function answerName({ track, id }: { track: string; id: string }): string {
  return `${track}/${id}/${id}.ts`;
}
