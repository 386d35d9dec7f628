// Marks and comments, as they are typed into overrides.yaml and as `kata mark` saves them.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { placed } from "../../classroom/marking-page/edits.ts";
import { marksFrom } from "../../classroom/model/marks.ts";
import { parseOverrides, readOverrides } from "../../classroom/roster/overrides-file.ts";
import { kata, read, scratch, thorough, write } from "../kata.ts";
import { filled, TERMS, worksheet } from "./downloads.ts";
import { marking } from "./marking-page.ts";
import { FILE, ID, LATE_POLICY, RIGHT, succeeds, teacher, unzip, WRONG, writeAll } from "./teacher.ts";

const OVERRIDES = "week/teacher/overrides.yaml";
const MARKS = ["--marks", "style=5", ...LATE_POLICY];
const sheet = (...rows) =>
  `Student,ID,Section,Week 1 (7)\n${rows.map(([name, id, grade = ""]) => `${name},${id},A,${grade}\n`).join("")}`;
const style = (student, value, was = null) => ({ student, field: "marks", name: "style", value, was });

async function gradedClass(overrides, ...flags) {
  const classroom = await teacher(...MARKS);
  writeAll(classroom.cwd, {
    [`download/ada_1_1_${FILE}`]: RIGHT,
    [`download/ben_2_2_${FILE}`]: WRONG,
    "export.csv": sheet(["Ada", 1], ["Ben", 2], ["Cleo", 3]),
    [OVERRIDES]: overrides,
  });
  return { ...classroom, ...(await classroom.grade("download", "--gradebook", "export.csv", ...flags)) };
}

test("marks count before the penalty, a grade waits for them, and both they and comments go out of date", async () => {
  const { at, grade, assignment, student, about } = await gradedClass(
    `version: 1\nstudents:\n  Ada:\n    daysLate: 1\n    marks: {style: 3}\n    comments: [{exercise: ${ID}, line: 2, text: <b>Why?}, {exercise: ${ID}, line: 99, text: Far}]\n`,
  );
  const page = (id) => read(at("results", student(id).feedback));
  expect(assignment.maxScore).toBe(15);
  expect(student("1")).toMatchObject({
    score: 11.7,
    rawScore: 13,
    maxScore: 15,
    marks: [{ name: "style", score: 3, maxScore: 5 }],
  });
  expect(student("2")).toMatchObject({ score: null, rawScore: null, waiting: true });
  expect(read(at("results/gradebook-filled.csv"))).toBe(sheet(["Ada", 1, 11.7]));
  expect(read(at("results/grades.csv"))).toMatch(
    /,style,notices.*\r\n1,Ada,11.7,15,13,yes,1,10,no,10,3,.*\r\n2,Ben,,15,,no,0,0,no,7.5,,/,
  );
  expect(page("2")).toContain('"total">? / 15');
  expect(page("1")).toContain(
    `${RIGHT.split("\n")[1]}</pre></div><p class="comment"><b>From your teacher, on line 2.</b> &lt;b&gt;Why?`,
  );
  expect([page("1").includes("Far"), about("1")]).toEqual([
    true,
    expect.stringMatching(/line 99, but the answer ends/),
  ]);

  write(at(`download/ada_1_1_${FILE}`), `// New\n${RIGHT}`);
  const again = await grade("download");
  expect(again.about("1")).toMatch(
    /"mark style: 3" was made before the answer.*\n.*line 2: <b>Why\?" was made before/,
  );
  expect(again.student("1").waiting).toBe(true);
  expect(page("1")).toContain("on line 2 of an earlier version of your answer");
});

