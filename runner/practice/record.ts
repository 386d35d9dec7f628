// What practice remembers. It lies apart from the progress, which practice only reads.
import { randomInt } from "node:crypto";
import { join } from "node:path";
import * as z from "zod";
import { FORMAT_VERSION } from "../catalog/schemas.ts";
import { drillSchema } from "../drills/drill.ts";
import { STATE_FOLDER } from "../workspace/layout.ts";
import { withLock } from "../workspace/lock.ts";
import { hintSchema } from "../workspace/progress.ts";
import { readStored, setAside, writeStored } from "../workspace/stored.ts";

const PRACTICE_FILE = `${STATE_FOLDER}/practice.json`;

const time = z.number().min(0).max(8e15);
const OUTCOMES = ["right", "helped", "missed"] as const;

/** How well an exercise is remembered, in the terms of FSRS. */
const memorySchema = z.object({
  stability: z.number().min(0.001),
  difficulty: z.number().min(1).max(10),
  last: time,
  due: time,
  outcome: z.enum(OUTCOMES),
});

const historySchema = z.looseObject({
  memory: memorySchema.optional(),
  /** The ids of the mistakes that the learner made in the exercise, until each has been drilled. */
  mistakes: z.array(z.string()),
  seen: z.record(z.string(), z.string()),
  unfit: z.array(z.string()),
});

const openSchema = z.looseObject({
  /** Also the name of its folder. */
  number: z.number().int(),
  exercise: z.string(),
  drill: drillSchema,
  hints: z.array(hintSchema),
  /** The learner has had the file judged, and it failed. */
  failed: z.boolean(),
});

const recordSchema = z.looseObject({
  version: z.literal(FORMAT_VERSION),
  seed: z.number(),
  /** The number of the last drill that was given. */
  count: z.number().int(),
  open: openSchema.optional(),
  /** The last drills that were closed, newest first. A skipped one has no outcome. */
  recent: z.array(z.object({ exercise: z.string(), at: time, outcome: z.enum(OUTCOMES).optional() })),
  exercises: z.record(z.string(), historySchema),
});

export type PracticeRecord = z.infer<typeof recordSchema>;
export type History = z.infer<typeof historySchema>;
export type Memory = z.infer<typeof memorySchema>;
export type OpenDrill = z.infer<typeof openSchema>;
export type Outcome = Memory["outcome"];

/** Callers share it. Only `changeRecord` gives one that may be changed. */
export function readRecord(root: string): Readonly<PracticeRecord> {
  const stored = readStored(join(root, PRACTICE_FILE), recordSchema);
  return stored.state === "valid"
    ? stored.value
    : { version: FORMAT_VERSION, seed: randomInt(2 ** 31), count: 0, recent: [], exercises: {} };
}

export function historyIn({ exercises }: Readonly<PracticeRecord>, id: string): History | undefined {
  return Object.hasOwn(exercises, id) ? exercises[id] : undefined;
}

/** Applies `change` to the record as it is on disk now, so that another terminal's changes are kept. */
export function changeRecord<T>(root: string, change: (record: PracticeRecord) => T): Promise<T> {
  return withLock(root, () => {
    const [path, record] = [join(root, PRACTICE_FILE), structuredClone(readRecord(root))];
    const result = change(record);
    // It was damaged during a drill. The next one keeps it aside, and says so.
    if (readStored(path, recordSchema).state !== "damaged") writeStored(path, record);
    return result;
  });
}

/** Moves a damaged record out of the way, and says where it went. */
export async function setAsideDamaged(root: string): Promise<string | undefined> {
  const path = join(root, PRACTICE_FILE);
  const isDamaged = (): boolean => readStored(path, recordSchema).state === "damaged";
  return isDamaged() ? withLock(root, () => (isDamaged() ? setAside(path) : undefined)) : undefined;
}
