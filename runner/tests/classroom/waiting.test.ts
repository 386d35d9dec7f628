// Where the files do not settle a grade, it waits; where they do, it is exact.
import { utimesSync } from "node:fs";
import { expect, test } from "vitest";
import { selectEntries } from "../../classroom/assignment/selection.ts";
import { parseSheet } from "../../classroom/gradebook/sheet.ts";
import { clockOf } from "../../classroom/marking/clock.ts";
import { latenessOf } from "../../classroom/marking/lateness.ts";
import { readTimes } from "../../classroom/platforms/canvas/times.ts";
import { minutesLateIn } from "../../classroom/platforms/moodle/status.ts";
import { readGroups } from "../../classroom/roster/groups.ts";
import { write } from "../kata.ts";
import { writeAll, zip } from "./teacher.ts";
import { moodleFiles, ONE, sheetOf, term } from "./term.ts";

const DUE = "2031-03-14T17:00:59+01:00";
const POLICY = { due: DUE, timeZone: "Europe/Oslo", graceMinutes: 0, percentPerDay: 10, mostPercent: 100 };
const SHEET = "Student,ID,Section,Week 1 (7)\nAnn,1,A,\nBo,2,A,\nCy,3,A,\n";
const daysOf = ({ daysLate, doubt }) => (doubt ? "waits" : daysLate);

test.each([
  [{}, {}, "waits"],
  [{ percentPerDay: 0 }, {}, 1],
  [{ percentPerDay: 100 }, {}, 1],
  [{ mostPercent: 10 }, {}, 1],
  [{ mostPercent: 10, graceMinutes: 15 }, {}, "waits"],
  [{ mostPercent: 10 }, { due: "2031-03-20" }, "waits"],
  [{}, { daysLate: 3 }, 3],
])("a bare late mark under %j, with the override %j: %s", (policy, override, days) => {
  expect(daysOf(latenessOf({ markedLate: true }, { ...POLICY, ...policy }, override))).toBe(days);
});

test.each([
  ["14T16:00:30Z", { seconds_late: 30 }, {}, 0],
  ["14T16:10:00Z", { seconds_late: 600 }, {}, 0],
  ["14T16:20:00Z", { seconds_late: 1200 }, {}, 1],
  ["19T08:00:00Z", { seconds_late: 403_200 }, {}, 5],
  ["19T08:00:00Z", { seconds_late: 403_200 }, { due: "2031-03-18 12:00" }, 1],
  // An extension on Canvas, kept and overrun, and a mark that the teacher has cleared.
  ["19T08:00:00Z", { seconds_late: 0 }, {}, 0],
  ["19T08:00:00Z", { seconds_late: 7200 }, {}, 1],
  ["19T08:00:00Z", { seconds_late: 403_200, late: false }, {}, 0],
])("Canvas's time %s, with %j, %j and 15 minutes' grace, is %i days late", (time, entry, override, days) => {
  const text = JSON.stringify([{ user_id: 7, submitted_at: `2031-03-${time}`, ...entry }]);
  const timing = readTimes("times.json", text).get("7");
  expect(daysOf(latenessOf(timing, { ...POLICY, graceMinutes: 15 }, override))).toBe(days);
});

test("times are read as a browser saves them, and anything else is refused with where to get them", () => {
  const page = (id) => `while(1);[{"user_id": ${id}, "submitted_at": null}]\n`;
  expect([...readTimes("t", `${page(1)}${page('"2"')}[]`).keys()]).toEqual(["1", "2"]);
  const others = [
    "<html>",
    "",
    '{"errors": []}',
    '[{"user_id": 1, "submitted_at": "Friday"}]',
    '[{"user_id": 1}]',
  ];
  for (const text of others) expect(() => readTimes("t", text), text).toThrow("/submissions?per_page=100");
});

