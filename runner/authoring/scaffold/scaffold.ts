import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { KataError } from "../../base/kata-error.ts";
import { writeFiles } from "../../base/write-files.ts";
import { type ExerciseFolders, foldersOf, listExerciseFolders } from "../../catalog/folders.ts";
import { type Exercise, FORMAT_VERSION, idProblem } from "../../catalog/schemas.ts";
import { behaviourTemplate } from "./templates/behaviour.ts";
import { propertiesTemplate } from "./templates/properties.ts";

/** Where a new exercise goes: last in its track, and the track last in the pack. */
interface Place {
  readonly folders: ExerciseFolders;
  readonly order: number;
  readonly trackOrder: number;
}

/** By name. One that is undefined is not written. */
type Files = Readonly<Record<string, string | Buffer | undefined>>;

/** `name` is `TRACK/ID`. Throws unless that is a free place. */
export function placeFor(root: string, name: string): Place {
  const [track = "", id = "", ...rest] = name.split(/[\\/]/);
  if (rest.length > 0 || track === "" || id === "") {
    throw new KataError(
      `"${name}" is not TRACK/ID. Write two names in lower-case words joined by hyphens, like basics/fresh-list.`,
    );
  }
  for (const part of [track, id]) {
    const problem = idProblem(part);
    if (problem) throw new KataError(`"${part}" cannot be an id. ${problem}`);
  }
  const existing = existsSync(join(root, "exercises")) ? listExerciseFolders(root) : [];
  const folders = foldersOf(root, { track, id });
  const taken =
    existing.find((other) => other.id === id)?.visible ?? (existsSync(folders.secret) && folders.secret);
  if (taken) throw new KataError(`${taken} exists already, and was left as it is. Choose another id.`);

  const order = existing.filter((other) => other.track === track).length + 1;
  return { folders, order, trackOrder: new Set([...existing.map((other) => other.track), track]).size };
}

/** All at once, since half an exercise would break the pack. */
export function writeExercise(
  root: string,
  { folders, trackOrder }: Place,
  files: { visible: Files; secret: Files; lessons?: Files },
): void {
  const trackFile = join("exercises", folders.track, "track.yaml");
  const within = (folder: string, some: Files): [string, string | Buffer][] =>
    Object.entries(some).flatMap(([name, text]) =>
      text === undefined ? [] : [[relative(root, join(folder, name)), text]],
    );
  const track = existsSync(join(root, trackFile))
    ? undefined
    : `version: ${FORMAT_VERSION}\norder: ${trackOrder}\n`;
  writeFiles(root, [
    ...within(folders.visible, files.visible),
    ...within(folders.secret, files.secret),
    ...within(join(root, "exercises"), files.lessons ?? {}),
    ...within(root, { [trackFile]: track }),
  ]);
}

/** Writes a small, complete exercise at `name`, and the pack around it if there is none. */
export function scaffoldExercise(root: string, name: string, kind: Exercise["kind"]): ExerciseFolders {
  const place = placeFor(root, name);
  const template = kind === "properties" ? propertiesTemplate : behaviourTemplate;
  writeExercise(root, place, template(place.folders.id, place.order));
  return place.folders;
}
