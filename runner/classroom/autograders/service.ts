import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../base/installation.ts";
import { decodeText } from "../../base/text.ts";
import type { NamedFile } from "../files/zip-file.ts";
import type { AssignedExercise, Assignment } from "../model/assignment.ts";
import type { Notice } from "../model/notice.ts";
import type { pointsAwarded } from "../model/points.ts";

export const SERVICE_NAMES = ["gradescope", "classroom50"] as const;
export type ServiceName = (typeof SERVICE_NAMES)[number];

export interface ExerciseResult {
  readonly exercise: AssignedExercise;
  readonly outcome: Parameters<typeof pointsAwarded>[0];
  /** Plain text that the student may read. */
  readonly feedback: string;
  /** What the student may know while all that rests on hidden checks is held back. */
  readonly preview: { readonly passed: boolean; readonly feedback: string };
}

export interface SubmissionResult {
  readonly assignment: Assignment;
  readonly exercises: readonly ExerciseResult[];
  readonly notices: readonly Notice[];
}

/** A service that runs an autograder on one submission at a time. */
export interface Service {
  /** Students can read the autograder's files. */
  readonly isPublic?: boolean;
  /** Writes the autograder at `out`, given the files that every autograder has, and returns its path. */
  pack(assignment: Assignment, grader: readonly NamedFile[], out: string): string;
  /** Writes the results for the submission in `folder` where the service looks for them. */
  publish(result: SubmissionResult, folder: string): void;
}

/** With line feeds, whatever git did to them on the teacher's system. */
export function entryScript(name: string): NamedFile {
  const path = join(packageRoot(), "runner", "classroom", "autograders", "scripts", name);
  return [name, decodeText(readFileSync(path)).text];
}
