import { KataError } from "../../base/kata-error.ts";
import type { Pack } from "../../catalog/pack.ts";
import { FORMAT_VERSION } from "../../catalog/schemas.ts";
import { toJson } from "../../catalog/stored-format.ts";
import { withFrozenChecks } from "../../judge/index.ts";
import { digest } from "../files/digest.ts";
import { refuseExisting, writeNewFiles } from "../files/new-files.ts";
import { RUNNER_VERSION } from "../files/runner-copy.ts";
import { within, zipOf } from "../files/zip-file.ts";
import { withStudentDiagnoses } from "../marking/diagnoses.ts";
import { ASSIGNMENT_FILE, type Assignment, referencesIn } from "../model/assignment.ts";
import { type DeadlineOptions, deadlineFrom } from "../model/deadline.ts";
import { marksFrom } from "../model/marks.ts";
import { OVERRIDES_FILE, overridesTemplate } from "../roster/overrides-file.ts";
import { type Flaw, findFlaws } from "./flaws.ts";
import { firstHandoutExtras, handoutFiles } from "./handout.ts";
import { frozenExercise, pointsFrom, refuseHandout, selectEntries } from "./selection.ts";
import { warningsAbout } from "./warnings.ts";

export interface AssignOptions extends DeadlineOptions, Pick<Assignment, "compileCap" | "hiddenResults"> {
  readonly exercises: string;
  readonly title: string;
  readonly out: string;
  readonly points?: string;
  readonly marks?: string;
  readonly hints: Assignment["help"];
  readonly onProgress?: (done: number, total: number) => void;
}

export type Assigning =
  | { readonly outcome: "written"; readonly assignment: Assignment; readonly warnings: readonly Flaw[] }
  | { readonly outcome: "refused"; readonly flaws: readonly Flaw[] };

function freeze(pack: Pack, options: AssignOptions): Assignment {
  refuseHandout(pack);
  const title = options.title.replace(/\s+/g, " ").trim();
  if (title === "") throw new KataError('--title is empty. Give the assignment a name, like "Week 1".');
  const entries = selectEntries(pack, options.exercises);
  const pointsOf = pointsFrom(options.points ?? "", entries);
  const deadline = deadlineFrom(options);
  return {
    version: FORMAT_VERSION,
    id: digest(JSON.stringify([title, entries.map(({ id }) => id)])),
    title,
    runner: RUNNER_VERSION,
    help: options.hints,
    deadline,
    exercises: entries.map((entry) => frozenExercise(pack, entry, pointsOf(entry))),
    marks: marksFrom(options.marks, entries),
    compileCap: options.compileCap,
    hiddenResults: options.hiddenResults ?? (deadline ? "after-due-date" : undefined),
    references: referencesIn(pack.root, entries),
    amendments: [],
  };
}

/** Writes the student's folder, the same as a zip, and the teacher's folder; or nothing, if a check is wrong. */
export async function assign(pack: Pack, options: AssignOptions): Promise<Assigning> {
  const chosen = freeze(pack, options);
  // Before the judging, which would be time lost.
  refuseExisting(options.out, ["teacher", "student", "student.zip"]);
  const assignment = { ...chosen, exercises: await withFrozenChecks(chosen.exercises) };
  const flaws = await findFlaws(pack.root, assignment.exercises, options.onProgress);
  if (flaws.length > 0) return { outcome: "refused", flaws };
  const warnings = await warningsAbout(pack, assignment.exercises);
  const student = within("student", [
    ...handoutFiles(await withStudentDiagnoses(assignment), pack),
    ...firstHandoutExtras(assignment),
  ]);
  writeNewFiles(options.out, [
    [`teacher/${ASSIGNMENT_FILE}`, toJson(assignment)],
    [`teacher/${OVERRIDES_FILE}`, overridesTemplate(assignment)],
    ...student,
    ["student.zip", zipOf(student)],
  ]);
  return { outcome: "written", assignment, warnings };
}
