// The teacher's own decisions. Grading only reads the file, so they survive every regrade.
import { DateTime } from "luxon";
import * as z from "zod";
import { trackSchema } from "../../catalog/schemas.ts";
import { readingsOf } from "../gradebook/numbers.ts";
import { type Assignment, isDueAmended } from "../model/assignment.ts";
import { parseDue } from "../model/deadline.ts";

const LONGEST_LIKELY_EXTENSION_DAYS = 180;

/** A number may be quoted, or have a decimal comma. One with two readings is left for the schema to refuse. */
function unquoted(value: unknown): unknown {
  const [reading, ...others] = typeof value === "string" ? readingsOf(value) : [];
  return reading && others.length === 0 ? reading.value : value;
}

const score = z.preprocess(unquoted, z.number({ error: "must be a number, like 7.5" }).min(0)).optional();
const count = (least: number): z.ZodOptional<z.ZodType<number>> =>
  z.preprocess(unquoted, z.int({ error: "must be a whole number" }).min(least)).optional();
const text = z.string({ error: "must be text" }).optional();
export const TEXT_FIELDS = ["due", "note", "row", "checked", "text", "exercise"];

export const commentSchema = z.strictObject({
  exercise: z.string({ error: "must be an exercise's id" }),
  /** Without one, it is about the whole answer. */
  line: count(1),
  text: z.string({ error: "must be text" }).regex(/\S/, "must say something"),
});

export type Comment = z.infer<typeof commentSchema>;

export const overrideSchema = z.strictObject({
  /** The final score, on which no penalty is taken. */
  score,
  due: text,
  daysLate: count(0),
  note: text,
  scores: z.record(z.string(), score).optional(),
  marks: z.record(z.string(), score).optional(),
  comments: z
    .array(commentSchema, { error: "must be a list, like [{exercise: ID, line: 3, text: Good}]" })
    .optional(),
  files: z.record(z.string(), z.string()).optional(),
  /** The only attempt to grade, counted from the first. */
  attempt: count(1),
  /** The id of the gradebook's row that this submission belongs to. */
  row: text,
  /** A notice's code for the answers as they are now, to say that the rest still holds for them. */
  checked: text,
});

export const overridesSchema = z.strictObject({
  version: z.preprocess(unquoted, trackSchema.shape.version),
  daysLate: count(0),
  students: z.record(z.string(), overrideSchema).nullish(),
});

export type Override = z.infer<typeof overrideSchema> & {
  /** Why some of its fields may be meant for someone else. */
  readonly doubt?: string;
};
export type Overrides = ReadonlyMap<string, Override> & {
  /** How late to count all work that is marked late with no time. */
  readonly daysLate?: number | undefined;
};

/** Why an extension is likely to be a mistake. One that `isUnused` was perhaps meant to spare the student a penalty. */
export function doubtOnExtension(
  { due, daysLate }: Override,
  { deadline, amendments }: Assignment,
): { readonly reason: string; readonly isUnused?: boolean } | undefined {
  if (due === undefined) return undefined;
  const given = `The overrides extend the due date to ${due}`;
  if (!deadline) return { reason: `${given}, but the assignment has no due date, so that changes no score.` };
  if (daysLate !== undefined)
    return { reason: `${given}, but "daysLate" is used in its place. Remove one of the two.` };
  const { days } = parseDue(due, deadline.timeZone, "The extension").diff(
    DateTime.fromISO(deadline.due),
    "days",
  );
  if (days < 0) {
    const reason = `${given}, which is before the assignment's own due date, so it is not used. Correct it, or remove it.`;
    return { reason, isUnused: !isDueAmended(amendments) };
  }
  if (days <= LONGEST_LIKELY_EXTENSION_DAYS) return undefined;
  return {
    reason: `${given}, which is ${Math.round(days)} days on. It is used, but check the year and the month.`,
  };
}

export function markIn({ marks = {} }: Override, name: string): number | undefined {
  return Object.hasOwn(marks, name) ? marks[name] : undefined;
}
