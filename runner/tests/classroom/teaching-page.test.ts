import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { copyTree } from "../../base/file-tree.js";
import { kata, launch, read, root, scratch, startKata, thorough, write } from "../kata.ts";
import { FILE, ID, linkPackages, RIGHT, readAll, succeeds, WRONG, zip } from "./teacher.ts";

const IN_A_CLONE = "npm run kata -- ";

const page = read(root, "docs/teaching.md");
const blocks = (language) =>
  [...page.matchAll(new RegExp(`\`\`\`${language}\\n([^\`]*)`, "g"))].map(([, text]) => text);

test.runIf(thorough)("the teacher's page works as it is written", async () => {
  const cwd = scratch();
  const commands = blocks("sh").flatMap((block) => block.trim().split("\n"));
  const lines = commands.values();
  const nextIs = (start) => {
    const line = lines.next().value;
    expect(line.slice(0, start.length)).toBe(start);
    return line;
  };
  const run = (start) => {
    const args = nextIs(IN_A_CLONE + start)
      .slice(IN_A_CLONE.length)
      .match(/"[^"]*"|\S+/g);
    return succeeds(
      kata(
        args.map((arg) => arg.replaceAll('"', "")),
        { cwd },
      ),
    );
  };
  const scores = () => JSON.parse(read(cwd, "week-1/results/grades.json")).students.map(({ score }) => score);

  await run("author copy");
  // Verifying a copy is among the slow tests of own exercises.
  nextIs(`${IN_A_CLONE}author verify`);
  expect((await run("assign --pack")).out).toContain("still passes");

  await run("assign");

  const home = join(cwd, "home");
  copyTree(join(cwd, "week-1/student"), home);
  linkPackages(home);
  write(join(home, "workspace/constructors", ID, FILE), RIGHT);
  const asStudent = () =>
    succeeds(
      launch(nextIs("npm run kata"), [], {
        cwd: home,
        shell: true,
        env: { npm_config_update_notifier: "false" },
      }).done,
    );
  expect((await asStudent()).out).toMatch(/Hidden checks will count too/);
  await asStudent();
  const download = {
    "exampleada_LATE_1001_1_submission.zip": readAll(home)["submission.zip"],
    [`sampleben_1002_2_${FILE}`]: WRONG,
  };
  write(join(cwd, "submissions.zip"), zip(download));
  const sheet = (...rows) => `Student,ID,Section,Week 1 (7)\n${rows.join("")}`;
  const ada = (grade) => `"Example, Ada",1001,A,${grade}\n`;
  const ben = (grade) => `"Sample, Ben",1002,A,${grade}\n`;
  const upload = () => read(cwd, "week-1/results/gradebook-filled.csv");
  write(join(cwd, "export.csv"), sheet(ada(""), ben("")));
  await run("grade");
  expect([scores(), upload()]).toEqual([[null, 7.5], sheet(ben(7.5))]);

  write(join(cwd, "week-1/teacher/overrides.yaml"), blocks("yaml")[0]);
  await run("grade");
  expect(upload()).toBe(sheet(ada(10), ben(9)));

  write(join(cwd, "export.csv"), sheet(ada(10), ben(8)));
  await run("amend");
  expect((await run("grade")).out).toMatch(/Changed since the last grading\n.*10 became 20/);
  expect(upload()).toBe(sheet(ada(20)));

  await run("amend");
  const marking = startKata(nextIs(`${IN_A_CLONE}mark`).slice(IN_A_CLONE.length).split(" "), { cwd });
  await vi.waitUntil(() => marking.out || marking.err, { timeout: 200_000 });
  expect(marking.out).toMatch(/2 students to mark at\nhttp:/);

  await run("export gradescope");
  await run("export classroom50");
  expect(
    ["gradescope.zip", "classroom50/autograder.py"].filter((name) => !existsSync(join(cwd, "week-1", name))),
  ).toEqual([]);
  expect([...lines]).toEqual([]);
});
