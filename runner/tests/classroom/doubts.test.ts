// What a term's second and third grading bring: each case gets the right grade, or a notice that names the cause.
import { expect, test } from "vitest";
import { removeTree } from "../../base/file-tree.js";
import { readOverrides } from "../../classroom/roster/overrides-file.ts";
import { read, scratch, write } from "../kata.ts";
import { prefixed, TERMS, worksheet } from "./downloads.ts";
import { FILE, RIGHT, teacher, WRONG, writeAll, zip } from "./teacher.ts";

const overrides = (at, students) =>
  write(at("week/teacher/overrides.yaml"), `version: 1\nstudents:\n${students}`);

test("an empty file is no attempt, and a time that cannot be read is named", async () => {
  const { at, grade } = await teacher(...TERMS);
  writeAll(at("download"), {
    [`1-678 - Ann Ash - Mar 13, 2031 459 PM/${FILE}`]: RIGHT,
    [`1-678 - Ann Ash - Mar 14, 2031 459 PM/${FILE}`]: "\r\n",
    [`2-678 - Bo Birch - Mar 9, 2031 1005 AM/${FILE}`]: WRONG,
    [`2-678 - Bo Birch - Mar 14, 2031 459 PM (1)/${FILE}`]: RIGHT,
    [`3-678 - Cy Cedar - 04-03-2031 1659/${FILE}`]: RIGHT,
  });
  const { scores, about } = await grade("download");
  expect(scores).toEqual({ 1: 10, 2: 10, 3: 10 });
  expect(about("1")).toContain("taken from attempt 1");
  expect(about("3")).toContain('"04-03-2031 1659" cannot be read');
});

test("an id or a note in the overrides stays as it is written", () => {
  const path = write(
    `${scratch()}/overrides.yaml`,
    "version: 1\nstudents:\n  ann: { row: 0123, note: 1.10, score: 07 }\n",
  );
  expect(readOverrides(path, { exercises: [], deadline: null }, []).get("ann")).toEqual({
    row: "0123",
    note: "1.10",
    score: 7,
  });
});

test("a group's override is seen to be stale when its members become known, and Moodle's word on lateness holds", async () => {
  const { at, grade } = await teacher(...TERMS);
  const handIn = (text) =>
    write(at("download.zip"), zip(prefixed("Red_30_assignsubmission_file/", { [FILE]: text })));
  handIn(WRONG);
  overrides(at, "  Red: { score: 4 }\n");
  await grade("download.zip");
  handIn(RIGHT);
  const sheet = worksheet([
    [5, "Ann Ash", "Red"],
    [6, "Bo Birch", "Red"],
  ]).replaceAll("12:00 PM", "5:30 PM");
  const { about, student } = await grade("download.zip", "--gradebook", write(at("sheet.csv"), sheet));
  expect(about("6")).toContain('"score: 4" was made before the answer');
  expect(student("5").late).toBe(false);
});

test("an override is seen to be stale with no history, and after the checks have changed", async () => {
  const { at, grade } = await teacher(...TERMS);
  writeAll(at("class"), { [`ann/${FILE}`]: WRONG, [`bo/${FILE}`]: WRONG });
  overrides(at, "  ann: { score: 4 }\n  bo: { score: 8 }\n");
  await grade("class");
  removeTree(at("results/.grading/history.json"));
  write(at("class/ann", FILE), RIGHT);
  const second = await grade("class");
  expect([second.about("ann"), second.about("bo")]).toEqual([
    expect.stringContaining("was made before the answer"),
    "",
  ]);

  const frozen = at("week/teacher/assignment.json");
  write(frozen, read(frozen).replaceAll("toThrow(RangeError)", "toThrow(Error)"));
  expect((await grade("class")).about("bo")).toContain("gave the answer another score");
});
