import { existsSync, readdirSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyTree, removeTree } from "../../base/file-tree.js";
import { launch, launcher, read, startKata, thorough, write } from "../kata.ts";
import { FILE, ID, LOOPING, linkPackages, RIGHT, readAll, teacher, WRONG, writeAll } from "./teacher.ts";

const classOf = (size) =>
  Object.fromEntries(
    Array.from({ length: size }, (_, index) => [`student-${index}/${FILE}`, `${RIGHT}// ${index}\n`]),
  );

function verdictFiles(results) {
  const folder = join(results, ".grading/verdicts");
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
  return names.filter((name) => name.endsWith(".json")).map((name) => join(folder, name));
}

test.runIf(thorough)(
  "a changed runner judges afresh, and a broken one gives no score and caches nothing",
  async () => {
    const { at, cwd, command, gradeAlone: grade } = await teacher();
    writeAll(at("class"), { ...classOf(1), "absent/README.md": "" });
    await grade("class");
    copyTree(at("week/student"), at("other"));
    linkPackages(at("other"));
    write(at("other/runner/sandbox/child/main.ts"), 'throw new Error("This machine is broken.");');
    const broken = () =>
      launch(process.execPath, [at("other/runner/launch/kata.cjs"), ...command("class")], { cwd }).done;

    expect(await broken()).toMatchObject({ code: 2, err: expect.stringContaining("no score yet") });
    const { students } = JSON.parse(read(at("results/grades.json")));
    expect(students).toMatchObject([
      { score: 0 },
      { score: null, exercises: [{ score: null, status: "unjudged" }] },
    ]);
    expect(read(at("results/grades.csv"))).toContain("student-0,student-0,,10,,");

    writeAll(at("class"), classOf(8));
    expect(await broken()).toMatchObject({
      code: 2,
      err: expect.stringContaining("This machine cannot judge"),
    });
    expect(verdictFiles(at("results"))).toHaveLength(1);
  },
);

test.runIf(thorough)("grading resumes after a kill, and a rerun judges only what changed", async () => {
  const { at, cwd, command, gradeAlone: grade } = await teacher();
  writeAll(at("class"), { ...classOf(5), [`zed-loop/${FILE}`]: LOOPING });
  const running = startKata(command("class"), { cwd });
  await expect.poll(() => verdictFiles(at("results")).length, { timeout: 200_000 }).toBeGreaterThanOrEqual(2);
  running.child.kill("SIGKILL");
  await running.done;
  const kept = verdictFiles(at("results")).length;

  const resumed = await grade("class", "--jobs", "2");
  expect(resumed.out).toMatch(new RegExp(`${6 - kept} answers? judged, ${kept} known`));
  expect(Object.values(resumed.scores)).toEqual([10, 10, 10, 10, 10, 8.75]);

  removeTree(at("class/zed-loop"));
  write(at("class/student-0", FILE), WRONG);
  write(
    verdictFiles(at("results")).find((path) => read(path).includes("// 1")),
    '{"version": 1, "ans',
  );
  const rerun = await grade("class", "--json");
  expect(rerun.json()).toMatchObject({ judged: 2, reused: 3, students: rerun.students });
  expect(rerun.scores["student-0"]).toBe(7.5);
  expect(readdirSync(at("results/feedback"))).toHaveLength(5);

  const assignment = at("week/teacher/assignment.json");
  write(assignment, read(assignment).replace("[-0.5, -2, -1000,", "[1,"));
  expect((await grade("class", "--json")).json()).toMatchObject({ judged: 5, reused: 0 });
});

test("a result that the teacher made or edited is kept", async () => {
  const { at, grade } = await teacher();
  writeAll(at("class"), { "ada/README.md": "", "ben/README.md": "" });
  write(at("results/report.html"), "my own report");
  await grade("class");
  writeAll(at("results"), { "grades.csv": "my edits", "feedback/ben.html": "my remarks" });
  removeTree(at("class/ben"));
  const { out } = await grade("class");
  expect(
    Object.values(readAll(at("results/backups")))
      .map(String)
      .sort(),
  ).toEqual(["my edits", "my own report", "my remarks"]);
  expect(out).toMatch(/kept as .*grades\.csv/);
  expect(read(at("results/grades.csv"))).toContain("ada,ada,0");
});

test.skipIf(process.platform !== "linux")(
  "a page outlives a change of case where both names lead to one file",
  async () => {
    const { at, grade } = await teacher();
    writeAll(at("class"), { "Ada/README.md": "" });
    await grade("class");
    renameSync(at("class/Ada"), at("class/ada"));
    // The link plays a disk that is blind to case.
    symlinkSync("Ada.html", at("results/feedback/ada.html"));
    expect((await grade("class", "--json")).json().backups).toEqual([]);
    expect(read(at("results/feedback/ada.html"))).toContain("<bdi>ada</bdi>");
  },
);

test.runIf(thorough)(
  "a result that is open elsewhere stops a regrade, whose other files are not then taken for edits",
  async () => {
    const { at, cwd, command, grade } = await teacher();
    writeAll(at("class"), { "ada/README.md": "" });
    await grade("class");
    const score = (points) =>
      write(at("week/teacher/overrides.yaml"), `version: 1\nstudents: { ada: { score: ${points} } }`);
    // Only Windows refuses to replace an open file, so its refusal is played here.
    const excel = `const fs = require("node:fs");
    const { renameSync } = fs;
    fs.renameSync = (from, to) => {
      if (to.endsWith("grades.csv")) throw Object.assign(new Error("busy"), { code: "EBUSY" });
      renameSync(from, to);
    };`;
    score(1);
    const args = ["--require", write(at("excel.cjs"), excel), launcher, ...command("class")];
    expect(await launch(process.execPath, args, { cwd }).done).toMatchObject({
      code: 2,
      err: expect.stringMatching(/grades.csv cannot be replaced.*Close it/),
    });
    score(2);
    expect((await grade("class", "--json")).json()).toMatchObject({ backups: [], students: [{ score: 2 }] });
  },
);

test.each([
  ["week/teacher/assignment.json", '{"version": 2}', "newer constructor-kata"],
  ["week/teacher/assignment.json", '{"version": 1', "it is not JSON"],
  ["results/.grading/written.json", '{"version": 2}', "newer constructor-kata"],
  ["results/grades.json", '{"version": 2}', "newer constructor-kata"],
  ["week/teacher/overrides.yaml", "version: 2", "newer constructor-kata"],
  [
    "week/teacher/overrides.yaml",
    "version: 1\nstudents: { ada: { scor: 1 } }",
    '"students.ada.scor" is unknown',
  ],
  ["week/teacher/overrides.yaml", "version: 1\nstudents: { ada: { scores: { shoe: 1 } } }", `one of: ${ID}`],
  ["week/teacher/overrides.yaml", "version: 1\nstudents: { ada: { due: next week } }", "not a date"],
  ["class", "not a zip", "cannot be read as a folder or a zip"],
])("%s holding %j stops the grading with the cause", async (path, text, message) => {
  const { at, run } = await teacher();
  if (path !== "class") write(at("class/ada/README.md"), "");
  write(at(path), text);
  const { code, err } = await run("class");
  expect([code, err]).toEqual([2, expect.stringContaining(message)]);
  expect(err).not.toMatch(/^\s+at /m);
  expect(read(at(path))).toBe(text);
});
