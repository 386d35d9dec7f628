// Downloads and overrides that invite a wrong grade. Each gets the right one, or a notice.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { numberIn, scaleOf } from "../../classroom/gradebook/numbers.ts";
import { exerciseNamed } from "../../classroom/intake/answer-names.ts";
import { download as brightspace } from "../../classroom/platforms/brightspace/download.ts";
import { readOverrides } from "../../classroom/roster/overrides-file.ts";
import { scratch, thorough, write } from "../kata.ts";
import { filled, OTHER, OTHER_FILE, OTHER_RIGHT, prefixed, TERMS } from "./downloads.ts";
import { FILE, ID, RIGHT, STARTER, teacher, unzip, WRONG, writeAll, zip } from "./teacher.ts";

const TWO = ["--exercises", `${ID},${OTHER}`, ...TERMS, "--late-penalty", "50"];
const BOTH = { [FILE]: RIGHT, [OTHER_FILE]: OTHER_RIGHT };

test("a maximum is read as any locale writes it, with any decimals, or else refused", () => {
  const locale = fc.constantFrom("en", "de", "fr", "de-CH", "en-IN", "ar-EG", "fa", "bn", "pt-BR", "ru");
  const most = fc.oneof(fc.integer({ min: 1, max: 200 }), fc.integer({ min: 1000, max: 200_000 }));
  const property = fc.property(
    locale,
    most,
    fc.integer({ min: 0, max: 5 }),
    (language, points, minimumFractionDigits) => {
      const written = (value, useGrouping, digits = minimumFractionDigits) =>
        value.toLocaleString(language, { useGrouping, minimumFractionDigits: digits });
      expect(scaleOf(written(points, false), []).outOf).toBe(points);
      expect(scaleOf(written(points, true), [written(7.5, true, 2)], { expected: 0 }).outOf).toBe(points);
    },
  );
  fc.assert(property, { seed: 2031, numRuns: 300 });
  expect(() => scaleOf("10.000", [], { expected: 20 })).toThrow("could be 10 or 10000");
  expect(["1.2.3", "10%", "1,0,0", "-5", ""].map((text) => numberIn(text))).toEqual(Array(5).fill(undefined));
});

test("a file is known under the names that platforms and file managers give it", () => {
  const uuid = "3f2b8c1e-7a4d-4e9b-b6c5-012345678901";
  const named = (name) => exerciseNamed(name, new Set(["sum", "sum-2"]));
  const names = [
    `sum-${uuid}.ts`,
    `sum (1)-${uuid}.ts.txt`,
    "sum.ts-1.txt",
    "sum_1.ts",
    "sum+%281%29.ts",
    "sum%20(2).ts",
    "sum[1].ts",
    "sum - Kopie (2).ts",
    "Copy of sum.ts",
  ];
  expect(names.map(named)).toEqual(names.map(() => "sum"));
  expect([`sum-2-${uuid}.ts`, "sum-1.test.ts", "summary.ts"].map(named)).toEqual([
    "sum-2",
    undefined,
    undefined,
  ]);
});

test.each([
  ["Mar 9, 2031 1005 AM", "2031-03-09T10:05:00"],
  ["Sep 14, 2031 1205 AM - a - Jan 1, 2020 100 AM.ts", "2031-09-14T00:05:00"],
  ["March 14, 2031 4_59 PM", "2031-03-14T16:59:00"],
  ["14 févr. 2031 16 h 59", "2031-02-14T16:59:00"],
  ["03.04.2031 1659", undefined],
])("Brightspace's %s is %s", (date, time) => {
  expect(brightspace.label({ name: `1-2 - Ada Example - ${date}` })).toMatchObject({
    name: "Ada Example",
    time,
  });
});

