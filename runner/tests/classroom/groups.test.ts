// Group work, ids that are not a student's own, and the feedback that goes back.
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { read, write } from "../kata.ts";
import { filled, TERMS, worksheet } from "./downloads.ts";
import { FILE, ID, RIGHT, teacher, unzip, WRONG, writeAll, zip } from "./teacher.ts";

test("on Moodle, every member gets the group's grade and feedback, and an outsider with its number neither", async () => {
  const { at, grade, run } = await teacher(...TERMS);
  writeAll(at("download"), {
    [`Team Red_7_assignsubmission_file/${FILE}`]: RIGHT,
    [`R amp D_40_assignsubmission_file/${FILE}`]: WRONG,
    [`Default group_assignsubmission_file/${FILE}`]: WRONG,
    [`Renamed since_11_assignsubmission_file/${FILE}`]: RIGHT,
    [`Old-Gus OHara_12_assignsubmission_file_/${FILE}`]: RIGHT,
  });
  const people = [
    [5, "Ada_A", "Team Red"],
    [6, "Ben", "Team Red", "Well argued."],
    [7, "Cleo", "Team Blue"],
    [8, "Dev", "R & D", `<p>Automatic grading: 1 of 10 (${ID} 1/10).</p>`],
    [9, "Eve", "R & D"],
    [10, "Fay", "Default group"],
    [11, "Hal", "Team Blue"],
    [12, "Gus O'Hara", "Old"],
  ];
  write(
    at("week/teacher/overrides.yaml"),
    "version: 1\nstudents:\n  R & D: { score: 8 }\n  Eve: { score: 2, note: Private. }",
  );
  const { about, student, similar } = await grade(
    "download",
    "--gradebook",
    write(at("sheet.csv"), worksheet(people, "10,000")),
  );
  expect(filled(at, "Full name", "Grade")).toEqual({
    Ada_A: "10",
    Dev: "8",
    Eve: "2",
    Fay: "7,5",
    "Gus O'Hara": "10",
  });
  expect(filled(at, "Full name", "Feedback comments")).toMatchObject({
    Ada_A: `Automatic grading: 10 of 10 (${ID} 10/10).`,
    Dev: expect.stringMatching(/^Automatic grading: 8 of 10/),
  });
  expect(read(at("results/gradebook-filled-2.csv"))).toMatch(
    /\(grade\)\nParticipant 6,Ben,[^,]*,Team Red,10,.*-\n$/,
  );
  expect(about("Renamed since (11)")).toMatch(/^no-student.*leads to Hal.*may be a group's/);
  expect(student("5").group).toBe("Team Red");
  expect(
    similar.filter(
      ({ students }) => students.length === 2 && students.includes("8") && students.includes("9"),
    ),
  ).toEqual([]);

  const pages = unzip(at("results/feedback.zip"));
  const numbers = Object.keys(pages).map(
    (path) => /^[^_]+_(\d+)_assignsubmission_file\/feedback\.html$/.exec(path)[1],
  );
  expect(numbers.map(Number).sort((a, b) => a - b)).toEqual([5, 6, 8, 9, 10, 12, 40]);
  expect(String(pages["Eve_9_assignsubmission_file/feedback.html"])).toBe(
    read(at("results", student("9").feedback)),
  );
  expect(String(pages["R amp D_40_assignsubmission_file/feedback.html"])).not.toContain("Private.");
  expect(about(undefined)).toMatch(/feedback.zip: It has nothing under the name of: Team Red; Renamed since/);

  write(at("week/teacher/overrides.yaml"), 'version: "1"\nstudents:\n  7:\u00A0{ score: 8 }');
  expect(await run("download", "--gradebook", "sheet.csv")).toMatchObject({
    code: 2,
    err: expect.stringContaining('Write "Team Red" or "Cleo"'),
  });
});

test("on Canvas, a list of groups gives every member the grade, and feedback suits the name that Canvas shows", async () => {
  const { at, grade } = await teacher(...TERMS);
  writeAll(at("download"), {
    "team_1_101_9001_submission.zip": zip({ [FILE]: RIGHT }),
    [`blue_LATE_103_9002_${FILE}`]: WRONG,
    [`ottoone_1_9003_103_${FILE}`]: RIGHT,
    "typedtess_105_text.html": "",
  });
  const people = [
    ["One, Otto", 1, ""],
    ["A, Ada", 101, "Team_1"],
    ["B, Ben", 102, "Team_1"],
    ["C, Cleo", 103, "Blue"],
    ["D, Dev", 104, "Blue"],
    ["Typed, Tess", 105, ""],
  ];
  write(
    at("export.csv"),
    `Student,ID,Week 1 (7)\n${people.map(([name, id]) => `"${name}",${id},\n`).join("")}`,
  );
  write(
    at("groups.csv"),
    `name,canvas_user_id,user_id,login_id,sections,group_name\n${people.map(([name, id, group]) => `"${name}",${id},,,A,${group}\n`).join("")}`,
  );

  write(at("week/teacher/overrides.yaml"), "version: 1\ndaysLate: 1");
  const alone = await grade("download", "--gradebook", "export.csv");
  expect(filled(at, "ID", "Week 1 (7)")).toEqual({
    1: "0",
    101: "10",
    103: "6.75",
    105: "0",
  });
  expect(alone.about("101")).toMatch(/"team_1". If that is a group, add --groups/);

  const { about } = await grade("download", "--gradebook", "export.csv", "--groups", "groups.csv");
  expect(filled(at, "ID", "Week 1 (7)")).toEqual({
    1: "0",
    101: "10",
    102: "10",
    103: "6.75",
    104: "6.75",
    105: "0",
  });
  const files = unzip(at("results/feedback.zip"));
  // Canvas goes by the first two parts that are numbers.
  const addresses = Object.keys(files).map((name) =>
    name
      .split("_")
      .filter((part) => /^\d+$/.test(part))
      .slice(0, 2)
      .join(),
  );
  expect(addresses.sort()).toEqual(["1,9003", "101,9001", "103,9002"]);
  expect(Object.keys(unzipSync(files["groupteam1_101_9001_submission.zip"]))).toEqual(["feedback.html"]);
  const text = String(files[`blue_LATE_103_9002_${FILE}`]);
  expect(text).toMatch(/^\/\/ Week 1: Blue\n\/\/ Score: 6.75 \/ 10/);
  expect([text.match(/\[earned 1.25\]/g).length, text.match(/\[cost 1.25\]/g).length]).toEqual([6, 2]);
  expect(about(undefined)).toContain("nothing under the name of: Typed, Tess.");
});
