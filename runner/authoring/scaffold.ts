import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { KataError } from "../base/kata-error.ts";
import { writeFiles } from "../base/write-files.ts";
import { type ExerciseFolders, foldersOf, listExerciseFolders } from "../catalog/folders.ts";
import { type Exercise, FORMAT_VERSION, idProblem } from "../catalog/schemas.ts";
import { behaviourTemplate } from "./templates/behaviour.ts";
import { propertiesTemplate } from "./templates/properties.ts";

/** Writes a small, complete exercise at `name`, which is `TRACK/ID`, and the pack around it if there is none. */
export function scaffoldExercise(root: string, name: string, kind: Exercise["kind"]): ExerciseFolders {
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
  const { visible, secret } = (kind === "properties" ? propertiesTemplate : behaviourTemplate)(id, order);
  writeFiles(folders.visible, Object.entries(visible));
  writeFiles(folders.secret, Object.entries(secret));
  const trackFolder = join(root, "exercises", track);
  if (!readdirSync(trackFolder).includes("track.yaml")) {
    const position = new Set([...existing.map((other) => other.track), track]).size;
    writeFiles(trackFolder, [["track.yaml", `version: ${FORMAT_VERSION}\norder: ${position}\n`]]);
  }
  return folders;
}
