import { once } from "node:events";
import { existsSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { withResultsLock } from "../../classroom/results/results-lock.ts";
import { launch, root, scratch, startKata, write } from "../kata.ts";
import { FILE, RIGHT, teacher, writeAll } from "./teacher.ts";

const ageLock = (out) => utimesSync(join(out, ".grading/lock"), 1, 1);

test.skipIf(process.platform === "win32")(
  "a grading keeps its results folder even while it is suspended, and gives it up when it is killed",
  async () => {
    const { at, cwd, command, run, grade } = await teacher();
    writeAll(at("class"), { [`ada/${FILE}`]: RIGHT });
    const { child } = startKata(command("class"), { cwd });
    onTestFinished(() => void child.kill("SIGKILL"));
    await once(child.stderr, "data");
    child.kill("SIGSTOP");
    ageLock(at("results"));

    const second = await run("class");
    expect(second.code).toBe(2);
    expect(second.err).toContain("Another grading is writing to results");
    expect(existsSync(at("results/grades.json"))).toBe(false);

    child.kill("SIGKILL");
    await once(child, "exit");
    expect((await grade("class")).scores).toEqual({ ada: 10 });
    expect(existsSync(at("results/.grading/lock"))).toBe(false);
  },
);

test("a program that has since been given the holder's process number does not keep the lock", async () => {
  const out = scratch();
  const { child } = launch(process.execPath, ["-e", "setInterval(() => {}, 1000)"], { cwd: root });
  utimesSync(write(join(out, ".grading/lock.pid"), String(child.pid)), 1, 1);
  expect(await withResultsLock(out, async () => "graded")).toBe("graded");
});

test("a grading that lost its lock does not report success", async () => {
  const out = scratch();
  const overtaken = withResultsLock(out, async () => write(join(out, ".grading/lock.pid"), "1"));
  await expect(overtaken).rejects.toThrow("Another grading took over");
});

test("a grading that is refused leaves no folder behind", async () => {
  const parent = scratch();
  const refused = withResultsLock(join(parent, "week/results"), () => Promise.reject(new Error("no")));
  await expect(refused).rejects.toThrow("no");
  expect([existsSync(parent), existsSync(join(parent, "week"))]).toEqual([true, false]);
});
