// What the classroom's tests share: answers, zips, and a teacher with an assignment.
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { unzipSync, zipSync } from "fflate";
import { expect } from "vitest";
import { kata, packOf, read, root, scratch, write } from "../kata.ts";
import { mistakeOf } from "../mistakes.ts";

export const ID = "person-or-shoe";
export const FILE = `${ID}.ts`;
export const RIGHT = read(root, "solutions/constructors", ID, "solution.ts");
/** Fails two of the eight checks that earn a point, and so gets 7.5 of 10. */
export const WRONG = mistakeOf(ID, "plain-error");
export const STARTER = read(root, "exercises/constructors", ID, "starter.ts");
/** Passes the visible checks, and loops in one hidden check. */
export const LOOPING = RIGHT.replace("if (age < 0)", "while (age === -1000) {}\n    if (age < 0)");
export const LATE_POLICY = [
  "--due",
  "2031-03-14 17:00",
  "--time-zone",
  "Europe/Oslo",
  "--late-penalty",
  "10",
];

/** Values are text, bytes, or fflate's `[bytes, options]`. */
export function zip(files) {
  const entries = Object.entries(files).map(([name, value]) => [
    name,
    typeof value === "string" ? Buffer.from(value) : value,
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries)));
}

export function unzip(path) {
  return Object.fromEntries(
    Object.entries(unzipSync(readFileSync(path))).map(([name, bytes]) => [name, Buffer.from(bytes)]),
  );
}

export function writeAll(folder, files) {
  mkdirSync(folder, { recursive: true });
  for (const [name, contents] of Object.entries(files)) write(join(folder, name), contents);
  return folder;
}

export function readAll(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(
    paths.map((path) => [relative(folder, path).replaceAll(sep, "/"), readFileSync(path)]),
  );
}

/** Stands in for an install. The cache is left out, so that the copy builds its own runner and leaves no litter. */
export function linkPackages(folder) {
  mkdirSync(join(folder, "node_modules"));
  for (const name of readdirSync(join(root, "node_modules")).filter((name) => !name.startsWith("."))) {
    symlinkSync(join(root, "node_modules", name), join(folder, "node_modules", name), "junction");
  }
}

export async function succeeds(running) {
  const result = await running;
  expect(result.code, result.err).toBe(0);
  return result;
}

export function assign(cwd, ...args) {
  const pack = packOf(join(cwd, "pack"), `constructors/${ID}`, "proofs/two-definitions");
  return kata(["assign", "--pack", pack, "--exercises", ID, "--title", "Week 1", "--out", "week", ...args], {
    cwd,
  });
}

const teacherFolders = new Map();
const verdicts = {};

/** A folder as `assign` leaves it. Assigning is done once for each set of arguments. */
export async function teacher(...args) {
  const cwd = scratch();
  const at = (...path) => join(cwd, ...path);
  if (teacherFolders.has(String(args))) {
    writeAll(cwd, teacherFolders.get(String(args)));
  } else {
    await succeeds(assign(cwd, ...args));
    teacherFolders.set(String(args), readAll(cwd));
  }
  const command = (download, ...flags) => [
    "grade",
    download,
    "--assignment",
    "week/teacher/assignment.json",
    "--out",
    "results",
    "--jobs",
    "1",
    ...flags,
  ];
  const run = (...args) => kata(command(...args), { cwd });
  async function gradeAlone(...args) {
    const result = await succeeds(run(...args));
    const grades = JSON.parse(read(at("results/grades.json")));
    return {
      ...result,
      ...grades,
      scores: Object.fromEntries(grades.students.map(({ id, score }) => [id, score])),
      student: (id) => grades.students.find((student) => student.id === id),
      about: (id) =>
        grades.notices
          .filter(({ student, kind }) => student === id && kind !== "ignored")
          .map(({ kind, file, exercise, reason }) => `${kind} ${file ?? exercise ?? ""}: ${reason}`)
          .join("\n"),
    };
  }
  /** Starts with the verdicts of earlier tests in its cache, since most tests are about what is done with a verdict. */
  async function grade(...args) {
    const cache = writeAll(at("results/.grading/verdicts"), verdicts);
    const grading = await gradeAlone(...args);
    Object.assign(verdicts, readAll(cache));
    return grading;
  }
  return { cwd, at, command, run, grade, gradeAlone };
}
