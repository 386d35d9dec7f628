import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../base/installation.ts";
import { decodeText } from "../../base/text.ts";
import type { AssignedExercise, Assignment } from "../assignment/assignment.ts";
import type { Notice } from "../notice.ts";
import type { NamedFile } from "../zip-file.ts";

export const PLATFORM_NAMES = ["gradescope", "classroom50"] as const;
export type PlatformName = (typeof PLATFORM_NAMES)[number];

export interface ExerciseResult {
  readonly exercise: AssignedExercise;
  readonly outcome: { readonly passed: boolean; readonly score: number; readonly maxScore: number };
  /** Plain text that the student may read. */
  readonly feedback: string;
}

export interface SubmissionResult {
  readonly assignment: Assignment;
  readonly exercises: readonly ExerciseResult[];
  readonly notices: readonly Notice[];
}

/** A service that runs an autograder on one submission at a time. */
export interface Platform {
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
