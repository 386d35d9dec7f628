// Which exercises an assignment takes from a pack, and what each is worth.

import { packageRoot } from "../../base/installation.ts";
import { KataError } from "../../base/kata-error.ts";
import { samePath } from "../../base/paths.js";
import { corePath } from "../../catalog/core-path.ts";
import { type Entry, findEntry, loadExercise, openPack, type Pack } from "../../catalog/pack.ts";
import { nearest } from "../../catalog/suggestion.ts";
import { frozenGuide, guideFor } from "../../tutor/review/guide.ts";
import { mayBeResubmissionOf } from "../intake/answer-names.ts";
import { type AssignedExercise, mistakesIn, rootOf } from "../model/assignment.ts";

const DEFAULT_POINTS = 10;

/** An exercise, with what it is worth so far. */
type Worth = Pick<Entry, "id" | "track"> & { readonly points?: number };

type Chosen = Entry & Pick<AssignedExercise, "fromCourse">;

function listed(text: string): string[] {
  return text
    .split(",")
    .map((name) => name.trim())
    .filter((name) => name !== "");
}

/** `TRACK/` means the track even where an exercise has the same id. */
function entriesNamed(pack: Pack, name: string): Entry[] {
  const exercise = pack.entries.find(({ id }) => id === name);
  if (exercise) return [exercise];
  const ofTrack = pack.entries.filter(({ track }) => track === name.replace(/[\\/]$/, ""));
  if (ofTrack.length > 0) return ofTrack;
  const [isCore, coreTrack] = /^core(?::(.+))?$/.exec(name) ?? [];
  if (isCore)
    return coreTrack ? corePath(entriesNamed(pack, coreTrack), `"${coreTrack}"`) : corePath(pack.entries);
  const nearestOf = (all: readonly { id: string }[]): string[] =>
    nearest(
      name,
      all.map(({ id }) => id),
    );
  const [track] = nearestOf(pack.tracks);
  if (track !== undefined && nearestOf(pack.entries).length === 0) {
    throw new KataError(`There is no exercise or track "${name}". Did you mean "${track}"?`);
  }
  return [findEntry(pack, name)];
}

/** `course:NAME` is looked up in the built-in course, whatever the pack. */
function chosenBy(pack: Pack, name: string): Chosen[] {
  const [, builtIn] = /^course: *(.*)$/.exec(name) ?? [];
  if (builtIn === undefined || samePath(pack.root, packageRoot())) return entriesNamed(pack, builtIn ?? name);
  return entriesNamed(openPack(packageRoot()), builtIn).map((entry) => ({ ...entry, fromCourse: true }));
}

/** `names` is a comma-separated list of exercises and tracks. Their order is kept. */
export function selectEntries(pack: Pack, names: string): Chosen[] {
  const all = listed(names).flatMap((name) => chosenBy(pack, name));
  const entries = [...new Map(all.map((entry) => [entry.id, entry])).values()];
  for (const { id, fromCourse } of entries) {
    if (all.some((entry) => entry.id === id && entry.fromCourse !== fromCourse))
      throw new KataError(`Your pack and the course both have a "${id}". Rename yours, or leave one out.`);
    const longer = entries.find((entry) => mayBeResubmissionOf(entry.id, id))?.id;
    if (longer === undefined) continue;
    throw new KataError(
      `"${id}" and "${longer}" cannot be in one assignment, because Canvas renames a ${id}.ts that is handed in again to ${longer}.ts. Rename one of them, or assign them separately.`,
    );
  }
  if (entries.length > 0) return entries;
  throw new KataError('--exercises names nothing. List exercises or tracks; "kata list" shows them all.');
}

/** `text` is like `10,proofs=20,two-definitions=5`. An exercise's own points outrank its track's, and those the rest. */
export function pointsFrom(
  text: string,
  entries: readonly Worth[],
  among = "--exercises",
): (entry: Worth) => number {
  const points = new Map<string, number>();
  for (const item of listed(text)) {
    const [, name = "", amount] = /^(?:([^=\s]+) *= *)?(\d{1,6}(?:\.\d\d?)?)$/.exec(item) ?? [];
    if (amount === undefined) {
      throw new KataError(`--points has "${item}". Give a number like 10, 2.5 or 0, or ID=10.`);
    }
    if (name !== "" && !entries.some(({ id, track }) => name === id || name === track)) {
      throw new KataError(`--points names "${name}", which is not in ${among}. Check its spelling.`);
    }
    if (points.has(name)) {
      throw new KataError(
        `--points has two amounts for ${name || "every exercise"}. Write one number for all, then ID=POINTS for each exception, with a dot in decimals.`,
      );
    }
    points.set(name, Number(amount));
  }
  return ({ id, track, points: before = DEFAULT_POINTS }) =>
    points.get(id) ?? points.get(track) ?? points.get("") ?? before;
}

export function refuseHandout({ handout, root }: Pack): void {
  if (!handout) return;
  throw new KataError(
    `${root} is a student's folder, which has no hidden checks. Give --pack the full course or your own pack.`,
  );
}

export function frozenExercise(pack: Pack, entry: Chosen, points: number): AssignedExercise {
  const root = rootOf(pack.root, entry);
  const exercise = loadExercise({ root, handout: undefined }, entry);
  return {
    ...exercise,
    hidden: exercise.hidden ?? "",
    points,
    earlierStarters: [],
    mistakes: mistakesIn(root, exercise),
    review: frozenGuide(guideFor(root, exercise)),
  };
}
