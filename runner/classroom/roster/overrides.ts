// The teacher's own decisions. The file is only ever read, so they survive every regrade.
import { existsSync, statSync } from "node:fs";
import { DateTime } from "luxon";
import * as z from "zod";
import { KataError, messageOf } from "../../base/kata-error.ts";
import { parseYaml, readRequiredFile } from "../../catalog/pack-file.ts";
import { FORMAT_VERSION, trackSchema } from "../../catalog/schemas.ts";
import { readingsOf } from "../gradebook/numbers.ts";
import { type Assignment, isDueAmended } from "../model/assignment.ts";
import { parseDue } from "../model/deadline.ts";
import type { Notice } from "../model/notice.ts";
import { keepTextAsWritten, problemsIn } from "./override-problems.ts";

export const OVERRIDES_FILE = "overrides.yaml";
const LARGEST_FILE_MB = 4;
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
const TEXT_FIELDS = ["due", "note", "row", "checked"];

const overrideSchema = z.strictObject({
  /** The final score, on which no penalty is taken. */
  score,
  due: text,
  daysLate: count(0),
  note: text,
  scores: z.record(z.string(), score).optional(),
  files: z.record(z.string(), z.string()).optional(),
  /** The only attempt to grade, counted from the first. */
  attempt: count(1),
  /** The id of the gradebook's row that this submission belongs to. */
  row: text,
  /** A notice's code for the answers as they are now, to say that the rest still holds for them. */
  checked: text,
});

const overridesSchema = z.strictObject({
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

export function overridesTemplate({ exercises }: Assignment): string {
  const id = exercises[0]?.id;
  return `# Your own decisions, which "kata grade" applies on every run. Every line under a student is optional.
version: ${FORMAT_VERSION}
# daysLate: 1                  # for all work that Canvas marks late, if you do not give --times
students:
#  "1001":                     # the id in grades.csv, a name that only one student has, or a group's
#    due: 2031-03-21 17:00     # an extension, in the assignment's time zone
#    daysLate: 0               # or say how late it was; 0 waives the penalty
#    scores:
#      ${id}: 1
#    files:                    # the file to grade, where it is misnamed or there are several
#      ${id}: second-try/answer.ts
#    score: 1                  # the final score, whatever else is said
#    note: "Shown on the student's feedback page."
`;
}

function validate(where: string, override: Override, { exercises, deadline }: Assignment): void {
  for (const id of Object.keys({ ...override.scores, ...override.files })) {
    if (exercises.some((exercise) => exercise.id === id)) continue;
    const known = exercises.map((exercise) => exercise.id).join(", ");
    throw new KataError(`${where} names "${id}", which is not in this assignment. Use one of: ${known}.`);
  }
  if (override.due !== undefined) parseDue(override.due, deadline?.timeZone ?? "UTC", `${where}: "due"`);
}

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

export function readOverrides(
  path: string,
  assignment: Assignment,
  notices: Notice[],
  { required = false } = {},
): Overrides {
  if (!required && !existsSync(path)) return new Map();
  let parsed: z.infer<typeof overridesSchema>;
  const doubts = new Map<string, string>();
  try {
    if (existsSync(path) && statSync(path).size > LARGEST_FILE_MB * 2 ** 20) {
      throw new KataError(
        `${path} is larger than ${LARGEST_FILE_MB} MB, which is the limit for overrides. Check that it is the right file, and keep only this class's entries in it.`,
      );
    }
    // Text that is pasted from a page may have no-break spaces, which YAML takes for letters.
    const source = readRequiredFile(path, "your overrides and extensions").replace(
      /(?<=^|:)[ \u00A0]+/gm,
      (gap) => " ".repeat(gap.length),
    );
    parsed = parseYaml(path, source, overridesSchema, (document, lineOf) => {
      for (const doubt of problemsIn(path, source, document, lineOf, Object.keys(overrideSchema.shape))) {
        if (doubt.student === undefined) notices.push(doubt);
        else doubts.set(doubt.student, doubt.reason);
      }
      keepTextAsWritten(document, TEXT_FIELDS);
    });
  } catch (error) {
    // The pack is not at fault here, so this ends the command with 2.
    throw new KataError(messageOf(error));
  }
  const overrides = new Map<string, Override>();
  for (const [written, override] of Object.entries(parsed.students ?? {})) {
    validate(`${path}: student "${written}"`, override, assignment);
    const key = written.normalize("NFC").trim();
    if (overrides.has(key))
      throw new KataError(`${path}: "${key}" stands twice. Merge the two into one, or remove one.`);
    const doubt = doubts.get(written);
    overrides.set(key, doubt === undefined ? override : { ...override, doubt });
  }
  return Object.assign(overrides, { daysLate: parsed.daysLate });
}
