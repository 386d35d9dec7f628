// A term's gradings, in-process, of a tiny assignment that the first release froze: `stack` and `stack-2`, worth 10 each,
// due on 14 March 2031 at 17:00 in Oslo, at 10% a day.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { copyTree, removeTree } from "../../base/file-tree.js";
import { amend } from "../../classroom/assignment/amend.ts";
import { gradeClass } from "../../classroom/grade.ts";
import { renderGrading } from "../../terminal/classroom-grading.ts";
import { read, root, scratch, write } from "../kata.ts";
import { writeAll } from "./teacher.ts";

export const ONE = "export const one = (): number => 1;\n";
const STORED = join(root, "runner/tests/classroom/format-1");

/** Each person is `[name, {status, time, grade, comment, group, canChange}]`, and is numbered from 1. */
export function sheetOf(people, maximum = "20.00") {
  const rows = people.map(([name, row = {}], index) => {
    const { status = "", time = "14 March 2031, 12:00 PM", grade = "", comment = "", group = "" } = row;
    const state = /^(Draft|Reopened|No)/.test(status)
      ? status
      : `Submitted for grading${status && ` - ${status}`}`;
    return `Participant ${index + 1},${name},"${state} -  - ",${group},${grade},${maximum},${row.canChange ?? "Yes"},"${time}",-,"${comment}"\n`;
  });
  return `Identifier,Full name,Status,Group,Grade,Maximum grade,Grade can be changed,Last modified (submission),Last modified (grade),Feedback comments\n${rows.join("")}`;
}

/** A Moodle download with a right `stack.ts` in each of these folders. */
export const moodleFiles = (...folders) =>
  Object.fromEntries(folders.map((folder) => [`${folder}_assignsubmission_file/stack.ts`, ONE]));

/** `earlier` names results that the first release wrote. */
export function term(files, earlier) {
  const cwd = scratch();
  const at = (...path) => join(cwd, ...path);
  copyTree(join(STORED, "teacher"), at("teacher"));
  if (earlier) copyTree(join(STORED, earlier), at("results"));
  else removeTree(at("teacher/overrides.yaml"));
  writeAll(at("download"), files);
  /** `sheet` and `times` are the files' texts. `upload` has what the uploads would set, by the row's id. */
  async function grade({ sheet, times, download = "download", ...options } = {}) {
    const grading = await gradeClass(at(download), {
      assignment: at("teacher"),
      out: at("results"),
      jobs: 1,
      gradebook: sheet && write(at("export.csv"), sheet),
      times: times && write(at("times.json"), times),
      ...options,
    });
    const uploads = ["results/gradebook-filled.csv", "results/gradebook-filled-2.csv"]
      .filter((name) => existsSync(at(name)))
      .map((name) => parse(read(at(name)), { columns: true }));
    const idOf = (row) => row.ID ?? row.Identifier.replace("Participant ", "");
    const { students, notices } = grading.grades;
    const student = (id) => students.find((one) => one.id === id);
    return {
      uploads,
      upload: Object.fromEntries(
        uploads.flat().map((row) => [idOf(row), Number(row.Grade ?? row["Week 1 (7)"])]),
      ),
      student,
      page: (id) => read(at("results", student(id).feedback)),
      about: (id) =>
        notices.flatMap((one) => (one.student === id && one.kind !== "missing" ? one.reason : [])).join("\n"),
      summary: renderGrading(grading, at("results")).join(" ").replace(/\s+/g, " "),
    };
  }
  return {
    at,
    grade,
    amend: (options) => amend(undefined, { assignment: at("teacher"), ...options }),
    override: (text) => write(at("teacher/overrides.yaml"), `version: 1\n${text}\n`),
  };
}
