import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { read, thorough, write } from "../kata.ts";
import { learner, MISTAKE, SOLUTION, STARTER } from "./learner.ts";
import { inTerminal } from "./terminal.ts";

async function begun(settings = {}) {
  const course = learner();
  const terminal = inTerminal(course.options, { cwd: course.home, ...settings });
  await terminal.sees("Welcome to constructor-kata");
  await terminal.sees("NOT YET");
  terminal.press("\r");
  await terminal.sees("came out as a shoe");
  return { ...course, ...terminal };
}

test("start, fail, take a fitting hint, fix, pass, read the explanation, quit and resume", async () => {
  const { save, sees, press, screen, exited, options, home } = await begun();
  save(MISTAKE);
  await sees("There is a hint that fits this failure");
  expect(screen()).not.toContain("newborn");
  press("h");
  await sees("newborn");
  press("h");
  await sees("On line 14, ");
  press("h");
  await sees("Hint 1 of 3");

  save(SOLUTION);
  await sees(/1\/2 passed[\s\S]*PASSED[\s\S]*Your answer is good/);
  press("2");
  await sees(/default parameters[\s\S]*This way/);
  press("o");
  await sees("Why it works");
  press("n");
  await sees("Two definitions, one function");
  press("q");
  expect(await exited).toBe(0);

  const again = inTerminal(options, { cwd: home });
  await again.sees(/proofs \/ two-definitions.*1\/2 passed/);
  expect(again.screen()).not.toContain("Welcome");
  again.press("l");
  await again.sees(/Type to search[\s\S]*person-or-shoe[\s\S]*two-definitions/);
  again.press("shoe");
  await again.sees("go back: shoe");
  await expect.poll(again.screen).not.toContain("two-definitions");
  again.press("\r");
  await again.sees("PASSED");
  again.press("a");
  await again.sees(/Hint 1 of 3[\s\S]*newborn/);
  again.press("l");
  await again.sees("Type to search");
  again.press("\x1b");
  await again.sees("[q] quit");
});

test.runIf(thorough)("reset and the solution ask first", async () => {
  const { save, sees, press, screen, answer, listed } = await begun();
  save(MISTAKE);
  await sees("There is a hint");
  press("o");
  await sees("record it as revealed?");
  press("n");
  await expect.poll(screen).not.toContain("revealed?");
  expect((await listed())[0].revealed).toBe(false);
  press("o");
  await sees("revealed?");
  press("y");
  await sees("Why it works");
  press("xy");
  await sees("Reset. Your answer is kept as");
  expect([read(answer), (await listed())[0].revealed]).toEqual([STARTER, true]);
});

test.runIf(thorough)(
  "progress damaged while the course is open is set aside, told of and rebuilt",
  async () => {
    const { sees, save, press, progress, listed } = await begun();
    save(SOLUTION);
    await sees("PASSED");
    write(progress, "{");
    press("n");
    await sees(/two-definitions[\s\S]*Your progress file was damaged/);
    await sees("1/2 passed");
    expect((await listed())[0].status).toBe("passed");
  },
);

test("the editor gets the answer's path as one argument, and its save is judged", async () => {
  const script = `require("fs").writeFileSync(process.argv[2], ${JSON.stringify(SOLUTION)});`;
  const editor = write(join(learner().home, "editor.cjs"), script);
  const { sees, press } = await begun({ variables: { VISUAL: `"${process.execPath}" "${editor}"` } });
  press("e");
  await sees("PASSED");
});

test("? lists every key at 60 and at 200 columns, across a resize, and NO_COLOR means none", async () => {
  const { sees, press, resize, save, raw } = await begun({
    cols: 60,
    rows: 24,
    variables: { NO_COLOR: "1" },
  });
  press("?");
  await sees(/hint[\s\S]*statement[\s\S]*judge again[\s\S]*starter[\s\S]*solution[\s\S]*quit$/);
  resize(200, 50);
  await sees(/\S {2,}o +the solution/);
  press("\r");
  await sees(/came out as a shoe +│ ✗/);
  save(SOLUTION);
  await sees("PASSED");
  expect(
    raw()
      .split("\x1b")
      .filter((code) => /^\[[\d;]*m/.test(code)),
  ).toEqual([]);
});

test.runIf(process.platform === "linux")(
  "Ctrl-C in an endless check leaves a sane terminal and no process",
  async () => {
    const { sees, save, press, exited, emulator, raw, pid } = await begun();
    save(`${SOLUTION}for (;;);`);
    await sees("Checking");
    const children = read(`/proc/${pid}/task/${pid}/children`).trim().split(" ");
    // The compiler, the sandbox, and the shell that outlives a killed runner to end them.
    expect(children).toHaveLength(3);
    press("\x03");
    expect(await exited).toBe(130);
    await expect.poll(() => emulator.buffer.active.type).toBe("normal");
    expect(raw().lastIndexOf("\x1b[?25h")).toBeGreaterThan(raw().lastIndexOf("\x1b[?25l"));
    const isRunning = (child) =>
      existsSync(`/proc/${child}`) && !/^State:\s+Z/m.test(read(`/proc/${child}/status`));
    await expect.poll(() => children.filter(isRunning)).toEqual([]);
  },
);
