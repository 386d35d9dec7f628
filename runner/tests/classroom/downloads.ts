// Files as the platforms write them.
import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { read, root } from "../kata.ts";
import { LATE_POLICY } from "./teacher.ts";

/** Without diagnoses, which take time to prepare. */
export const TERMS = [...LATE_POLICY, "--hints", "ladder"];
export const OTHER = "two-definitions";
export const OTHER_FILE = `${OTHER}.ts`;
export const OTHER_RIGHT = read(root, "solutions/proofs", OTHER, "solution.ts");

export const prefixed = (prefix, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [prefix + name, text]));

/** Each person is `[number, name, group, comment]`. */
export function worksheet(people, maximum = "10.00") {
  const rows = people.map(
    ([number, name, group, comment = ""]) =>
      `Participant ${number},${name},Submitted for grading,${group},,"${maximum}",Yes,"Friday, 14 March 2031, 12:00 PM",-,"${comment}"\n`,
  );
  return `Identifier,Full name,Status,Group,Grade,Maximum Grade,Grade can be changed,Last modified (submission),Last modified (grade),Feedback comments\n${rows.join("")}`;
}

/** One column of the filled gradebook, by another. */
export function filled(at, key, column, { encoding = "utf8", ...options } = {}) {
  const rows = parse(readFileSync(at("results/gradebook-filled.csv"), encoding), {
    columns: true,
    bom: true,
    ...options,
  });
  return Object.fromEntries(rows.map((row) => [row[key], row[column]]));
}
