import { existsSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import * as z from "zod";
import { KataError } from "../../base/kata-error.ts";
import { exerciseSchema, FORMAT_VERSION, handoutSchema } from "../../catalog/schemas.ts";
import { parseStored } from "../../catalog/stored-format.ts";
import { deadlineSchema } from "./deadline.ts";

export const ASSIGNMENT_FILE = "assignment.json";

const assignmentSchema = z.object({
  version: z.literal(FORMAT_VERSION),
  /** Travels with each submission, so that one made for another assignment is noticed. */
  id: z.string(),
  title: z.string(),
  /** The version of constructor-kata that made it. */
  runner: z.string(),
  help: handoutSchema.shape.help,
  deadline: deadlineSchema.nullable(),
  exercises: z
    .array(
      exerciseSchema.extend({
        hidden: z.string(),
        points: z.number().positive(),
        /** The known mistakes, which are the evidence for its diagnoses. */
        mistakes: z.array(z.object({ file: z.string(), text: z.string() })).optional(),
      }),
    )
    .min(1),
});

export type Assignment = z.infer<typeof assignmentSchema>;
export type AssignedExercise = Assignment["exercises"][number];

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

export function readAssignment(path: string): Assignment {
  const data = parseStored(path, readFileSync(path));
  const parsed = assignmentSchema.safeParse(data);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const fault = data === undefined ? "it is not JSON" : `"${issue?.path.join(".")}": ${issue?.message}`;
  throw new KataError(
    `${path} is not an assignment, or is damaged (${fault}). Use the teacher/${ASSIGNMENT_FILE} that "kata assign" wrote.`,
  );
}