test.runIf(thorough)(
  "on Blackboard, each exercise comes from the last attempt that is accepted and answers it",
  async () => {
    const { at, grade } = await teacher(...TWO);
    const stem = (login, day) => `Week 1_${login}_attempt_2031-03-${day}-12-00-00`;
    const attempt = (login, day, files) => prefixed(`${stem(login, day)}_`, files);
    writeAll(at("download"), {
      ...attempt("refused", 14, { [FILE]: RIGHT }),
      ...attempt("refused", 17, BOTH),
      ...attempt("empty", 14, BOTH),
      ...attempt("empty", 15, { "sorry.txt": "", "broken.zip": "PK", [FILE]: STARTER }),
      ...attempt("partial", 13, { ...BOTH, [FILE]: WRONG }),
      ...attempt("partial", 15, { [FILE]: RIGHT }),
      ...attempt("picked", 13, { [FILE]: WRONG }),
      ...attempt("picked", 14, BOTH),
      // Its last part is another student's login.
      ...attempt("not_picked", 15, { "person-or-shoe20281291.ts": RIGHT }),
      [`${stem("not_picked", 15)}.txt`]: `Files:\n\tOriginal filename: ${ID} (1).ts\n\tFilename: ${stem("not_picked", 15)}_person-or-shoe20281291.ts\n`,
    });
    write(
      at("week/teacher/overrides.yaml"),
      'version: 1\nstudents:\n  picked: { attempt: "1" }\n  not_picked: { due: 2030-03-21 }',
    );
    const column = "Week 1 [Total Pts: 1,000 Score] |47";
    const logins = ["refused", "empty", "partial", "picked", "not_picked"];
    const rows = logins.map((login) => `"L"\t"${login}"\t"${login}"\t"9"\t"Needs Grading"\r\n`);
    const header = `\uFEFF"Last Name"\t"First Name"\t"Username"\t"Total [Total Pts: up to 9 Score] |1"\t"${column}"\r\n`;
    write(at("gc.xls"), Buffer.from(header + rows.join(""), "utf16le"));

    const { scores, about } = await grade("download", "--gradebook", "gc.xls");
    expect(scores).toEqual({ refused: 10, empty: 20, partial: 10, picked: 7.5, not_picked: 5 });
    expect(filled(at, "Username", column, { encoding: "utf16le", delimiter: "\t" })).toEqual({
      refused: "500",
      empty: "1000",
      partial: "500",
      picked: "375",
    });
    expect(readFileSync(at("results/gradebook-filled.csv"), "utf16le")).not.toContain("up to 9");
    expect(about("refused")).toMatch(/refused attempt 2.*too late to earn anything/);
    expect(about("partial")).toMatch(
      /^ambiguous two-definitions.*taken from attempt 1.*\nlateness.*penalty is also taken/,
    );
    expect(about("not_picked")).toMatch(/2030-03-21, which is before the assignment's own due date/);
  },
);

test("Brightspace's work is matched by login or name, never by its number, and goes back under its own names", async () => {
  const { at, grade } = await teacher(...TWO);
  const ada = "7-90 - Ada Example - Mar 14, 2031 459 PM";
  const download = {
    ...prefixed("7-90 - Ada Example - Mar 9, 2031 1005 AM/", { [FILE]: WRONG }),
    ...prefixed(`${ada}/`, BOTH),
    [`8-90 - ben2 - Ben Sample - Mar 15, 2031 900 AM - ${FILE}`]: RIGHT,
    [`9-90 - Ben Sample - Mar 14, 2031 900 AM/${FILE}`]: RIGHT,
    "index.html": "",
  };
  const column = "Week 1 Points Grade <Numeric MaxPoints:20 Weight:5>";
  const people = ["#1,#ada,Example,Ada", "#7,#ben,Sample,Ben", "#9,#ben2,Sample,Ben"];
  write(
    at("export.csv"),
    `OrgDefinedId,Username,Last Name,First Name,${column},End-of-Line Indicator\n${people.map((row) => `${row},,#\n`).join("")}`,
  );
  const { layout, about } = await grade(
    write(at("download.zip"), zip(download)),
    "--gradebook",
    "export.csv",
  );
  expect([layout, filled(at, "Username", column)]).toEqual(["brightspace", { "#ada": "20", "#ben2": "5" }]);
  expect(about("9")).toMatch(/^no-student.*fits the rows 7 and 9/);
  expect(Object.keys(unzip(at("results/feedback.zip")))).toEqual(
    expect.arrayContaining([`${ada}/feedback.html`, "8-90 - Ben Sample/feedback.html"]),
  );
});

test.runIf(thorough)(
  "an override is questioned once its answer changes, until the teacher confirms it",
  async () => {
    const { at, grade } = await teacher(...TWO);
    const override = (more = "") =>
      write(
        at("week/teacher/overrides.yaml"),
        `version: 1\nstudents:\n  ada: { scores: { ${ID}: 9 }${more} }\n  ben: { scores: { ${ID}: 9 } }`,
      );
    writeAll(at("class"), { [`ada/${FILE}`]: WRONG, [`ben/${FILE}`]: WRONG });
    await grade("class");
    // The teacher decides from those results, and only then fetches the new work.
    override();
    writeAll(at("class"), { [`ada/${FILE}`]: RIGHT, [`ben/${OTHER_FILE}`]: OTHER_RIGHT });
    await grade("class");
    const { about, scores } = await grade("class");
    expect([scores, about("ben")]).toEqual([{ ada: 9, ben: 19 }, ""]);
    const [, code] = /made before the answer to person-or-shoe changed.*"(checked: \w+)"/.exec(about("ada"));
    override(`, ${code}`);
    expect((await grade("class")).about("ada")).not.toContain("override");
  },
);

function overridesOf(text) {
  const notices = [];
  const path = write(`${scratch()}/overrides.yaml`, `version: 1\nstudents:\n${text}\n`);
  const overrides = readOverrides(path, { exercises: [{ id: "sum" }], deadline: null }, notices);
  return { ...Object.fromEntries(overrides), said: notices.map(({ reason }) => reason) };
}

test("numbers in the overrides may be quoted, and a # that swallows something is pointed out", () => {
  expect(
    overridesOf(
      `  ada:\n    score: "7.5"\n    daysLate: '0'\n    note: "a #1"  # mine\n    scores:\n      sum: 2,5`,
    ),
  ).toEqual({
    ada: { score: 7.5, daysLate: 0, note: "a #1", scores: { sum: 2.5 } },
    said: [],
  });
  expect(overridesOf("  ada:\n    note: see check #3\n  #1002:\n    score: 4")).toMatchObject({
    ada: { doubt: expect.stringMatching(/"score" below it goes to the student above, and not to 1002/) },
    said: [expect.stringMatching(/line 4 ends at "see check", because # starts a comment/)],
  });
});

test.each([
  ["  ada:", ':3: student "ada" has an empty entry'],
  ["  ada:\n    score: 7\0", ":4 has a NUL byte"],
  ["  ada: 7", 'Put a line like "score: 7" under it'],
  ["  ada: { score: 7,5 }", "decimal comma"],
  ["  ada:\n    note: #3 is wrong", "because # starts a comment"],
  ['  ada:\n    score: "1,000"', "must be a number"],
  ['  ada: { score: 1 }\n  "ada ": { score: 2 }', "stands twice"],
])("the overrides %j are refused with the cause", (text, message) => {
  expect(() => overridesOf(text)).toThrow(message);
});
