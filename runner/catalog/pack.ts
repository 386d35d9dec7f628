import { join, resolve } from "node:path";
import { KataError, PackError } from "../base/kata-error.ts";
import { type Attachments, readAttachments } from "./attachments.ts";
import { type ExerciseFolders, foldersOf, listExerciseFolders } from "./folders.ts";
import { readOptionalFile, readOptionalYaml, readRequiredFile } from "./pack-file.ts";
import {
  checksSchema,
  type Exercise,
  type Handout,
  handoutSchema,
  hintsSchema,
  manifestSchema,
  trackSchema,
} from "./schemas.ts";
import { findById } from "./suggestion.ts";
import { YamlCache } from "./yaml-cache.ts";

/** In a student's folder, in place of the reference answer beside which the checks were collected. */
export const CHECKS_FILE = "checks.json";

export interface Track {
  readonly id: string;
  readonly order: number;
  readonly lesson: string | undefined;
}

/** What an exercise's manifest says: enough to list it. */
export type Entry = Omit<
  Exercise,
  | "statement"
  | "starter"
  | "given"
  | "examples"
  | "hidden"
  | "ladder"
  | "diagnoses"
  | "reference"
  | "checks"
  | keyof Attachments
>;

export interface Pack {
  readonly root: string;
  readonly tracks: readonly Track[];
  /** In teaching order. */
  readonly entries: readonly Entry[];
  /** What is wrong with each exercise that `entries` leaves out. */
  readonly broken: readonly { readonly id: string; readonly problem: string }[];
  /** Present in the student's folder of an assignment, which has no solutions and no hidden checks. */
  readonly handout: Handout | undefined;
}

export interface Solution {
  readonly code: string;
  readonly explanation: string;
}

const manifests = new YamlCache("manifests", manifestSchema);
const trackFiles = new YamlCache("tracks", trackSchema);
const hintFiles = new YamlCache("hints", hintsSchema);

function readCached<Value>(path: string, cache: YamlCache<Value>): Value | undefined {
  const text = readOptionalFile(path);
  return text === undefined ? undefined : cache.parse(path, text);
}

/** Passes on what is wrong with a pack's file, in place of throwing it. */
export function unlessBroken<T>(read: () => T, onProblem: (problem: string) => void): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof PackError)) throw error;
    onProblem(error.message);
    return undefined;
  }
}

export function readEntry({ id, track, visible }: ExerciseFolders): Entry {
  const path = join(visible, "exercise.yaml");
  const { version: _, ...manifest } = manifests.parse(path, readRequiredFile(path, "the manifest"));
  return { id, track, ...manifest };
}

export function readTrack(root: string, id: string): Track {
  const folder = join(root, "exercises", id);
  const order = readCached(join(folder, "track.yaml"), trackFiles)?.order ?? Number.MAX_SAFE_INTEGER;
  return { id, order, lesson: readOptionalFile(join(folder, "README.md")) };
}

function refuseBroken(broken: Pack["broken"]): void {
  if (broken.length > 0) throw new PackError(broken.map(({ problem }) => problem).join("\n"));
}

/** For work that must not pass over an exercise, such as choosing those of an assignment. */
export function openPack(folder: string): Pack {
  const pack = openSoundPart(folder);
  refuseBroken(pack.broken);
  return pack;
}

/** The pack with those of `entries` set aside whose files cannot be read. */
export function withoutUnreadable(pack: Pack, entries: readonly Entry[]): Pack {
  const broken = [...pack.broken];
  for (const entry of entries)
    unlessBroken(
      () => loadExercise(pack, entry),
      (problem) => broken.push({ id: entry.id, problem }),
    );
  const sound = pack.entries.filter((entry) => !broken.some(({ id }) => id === entry.id));
  if (sound.length === 0) refuseBroken(broken);
  return {
    ...pack,
    broken,
    entries: sound,
    tracks: pack.tracks.filter(({ id }) => sound.some(({ track }) => track === id)),
  };
}

export function openSoundPart(folder: string): Pack {
  const root = resolve(folder);
  const broken: Pack["broken"][number][] = [];
  const entries = listExerciseFolders(root, (id, problem) => broken.push({ id, problem })).flatMap(
    (folders) =>
      unlessBroken(
        () => readEntry(folders),
        (problem) => broken.push({ id: folders.id, problem }),
      ) ?? [],
  );
  if (entries.length === 0) {
    refuseBroken(broken);
    throw new KataError(`${root} has no exercises. Add one with "kata author new TRACK/ID --pack DIR".`);
  }
  const byOrder = (a: { order: number }, b: { order: number }): number => a.order - b.order;
  const tracks = [...new Set(entries.map(({ track }) => track))]
    .map((id) => readTrack(root, id))
    .sort(byOrder);
  return {
    root,
    tracks,
    broken,
    entries: tracks.flatMap(({ id }) => entries.filter(({ track }) => track === id).sort(byOrder)),
    handout: readOptionalYaml(join(root, "exercises", "handout.yaml"), handoutSchema),
  };
}

export function findEntry(pack: Pack, id: string): Entry {
  refuseBroken(pack.broken.filter((one) => one.id === id));
  return findById(pack.entries, id);
}

function readFrozenChecks(path: string): Exercise["checks"] {
  return readOptionalYaml(path, checksSchema)?.checks;
}

/** The exercise as far as it can be read, and all that is wrong with its files. */
export function readExercise(
  pack: Pick<Pack, "root" | "handout">,
  entry: Entry,
): { exercise: Exercise; problems: string[] } {
  const folders = foldersOf(pack.root, entry);
  const { visible, secret } = folders;
  const problems: string[] = [];
  const attempt = <T>(read: () => T): T | undefined =>
    unlessBroken(read, (problem) => problems.push(problem));
  const optional = (path: string): string | undefined => attempt(() => readOptionalFile(path));
  const required = (path: string, purpose: string): string =>
    attempt(() => readRequiredFile(path, purpose)) ?? "";
  const hiddenPath = join(secret, "hidden.test.ts");
  const exercise: Exercise = {
    ...entry,
    ...(attempt(() => readCached(join(visible, "hints.yaml"), hintFiles)) ?? {
      ladder: [],
      diagnoses: [],
    }),
    statement: required(join(visible, "README.md"), "the statement"),
    starter: required(join(visible, "starter.ts"), "the code that a learner starts from"),
    given: optional(join(visible, "given.ts")),
    examples: required(join(visible, "examples.test.ts"), "the visible checks"),
    ...(pack.handout
      ? { hidden: undefined, checks: attempt(() => readFrozenChecks(join(visible, CHECKS_FILE))) }
      : {
          hidden: entry.imported ? (optional(hiddenPath) ?? "") : required(hiddenPath, "the hidden checks"),
          reference: optional(join(secret, "solution.ts")),
        }),
  };
  return { exercise: { ...exercise, ...attempt(() => readAttachments(folders, exercise)) }, problems };
}

export function loadExercise(pack: Pick<Pack, "root" | "handout">, entry: Entry): Exercise {
  const { exercise, problems } = readExercise(pack, entry);
  if (problems.length > 0) throw new PackError(problems.join("\n"));
  return exercise;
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
    explanation: entry.imported
      ? (readOptionalFile(join(secret, "README.md")) ?? "")
      : readRequiredFile(join(secret, "README.md"), "the explanation"),
  };
}
