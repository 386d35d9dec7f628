import { existsSync, statSync } from "node:fs";
import { KataError, messageOf } from "../../base/kata-error.ts";
import { parseYaml, readRequiredFile } from "../../catalog/pack-file.ts";
import { FORMAT_VERSION } from "../../catalog/schemas.ts";
import type { Assignment } from "../model/assignment.ts";
import { parseDue } from "../model/deadline.ts";
import { marksOf } from "../model/marks.ts";
import type { Notice } from "../model/notice.ts";
import { keepTextAsWritten, problemsIn } from "./override-problems.ts";
import {
  markIn,
  type Override,
  type Overrides,
  overrideSchema,
  overridesSchema,
  TEXT_FIELDS,
} from "./overrides.ts";

export const OVERRIDES_FILE = "overrides.yaml";
const LARGEST_FILE_MB = 4;

export function overridesTemplate(assignment: Assignment): string {
  const id = assignment.exercises[0]?.id;
  const marks = marksOf(assignment).map(({ name, maxScore }) => `${name}: ${maxScore}`);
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
${marks.length > 0 ? `#    marks: {${marks.join(", ")}}\n` : ""}#    comments:                 # "kata mark" writes these for you
#      - {exercise: ${id}, line: 3, text: "Shown at that line."}
`;
}

function validate(where: string, override: Override, { exercises, deadline, marks = {} }: Assignment): void {
  for (const name of Object.keys(override.marks ?? {})) {
    if (Object.hasOwn(marks, name)) continue;
    const known = Object.keys(marks).join(", ");
    const remedy = known
      ? `Use one of: ${known}.`
      : `Add it with "kata amend --marks ${name}=POINTS", or remove it.`;
    throw new KataError(`${where} has the mark "${name}", which is not in this assignment. ${remedy}`);
  }
  const commented = override.comments?.map(({ exercise }) => exercise) ?? [];
  for (const id of [...Object.keys({ ...override.scores, ...override.files }), ...commented]) {
    if (exercises.some((exercise) => exercise.id === id)) continue;
    const known = exercises.map((exercise) => exercise.id).join(", ");
    throw new KataError(`${where} names "${id}", which is not in this assignment. Use one of: ${known}.`);
  }
  if (override.due !== undefined) parseDue(override.due, deadline?.timeZone ?? "UTC", `${where}: "due"`);
}

/** Text that is pasted from a page may have no-break spaces, which YAML takes for letters. The length stays. */
export function withPlainSpaces(source: string): string {
  return source.replace(/(?<=^|:)[ \u00A0]+/gm, (gap) => " ".repeat(gap.length));
}

/** Makes any failure end the command with 2, since the pack is not at fault. */
function asTeachers<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new KataError(messageOf(error));
  }
}

export function refuseLargeOverrides(path: string, bytes: number): void {
  if (bytes <= LARGEST_FILE_MB * 2 ** 20) return;
  throw new KataError(
    `${path} is larger than ${LARGEST_FILE_MB} MB, which is the limit for overrides. Check that it is the right file, and keep only this class's entries in it.`,
  );
}

export function overridesText(path: string): string {
  refuseLargeOverrides(path, existsSync(path) ? statSync(path).size : 0);
  return asTeachers(() => readRequiredFile(path, "your overrides and extensions"));
}

/** Lets through a mark that is too high, so that the marking page can open to mend it. */
export function parseOverrides(
  path: string,
  text: string,
  assignment: Assignment,
  notices: Notice[],
): Overrides {
  const source = withPlainSpaces(text);
  const doubts = new Map<string, string>();
  const parsed = asTeachers(() =>
    parseYaml(path, source, overridesSchema, (document, lineOf) => {
      for (const doubt of problemsIn(path, source, document, lineOf, Object.keys(overrideSchema.shape))) {
        if (doubt.student === undefined) notices.push(doubt);
        else doubts.set(doubt.student, doubt.reason);
      }
      keepTextAsWritten(document, TEXT_FIELDS);
    }),
  );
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

export function readOverrides(
  path: string,
  assignment: Assignment,
  notices: Notice[],
  { required = false } = {},
): Overrides {
  if (!required && !existsSync(path)) return new Map();
  const overrides = parseOverrides(path, overridesText(path), assignment, notices);
  for (const { name, maxScore } of marksOf(assignment)) {
    for (const [key, override] of overrides) {
      const given = markIn(override, name) ?? 0;
      if (given <= maxScore) continue;
      throw new KataError(
        `${path}: student "${key}" has ${given} for the mark "${name}", which is out of ${maxScore}. Give from 0 to ${maxScore}, or raise it with "kata amend --marks".`,
      );
    }
  }
  return overrides;
}
