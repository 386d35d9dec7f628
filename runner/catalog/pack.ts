import { join, resolve } from "node:path";
import { KataError } from "../base/kata-error.ts";
import { type ExerciseFolders, foldersOf, listExerciseFolders } from "./folders.ts";
import { parseYaml, readOptionalFile, readOptionalYaml, readRequiredFile } from "./pack-file.ts";
import {
  type Exercise,
  type Handout,
  handoutSchema,
  hintsSchema,
  manifestSchema,
  trackSchema,
} from "./schemas.ts";
import { findById } from "./suggestion.ts";

export interface Track {
  readonly id: string;
  readonly order: number;
  readonly lesson: string | undefined;
}

/** What an exercise's manifest says: enough to list it. */
export type Entry = Omit<
  Exercise,
  "statement" | "starter" | "given" | "examples" | "hidden" | "ladder" | "diagnoses"
>;

export interface Pack {
  readonly root: string;
  readonly tracks: readonly Track[];
  /** In teaching order. */
  readonly entries: readonly Entry[];
  /** Present in the student's folder of an assignment, which has no solutions and no hidden checks. */
  readonly handout: Handout | undefined;
}

export interface Solution {
  readonly code: string;
  readonly explanation: string;
}

export function readEntry({ id, track, visible }: ExerciseFolders): Entry {
  const path = join(visible, "exercise.yaml");
  const { version: _, ...manifest } = parseYaml(path, readRequiredFile(path, "the manifest"), manifestSchema);
  return { id, track, ...manifest };
}

export function readTrack(root: string, id: string): Track {
  const folder = join(root, "exercises", id);
  const order = readOptionalYaml(join(folder, "track.yaml"), trackSchema)?.order ?? Number.MAX_SAFE_INTEGER;
  return { id, order, lesson: readOptionalFile(join(folder, "README.md")) };
}

export function openPack(folder: string): Pack {
  const root = resolve(folder);
  const entries = listExerciseFolders(root).map(readEntry);
  if (entries.length === 0) {
    throw new KataError(`${root} has no exercises. Add one with "kata author new TRACK/ID --pack DIR".`);
  }
  const byOrder = (a: { order: number }, b: { order: number }): number => a.order - b.order;
  const tracks = [...new Set(entries.map(({ track }) => track))]
    .map((id) => readTrack(root, id))
    .sort(byOrder);
  return {
    root,
    tracks,
    entries: tracks.flatMap(({ id }) => entries.filter(({ track }) => track === id).sort(byOrder)),
    handout: readOptionalYaml(join(root, "exercises", "handout.yaml"), handoutSchema),
  };
}

export function findEntry(pack: Pack, id: string): Entry {
  return findById(pack.entries, id);
}

export function loadExercise(pack: Pick<Pack, "root" | "handout">, entry: Entry): Exercise {
  const { visible, secret } = foldersOf(pack.root, entry);
  return {
    ...entry,
    ...(readOptionalYaml(join(visible, "hints.yaml"), hintsSchema) ?? { ladder: [], diagnoses: [] }),
    statement: readRequiredFile(join(visible, "README.md"), "the statement"),
    starter: readRequiredFile(join(visible, "starter.ts"), "the code that a learner starts from"),
    given: readOptionalFile(join(visible, "given.ts")),
    examples: readRequiredFile(join(visible, "examples.test.ts"), "the visible checks"),
    hidden: pack.handout ? undefined : readRequiredFile(join(secret, "hidden.test.ts"), "the hidden checks"),
  };
}

export function loadSolution(pack: Pick<Pack, "root" | "handout">, entry: Entry): Solution {
  if (pack.handout) {
    throw new KataError(
      "An assignment comes without solutions. Your teacher's feedback follows the grading.",
    );
  }
  const { secret } = foldersOf(pack.root, entry);
  return {
    code: readRequiredFile(join(secret, "solution.ts"), "the reference answer"),
    explanation: readRequiredFile(join(secret, "README.md"), "the explanation"),
  };
}
