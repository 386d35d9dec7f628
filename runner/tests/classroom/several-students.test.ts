import { expect, test } from "vitest";
import { read, write } from "../kata.ts";
import { FILE, ID, LATE_POLICY, RIGHT, teacher, WRONG, writeAll, zip } from "./teacher.ts";

const WORKSPACE = `workspace/constructors/${ID}/${FILE}`;

test("downloads side by side are graded as one class, and a student's own names make nobody else's work", async () => {
  const { at, grade } = await teacher(...LATE_POLICY);
  const moodle = (answer) =>
    zip({
      [`Fay_21_assignsubmission_file/${FILE}`]: answer,
      [`Gus_22_assignsubmission_file/${FILE}`]: RIGHT,
    });
  const forged = {
    "ada_1_99_submission.zip": zip({ [FILE]: WRONG }),
    "ben_2_98_submission.zip": zip({ [FILE]: WRONG }),
  };
  writeAll(at("class"), {
    // The download whose name sorts first has Ada's later upload.
    [`submissions/ada_LATE_1_10_${FILE}`]: RIGHT,
    [`submissions/ben_2_6_${FILE}`]: RIGHT,
    "submissions/cleo_3_7_submissions.zip": zip({ [FILE]: RIGHT, ...forged }),
    "submissions (1).zip": zip({ [`ada_1_9_${FILE}`]: WRONG, [`ben_2_6_${FILE}`]: RIGHT }),
    "TS101-Week 1-55.zip": moodle(WRONG),
    "TS101-Week 1-55 (1).zip": moodle(RIGHT),
    [`dev/${WORKSPACE}`]: RIGHT,
    [`dev/dev backup/${FILE}`]: WRONG,
    [`dev/old 2031-03-01/${FILE}`]: WRONG,
    "eve.zip": zip({ [WORKSPACE]: RIGHT, ...forged }),
    "hal.zip": zip(forged),
    [`sec-a/s1/${FILE}`]: RIGHT,
    [`sec-a/s2/${FILE}`]: RIGHT,
    [`ida/mine/${FILE}`]: RIGHT,
    [`ida/sicherung/${FILE}`]: RIGHT,
  });
  write(at("week/teacher/overrides.yaml"), "version: 1\ndaysLate: 1");
  const { scores, about, student } = await grade("class");
  expect(student("21").waiting).toBe(true);
  expect(scores).toEqual({
    1: 9,
    2: 10,
    3: 10,
    21: 10,
    22: 10,
    dev: 10,
    eve: 10,
    hal: 0,
    ida: 10,
    "sec-a": 0,
  });
  expect(about("1")).toMatch(
    /^ambiguous.*"submissions" is graded, as it is the later upload.*"submissions \(1\).zip"/,
  );
  expect(about("21")).toMatch(/^ambiguous.*55 \(1\).zip" is graded.*nothing says which is the later/);
  expect(about("2")).toBe("");
  expect(about("22")).not.toContain("ambiguous");
  expect(about("3") + about("dev")).not.toContain("several students");
  expect(about("hal")).toMatch(/several students' work \("ada", "ben"\), so it is not graded/);
  expect(about("ida")).toMatch(/several students' work.*but it is graded as one student's/);
});

test("a folder of several students gets a warning and no grade, until the teacher says that it is one", async () => {
  const { at, grade } = await teacher(...LATE_POLICY);
  writeAll(at("class"), {
    [`monday/ada/${FILE}`]: RIGHT,
    "monday/ben.zip": zip({ [WORKSPACE]: RIGHT }),
    [`friday/student-1/${FILE}`]: RIGHT,
    [`friday/student-2/${FILE}`]: WRONG,
  });
  write(at("export.csv"), "Student,ID,Week 1 (7)\nMonday,1,\nFriday,2,\n");
  write(
    at("week/teacher/overrides.yaml"),
    `version: 1\nstudents: { friday: { files: { ${ID}: student-1/${FILE} } } }`,
  );
  const { student, about, out } = await grade("class", "--gradebook", "export.csv");
  expect(student("monday")).toMatchObject({ score: 0, exercises: [{ status: "ambiguous" }] });
  expect(about("monday")).toMatch(/^ambiguous.*\("ada", "ben"\), so it is not graded.*--layout folders/);
  expect(about("friday")).toBe("");
  expect(out).toMatch(/Waiting for you\n.*Monday \(monday\): It looks like several students' work/);
  expect(read(at("results/gradebook-filled.csv"))).toBe("Student,ID,Week 1 (7)\nFriday,2,10\n");
  expect((await grade("class", "--layout", "folders")).scores).toEqual({ monday: 10, friday: 10 });
});