/** Each row is a status's remark and the time in the worksheet. */
function daysOnMoodle(rows, { amendedTo, override, isEnglish = true } = {}) {
  const timings = rows.map(([remark, time]) => {
    const minutesLate = minutesLateIn(`State - ${remark} -  -`, isEnglish);
    return { submitted: `2031-03-${time}:00`, minutesLate, isShownOnTime: !minutesLate };
  });
  const deadline = { ...POLICY, due: amendedTo ?? DUE };
  const amendments = amendedTo && [{ corrections: [{ of: "due" }] }];
  const clock = clockOf({ deadline, amendments }, amendedTo ? [DUE] : [], timings);
  return timings.map((timing) => daysOf(latenessOf(timing, deadline, override, clock)));
}

test("Moodle's word on lateness holds in any zone, and an amended date or an extension is measured in the right one", () => {
  const tokyo = [
    ["Graded", "15T00:30"],
    ["2 hours late", "15T03:00"],
    ["1 day late", "16T01:30"],
    ["1 day late", "16T01:00"],
  ];
  expect(daysOnMoodle(tokyo)).toEqual([0, 1, 2, 1]);
  expect(daysOnMoodle(tokyo, { amendedTo: "2031-03-15T17:00:59+01:00" })).toEqual([0, 0, 1, 0]);
  expect(daysOnMoodle(tokyo, { amendedTo: "2031-03-13T17:00:59+01:00" })).toEqual([1, 2, 3, 2]);
  expect(daysOnMoodle(tokyo, { override: { due: "2031-03-14 20:00" } })).toEqual([0, 0, 1, 1]);
  // Half past is on the hour in India.
  expect(daysOnMoodle([tokyo[2]])).toEqual(["waits"]);
  const german = ["Bewertet", "2 Stunden zu spät", "1 Tag zu spät"].map((remark, index) => [
    remark,
    tokyo[index][1],
  ]);
  expect(daysOnMoodle(german, { isEnglish: false })).toEqual([0, 1, 2]);
});

test("Canvas's late work waits for its time, or for daysLate, and for times that are of the same upload", async () => {
  const { grade, override } = term({
    "ann_LATE_1_11_stack.ts": ONE,
    "bo_LATE_2_12_stack.ts": ONE,
    "cy_3_13_stack.ts": ONE,
  });
  const first = await grade({ sheet: SHEET });
  expect([first.upload, first.student("1")]).toMatchObject([
    { 3: 10 },
    { score: null, rawScore: 10, waiting: true },
  ]);
  expect(first.summary).toMatch(/Waiting for you - Ann \(1\); Bo \(2\): It is marked late.*--times/);
  expect(first.page("1")).toMatch(/not settled yet[\s\S]*not your final grade/);
  override("daysLate: 2\nstudents: { Bo: { daysLate: 0 } }");
  expect((await grade()).upload).toEqual({ 1: 8, 2: 10, 3: 10 });

  override("");
  const late = { submitted_at: "2031-03-14T18:00:00Z", seconds_late: 7200 };
  const { upload, about } = await grade({
    times: JSON.stringify([
      { user_id: 1, ...late, attachments: [{ id: 11 }] },
      { user_id: 2, ...late, attachments: [{ id: 99 }] },
      { user_id: 3, ...late },
    ]),
  });
  expect(upload).toEqual({ 1: 9 });
  for (const id of ["2", "3"]) expect(about(id)).toContain("Download the submissions again");
});

