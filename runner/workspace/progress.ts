import { join } from "node:path";
import * as z from "zod";
import { isUnwritable } from "../base/file-errors.ts";
import { FORMAT_VERSION } from "../catalog/schemas.ts";
import { BASES } from "../tutor/hints/hint.ts";
import { PROGRESS_FILE } from "./layout.ts";
import { withLock } from "./lock.ts";
import { readStored, type Stored, setAside, writeStored } from "./stored.ts";

/** Any hint about the learner's own answer is of the kind `diagnosis`, and its `basis` says more. */
export const hintSchema = z.object({
  kind: z.enum(["diagnosis", "ladder"]),
  text: z.string(),
  basis: z.enum([...BASES, "repair"]).optional(),
});

const recordSchema = z.looseObject({
  /** Fingerprints of the last answer that passed, and of the checks that it passed. */
  passed: z.object({ answer: z.string(), checks: z.string() }).optional(),
  hints: z.array(hintSchema).default([]),
  /** The solution was shown before a pass. */
  revealed: z.boolean().default(false),
});

const progressSchema = z.looseObject({
  version: z.literal(FORMAT_VERSION),
  welcomed: z.boolean().default(false),
  current: z.string().optional(),
  /** Set once the learner has chosen between the core path and the whole pack. */
  route: z.enum(["all", "core"]).optional(),
  /** The lesson sections that the course has shown. `track/` stands for the start of a lesson. */
  read: z.array(z.string()).optional(),
  /** Set until the answers have been judged again, so that a rebuild that is killed goes on next time. */
  rebuilding: z.boolean().default(false),
  /** Where the damaged file that this one replaces was put, until the learner has been told. */
  setAside: z.string().optional(),
  exercises: z.record(z.string(), recordSchema),
});

export type Progress = z.infer<typeof progressSchema>;
export type ExerciseRecord = z.infer<typeof recordSchema>;
export type Hint = ExerciseRecord["hints"][number];

function blankProgress(): Progress {
  return { version: FORMAT_VERSION, welcomed: false, rebuilding: true, exercises: {} };
}

function storedProgress(root: string): Stored<Progress> {
  return readStored(join(root, PROGRESS_FILE), progressSchema);
}

/** Callers share it. Only `changeProgress` gives one that may be changed. */
export function readProgress(root: string): Readonly<Progress> {
  const stored = storedProgress(root);
  return stored.state === "valid" ? stored.value : blankProgress();
}

export function recordIn({ exercises }: Readonly<Progress>, id: string): Readonly<ExerciseRecord> {
  return (Object.hasOwn(exercises, id) && exercises[id]) || { hints: [], revealed: false };
}

/** The record to change, added to `progress` if it has none. */
export function recordOf(progress: Progress, id: string): ExerciseRecord {
  const record = recordIn(progress, id);
  progress.exercises[id] = record;
  return record;
}

function changeLocked<T>(root: string, change: (progress: Progress) => T): T {
  const path = join(root, PROGRESS_FILE);
  const stored = storedProgress(root);
  const before = stored.state === "valid" && JSON.stringify(stored.value);
  const progress: Progress = before ? JSON.parse(before) : blankProgress();
  if (stored.state === "damaged") progress.setAside = setAside(path);
  const result = change(progress);
  if (JSON.stringify(progress) !== before) writeStored(path, progress);
  return result;
}

/**
 * Applies `change` to the progress as it is on disk now, so that another runner's changes are kept.
 * In a workspace that cannot be written to, it succeeds only if it changes nothing.
 */
export async function changeProgress<T>(root: string, change: (progress: Progress) => T): Promise<T> {
  try {
    return await withLock(root, () => changeLocked(root, change));
  } catch (error) {
    if (!isUnwritable(error)) throw error;
    const before = JSON.stringify(readProgress(root));
    const progress: Progress = JSON.parse(before);
    const result = change(progress);
    if (JSON.stringify(progress) !== before) throw error;
    return result;
  }
}
