import { existsSync, readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { write } from "../kata.ts";
import { FILE, ID, LATE_POLICY, RIGHT, teacher, WRONG, writeAll, zip } from "./teacher.ts";

const canvasSheet = ([ada, ben, twin, cleo], { separator = ",", mark = "." } = {}) =>
  [
    [
      "Student",
      "ID",
      "SIS User ID",
      "SIS Login ID",
      "Section",
      "Week 0 (40)",
      "Week 1 (41)",
      "Current Score",
    ],
    ["", "", "", "", "", "Manual Posting", "", ""],
    ["    Points Possible", "", "", "", "", `5${mark}00`, `20${mark}00`, "(read only)"],
    ['"Exämple, Ada"', "101", "007", "ada", '"A ""1""\nB"', `4${mark}50`, ada, ""],
    ['"Sample, Ben"', "102", "008", "ben", "A", "", ben, ""],
    ['"Sample, Ben"', "103", "009", "ben2", "A", "", twin, ""],
    ['"Fiction, Cleo"', "104", "010", "cleo", "A", "", cleo, ""],
  ]
    .map((row) => `${row.join(separator)}\r\n`)
    .join("");

/** The upload for that export, with the rows of these students alone. */
const canvasUpload = (grades, { separator = ",", mark = "." } = {}) =>
  [
    ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Week 1 (41)"],
    ["", "", "", "", "", ""],
    ["    Points Possible", "", "", "", "", `20${mark}00`],
    ['"Exämple, Ada"', "101", "007", "ada", '"A ""1""\nB"', grades.ada],
    ['"Sample, Ben"', "102", "008", "ben", "A", grades.ben],
    ['"Fiction, Cleo"', "104", "010", "cleo", "A", grades.cleo],
  ]
    .filter((row) => row.at(-1) !== undefined)
    .map((row) => `${row.join(separator)}\r\n`)
    .join("");

test("a Canvas download gives an upload in the export's form, whatever its encoding and separator", async () => {
  const { at, grade } = await teacher(...LATE_POLICY);
  const download = {
    [`exampleada_101_9001_${ID}-1.ts`]: RIGHT,
    "sampleben_LATE_102_9002_submission.zip": zip({ [FILE]: WRONG }),
    [`sampleben_103_9003_${FILE}`]: RIGHT,
    "sampleben_103_9004_LATE_1_2_notes.pdf": "",
    "mockdev_105_text.html": "<p>Sorry</p>",
    [`LATE_anon_aB3xZ_9005_${FILE}`]: RIGHT,
  };
  write(at("submissions.zip"), zip(download));
  write(at("week/teacher/overrides.yaml"), "version: 1\ndaysLate: 1");
  const forms = [
    ["utf8", true, ",", "."],
    ["windows-1252", false, ";", ","],
    ["utf-16le", true, "\t", "."],
  ];
  const runs = [];
  for (const [encoding, addBOM, separator, mark] of forms) {
    const sheet = (cells) => iconv.encode(canvasSheet(cells, { separator, mark }), encoding, { addBOM });
    write(at("export.csv"), sheet(["", "", "3", "1"]));
    runs.push(
      await grade("submissions.zip", "--gradebook", "export.csv", "--gradebook-encoding", "windows-1252"),
    );
    expect(readFileSync(at("results/gradebook-filled.csv")), encoding).toEqual(
      iconv.encode(canvasUpload({ ada: "20", ben: `13${mark}5` }, { separator, mark }), encoding, { addBOM }),
    );
  }
  expect(runs.map(({ student }) => student("101").name)).toEqual(Array(3).fill("Exämple, Ada"));
  const { layout, scores, student, about, out } = runs[0];
  expect([layout, scores]).toEqual(["canvas", { 101: 10, 102: 6.75, 103: 10, 105: 0, anon_aB3xZ: 9 }]);
  expect(student("102")).toMatchObject({ late: true, rawScore: 7.5, penaltyPercent: 10 });
  expect(about("103")).toContain("has 3, which is not from the last upload");
  expect(about("104")).toMatch(/^no-submission.*Fiction, Cleo/);
  expect(about("105")).toMatch(/^no-student/);
  expect(about(undefined)).toContain("scaled");
  expect(out).toMatch(
    /Submissions with no student[\s\S]*mockdev[\s\S]*Students with no submission\n.*Fiction, Cleo/,
  );
});

test("folders are matched to rows by login or by name, but never when two rows fit", async () => {
  const { at, grade, run } = await teacher(...LATE_POLICY);
  writeAll(at("class"), {
    [`ada-example/${FILE}`]: RIGHT,
    [`Ben Sample/${FILE}`]: RIGHT,
    [`CLEO/${FILE}`]: WRONG,
  });
  write(at("export.csv"), canvasSheet(["", "", "", ""]));
  expect(await run("class", "--gradebook", "export.csv", "--column", "Week 9")).toMatchObject({
    code: 2,
    err: expect.stringContaining('"Week 0 (40)", "Week 1 (41)"'),
  });
  write(at("odd.csv"), canvasSheet(["", "", "", ""]).replace("20.00", "#REF!"));
  expect((await run("class", "--gradebook", "odd.csv")).err).toContain('"#REF!" as the column\'s maximum');
  expect(existsSync(at("results"))).toBe(false);
  const { about } = await grade("class", "--gradebook", "export.csv");
  expect(readFileSync(at("results/gradebook-filled.csv"), "utf8")).toBe(
    canvasUpload({ ada: "20", cleo: "15" }),
  );
  expect(about("Ben Sample")).toContain("rows 102 and 103");
});

test("a Canvas column under another title is never guessed, and a student's repeated row is filled twice", async () => {
  const { at, grade, run } = await teacher(...LATE_POLICY);
  writeAll(at("download"), { "ada_1_7_README.md": "", "ben_2_8_README.md": "" });
  const ada = (cell) => `Student,ID,Section,Week 2 (7)\nAda,1,A,${cell}\nAda,1,B,${cell}\n`;
  write(at("export.csv"), `${ada("")}Ben,2,A,\nCleo,2,A,\n`);
  expect((await run("download", "--gradebook", "export.csv")).err).toContain(
    '--column with one of: "Week 2 (7)"',
  );
  const { about } = await grade("download", "--gradebook", "export.csv", "--column", "Week 2");
  expect(readFileSync(at("results/gradebook-filled.csv"), "utf8")).toBe(ada("0"));
  expect(about("2")).toMatch(/^no-student.*"Ben" and "Cleo" have the same id/);
  expect(about("1") + about("2")).not.toContain("no-submission");
});

const english = (grades, comments = ["", "", ""]) =>
  `\uFEFFIdentifier,"Full name","Email address",Status,Grade,"Maximum Grade","Grade can be changed","Last modified (submission)","Last modified (grade)","Feedback comments"
"Participant 11","Ada Example",ada@example.org,"Submitted for grading",${grades[0]},10.00,Yes,"Friday, 14 March 2031, 5:00 PM",-,${comments[0]}
"Participant 12","Ben Sample",ben@example.org,"Submitted for grading - 1 day 2 hours late",${grades[1]},10.00,Yes,"Saturday, 15 March 2031, 7:00 PM",-,${comments[1]}
"Participant 13","Ben Sample",b2@example.org,"Submitted for grading - Extension granted until: Monday, 17 March 2031, 12:00 PM",${grades[2]},10.00,Yes,"Monday, 17 March 2031, 12:30 AM",-,${comments[2]}
`;
const german = (grades) =>
  `ID;Vollständiger Name;Status;Bewertung;Bestwertung;Bewertung kann geändert werden;Zuletzt geändert (Abgabe);Zuletzt geändert (Bewertung)
Teilnehmer/in11;Ada Example;Zur Bewertung abgegeben;${grades[0]};10,00;Ja;Freitag, 14. März 2031, 17:00;-
Teilnehmer/in12;Ben Sample;Zur Bewertung abgegeben - 1 Tag 2 Stunden zu spät;${grades[1]};10,00;Ja;Samstag, 15. März 2031, 19:00;-
Teilnehmer/in13;Ben Sample;Zur Bewertung abgegeben - Verlängerung bis: Montag, 17. März 2031, 12:00;${grades[2]};10,00;Ja;Montag, 17. März 2031, 00:30;-`;

test("a Moodle download takes its lateness from the worksheet, in any language, and not from the files", async () => {
  const { at, grade } = await teacher(...LATE_POLICY);
  const dated = (text, mtime) => [Buffer.from(text), { mtime }];
  const download = {
    [`Ada Example_11_assignsubmission_file_/${FILE}`]: dated(WRONG, "2040-01-01"),
    [`Ben Sample_12_assignsubmission_file/${FILE}`]: dated(RIGHT, "2020-01-01"),
    [`Ben Sample_13_assignsubmission_file_${FILE}`]: RIGHT,
  };
  write(at("moodle.zip"), zip(download));
  const comments = [
    `Automatic grading: 7.5 of 10 (${ID} 7.5/10).`,
    `Automatic grading: 8 of 10 (${ID} 10/10). 2 days late: 20% off.`,
    `Automatic grading: 10 of 10 (${ID} 10/10).`,
  ];
  for (const [sheet, filled] of [
    [english, ["7.5", "8", "10"]],
    [german, ["7,5", "8", "10"]],
  ]) {
    write(at("worksheet.csv"), sheet(["", "", ""]));
    const { layout, students } = await grade("moodle.zip", "--gradebook", "worksheet.csv");
    expect(readFileSync(at("results/gradebook-filled.csv"), "utf8")).toBe(sheet(filled, comments));
    expect([layout, ...students.map(({ daysLate }) => daysLate)]).toEqual(["moodle", 0, 2, 0]);
  }
});

test("a worksheet's extensions, drafts, locks and scales are found without English headers", async () => {
  const { at, grade, run } = await teacher(...LATE_POLICY);
  const ids = ["11", "12", "13", "14"];
  writeAll(
    at("moodle"),
    Object.fromEntries(ids.map((id) => [`Ada_${id}_assignsubmission_file/README.md`, ""])),
  );
  const day = (number) => `${number} martie 2031, 17:00`;
  const rows = [
    [`Trimis - Prelungire până la: ${day(17)}`, day(14), "Da"],
    ["Trimis", day(16), "Nu"],
    ["Ciornă", day(14), "Da"],
    ["Trimis - 2 zile întârziere", day(14), "Da"],
  ];
  const sheet = (headers, dates, maximum = "10") =>
    [
      `Identificator;Nume;Stare;${headers};Notă;Maxim;Poate fi modificată;Trimitere;Notare`,
      ...rows.map(
        ([status, due, changeable], index) =>
          `Participant ${ids[index]};Ada;${status};${dates(due)};;${maximum};${changeable};${day(16)};-`,
      ),
    ].join("\n");
  const gradeWith = (text) => grade("moodle", "--gradebook", write(at("worksheet.csv"), text));

  const { students, about } = await gradeWith(sheet("Început;Termen;Limită", (due) => `${day(1)};${due};`));
  expect(students.map(({ daysLate }) => daysLate)).toEqual([0, 0, 0, 2]);
  expect(ids.map((id) => about(id).replace(/^missing.*\n?/, ""))).toEqual([
    "",
    expect.stringMatching(/^note.*"Nu".*Unlock the grade[^\n]*$/),
    expect.stringMatching(/^lateness.*"Ciornă", so these files are not handed in[^\n]*$/),
    "",
  ]);

  const scales = [
    sheet("Grup", () => "A", '"Respins\nAdmis"'),
    english(["", "", ""]).replace('"Maximum Grade"', "Scale"),
  ];
  for (const text of scales) {
    const refusal = await run("moodle", "--gradebook", write(at("worksheet.csv"), text));
    expect(refusal).toMatchObject({ code: 2, err: expect.stringContaining("graded on a scale") });
  }
});

test("a Blackboard download is graded by its last attempts and its own times, under the overrides", async () => {
  const { at, grade } = await teacher(...LATE_POLICY);
  writeAll(at("download"), {
    "Week_1_a_example_attempt_2031-03-14-17-00-59.txt":
      "Name: Ada Example (a_example)\r\nAssignment: Week_1\r\n",
    [`Week_1_a_example_attempt_2031-03-14-17-00-59_${FILE}`]: RIGHT,
    [`Week_1_0042_attempt_2031-03-13-09-00-00_${FILE}`]: WRONG,
    "Week_1_0042_attempt_2031-03-16-17-01-00_x_attempt_2031-01-01-00-00-00_.zip": zip({ [FILE]: RIGHT }),
    "Week_1_cleo_attempt_2031-03-14-17-01-00_answer.ts": WRONG,
  });
  const before = await grade("download");
  expect([before.layout, before.scores]).toEqual(["blackboard", { a_example: 10, "0042": 7, cleo: 0 }]);
  expect(before.student("a_example")).toMatchObject({
    name: "Ada Example",
    submittedAt: "2031-03-14T17:00:59+01:00",
  });
  expect(before.about("0042")).toContain("1 earlier attempt");

  const overrides = `version: 1
students:
  0042: { due: 2031-03-16 }
  Ada Example: { scores: { ${ID}: 9 }, note: See me. }
  cleo: { files: { ${ID}: answer.ts }, daysLate: 2 }
  nobody: { score: 1 }
`;
  write(at("week/teacher/overrides.yaml"), overrides);
  const after = await grade("download");
  expect(after.scores).toEqual({ a_example: 9, "0042": 10, cleo: 6 });
  expect(after.about(undefined)).toContain('"nobody" is no student');
  expect(readFileSync(at("results", after.student("a_example").feedback), "utf8")).toContain("See me.");
  expect((await grade("download")).students).toEqual(after.students);
  expect(readFileSync(at("week/teacher/overrides.yaml"), "utf8")).toBe(overrides);
});
