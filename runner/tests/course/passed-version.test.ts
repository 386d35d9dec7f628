import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { removeTree } from "../../base/file-tree.js";
import { read, thorough } from "../kata.ts";
import { ID, learner, MISTAKE, SOLUTION } from "./learner.ts";
import { inTerminal } from "./terminal.ts";

test.runIf(thorough)(
  "the version that passed can be seen and brought back byte for byte, and the later one is kept",
  async () => {
    const { run, save, home, answer, listed } = learner();
    expect(await run("restore", "--yes")).toMatchObject({
      code: 2,
      err: expect.stringContaining("No version"),
    });
    const passing = Buffer.from(`\uFEFF${SOLUTION}// \x1b[2J mine\n`.replaceAll("\n", "\r\n"));
    save(passing);
    await run("check");
    save(MISTAKE);
    expect((await run("check")).out).toContain(`restore ${ID} --show`);
    expect((await run("restore", "--show")).out).toBe(`${SOLUTION}// \\x1b[2J mine\n`);
    expect([(await run("restore")).code, read(answer)]).toEqual([2, MISTAKE]);
    const backup = /kept as (.*)/.exec((await run("restore", "--yes")).out)[1];
    expect([readFileSync(answer), read(home, backup)]).toEqual([passing, MISTAKE]);
    expect((await listed())[0].status).toBe("passed");
  },
);

test("a pass that was recorded without a copy gets one as soon as the workspace is opened", async () => {
  const { run, save, workspace, answer } = learner();
  save(SOLUTION);
  await run("check", ID);
  removeTree(join(workspace, ".kata/passed"));
  await run("list");
  removeTree(answer);
  await run("restore", "--yes");
  expect(read(answer)).toBe(SOLUTION);
});

test("a runner that was killed between noting a pass and copying it loses nothing", async () => {
  const { run, save, workspace, answer } = learner();
  const latest = `// the later pass\n${SOLUTION}`;
  save(latest);
  await run("check", ID);
  writeFileSync(join(workspace, `.kata/passed/${ID}.ts`), SOLUTION);
  await run("list");
  save(MISTAKE);
  await run("restore", "--yes");
  expect(read(answer)).toBe(latest);
});

test.runIf(thorough)(
  "in the course, p shows the version that passed, and brings it back on a yes",
  async () => {
    const { options, home, save, answer } = learner();
    const { sees, press, screen } = inTerminal(options, { cwd: home });
    await sees("NOT YET");
    press("p");
    await sees("No version");
    save(`// the first to pass\n${SOLUTION}`);
    await sees("PASSED");
    save(MISTAKE);
    await sees("NOT YET");
    press("p");
    await sees(/the first to pass[\s\S]*Go back to it\?/);
    press("n");
    await expect.poll(screen).not.toContain("the first to pass");
    expect(read(answer)).toBe(MISTAKE);
    press("p");
    await sees("Go back to it?");
    press("y");
    await sees(/PASSED[\s\S]*Restored. Your answer is kept as/);
  },
);
