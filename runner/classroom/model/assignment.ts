import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import * as z from "zod";
import { KataError } from "../../base/kata-error.ts";
import { exerciseSchema, FORMAT_VERSION, handoutSchema } from "../../catalog/schemas.ts";
import { parseStored } from "../../catalog/stored-format.ts";
import { HIDDEN_RESULTS } from "./choices.ts";
import { deadlineSchema } from "./deadline.ts";
import { total } from "./points.ts";

export const ASSIGNMENT_FILE = "assignment.json";

const correctionSchema = z.object({
  of: z.enum(["checks", "text", "points", "due", "latePolicy", "compileCap", "hiddenResults"]),
  exercise: z.string().optional(),
  text: z.string(),
});

const assignedSchema = exerciseSchema.extend({
  hidden: z.string(),
  points: z.number().min(0),
  /** The known mistakes, which are the evidence for its diagnoses. */
  mistakes: z.array(z.object({ file: z.string(), text: z.string() })).optional(),
  /** Students who have an earlier handout still have these. */
  earlierStarters: z.array(z.string()).optional(),
});

const assignmentSchema = z.object({
  version: z.literal(FORMAT_VERSION),
  /** Travels with each submission, so that one made for another assignment is noticed. */
  id: z.string(),
  title: z.string(),
  /** The version of constructor-kata that made it. */
  runner: z.string(),
  help: handoutSchema.shape.help,
  deadline: deadlineSchema.nullable(),
  exercises: z.array(assignedSchema).min(1),
  /** The most that an answer which does not compile can earn, in percent of its points. */
  compileCap: z.number().min(0).max(100).optional(),
  /** When Gradescope shows the score, and all that rests on hidden checks. At once, if absent. */
  hiddenResults: z.enum(HIDDEN_RESULTS).optional(),
  /** Each exercise's reference answer, to tell copies of it. It never leaves the teacher's folder. */
  references: z.record(z.string(), z.string()).optional(),
  /** What each `kata amend` changed, the oldest first. */
  amendments: z.array(z.object({ at: z.string(), corrections: z.array(correctionSchema) })).optional(),
});

export type Assignment = z.infer<typeof assignmentSchema>;
export type AssignedExercise = Assignment["exercises"][number];

export type Correction = z.infer<typeof correctionSchema>;

export function isStarter({ starter, earlierStarters = [] }: AssignedExercise, text: string): boolean {
  return text === starter || earlierStarters.includes(text);
}

/** Takes the file, or either of the folders above it. */
export function locateAssignment(typed: string): string {
  const path = resolve(typed);
  const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
  const places = isFolder ? [join(path, ASSIGNMENT_FILE), join(path, "teacher", ASSIGNMENT_FILE)] : [path];
  const found = places.find((place) => existsSync(place));
  if (found !== undefined) return found;
  throw new KataError(
    `There is no assignment at ${path}. Give --assignment the teacher/${ASSIGNMENT_FILE} that "kata assign" wrote.`,
  );
}

/** An earlier release could amend the due date without holding back the hidden results. */
function withResultsHeld(assignment: Assignment): Assignment {
  const { deadline, hiddenResults, amendments = [] } = assignment;
  const isDueAmended = amendments.some(({ corrections }) => corrections.some(({ of }) => of === "due"));
  return deadline && isDueAmended && !hiddenResults
    ? { ...assignment, hiddenResults: "after-due-date" }
    : assignment;
}

export function readAssignment(path: string): Assignment {
  const data = parseStored(path, readFileSync(path));
  const parsed = assignmentSchema.safeParse(data);
  if (parsed.success) return withResultsHeld(parsed.data);
  const [issue] = parsed.error.issues;
  const fault = data === undefined ? "it is not JSON" : `"${issue?.path.join(".")}": ${issue?.message}`;
  throw new KataError(
    `${path} is not an assignment, or is damaged (${fault}). Use the teacher/${ASSIGNMENT_FILE} that "kata assign" wrote.`,
  );
}

export function isDueAmended(amendments: Assignment["amendments"] = []): boolean {
  return amendments.some(({ corrections }) => corrections.some(({ of }) => of === "due"));
}

/** The due dates that amendments have replaced, from the copies that "kata amend" keeps beside the assignment. */
export function earlierDuesOf(path: string, { id, deadline, amendments }: Assignment): string[] {
  const folder = join(dirname(path), "backups");
  const names = amendments && existsSync(folder) ? readdirSync(folder) : [];
  const dated = z.object({ id: z.literal(id), deadline: deadlineSchema });
  return names
    .filter((name) => /^assignment-\d+\.json$/.test(name))
    .flatMap(
      (name) => dated.safeParse(parseStored(name, readFileSync(join(folder, name)))).data?.deadline.due ?? [],
    )
    .filter((due) => due !== deadline?.due);
}

/** An empty file and an untouched starter are no answer, so any other file or attempt comes before them. */
export function isWork(exercise: AssignedExercise, text: string): boolean {
  return text.trim() !== "" && !isStarter(exercise, text);
}

export function maxScoreOf({ exercises }: Assignment): number {
  return total(exercises.map(({ points }) => points));
}
