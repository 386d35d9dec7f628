// What YAML accepts in overrides.yaml, or refuses without a reason, though the teacher meant something else.
import { type Document, isMap, isPair, isScalar, type Pair, visit } from "yaml";
import { KataError } from "../../base/kata-error.ts";
import type { LineOf } from "../../catalog/pack-file.ts";
import type { Notice } from "../model/notice.ts";

const COMMENTED_KEY = /^( *)# *([^:# ][^:#]*): *(#.*)?$/;

function isEmpty({ value }: Pair): boolean {
  return value === null || (isScalar(value) && value.value === null);
}

/** A student's line that is commented out hands the lines below it to the student above. */
function orphanedLines(
  lines: readonly string[],
  fields: readonly string[],
  studentsByLine: ReadonlyMap<number, string>,
): Notice[] {
  let student: string | undefined;
  return lines.flatMap((line, index): Notice[] => {
    student = studentsByLine.get(index + 1) ?? student;
    const [, margin = "", key] = COMMENTED_KEY.exec(line) ?? [];
    const [, indent = "", field = ""] = /^( *)(\w+):/.exec(lines[index + 1] ?? "") ?? [];
    if (
      key === undefined ||
      fields.includes(key) ||
      !fields.includes(field) ||
      indent.length <= margin.length
    )
      return [];
    const reason = `Line ${index + 1} of the overrides is a comment, since it starts with #, so the "${field}" below it goes to the student above, and not to ${key}. Remove the #, or comment out the whole entry.`;
    return [{ kind: "ambiguous", student, reason }];
  });
}

/** Throws for what cannot be used, and returns the doubts about the rest. Other faults are left to the schema. */
export function problemsIn(
  path: string,
  source: string,
  document: Document,
  lineOf: LineOf,
  fields: readonly string[],
): Notice[] {
  const students = document.get("students");
  if (!isMap(students)) return [];
  const keys = students.items.map(({ key }) => key).filter((key) => isScalar(key));
  const notices = orphanedLines(
    source.split("\n"),
    fields,
    new Map(keys.map((key) => [lineOf(key), String(key.value)])),
  );
  visit(students, {
    Pair(_, pair, ancestors) {
      const { key, value } = pair;
      if (!isScalar(key)) return;
      const line = lineOf(key);
      const isStudent = ancestors.at(-1) === students;
      const owner = ancestors.at(-3);
      const isInComment = isPair(owner) && isScalar(owner.key) && owner.key.value === "comments";
      const isCut = isScalar(value) && /^[ \t]*#/.test(source.slice(value.range?.[1]));
      const refuse = (problem: string): never => {
        throw new KataError(`${path}:${line}: ${problem}`);
      };
      if (isStudent && isEmpty(pair)) {
        refuse(
          `student "${key.value}" has an empty entry. Indent a line like "score: 7" under it, or remove it.`,
        );
      } else if (isStudent && isScalar(value)) {
        refuse(
          fields.includes(String(key.value))
            ? `"${key.value}" stands where a student should. Indent it under the student whom it is for.`
            : `student "${key.value}" has a value, but no field. Put a line like "score: ${value.source}" under it, indented.`,
        );
      } else if (isEmpty(pair)) {
        const cause = isCut
          ? ", because # starts a comment. Give it one, in quotes if it has a #"
          : /^\d+$/.test(String(key.value))
            ? ", or is the end of a number with a decimal comma. Write decimals like 7.5"
            : isInComment
              ? ", or is the rest of a comment after a comma. Put the comment's text in quotes"
              : ". Give it one, or remove it";
        refuse(`"${key.value}" has no value${cause}.`);
      } else if (key.value === (isInComment ? "text" : "note") && isCut && value.type === "PLAIN") {
        const reason = `The ${key.value} on line ${line} ends at "${value.source}", because # starts a comment. Put the ${key.value} in quotes, with the # inside them if it is part of the ${key.value}.`;
        notices.push({ kind: "note", file: "overrides", reason });
      }
    },
  });
  return notices;
}

/** Keeps the values of `fields` as text where YAML reads a number, and so makes `123` of `0123`. */
export function keepTextAsWritten(document: Document, fields: readonly unknown[]): void {
  visit(document, {
    Pair(_, { key, value }) {
      const isNumber = isScalar(value) && typeof value.value === "number";
      if (isNumber && isScalar(key) && fields.includes(key.value)) value.value = value.source;
    },
  });
}