test("a Moodle download and a worksheet from different days are not mixed, and a draft is not handed in", async () => {
  const { at, grade, override } = term(moodleFiles("Ann_1", "Bo_2", "Cy_3", "Di_4", "Ed_5"));
  await grade({ sheet: sheetOf([["Ann"], ["Bo"], ["Cy"], ["Di"], ["Ed"]]) });
  const again = { status: "2 hours late", time: "14 March 2031, 7:00 PM" };
  const reopened = { status: "Reopened - 17 days late", time: "31 March 2031, 5:00 PM" };
  const draft = { status: "Draft (not submitted)" };
  const later = await grade({
    sheet: sheetOf([["Ann"], ["Bo", again], ["Cy", reopened], ["Di", draft], ["Ed"], ["Flo"]]),
  });
  expect(later.upload).toEqual({ 1: 10, 5: 10 });
  expect(later.student("3")).toMatchObject({ score: 10, waiting: true });
  expect(later.about("6")).toContain("has handed in, but is not in this download");

  writeAll(at("download"), {
    "Bo_2_assignsubmission_file/stack-2.ts": ONE,
    "Ed_5_assignsubmission_file/stack-2.ts": ONE,
  });
  override("students: { Di: { daysLate: 0 } }");
  const { upload, about } = await grade();
  expect(upload).toEqual({ 1: 10, 2: 18, 4: 10 });
  expect(about("5")).toContain("newer work than the worksheet");
});

test("a zip that was saved before the worksheet's time cannot have that work", async () => {
  const { at, grade, amend } = term({});
  await amend({ due: "2021-03-14 17:00" });
  utimesSync(
    write(at("old.zip"), zip(moodleFiles("Ann_1", "Bo_2"))),
    new Date(),
    new Date("2021-03-14T17:30Z"),
  );
  const sheet = sheetOf([
    ["Ann", { status: "1 hour late", time: "14 March 2021, 6:00 PM" }],
    ["Bo", { status: "2 hours late", time: "14 March 2021, 7:00 PM" }],
  ]);
  expect((await grade({ download: "old.zip", sheet })).upload).toEqual({ 1: 9 });
});

test("an undecided answer, a slip in the overrides and an override for other work all wait", async () => {
  const { at, grade, override } = term({
    "Ann/a/stack.ts": ONE,
    "Ann/b/stack.ts": `${ONE}// Another.`,
    "Bo/work.rar": "Rar!",
    "Cy/stack.ts": ONE,
  });
  override("students:\n  Cy:\n    note: Good.\n  #Bo:\n    score: 4");
  expect((await grade({ sheet: SHEET })).upload).toEqual({});
  override(
    "students: { Ann: { files: { stack: a/stack.ts } }, Bo: { score: 4 }, Cy: { scores: { stack: 6 } } }",
  );
  expect((await grade()).upload).toEqual({ 1: 10, 2: 4, 3: 6 });
  write(at("download/Cy/stack.ts"), `${ONE}// Better.`);
  expect((await grade()).upload).toEqual({ 1: 10, 2: 4 });
});

test("an id that Canvas could make of another is refused, and in an older assignment its file waits", async () => {
  const pack = { entries: ["stack", "stack-2", "stack-10"].map((id) => ({ id })) };
  expect(() => selectEntries(pack, "stack-2,stack")).toThrow("cannot be in one assignment");
  expect(selectEntries(pack, "stack,stack-10")).toHaveLength(2);

  const { grade, override } = term({
    "ann_1_11_stack-2.ts": ONE,
    "bo_2_12_stack-1.ts": ONE,
    "bo_2_13_stack-2.ts": ONE,
  });
  const { upload, about } = await grade({ sheet: SHEET });
  expect([upload, about("1")]).toEqual([{ 2: 20 }, expect.stringContaining("stack.ts handed in again")]);
  override("students: { Ann: { files: { stack: stack-2.ts } } }");
  expect((await grade()).student("1")).toMatchObject({
    waiting: undefined,
    exercises: [{ score: 10 }, { score: 0 }],
  });
});

test("Canvas's list of groups keeps its names in any language", () => {
  const text = 'nom,canvas_user_id,user_id,login_id,sections,group_name\n"Ash, Ann",1,,ann,A,Red\n';
  const sheet = parseSheet("groups.csv", Buffer.from(text), "windows-1252");
  expect(readGroups("groups.csv", sheet).rows).toMatchObject([{ id: "1", name: "Ash, Ann", group: "Red" }]);
});
