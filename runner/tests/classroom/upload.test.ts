// What goes into the upload over a term: only cells that are ours, and have changed.
import { renameSync, unlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { read, thorough } from "../kata.ts";
import { unzip } from "./teacher.ts";
import { moodleFiles, ONE, sheetOf, term } from "./term.ts";

const canvasSheet = (...grades) =>
  `Student,ID,Section,Week 1 (7)\n${grades.map((grade, index) => `${["Ann", "Bo", "Cy"][index]},${index + 1},A,${grade}\n`).join("")}`;
const CANVAS = { "ann_1_11_stack.ts": ONE, "bo_2_12_stack.ts": ONE, "cy_3_13_stack.ts": ONE };
const OURS = "Automatic grading: 10 of 20 (stack 10/10, stack-2 0/10).";

test("a grade that a person entered stays until it is named, and ours follow each regrade", async () => {
  const { grade, amend } = term(CANVAS);
  expect((await grade({ sheet: canvasSheet("", "", "3") })).upload).toEqual({ 1: 10, 2: 10 });
  expect((await grade()).upload).toEqual({ 1: 10, 2: 10 });
  expect((await grade({ sheet: canvasSheet("10.00", "10.00", "3") })).upload).toEqual({});

  await amend({ points: "stack=12" });
  const changed = await grade({ sheet: canvasSheet("10.00", "8.00", "3") });
  expect(changed.upload).toEqual({ 1: 12 });
  expect(changed.summary).toMatch(
    /Entered by hand.*Bo \(2\): The gradebook has 8.00.*--replace with the id 2/,
  );
  expect(changed.page("2")).toContain("Your teacher has entered another grade");
  await expect(grade({ replace: "2,9" })).rejects.toThrow('--replace names "9"');
  expect((await grade({ replace: "2" })).upload).toEqual({ 1: 12, 2: 12 });
  expect((await grade()).upload).toEqual({ 1: 12, 2: 12 });

  // That may have been uploaded, so going back is a change too.
  await amend({ points: "stack=10" });
  expect((await grade()).upload).toEqual({ 1: 10, 2: 10 });
});

test.runIf(thorough)("a grade that was put back after an upload is the teacher's", async () => {
  const { grade, amend } = term(CANVAS);
  await grade({ sheet: canvasSheet("", "", "") });
  await amend({ points: "stack=12" });
  await grade({ sheet: canvasSheet(10, 10, 10) });
  await amend({ points: "stack=14" });
  expect((await grade({ sheet: canvasSheet(12, 10, "EX") })).upload).toEqual({ 1: 14 });
  expect((await grade()).upload).toEqual({ 1: 14 });
});

test("on Moodle, no comment of a person's is uploaded, and our own says which grade was ours", async () => {
  const names = ["Ann", "Bo", "Cy", "Di", "Ed", "Flo"];
  const { grade, amend } = term(moodleFiles(...names.map((name, index) => `${name}_${index + 1}`)));
  const sheet = (...rows) =>
    sheetOf(
      names.map((name, index) => [name, rows[index]]),
      "100.00",
    );
  const first = await grade({ sheet: sheet() });
  expect(first.uploads[0][0]["Feedback comments"]).toBe(`${OURS} That is 50 of 100.`);
  expect(first.page("1")).toMatch(/class="total">50 \/ 100<[\s\S]*That is 10 \/ 20/);

  await amend({ points: "stack=30" });
  const { uploads, upload, about, summary } = await grade({
    sheet: sheet(
      { grade: "50.00", comment: `${OURS}   ` },
      { grade: "50.00", comment: "See the lesson.   " },
      // A picture, as Moodle exports it.
      { grade: "50.00", comment: "   " },
      { grade: "45.00", comment: OURS },
      { grade: "", comment: OURS },
      { grade: "50.00", comment: OURS, canChange: "No" },
    ),
  });
  expect(upload).toEqual({ 1: 75, 2: 75, 3: 75 });
  expect(uploads.map((rows) => rows.map((row) => row["Feedback comments"]))).toEqual([
    [expect.stringContaining("30 of 40")],
    [undefined, undefined],
  ]);
  expect(about("6")).toContain("Unlock the grade");
  expect(summary).toMatch(
    /Next 1\. Settle.* 2\. If any grade.* 3\. Upload .*filled\.csv.*Tick "Allow updating.* 4\. Upload .*filled-2\.csv.* 5\. Upload .*feedback\.zip[^.]*\.$/,
  );
});

test("a regrade keeps the last one's worksheet, and says so when that is gone", async () => {
  const { at, grade } = term(moodleFiles("Ann_1"));
  expect((await grade()).student("1").waiting).toBe(true);
  await grade({ sheet: sheetOf([["Ann", { status: "2 hours late", time: "14 March 2031, 7:00 PM" }]]) });
  const again = await grade();
  expect([again.upload, again.summary]).toEqual([
    { 1: 9 },
    expect.stringContaining("last grading: --gradebook"),
  ]);
  renameSync(at("export.csv"), at("moved.csv"));
  await expect(grade()).rejects.toThrow(/export.csv, which is no longer there.*--forget/);
  expect((await grade({ forget: true })).uploads).toEqual([]);
});

test("a group's page has no penalty that a member is spared, and names survive Moodle's folders", async () => {
  const { at, grade, override } = term(moodleFiles("Ramp;D 2_40", "OTeam_41"));
  const late = { group: "R&D_2", time: "15 March 2031, 6:00 PM" };
  override(`students: { "Cy O'Hara": { note: Mine. }, OTeam: { scores: { stack: 7 } } }`);
  const { upload, page } = await grade({
    sheet: sheetOf([
      ["Ann", { ...late, status: "1 day 1 hour late" }],
      ["Bo", { ...late, status: "Extension granted until: 17 March 2031, 5:00 PM" }],
      ["Cy O'Hara", { group: "O'Team" }],
    ]),
  });
  expect(upload).toEqual({ 1: 8, 2: 10, 3: 7 });
  expect(page("1")).toMatch(
    /2 days late.*came in on Saturday 15 March 2031, 18:00.*due on Friday 14 March 2031, 17:00/,
  );
  expect(page("3")).toContain("Mine.");
  const pages = unzip(at("results/feedback.zip"));
  expect(Object.keys(pages).map((path) => path.split("_")[1])).toEqual(["40", "41"]);
  expect(String(Object.values(pages)[0])).toMatch(/class="total">10 \/ 20<[\s\S]*before any late penalty/);
});

test("Canvas's anonymous work is said to fit no row, and every feedback file is named as Canvas needs", async () => {
  const { at, grade } = term({ "anon_12345_11_stack.ts": ONE, "LATE_anon_aB3dE_12_my_links.ts": ONE });
  const { summary } = await grade({ sheet: canvasSheet("N/A", "N/A") });
  expect(summary).toMatch(/2 of the submissions are anonymous.*nothing to upload/);
  expect(summary).not.toMatch(/no submission|gradebook-filled/);
  expect(Object.keys(unzip(at("results/feedback.zip")))).toEqual([
    "anon_12345_11_stack.ts",
    "LATE_anon_aB3dE_12_my_feedback-links.ts",
  ]);
});

test("the first release's Moodle results regrade with their worksheet, their overrides and their uploads", async () => {
  const { at, grade, amend } = term(
    moodleFiles("Ann OHara_1", "Bo Birch_2", "Cy Cedar_3", "Di Dale_4"),
    "moodle",
  );
  await amend({ points: "stack=30" });
  const first = await grade();
  expect(first.upload).toEqual({ 1: 15, 2: 13.5, 3: 15, 4: 15 });
  expect(first.student("1")).toMatchObject({ name: "Ann O'Hara", note: "Well done." });
  expect(first.summary).toMatch(/10 became 30.*1\. These results kept no export/);
  expect(read(at("results/gradebook-filled-2.csv"))).not.toContain("Mine.");

  const { upload, about } = await grade({
    sheet: sheetOf([
      ["Ann O'Hara", { grade: "10.00", comment: OURS }],
      ["Bo Birch", { grade: "9.50", status: "2 hours late", time: "14 March 2031, 7:00 PM" }],
      ["Cy Cedar", { grade: "10.00", comment: "Mine.", time: "14 March 2031, 1:00 PM" }],
      ["Di Dale", { grade: "10.00", status: "1 hour late", time: "14 March 2031, 6:00 PM" }],
    ]),
  });
  expect(upload).toEqual({ 1: 15, 3: 15 });
  expect(about("4")).toContain("handed in again after this download");
});

test("the first release's guess at a Canvas penalty is ours to correct, with or without its history", async () => {
  const files = { "ann_1_11_stack.ts": ONE, "bo_LATE_2_12_stack.ts": ONE, "cy_3_13_stack.ts": ONE };
  const { at, grade } = term(files, "canvas");
  unlinkSync(at("results/.grading/history.json"));
  expect((await grade({ sheet: canvasSheet(10, 9, 7) })).upload).toEqual({});
  const times = '[{"user_id": 2, "submitted_at": "2031-03-17T10:00:00Z", "seconds_late": 237600}]';
  expect((await grade({ times })).upload).toEqual({ 2: 7 });
});
