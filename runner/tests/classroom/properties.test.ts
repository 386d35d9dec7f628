import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import iconv from "iconv-lite";
import { DateTime } from "luxon";
import { expect, test } from "vitest";
import { parseSheet } from "../../classroom/gradebook/sheet.ts";
import { exerciseNamed } from "../../classroom/intake/answer-names.ts";
import { latenessOf } from "../../classroom/marking/lateness.ts";
import { penalised, pointsEarned } from "../../classroom/model/points.ts";
import { download as canvas } from "../../classroom/platforms/canvas/download.ts";
import { timeIn } from "../../classroom/platforms/common/written-time.ts";
import { minutesLateIn } from "../../classroom/platforms/moodle/status.ts";
import { feedbackPaths } from "../../classroom/results/feedback.ts";
import { inertText } from "../../classroom/results/spreadsheets.ts";

const holds = (...args) => fc.assert(fc.property(...args), { seed: 2031, numRuns: 200 });
const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 12 });
const between = (min, max) => fc.integer({ min, max });

test("a sheet reads as a CSV library reads it, and an excerpt has what was asked for in the same form", () => {
  const rows = fc.array(fc.array(textOf(...'aé1 ,;\t"\n'), { minLength: 4, maxLength: 4 }), {
    minLength: 1,
    maxLength: 4,
  });
  const dialect = fc.record({
    delimiter: fc.constantFrom(",", ";", "\t"),
    record_delimiter: fc.constantFrom("\n", "\r\n"),
    eof: fc.boolean(),
  });
  const encoding = fc.constantFrom("utf8", "utf-16le", "utf-16be", "windows-1252");
  holds(rows, dialect, encoding, fc.boolean(), between(0, 3), (body, options, coding, addBOM, column) => {
    const textFor = (cells) =>
      stringify([["Student", "ID", "Section", "Week 1"], ...cells], { ...options, quoted_match: /[\n,;\t]/ });
    const bytes = iconv.encode(textFor(body), coding, { addBOM: addBOM || coding.startsWith("utf-16") });
    const sheet = parseSheet("sheet.csv", bytes, "windows-1252");
    const expected = parse(textFor(body), options);
    expect(sheet.rows.map((row) => row.map(({ text }) => text))).toEqual(
      expected.map((row) => row.map((text) => text.trim())),
    );
    expect(sheet.excerpt(new Set(), [0, 1, 2, 3], new Map())).toEqual(bytes);
    const kept = [...new Set([0, column, 3])];
    const changed = sheet.excerpt(
      new Set(sheet.rows.slice(2)),
      kept,
      new Map([[sheet.rows[1][column], "7,5"]]),
    );
    expect(parse(iconv.decode(changed, coding), options)).toEqual(
      [expected[0], expected[1].with(column, "7,5")].map((row) => kept.map((index) => row[index])),
    );
  });
});

test("a sheet whose encoding would be a guess is refused, with the cause and what to do", () => {
  const text = "Student,ID\nExämple,1\n";
  const read = (coding, named) => () => parseSheet("sheet.csv", iconv.encode(text, coding), named);
  expect(read("windows-1252")).toThrow(/sheet\.csv:2 .*code page.*--gradebook-encoding/);
  expect(read("utf-16le")).toThrow(/UTF-16 without a byte-order mark.*UTF-8/);
  expect(read("utf-16be", "windows-1252")).toThrow(/UTF-16 without a byte-order mark/);
  expect(read("utf8", "windows-1252")().rows[1][0].text).toBe("Exämple");
});

