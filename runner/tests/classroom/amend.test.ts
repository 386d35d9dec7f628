import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { amendedDeadline } from "../../classroom/model/deadline.ts";
import { kata, packOf, read, thorough, write } from "../kata.ts";
import { OTHER, OTHER_FILE, OTHER_RIGHT, TERMS } from "./downloads.ts";
import { FILE, ID, RIGHT, STARTER, succeeds, teacher, unzip, WRONG, writeAll } from "./teacher.ts";

const FROZEN = "week/teacher/assignment.json";
const MISTYPED = `${RIGHT}\nexport const count: number = "one";\n`;

test.runIf(thorough)(
  "an amendment keeps all that it does not name, and the next grading says whose score changed and why",
  async () => {
    const { at, cwd, grade } = await teacher("--exercises", `${ID},${OTHER}`, ...TERMS);
    const amend = (...flags) => kata(["amend", "--assignment", "week", ...flags], { cwd });
    const attempt = (login, day) => `Week 1_${login}_attempt_2031-03-${day}-12-00-00_`;
    writeAll(at("class"), {
      [attempt("ada", 14) + FILE]: WRONG,
      [attempt("ben", 17) + FILE]: RIGHT,
      [attempt("cleo", 14) + FILE]: MISTYPED,
      [attempt("dev", 14) + OTHER_FILE]: OTHER_RIGHT,
      [attempt("eve", 14) + FILE]: WRONG,
      [attempt("fay", 14) + FILE]: RIGHT,
      [`${attempt("fay", 14)}${ID} (1).ts`]: STARTER,
    });
    write(at("week/teacher/overrides.yaml"), "version: 1\nstudents: { eve: { score: 3 } }");
    const before = await grade("class");
    expect(before.scores).toEqual({ ada: 7.5, ben: 7, cleo: 8.75, dev: 10, eve: 3, fay: 10 });
    expect(read(at("results/feedback/cleo.html"))).toMatch(/does not compile.*not compiling costs one check/);

    const frozen = read(at(FROZEN));
    const pack = packOf(at("corrected"), `constructors/${ID}`, `proofs/${OTHER}`);
    const hidden = `${pack}/solutions/constructors/${ID}/hidden.test.ts`;
    const fair = read(hidden);
    write(hidden, `${fair}test("a slip", () => expect(new Person("A", 1, 30)).toBe(2));\n`);
    expect(await amend("--pack", pack)).toMatchObject({ code: 1, err: expect.stringContaining('"a slip"') });
    expect([read(at(FROZEN)), existsSync(at("week/teacher/backups"))]).toEqual([frozen, false]);

    write(hidden, fair.replace(/^test\("every negative age[\s\S]*?\n}\);\n/m, ""));
    write(`${pack}/exercises/constructors/${ID}/starter.ts`, `// Corrected.\n${STARTER}`);
    await succeeds(
      amend("--pack", pack, "--due", "2031-03-16 17:00", "--points", `${OTHER}=0`, "--compile-cap", "50"),
    );
    expect(read(at("week/teacher/backups/assignment-1.json"))).toBe(frozen);
    expect(
      String(unzip(at("week/student-2.zip"))[`student/exercises/constructors/${ID}/starter.ts`]),
    ).toContain("// Corrected.");

    const after = await grade("class");
    expect(after.assignment).toMatchObject({ id: before.assignment.id, maxScore: 10 });
    expect(after.scores).toEqual({ ada: 8.57, ben: 9, cleo: 5, dev: 0, eve: 3, fay: 10 });
    expect(after.changes).toEqual([
      { student: "ada", from: 7.5, to: 8.57, reasons: [expect.stringContaining("its checks were amended")] },
      { student: "ben", from: 7, to: 9, reasons: [expect.stringMatching(/30% to 10%.*amended due date/)] },
      { student: "cleo", from: 8.75, to: 5, reasons: [expect.stringContaining("does not compile")] },
      { student: "dev", from: 10, to: 0, reasons: [expect.stringContaining("worth 0 points, not 10")] },
    ]);
    expect(after.out).toMatch(/Changed since the last grading\n.*ada: 7.5 became 8.57/);
    expect(after.about("eve")).toContain(`"score: 3" was made before the points for ${OTHER} changed`);
    expect(after.about("fay")).not.toContain("ambiguous");
    expect(read(at("results/feedback/cleo.html"))).toContain(
      "at most 50% of the points, which is 5 in place of 8.57",
    );
  },
);

test("a new zone keeps the time on the clock, and the late policy stays", () => {
  const policy = { graceMinutes: 5, percentPerDay: 10, mostPercent: 30 };
  const old = { due: "2031-03-14T17:00:59+01:00", timeZone: "Europe/Oslo", ...policy };
  expect(amendedDeadline(old, { timeZone: "UTC" })).toEqual({
    due: "2031-03-14T17:00:59Z",
    timeZone: "UTC",
    ...policy,
  });
  expect([amendedDeadline(old, {}), amendedDeadline(old, { due: "none" })]).toEqual([old, null]);
});

test.runIf(thorough)(
  "Gradescope shows nothing of the hidden checks before the due date, unless the assignment is an older one",
  async () => {
    const { at, cwd } = await teacher(...TERMS);
    async function submit(answer) {
      write(at("autograder/submission", FILE), answer);
      write(at("autograder/submission_metadata.json"), '{"created_at": "2031-03-15T08:00:00Z"}');
      await succeeds(
        kata(["autograde", "gradescope", "autograder/submission", "--assignment", FROZEN], { cwd }),
      );
      const { score, output, tests } = JSON.parse(read(at("autograder/results/results.json")));
      const shown = tests.filter(({ visibility }) => visibility === "visible");
      return { score, seen: { output, shown }, held: tests.filter((one) => !shown.includes(one)) };
    }
    const right = await submit(RIGHT);
    const subtle = await submit(RIGHT.replace("age < 0", "age <= -1"));
    expect([right.score, subtle.score]).toEqual([9, 7.88]);
    expect(subtle.seen).toEqual(right.seen);
    expect(subtle.held).toMatchObject([{ visibility: "after_due_date", score: 8.75 }]);

    // A name that only the hidden file imports fails the compile check, which is a visible one.
    const frozen = JSON.parse(read(at(FROZEN)));
    const [exercise] = frozen.exercises;
    const hidden = `${exercise.hidden}\nimport { secretName } from "./${exercise.id}";`;
    write(at(FROZEN), JSON.stringify({ ...frozen, exercises: [{ ...exercise, hidden }] }));
    const lacking = await submit(RIGHT);
    expect(lacking.held[0].output).toContain("secretName");
    expect(lacking.seen).toEqual(right.seen);

    write(at(FROZEN), JSON.stringify({ ...frozen, hiddenResults: undefined }));
    expect(await submit(RIGHT)).toMatchObject({ held: [], seen: { shown: [{ score: 10 }] } });
  },
);
