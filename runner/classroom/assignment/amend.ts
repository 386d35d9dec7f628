// Corrects an assignment in place. Its id stays, so work from any of its handouts is still its own.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { KataError } from "../../base/kata-error.ts";
import { writeFiles } from "../../base/write-files.ts";
import type { Pack } from "../../catalog/pack.ts";
import { toJson } from "../../catalog/stored-format.ts";
import { withFrozenChecks } from "../../judge/index.ts";
import { RUNNER_VERSION } from "../files/runner-copy.ts";
import { type NamedFile, within, zipOf } from "../files/zip-file.ts";
import { withStudentDiagnoses } from "../marking/diagnoses.ts";
import {
  type AssignedExercise,
  type Assignment,
  type Correction,
  locateAssignment,
  readAssignment,
  referencesIn,
} from "../model/assignment.ts";
import { amendedDeadline, type DeadlineOptions } from "../model/deadline.ts";
import { marksFrom } from "../model/marks.ts";
import { changesHandout, correctionsBetween } from "./corrections.ts";
import { type Flaw, findEffectsOnEarlierWork, findFlaws } from "./flaws.ts";
import { handoutFiles } from "./handout.ts";
import { frozenExercise, pointsFrom, refuseHandout, selectEntries } from "./selection.ts";
import { warningsAbout } from "./warnings.ts";

export interface AmendOptions extends DeadlineOptions, Pick<Assignment, "compileCap" | "hiddenResults"> {
  readonly assignment: string;
  readonly points?: string;
  readonly marks?: string;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface Amended {
  readonly outcome: "written";
  readonly assignment: Assignment;
  readonly corrections: readonly Correction[];
  /** How work from the earlier handout may now be graded unfairly. */
  readonly warnings: readonly Flaw[];
  readonly backup: string;
  /** A new zip for students, if what they see has changed. */
  readonly handout: string | undefined;
}

export type Amending =
  | Amended
  | { readonly outcome: "unchanged" }
  | { readonly outcome: "refused"; readonly flaws: readonly Flaw[] };

function refrozen(old: AssignedExercise, pack: Pack): AssignedExercise {
  const entry = old.fromCourse
    ? selectEntries(pack, `course:${old.id}`)[0]
    : pack.entries.find(({ id }) => id === old.id);
  if (!entry) {
    throw new KataError(
      `${pack.root} has no exercise "${old.id}", which the assignment has. Give --pack the pack that it was made from. To drop an exercise, keep it there and add --points ${old.id}=0.`,
    );
  }
  const fresh = frozenExercise(pack, entry, old.points);
  const starters = [...old.earlierStarters, old.starter].filter((text) => text !== fresh.starter);
  return { ...fresh, earlierStarters: [...new Set(starters)] };
}

function revised(old: Assignment, pack: Pack | undefined, options: AmendOptions): Assignment {
  if (pack) refuseHandout(pack);
  const pointsOf = pointsFrom(options.points ?? "", old.exercises, "this assignment");
  const exercises = old.exercises.map((exercise) => ({
    ...(pack ? refrozen(exercise, pack) : exercise),
    points: pointsOf(exercise),
  }));
  const compileCap = options.compileCap ?? old.compileCap;
  const deadline = amendedDeadline(old.deadline, options);
  const hasNewDue = deadline && deadline.due !== old.deadline?.due;
  return {
    ...old,
    ...(pack && { runner: RUNNER_VERSION, references: referencesIn(pack.root, exercises) }),
    exercises,
    marks: marksFrom(options.marks, exercises, old.marks),
    deadline,
    compileCap: compileCap === 100 ? undefined : compileCap,
    hiddenResults: options.hiddenResults ?? old.hiddenResults ?? (hasNewDue ? "after-due-date" : undefined),
  };
}

function unusedPath(pathFor: (number: number) => string, first: number): string {
  let number = first;
  while (existsSync(pathFor(number))) number++;
  return pathFor(number);
}

/** Without a pack, the checks stay as they are. */
export async function amend(pack: Pack | undefined, options: AmendOptions): Promise<Amending> {
  const path = locateAssignment(options.assignment);
  const [bytes, old] = [readFileSync(path), readAssignment(path)];
  const next = revised(old, pack, options);
  if (pack) next.exercises = await withFrozenChecks(next.exercises);
  const corrections = correctionsBetween(old, next);
  if (corrections.length === 0) return { outcome: "unchanged" };

  const rechecked = next.exercises.filter(({ id }) =>
    corrections.some(({ of, exercise }) => of === "checks" && exercise === id),
  );
  const flaws = pack ? await findFlaws(pack.root, rechecked, options.onProgress) : [];
  if (flaws.length > 0) return { outcome: "refused", flaws };
  const warnings = [
    ...(await findEffectsOnEarlierWork(rechecked, old.references)),
    ...(pack ? await warningsAbout(pack, rechecked) : []),
  ];

  const amendments = [...old.amendments, { at: new Date().toISOString(), corrections }];
  // A student's folder has each exercise under its first track, and would have it twice if that changed.
  const exercises = next.exercises.map((exercise, at) => ({
    ...exercise,
    track: (old.exercises[at] ?? exercise).track,
  }));
  const assignment = { ...next, exercises, amendments };
  const folder = dirname(path);
  const backup = unusedPath(
    (number) => join(folder, "backups", `assignment-${number}.json`),
    amendments.length,
  );
  const files: NamedFile[] = [[backup, bytes]];
  let handout: string | undefined;
  if (pack && changesHandout(old, next)) {
    const beside = basename(folder) === "teacher" ? dirname(folder) : folder;
    handout = unusedPath((number) => join(beside, `student-${number}.zip`), 2);
    const student = within("student", handoutFiles(await withStudentDiagnoses(assignment), pack));
    files.push([handout, zipOf(student)]);
  }
  files.push([path, toJson(assignment)]);
  writeFiles("", files, { durable: true });
  return { outcome: "written", assignment, corrections, warnings, backup, handout };
}
