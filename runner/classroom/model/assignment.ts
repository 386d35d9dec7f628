import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import * as z from "zod";
import { packageRoot } from "../../base/installation.ts";
import { KataError } from "../../base/kata-error.ts";
import { foldersOf } from "../../catalog/folders.ts";
import { readableKnownAnswers } from "../../catalog/known-answers.ts";
import { readOptionalFile } from "../../catalog/pack-file.ts";
import { guideSchema } from "../../catalog/review-guide.ts";
import { type Exercise, exerciseSchema, FORMAT_VERSION, handoutSchema } from "../../catalog/schemas.ts";
import { parseStoredFile } from "../../catalog/stored-format.ts";
import { HIDDEN_RESULTS } from "./choices.ts";
import { deadlineSchema } from "./deadline.ts";
import { marksOf, marksSchema } from "./marks.ts";
import { total } from "./points.ts";

export const ASSIGNMENT_FILE = "assignment.json";

const correctionSchema = z.object({
  of: z.enum(["checks", "text", "points", "marks", "due", "latePolicy", "compileCap", "hiddenResults"]),
  exercise: z.string().optional(),
  text: z.string(),
});

const assignedSchema = exerciseSchema.extend({
  hidden: z.string(),
  points: z.number().min(0),
  /** It is a built-in exercise, in an assignment that was made from another pack. */
  fromCourse: z.literal(true).optional(),
  /** The known mistakes, which are the evidence for its diagnoses. */
  mistakes: z.array(z.object({ file: z.string(), text: z.string() })),
  /** What remarks on passing answers rest on. Older assignments have none. */
  review: guideSchema.optional(),
  /** The starters from before `kata amend`, which students with an earlier handout still have. */
  earlierStarters: z.array(z.string()).default([]),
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
  /** The points that a person gives, by name. */
  marks: marksSchema.optional(),
  /** The most that an answer which does not compile can earn, in percent of its points. */
  compileCap: z.number().min(0).max(100).optional(),
  /** When Gradescope shows the score, and all that rests on hidden checks. At once, if absent. */
  hiddenResults: z.enum(HIDDEN_RESULTS).optional(),
  /** Each exercise's reference answer, to tell copies of it. It never leaves the teacher's folder. */
  references: z.record(z.string(), z.string()).default({}),
  /** What each `kata amend` changed, the oldest first. */
  amendments: z.array(z.object({ at: z.string(), corrections: z.array(correctionSchema) })).default([]),
});

/** As any release may have stored it. */
const storedSchema = assignmentSchema.extend({
  exercises: z.array(assignedSchema.partial({ mistakes: true })).min(1),
});

export type Assignment = z.infer<typeof assignmentSchema>;
export type AssignedExercise = Assignment["exercises"][number];

export type Correction = z.infer<typeof correctionSchema>;

export function isStarter({ starter, earlierStarters }: AssignedExercise, text: string): boolean {
  return text === starter || earlierStarters.includes(text);
}

export function isDueAmended(amendments: Assignment["amendments"] = []): boolean {
  return amendments.some(({ corrections }) => corrections.some(({ of }) => of === "due"));
}

/** An empty file and an untouched starter are no answer, so any other file or attempt comes before them. */
export function isWork(exercise: AssignedExercise, text: string): boolean {
  return text.trim() !== "" && !isStarter(exercise, text);
}

export function pointsForChecks({ exercises }: Assignment): number {
  return total(exercises.map(({ points }) => points));
}

export function maxScoreOf(assignment: Assignment): number {
  return total([pointsForChecks(assignment), ...marksOf(assignment).map(({ maxScore }) => maxScore)]);
}

export function mistakesIn(root: string, exercise: Exercise): AssignedExercise["mistakes"] {
  return readableKnownAnswers(root, exercise).flatMap(({ role, file, text }) =>
    role === "mistake" ? { file, text } : [],
  );
}

/** The pack that holds an exercise of an assignment that was made from the pack at `root`. */
export function rootOf(root: string, { fromCourse }: Pick<AssignedExercise, "fromCourse">): string {
  return fromCourse ? packageRoot() : root;
}

/** The reference answers that the pack at `root` has for these exercises. */
export function referencesIn(
  root: string,
  exercises: readonly Pick<AssignedExercise, "id" | "track" | "fromCourse">[],
): Record<string, string> {
  return Object.fromEntries(
    exercises.flatMap((exercise) => {
      const code = readOptionalFile(join(foldersOf(rootOf(root, exercise), exercise).secret, "solution.ts"));
      return code === undefined ? [] : [[exercise.id, code]];
    }),
  );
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

/** Fills in what earlier releases did not store, so that all other code sees today's shape. */
function upgraded(stored: z.infer<typeof storedSchema>, pack: string | undefined): Assignment {
  const { deadline, hiddenResults, amendments, references } = stored;
  const exercises = stored.exercises.map((exercise) => ({
    ...exercise,
    mistakes: exercise.mistakes ?? mistakesIn(packageRoot(), exercise),
  }));
  return {
    ...stored,
    exercises,
    hiddenResults: hiddenResults ?? (deadline && isDueAmended(amendments) ? "after-due-date" : undefined),
    references: pack && Object.keys(references).length === 0 ? referencesIn(pack, exercises) : references,
  };
}

/** `pack` supplies the reference answers of an assignment that holds none. */
export function readAssignment(path: string, pack?: string): Assignment {
  const data = parseStoredFile(path);
  const parsed = storedSchema.safeParse(data);
  if (parsed.success) return upgraded(parsed.data, pack);
  const [issue] = parsed.error.issues;
  const fault = data === undefined ? "it is not JSON" : `"${issue?.path.join(".")}": ${issue?.message}`;
  throw new KataError(
    `${path} is not an assignment, or is damaged (${fault}). Use the teacher/${ASSIGNMENT_FILE} that "kata assign" wrote.`,
  );
}

/** The due dates that amendments have replaced, from the copies that "kata amend" keeps beside the assignment. */
export function earlierDuesOf(path: string, { id, deadline, amendments }: Assignment): string[] {
  const folder = join(dirname(path), "backups");
  const names = amendments.length > 0 && existsSync(folder) ? readdirSync(folder) : [];
  const dated = z.object({ id: z.literal(id), deadline: deadlineSchema });
  return names
    .filter((name) => /^assignment-\d+\.json$/.test(name))
    .flatMap((name) => dated.safeParse(parseStoredFile(join(folder, name))).data?.deadline.due ?? [])
    .filter((due) => due !== deadline?.due);
}
