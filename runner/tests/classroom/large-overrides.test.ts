import { join } from "node:path";
import { expect, test } from "vitest";
import { matchOverrides } from "../../classroom/roster/match-overrides.ts";
import { readOverrides } from "../../classroom/roster/overrides-file.ts";
import { scratch, write } from "../kata.ts";

const entries = (count, fields) =>
  Array.from({ length: count }, (_, n) => `  s${n}:\n    ${fields}\n`).join("");
const read = (students) =>
  readOverrides(
    write(join(scratch(), "overrides.yaml"), `version: 1\nstudents:\n${students}`),
    { exercises: [] },
    [],
  );

test("20,000 entries are read whole, and each that names nobody is listed", () => {
  const overrides = read(entries(20_000, "row: 007"));
  const students = Array.from({ length: 1000 }, (_, n) => ({ id: `s${n}`, name: `Student ${n}` }));
  const notices = [];
  expect(matchOverrides(overrides, students, notices)(students[999]).override).toEqual({ row: "007" });
  expect(notices).toHaveLength(19_000);
  expect(notices[0].reason).toMatch(/"s1000" is no student's id or name.* is close/);
});

test("a file past the limit is refused before it is parsed", () => {
  expect(() => read("[".repeat(4 * 2 ** 20))).toThrow("larger than 4 MB, which is the limit for overrides");
});

test("a repeated student is found among many, and a repeated fault is counted", () => {
  expect(() => read(`${entries(100, "score: 1")}  s0:\n    score: 2\n`)).toThrow(
    '"s0" stands twice, on lines 3 and 203',
  );
  expect(() => read(entries(100, "scroe: 1"))).toThrow("has 75 more faults");
});
