import { chmodSync, mkdirSync, readdirSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { copyTree, removeTree } from "../../base/file-tree.js";
import { CompilerConnection } from "../../judge/compiler/connection.ts";
import { Judge } from "../../judge/judge.ts";
import { markInUse, removeUnusedBuilds } from "../../launch/builds-in-use.js";
import { byPowerShell } from "../../limits/usage.ts";
import { SandboxProcess } from "../../sandbox/sandbox-process.ts";
import { kata, packOf, read, root, scratch, startKata, write } from "../kata.ts";
import { ENDLESS_ANSWERS } from "./endless-answers.ts";
import { failures, useJudge, verdictOf } from "./fixture.ts";
import { exercise, RIGHT } from "./sample.ts";

function attempt(work) {
  try {
    return work();
  } catch {
    return "";
  }
}

const childrenOf = (pid, mark) =>
  (attempt(() => read(`/proc/${pid}/task/${pid}/children`)).match(/\d+/g) ?? [])
    .filter((child) => attempt(() => read(`/proc/${child}/cmdline`)).includes(mark))
    .map(Number);
const isAlive = (pid) => /\) [^Z]/.test(attempt(() => read(`/proc/${pid}/stat`)));
/** The time that a process has run in user mode, in hundredths of a second. */
const ticksOf = (pid) => Number(read(`/proc/${pid}/stat`).split(") ")[1].split(" ")[11]);
/** Each has a mark in its command line, and a method that hands it work. */
const PROCESSES = [
  ["sandbox", "child.cjs", [SandboxProcess.prototype, "send"]],
  ["compiler", "--api", [CompilerConnection.prototype, "request"]],
];

async function passedWorkspace() {
  const pack = packOf(scratch(), "arguments/town-picker");
  const options = ["--pack", pack, "--workspace", scratch()];
  await kata(["list", ...options]);
  const answer = join(options[3], "arguments/town-picker/town-picker.ts");
  write(answer, read(pack, "solutions/arguments/town-picker/solution.ts"));
  expect((await kata(["check", "town-picker", ...options])).code).toBe(0);
  return { options, answer, progress: () => read(options[3], ".kata/progress.json") };
}

describe.runIf(process.platform === "linux")("a process that is killed from outside", () => {
  const judge = useJudge();

  test.each(PROCESSES)("costs a right answer nothing when it is the %s, once", async (_, mark, method) => {
    await judge(RIGHT);
    const [pid, ...others] = childrenOf(process.pid, mark);
    expect(others).toEqual([]);
    const handOver = vi.spyOn(...method);
    onTestFinished(() => handOver.mockRestore());
    // Stopped first, so that it is surely killed with work in hand.
    process.kill(pid, "SIGSTOP");
    const verdict = judge(RIGHT);
    await expect.poll(() => handOver).toHaveBeenCalled();
    process.kill(pid, "SIGKILL");
    expect(failures(await verdict)).toEqual([]);
  });

  test("gives no verdict when it happens again, and a recorded pass stays", async () => {
    const { options, progress } = await passedWorkspace();
    const before = progress();
    for (const [name, mark] of PROCESSES) {
      const { child, done } = startKata(["check", "town-picker", "--json", ...options]);
      const killer = setInterval(() => {
        for (const pid of childrenOf(child.pid, mark)) attempt(() => process.kill(pid, "SIGKILL"));
      }, 1);
      const result = await done.finally(() => clearInterval(killer));
      expect(result).toMatchObject({
        code: 2,
        out: "",
        err: expect.stringMatching(`^No verdict could be given: the ${name}`),
      });
      expect(progress()).toBe(before);
    }
  });

  test("takes a busy compiler with it when it is the runner", async () => {
    const answer = write(
      join(scratch(), "a.ts"),
      ENDLESS_ANSWERS.find(({ name }) => name.includes("holds the compiler")).answer,
    );
    const { child } = startKata(["check", "town-picker", "--file", answer]);
    await expect
      .poll(() => childrenOf(child.pid, "--api").length * childrenOf(child.pid, "kill -9").length)
      .toBe(1);
    const [pid] = childrenOf(child.pid, "--api");
    onTestFinished(() => void (isAlive(pid) && process.kill(pid, "SIGKILL")));
    await expect.poll(() => ticksOf(pid)).toBeGreaterThan(10);
    // A stopped process cannot notice the end of its input, just like a busy one.
    process.kill(pid, "SIGSTOP");
    child.kill("SIGKILL");
    await expect.poll(() => isAlive(pid)).toBe(false);
  });
});

test.skipIf(process.platform === "win32")("a compiler without its library gives no verdict", async () => {
  const copy = scratch();
  const compiler = `node_modules/@typescript/typescript-${process.platform}-${process.arch}`;
  copyTree(join(root, compiler), join(copy, compiler));
  copyTree(join(root, "node_modules/@vitest/spy"), join(copy, "node_modules/@vitest/spy"));
  copyTree(
    join(root, "node_modules/typescript/package.json"),
    join(copy, "node_modules/typescript/package.json"),
  );
  for (const name of ["runner", "node_modules/fast-check", "node_modules/expect-type"])
    symlinkSync(join(root, name), join(copy, name));
  vi.stubEnv("KATA_PACKAGE_ROOT", copy);
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const name of ["lib.es2023.array.d.ts", "lib.es2023.d.ts"]) {
    removeTree(join(copy, compiler, "lib", name));
    const judge = new Judge();
    onTestFinished(() => judge.close());
    await expect(verdictOf(judge, exercise, RIGHT)).rejects.toThrow(/^No verdict.*standard library/);
  }
});

test("an answer that misses a global type is no sign of a missing library, even as a judge's first", async () => {
  const judge = new Judge();
  onTestFinished(() => judge.close());
  const answer = `${RIGHT}{ using nothing = null; }`;
  expect(await verdictOf(judge, exercise, answer)).toEqual(await verdictOf(judge, exercise, answer));
});

test("an old build is cleared only when no runner uses it", () => {
  const cache = scratch();
  for (const name of ["used", "left", "idle", "recent"]) mkdirSync(join(cache, name));
  markInUse(join(cache, "used"));
  write(join(cache, `left.used-by-${2 ** 30}`), "");
  for (const name of readdirSync(cache)) if (name !== "recent") utimesSync(join(cache, name), 1, 1);
  removeUnusedBuilds(cache);
  expect(readdirSync(cache).sort()).toEqual(["recent", "used", `used.used-by-${process.pid}`]);
});

test.skipIf(process.platform === "win32")("on Windows, one PowerShell gives every sample", async () => {
  const folder = scratch();

  const script = `#!/bin/sh\necho started >> "$0.log"; printf '0.5 100\\r\\n1,25 200\\r\\n'`;
  chmodSync(write(join(folder, "powershell.exe"), script), 0o755);
  vi.stubEnv("PATH", folder);
  onTestFinished(() => void vi.unstubAllEnvs());
  byPowerShell(1, () => {})();
  const samples = [];
  onTestFinished(byPowerShell(1, (sample) => samples.push(sample)));
  await expect.poll(() => samples.length).toBeGreaterThan(2);
  expect(samples.slice(0, 3)).toEqual([
    { processorMs: 500, bytes: 100 },
    { processorMs: 1250, bytes: 200 },
    undefined,
  ]);
  expect(read(folder, "powershell.exe.log")).toBe("started\n");
});
