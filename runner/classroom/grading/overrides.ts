// The teacher's own decisions. The file is only ever read, so they survive every regrade.
import { existsSync, statSync } from "node:fs";
import { DateTime } from "luxon";
import * as z from "zod";
import { KataError, messageOf } from "../../base/kata-error.ts";
import { parseYaml, readRequiredFile } from "../../catalog/pack-file.ts";
import { FORMAT_VERSION, trackSchema } from "../../catalog/schemas.ts";
import type { Assignment } from "../assignment/assignment.ts";
import { parseDue } from "../assignment/deadline.ts";
import { readingsOf } from "../gradebook/numbers.ts";
import type { Notice } from "../notice.ts";
import { keepTextAsWritten, refuseNul, slipsIn } from "./override-slips.ts";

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
  students: z.record(z.string(), overrideSchema).nullish(),
});

export type Override = z.infer<typeof overrideSchema>;
export type Overrides = ReadonlyMap<string, Override>;

export function overridesTemplate({ exercises }: Assignment): string {
  const id = exercises[0]?.id;
  return `# Your own decisions, which "kata grade" applies on every run. Every line under a student is optional.
version: ${FORMAT_VERSION}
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

/** Why an extension is likely to be a slip. */
export function doubtOnExtension({ due, daysLate }: Override, { deadline }: Assignment): string | undefined {
  if (due === undefined) return undefined;
  const given = `The overrides extend the due date to ${due}`;
  if (!deadline) return `${given}, but the assignment has no due date, so that changes no score.`;
  if (daysLate !== undefined) return `${given}, but "daysLate" is used in its place. Remove one of the two.`;
  const { days } = parseDue(due, deadline.timeZone, "The extension").diff(
    DateTime.fromISO(deadline.due),
    "days",
  );
  if (days < 0)
    return `${given}, which is before the assignment's own due date, so it is not used. Check the year and the month.`;
  return days > LONGEST_LIKELY_EXTENSION_DAYS
    ? `${given}, which is ${Math.round(days)} days on. It is used, but check the year and the month.`
    : undefined;
}

export function readOverrides(
  path: string,
  assignment: Assignment,
  notices: Notice[],
  { required = false } = {},
): Overrides {
  if (!required && !existsSync(path)) return new Map();
  let students: [string, Override][];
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
    refuseNul(path, source);
    const parsed = parseYaml(path, source, overridesSchema, (document, lineOf) => {
      for (const slip of slipsIn(path, { source, document, lineOf }, Object.keys(overrideSchema.shape)))
        notices.push(slip);
      keepTextAsWritten(document, TEXT_FIELDS);
    });
    students = Object.entries(parsed.students ?? {});
  } catch (error) {
    // The pack is not at fault here, so this ends the command with 2.
    throw new KataError(messageOf(error));
  }
  const overrides = new Map<string, Override>();
  for (const [written, override] of students) {
    validate(`${path}: student "${written}"`, override, assignment);
    const key = written.normalize("NFC").trim();
    if (overrides.has(key))
      throw new KataError(`${path}: "${key}" stands twice. Merge the two into one, or remove one.`);
    overrides.set(key, override);
  }
  return overrides;
}
