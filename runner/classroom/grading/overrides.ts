// The teacher's own decisions. The file is only ever read, so they survive every regrade.
import { existsSync } from "node:fs";
import * as z from "zod";
import { KataError, messageOf } from "../../base/kata-error.ts";
import { parseYaml, readRequiredFile } from "../../catalog/pack-file.ts";
import { FORMAT_VERSION, trackSchema } from "../../catalog/schemas.ts";
import type { Assignment } from "../assignment/assignment.ts";
import { parseDue } from "../assignment/deadline.ts";
import type { Notice } from "../notice.ts";

export const OVERRIDES_FILE = "overrides.yaml";

const score = z.number({ error: "must be a number, like 7.5" }).min(0).optional();
const text = z.union([z.string(), z.number()], { error: "must be text" }).transform(String).optional();

const overrideSchema = z.strictObject({
  /** The final score, on which no penalty is taken. */
  score,
  due: text,
  daysLate: z.int({ error: "must be a whole number" }).min(0).optional(),
  note: text,
  scores: z.record(z.string(), score).optional(),
  files: z.record(z.string(), z.string()).optional(),
});

const overridesSchema = z.strictObject({
  version: trackSchema.shape.version,
  students: z.record(z.string(), overrideSchema).nullish(),
});

export type Override = z.infer<typeof overrideSchema>;
export type Overrides = ReadonlyMap<string, Override>;

export function overridesTemplate({ exercises }: Assignment): string {
  const id = exercises[0]?.id;
  return `# Your own decisions, which "kata grade" applies on every run. Every line under a student is optional.
version: ${FORMAT_VERSION}
students:
#  "1001":                     # the id in grades.csv, or a name that only one student has
#    due: 2031-03-21 17:00     # an extension, in the assignment's time zone
#    daysLate: 0               # or say how late it was; 0 waives the penalty
#    scores:
#      ${id}: 1
#    files:                    # the file to grade, where it is misnamed or there are several
#      ${id}: second-try/answer.ts
#    score: 1                  # the final score, whatever else is said
#    note: Shown on the student's feedback page.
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

export function readOverrides(path: string, assignment: Assignment, { required = false } = {}): Overrides {
  if (!required && !existsSync(path)) return new Map();
  let students: [string, Override][];
  try {
    const source = readRequiredFile(path, "your overrides and extensions");
    students = Object.entries(parseYaml(path, source, overridesSchema).students ?? {});
  } catch (error) {
    // The pack is not at fault here, so this ends the command with 2.
    throw new KataError(messageOf(error));
  }
  for (const [student, override] of students) validate(`${path}: student "${student}"`, override, assignment);
  return new Map(students.map(([student, override]) => [student.normalize("NFC").trim(), override]));
}

/** Gives each override to the student whose id it names, or else to the only one with that name. */
export function allotOverrides<Student extends { readonly id: string; readonly name: string }>(
  overrides: Overrides,
  students: readonly Student[],
  notices: Notice[],
): Map<Student, Override> {
  const byId = new Map(students.toReversed().map((student) => [student.id, student]));
  const allotted = new Map<Student, Override>();
  for (const [key, override] of overrides) {
    const withId = byId.get(key);
    const [student, ...namesakes] = withId ? [withId] : students.filter(({ name }) => name === key);
    if (!student) {
      const reason = `"${key}" is no student's id or name, so nothing was overridden. Use the id in grades.csv.`;
      notices.push({ kind: "unmatched", file: "overrides", reason });
    } else if (namesakes.length > 0) {
      const ids = [student, ...namesakes].map(({ id }) => id).join(" or ");
      throw new KataError(
        `The overrides name "${key}", but several students are called that. Use an id: ${ids}.`,
      );
    } else if (allotted.has(student)) {
      throw new KataError(
        `The overrides name ${student.name} both by id and by name. Merge the two entries.`,
      );
    } else {
      allotted.set(student, override);
    }
  }
  return allotted;
}
