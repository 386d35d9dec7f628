// What a grading leaves for the marking page: who is in the class, where their verdicts are, and how it was run.
import * as z from "zod";
import { type KeptState, keptState } from "../files/kept-state.ts";
import type { Roster } from "../gradebook/gradebook.ts";
import type { Standing } from "../marking/history.ts";
import type { Marked } from "../marking/student-grade.ts";
import type { Student } from "../roster/student.ts";
import type { ResultsFolder } from "./results-folder.ts";

const slotSchema = z.union([
  z.object({ file: z.string(), key: z.string().regex(/^[\da-f]+$/) }),
  z.enum(["missing", "ambiguous", "unreadable"]),
]);

const listedSchema = z.object({
  id: z.string(),
  name: z.string(),
  /** The group that they handed in with, and the one that the gradebook has them in. */
  group: z.string().optional(),
  row: z.object({ group: z.string().optional() }).optional(),
  otherId: z.string().optional(),
  /** Empty for a student in the gradebook who was not graded. */
  slots: z.array(slotSchema).default([]),
  /** The value of `checked` that stands for their answers. */
  code: z.string().default(""),
  /** Each override that was made for something else than was graded, with what has changed. */
  outdated: z.array(z.tuple([z.string(), z.string()])).default([]),
  /** The overrides that their lateness was worked out with. */
  due: z.string().optional(),
  daysLate: z.number().optional(),
  isLatenessOpen: z.boolean().optional(),
});

const classListSchema = z.object({
  students: z.array(listedSchema),
  /** Those that a regrade does not remember. */
  options: z.object({
    revealHidden: z.boolean().optional(),
    separator: z.enum(["comma", "semicolon"]).optional(),
    jobs: z.number().optional(),
    pack: z.string().optional(),
    replace: z.string().optional(),
  }),
  /** When these files were saved, as the grading read them. */
  savedAt: z.object({ gradebook: z.number().optional(), overrides: z.number().optional() }),
});

export type ClassList = z.infer<typeof classListSchema>;
export type Listed = ClassList["students"][number];

export const CLASS_LIST = "class.json";

export function classListIn(results: ResultsFolder, assignment: string): KeptState<ClassList> {
  return keptState(results.stateFile(CLASS_LIST), assignment, classListSchema);
}

export function listed(student: Student, { works, notices }: Marked, { code, outdated }: Standing): Listed {
  const { id, name, group, row, otherId, override: { due, daysLate } = {} } = student;
  const slots = works.map(({ slot }) => slot);
  const who = { id, name, group, row: row && { group: row.group }, otherId };
  const isLatenessOpen = notices.some(({ kind, waits }) => kind === "lateness" && waits);
  return { ...who, slots, code, outdated: [...outdated], due, daysLate, isLatenessOpen };
}

/** The rest of the gradebook, who can still be given an extension or a score. */
export function ungraded(roster: Roster | undefined, students: readonly Student[]): Listed[] {
  const taken = new Set(students.flatMap(({ id, row }) => [id, row?.id]));
  return (roster?.rows ?? [])
    .filter(({ id }) => id !== "" && !taken.has(id))
    .map(({ id, name, group }) => ({ id, name, row: { group }, slots: [], code: "", outdated: [] }));
}