test("a wrong mark or comment is refused with its cause", () => {
  const assignment = { exercises: [{ id: "a" }], marks: { style: 5, old: 0 } };
  const path = `${scratch()}/overrides.yaml`;
  const reading = (entry) => () =>
    readOverrides(write(path, `version: 1\nstudents:\n  Ada: {${entry}}`), assignment, []);
  expect(reading("marks: {style: 6}")).toThrow(/"Ada" has 6 for the mark "style", which is out of 5/);
  expect(reading("marks: {style: -1}")).toThrow(/marks.style" is -1/);
  expect(reading("marks: {constructor: 1}")).toThrow(
    /"constructor", which is not in this assignment. Use one of: style/,
  );
  expect(reading("comments: [{exercise: b, line: 1, text: x}]")).toThrow(
    /names "b", which is not in this assignment/,
  );
  expect(reading("comments: [{exercise: a, line: 0, text: x}]")).toThrow(/comments.0.line" is 0/);
  expect(reading("comments: [{exercise: a, line: 1, text: Good, but long}]")).toThrow(
    /Put the comment's text in quotes/,
  );
  expect(reading('marks: {style: "4,5", old: 9}')().get("Ada").marks).toEqual({ style: 4.5, old: 9 });

  for (const text of ["", "5", "style", "style=-1", "style=1,style=2", "a=1", "score=1", "new=0", "=1+1=2"])
    expect(() => marksFrom(text, assignment.exercises), text).toThrow(/^--marks has/);
  expect(marksFrom("old=0, tests = 2.5", [], { style: 5, old: 1 })).toEqual({ style: 5, old: 0, tests: 2.5 });
});

test("a comment for another answer goes to the nearest line with the same code, or to none", () => {
  const comment = { exercise: "a", line: 3, text: "x" };
  const lines = ["go();", "}", "", "  go();"];
  expect(["go();", "}", "stop();"].map((code) => placed(comment, code, lines).line)).toEqual([
    4,
    undefined,
    undefined,
  ]);
});

test("the page's edits merge with an editor's, and Finish grades as the last grading did", async () => {
  const byHand = "\uFEFFversion: 1 # mine\r\nstudents:\r\n    Ben:   {note: Hello}  # by name\r\n";
  const { cwd, at } = await gradedClass(byHand, "--separator", "semicolon", "--reveal-hidden");
  const { save, post, send, url, port } = await marking(cwd, "--port", "0");
  const comment = { student: "1", field: "comments", value: { exercise: ID, line: 2, text: "Good" } };
  expect(
    await save(style("2", 4), style("1", 6), { student: "3", field: "score", value: 1 }, comment, comment),
  ).toMatchObject(["saved", "refused", "saved", "saved", "saved"].map((is) => ({ is })));
  expect(read(at(OVERRIDES))).toContain(byHand.replace("Hello", "Hello, marks: {style: 4}"));

  write(at(OVERRIDES), read(at(OVERRIDES)).replace("style: 4", "style: 2"));
  expect(await save(style("2", 5, 4), style("1", 5), { ...style("1", 0, 5), code: "other" })).toMatchObject([
    { is: "clash", theirs: 2 },
    { is: "saved" },
    { is: "regraded" },
  ]);
  const saved = read(at(OVERRIDES));
  write(at(OVERRIDES), `${saved}  half: [typed`);
  expect(await save(style("1", 1, 5))).toMatch(/is not valid YAML/);
  expect(read(at(OVERRIDES))).toBe(`${saved}  half: [typed`);
  write(at(OVERRIDES), saved);

  const edit = [{ ...style("1", 1, 5), isShared: false, code: "" }];
  const refused = await Promise.all([
    send("/"),
    send(`/${"0".repeat(48)}/news`),
    send("news", { headers: { host: `other.invalid:${port}` } }),
    post("edits", edit, { origin: "http://other.invalid" }),
    post("edits", edit, { origin: "null" }),
    post("edits", edit, { "content-type": "text/plain" }),
    send("edits", {
      method: "POST",
      headers: { "content-type": "application/json", "content-length": 2 ** 21 },
    }),
    post("edits", [{ field: "files" }]),
    send("../open.ts"),
    send("grades.json"),
    send("answer?student=-1"),
  ]);
  expect(refused.map(({ status }) => status)).toEqual([
    403, 403, 403, 403, 403, 415, 413, 400, 404, 404, 409,
  ]);
  expect([new URL(url).hostname, (await send("")).headers["content-security-policy"]]).toEqual([
    "127.0.0.1",
    expect.stringMatching(/^default-src 'none'; script-src 'self';/),
  ]);

  expect(JSON.parse((await post("finish", {})).text)).toMatchObject({ students: 3, waiting: 0 });
  expect(read(at("results/gradebook-filled.csv"))).toBe(
    sheet(["Ada", 1, 15], ["Ben", 2, 9.5], ["Cleo", 3, 1]),
  );
  expect(read(at("results/grades.csv"))).toContain("2;Ben;9,5;15");
  expect(read(at("results/feedback/Ada-1.html")).match(/Good|inputs are not shown/g)).toEqual(["Good"]);
});

test.runIf(thorough)("marks can be amended, and autograders leave them out and say so", async () => {
  const { cwd, at, grade, run } = await gradedClass("version: 1\nstudents:\n  Ada: {marks: {style: 4}}\n");
  const amend = (marks) => succeeds(kata(["amend", "--assignment", "week", "--marks", marks], { cwd }));
  expect(read(at("week/student/README.md"))).toContain("marks for style (up to 5)");
  const { out } = await succeeds(
    kata(["export", "gradescope", "--assignment", "week", "--out", "a.zip"], { cwd }),
  );
  expect(out.replace(/\s+/g, " ")).toMatch(/points to 10\. .*out of 10, not 15/);
  write(at("box/submission", FILE), RIGHT);
  await succeeds(kata(["autograde", "gradescope", "box/submission", "--assignment", "week"], { cwd }));
  expect(JSON.parse(read(at("box/results/results.json")))).toMatchObject({
    score: 10,
    output: expect.stringContaining("style (up to 5)"),
  });

  await amend("style=10");
  const { student, about } = await grade("download");
  expect([student("1").maxScore, student("1").waiting, about("1")]).toEqual([
    20,
    true,
    expect.stringMatching(/before the points for style changed/),
  ]);
  await amend("style=3");
  expect(await run("download")).toMatchObject({
    code: 2,
    err: expect.stringMatching(/has 4 for the mark "style"/),
  });
  await amend("style=0");
  expect((await grade("download")).scores).toEqual({ 1: 10, 2: 7.5 });
});

test.runIf(thorough)("a group is marked as one, and what one member is told stays theirs", async () => {
  const { cwd, at, grade } = await teacher(...TERMS, "--marks", "style=5");
  write(at(`download/Red_7_assignsubmission_file/${FILE}`), RIGHT);
  write(at(OVERRIDES), Buffer.from("\uFEFFversion: 1\n", "utf16le"));
  const people = [
    [5, "Ada", "Red"],
    [6, "Ben", "Red"],
  ];
  await grade("download", "--gradebook", write(at("sheet.csv"), worksheet(people, "15,000")));
  const { save, post } = await marking(cwd, "--port", "0");
  const say = (student, isShared, text) => ({
    student,
    isShared,
    field: "comments",
    value: { exercise: ID, line: 1, text },
  });
  await save(
    { ...style("5", 4), isShared: true },
    style("6", 1),
    say("5", true, "For all."),
    say("6", false, "Private."),
  );
  const text = readFileSync(at(OVERRIDES), "utf16le").slice(1);
  expect([...parseOverrides("", text, { exercises: [{ id: ID }], marks: { style: 5 } }, []).keys()]).toEqual([
    "6",
    "Red",
  ]);
  await post("finish", {});
  expect(filled(at, "Full name", "Grade")).toEqual({ Ada: "14", Ben: "11" });
  expect(filled(at, "Full name", "Feedback comments").Ada).toBe(
    `Automatic grading: 14 of 15 (${ID} 10/10, marks 4/5).`,
  );
  const told = Object.entries(unzip(at("results/feedback.zip"))).map(([path, page]) => [
    path.split("_")[0],
    String(page).match(/For all|Private/g),
  ]);
  expect(Object.fromEntries(told)).toEqual({
    Ada: ["For all"],
    Ben: ["For all", "Private"],
    Red: ["For all"],
  });
});