test("no piece of a cell starts a formula, wherever a spreadsheet splits it", () => {
  holds(textOf(...'=+-@＝ \t\r\n,;"a'), (text) => {
    for (const piece of inertText(text).split(/[,;\t\r\n]/)) expect(piece).not.toMatch(/^[\s"]*[=+\-@＝]/);
  });
});

test("feedback files are distinct and harmless on every system", () => {
  const name = fc.oneof(textOf(..."aA./\\:é "), fc.constantFrom("con", "NUL", "𐐀".repeat(200)));
  holds(fc.array(fc.record({ id: name, name })), (students) => {
    const paths = students.map(feedbackPaths());
    expect(new Set(paths.map((path) => path.toLowerCase())).size).toBe(students.length);
    for (const path of paths) {
      expect(path).toMatch(/^feedback\/(?!(con|nul)\.)[\p{L}\d-]+\.html$/iu);
      expect(Buffer.byteLength(path)).toBeLessThan(255);
    }
  });
});

test("a copy's name leads back to its exercise, even where ids end in numbers", () => {
  const ids = new Set(["sum", "sum-2", "sum-two"]);
  const mark = fc.constantFrom("", " (1)", "(12)", "-1", " copy", " - Copy (3)", "-1 (2)");
  holds(fc.constantFrom(...ids), mark, fc.constantFrom(".ts", ".TS", ".ts.txt"), (id, copy, extension) => {
    expect(exerciseNamed(id + copy + extension, ids)).toBe(id);
    expect(exerciseNamed(`${id + copy}.test${extension}`, ids)).toBeUndefined();
  });
});

test("nothing in a student's own file name changes whose it is on Canvas, or whether it is late", () => {
  const own = textOf("_", "1", "LATE", "anon", "a", "text.html").map((name) => `${name}.ts`);
  holds(textOf(..."aé田_"), fc.boolean(), fc.nat(), own, (name, markedLate, id, ownName) => {
    const label = canvas.label({ name: `${name}${markedLate ? "_LATE" : ""}_${id}_55_${ownName}` });
    expect(label).toMatchObject({ id: String(id), markedLate, ownName });
  });
});

test("Moodle's times are read in its languages, and a date with two readings is not", () => {
  const forms = [
    ["en", "cccc, d MMMM yyyy, h:mm a"],
    ["en", "cccc, MMMM d, yyyy, h:mm a"],
    ["es", "cccc, d 'de' MMMM 'de' yyyy, HH:mm"],
    ["ja", "yyyy年 MM月 d日(cccc) HH:mm"],
    ...["de", "fr", "it", "nl", "nb", "pl", "ru", "tr"].map((locale) => [
      locale,
      "cccc, d. MMMM yyyy, HH:mm",
    ]),
  ];
  holds(between(0, 1_000_000), fc.constantFrom(...forms), (minutes, [locale, format]) => {
    const time = DateTime.utc(2031).plus({ minutes });
    expect(timeIn(time.toFormat(format, { locale }))).toBe(time.toFormat("yyyy-MM-dd'T'HH:mm:ss"));
    expect(timeIn(time.toFormat("dd/MM/yyyy HH:mm"))).toBeUndefined();
  });
});

test("more passed checks never earn less, and only a pass earns everything", () => {
  holds(
    between(1, 30),
    fc.nat(),
    between(1, 100),
    fc.constantFrom(0.01, 1),
    (maxScore, some, points, unit) => {
      const earned = (score) => pointsEarned({ score, maxScore, passed: score === maxScore }, points, unit);
      const score = some % maxScore;
      expect([earned(0), earned(maxScore)]).toEqual([0, points]);
      expect(earned(score)).toBeLessThan(points);
      expect(earned(score)).toBeLessThanOrEqual(earned(score + 1));
      expect(Math.abs(earned(score) - (points * score) / maxScore)).toBeLessThanOrEqual(unit);
    },
  );
});

test("each started day costs its share, after the grace and up to the cap", () => {
  const due = "2031-01-14T17:00:59+01:00";
  const seconds = fc.oneof(between(-5, 5), between(86_395, 86_405), between(-100_000, 2_000_000));
  holds(
    seconds,
    fc.constantFrom(0, 15),
    between(0, 100),
    between(0, 100),
    (late, graceMinutes, percentPerDay, mostPercent) => {
      const submitted = new Date(Date.parse(due) + late * 1000).toISOString();
      const policy = { due, timeZone: "Europe/Oslo", graceMinutes, percentPerDay, mostPercent };
      const { daysLate, penaltyPercent } = latenessOf({ submitted }, policy);
      expect(daysLate).toBe(late <= graceMinutes * 60 ? 0 : Math.ceil(late / 86_400));
      expect(penalised(100, penaltyPercent)).toBe(100 - Math.min(daysLate * percentPerDay, mostPercent));
    },
  );
});

const deadline = {
  due: "2031-01-14T17:00:59+01:00",
  timeZone: "Europe/Oslo",
  graceMinutes: 0,
  percentPerDay: 10,
  mostPercent: 100,
};

test.each([
  ["30 secs", "14T17:00", 0, 0, false],
  ["30 secs", undefined, 0, 0, false],
  ["1 min", undefined, 0, 1, false],
  ["15 mins 30 secs", undefined, 15, 0, false],
  ["1 day", "15T17:00", 0, 1, false],
  ["1 day", "15T17:40", 0, 2, false],
  ["1 day 2 hours", undefined, 0, 2, false],
  ["2 days", "16T17:30", 0, 3, false],
  ["2 days", undefined, 0, 2, true],
  // Moodle's due date is not the assignment's.
  ["2 days", "20T17:30", 0, 2, true],
])(
  "Moodle's %s late, at %s with a grace of %i, counts as %i days; waits: %s",
  (span, time, graceMinutes, days, waits) => {
    const timing = {
      minutesLate: minutesLateIn(`Submitted - ${span} late`, true),
      submitted: time && `2031-01-${time}`,
    };
    const { daysLate, doubt } = latenessOf(timing, { ...deadline, graceMinutes });
    expect([daysLate, doubt !== undefined]).toEqual([days, waits]);
  },
);

test("the night when the clocks go back does not add a day", () => {
  const autumn = { ...deadline, due: "2031-10-25T17:00:59+02:00" };
  expect(latenessOf({ submitted: "2031-10-26T17:00:00" }, autumn).daysLate).toBe(1);
});
