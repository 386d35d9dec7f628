import { appendFileSync, existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { removeTree } from "../../base/file-tree.js";
import { kata, launch, launcher, packOf, read, root, scratch, thorough, write } from "../kata.ts";
import { ID, learner, MISTAKE, SOLUTION, STARTER } from "./learner.ts";

test("a learner goes from todo to passed, and back when the answer breaks", async () => {
  const { run, save, listed, answer } = learner();
  expect((await listed())[0]).toMatchObject({
    id: ID,
    track: "constructors",
    level: 1,
    status: "todo",
    file: answer,
  });
  const untouched = await run("check", "--json");
  expect([untouched.code, untouched.json().score]).toEqual([1, 0]);

  save(MISTAKE);
  const failed = await run("check");
  expect(failed.out).toContain("There is a hint that fits this failure");
  expect(failed.out).not.toContain("newborn");
  expect((await listed())[0].status).toBe("started");

  save(SOLUTION);
  expect(await run("check", ID)).toMatchObject({
    code: 0,
    out: expect.stringContaining("show two-definitions"),
  });
  expect((await run("solution")).out).toMatch(/Why it works[\s\S]*Reference answer[\s\S]*Your answer/);
  expect((await listed())[0]).toMatchObject({ status: "passed", revealed: false });
  const all = await run("check", "--all", "--json");
  expect([all.code, all.json().verdicts.map(({ passed }) => passed)]).toEqual([1, [true, false]]);

  save(MISTAKE);
  expect((await listed())[0].status).toBe("started");
});

test.runIf(thorough)(
  "hints give the diagnosis and its line, then the ladder, then the edit, and can be read again",
  async () => {
    const { run, save } = learner();
    await run("list");
    save(MISTAKE);
    expect((await run("hint")).out).toMatch(
      /^Diagnosis\n.*newborn[\s\S]*On\sline\s14,\s`age\s<=\s0`\sis\strue/,
    );
    for (const rung of [1, 2, 3]) expect((await run("hint")).out).toMatch(new RegExp(`^Hint ${rung} of 3\n`));
    expect((await run("hint")).out).toMatch(/^The change\n[\s\S]*\+ if \(age < 0\)/);
    expect((await run("hint")).out).toContain("taken every hint");
    expect((await run("hint", "--taken")).out).toMatch(/newborn[\s\S]*Hint 3 of 3/);
  },
);

test("the solution needs a confirmation before a pass, and is recorded as revealed", async () => {
  const { run, listed } = learner();
  expect(await run("solution")).toMatchObject({ code: 2, out: "", err: expect.stringContaining("--yes") });
  expect((await listed())[0].revealed).toBe(false);
  expect((await run("solution", "--yes")).out).toContain("Reference answer");
  expect((await listed())[0]).toMatchObject({ revealed: true, status: "todo" });
});

test("reset keeps a backup and says where", async () => {
  const { run, save, home, answer } = learner();
  await run("list");
  save(MISTAKE);
  expect((await run("reset")).code).toBe(2);
  expect(read(answer)).toBe(MISTAKE);
  const backup = /kept as (.*)/.exec((await run("reset", "--yes")).out)[1];
  expect([read(home, backup), read(answer)]).toEqual([MISTAKE, STARTER]);
});

test("--file judges any file and records nothing", async () => {
  const { run, home, workspace } = learner();
  write(join(home, "où est", `${ID}.ts`), SOLUTION);
  const { code, json } = await run("check", "--file", `où est/${ID}.ts`, "--json");
  expect([code, json().passed, existsSync(workspace)]).toEqual([0, true, false]);
  expect(await run("check", ID, "--file", "nowhere.ts")).toMatchObject({
    code: 2,
    err: expect.stringContaining("no file"),
  });
});

test("a workspace remembers its pack, and knows the exercise whose folder one is in", async () => {
  const { home, pack } = learner();
  await kata(["init", "here", "--pack", pack], { cwd: home });
  const { out } = await kata(["show"], { cwd: join(home, "here/proofs/two-definitions") });
  expect(out).toMatch(/^Two definitions/);
  expect((await kata(["list", "--json"], { cwd: join(home, "here") })).json().exercises).toHaveLength(2);
});

test("an editor's compiler reports what the judge reports", async () => {
  const { run, save, workspace } = learner();
  await run("list");
  const tsc = () =>
    launch(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), "-p", workspace]).done;
  save(`${SOLUTION}console.log(structuredClone([1].at(0)));`);
  expect([(await tsc()).out, (await run("check")).code]).toEqual(["", 0]);
  save(`${SOLUTION}process.exit();`);
  expect((await run("check")).out).toContain(/TS\d+/.exec((await tsc()).out)[0]);
});

test("under npm run, relative paths mean what they meant where they were typed", async () => {
  const cwd = scratch();
  await launch(`npm run -s kata --prefix "${root}" -- init there`, [], { cwd, shell: true }).done;
  expect(existsSync(join(cwd, "there/tsconfig.json"))).toBe(true);
});

test("an option that npm kept for itself is named, with the cure", async () => {
  const command = `npm run -s kata --prefix "${root}" list --json -- --workspace here`;
  const { err } = await launch(command, [], { cwd: scratch(), shell: true }).done;
  expect(err).toMatch(/^npm kept --json for itself.*Put -- after/);
});

test("under npx, suggested commands start with npx", async () => {
  const { out } = await kata(learner().options, { env: { npm_lifecycle_event: "npx" } });
  expect(out).toContain(`${process.platform === "win32" ? "npx.cmd" : "npx"} kata check`);
});

test("a verdict says when the judge ignores edits to a handed-out file, and its cure works", async () => {
  const { run, answer } = learner();
  await run("list");
  const examples = join(dirname(answer), "examples.test.ts");
  appendFileSync(examples, "// mine");
  expect((await run("check")).out).toContain("The judge ignores your edits to examples.test.ts.");
  removeTree(examples);
  await run("update");
  expect((await run("check")).out).not.toContain("ignores");
  expect(read(examples)).toBe(read(root, "exercises/constructors", ID, "examples.test.ts"));
});

test("two packs whose folders have one name get a workspace each", async () => {
  const name = `namesake-${process.pid}`;
  const answerOf = async (pack) => {
    const [{ file }] = (await kata(["list", "--json", "--pack", pack])).json().exercises;
    onTestFinished(() => removeTree(join(file, "../../..")));
    return file;
  };
  const [first, second] = [scratch(), scratch()].map((home) =>
    packOf(join(home, name), `constructors/${ID}`),
  );
  const files = [await answerOf(first), await answerOf(second)];
  expect(files[0]).not.toBe(files[1]);
  removeTree(first);
  expect(await answerOf(second)).toBe(files[1]);
});

test("without a terminal, the course prints the status and the commands", async () => {
  expect(await learner().run()).toMatchObject({
    code: 0,
    out: expect.stringMatching(/0\/2 passed[\s\S]*kata check/),
  });
});

test.each([
  "list",
  "show",
  "check",
  "watch",
  "hint",
  "solution",
  "reset",
  "restore",
  "run",
  "init",
  "update",
])("%s has help", async (name) => {
  expect(await kata([name, "--help"])).toMatchObject({
    code: 0,
    out: expect.stringMatching(/Usage: kata [\s\S]*--workspace/),
  });
});

test.each([
  [["show", "person-or-show"], `Did you mean "${ID}"?`],
  [["show", "persn"], `Did you mean "${ID}"?`],
  [["chek"], "Did you mean check?"],
  [["check", "--bogus"], "unknown option"],
  [["show", "\x1b[2J"], "\\x1b[2J"],
])("%j gets a clear error", async (args, text) => {
  const { code, err } = await learner().run(...args);
  expect([code, err]).toEqual([2, expect.stringContaining(text)]);
  expect(err).not.toMatch(/^\s+at /m);
});

test("a file as the workspace, or a folder that is no pack, is refused", async () => {
  const folder = scratch();
  expect((await kata(["list", "--workspace", write(join(folder, "file"), "")])).err).toContain("is a file");
  expect(await kata(["list", "--pack", folder])).toMatchObject({
    code: 2,
    err: expect.stringContaining("not a pack"),
  });
});

test.each(["18.20.4", "20.18.0", "22.12.0"])("Node %s gets one clear line", async (version) => {
  const pretend = write(
    join(scratch(), "old.cjs"),
    `Object.defineProperty(process.versions, "node", { value: "${version}" });`,
  );
  const { code, err } = await launch(process.execPath, ["-r", pretend, launcher]).done;
  expect([code, err]).toEqual([
    2,
    expect.stringMatching(new RegExp(`^[^\n]*needs Node 20.19.*${version}.*\n$`)),
  ]);
});

test("list and --help start no process", async () => {
  const { options, home } = learner();
  const forbid = 'require("child_process").ChildProcess.prototype.spawn = () => process.exit(99);';
  const run = async (...args) =>
    (
      await launch(process.execPath, [
        "-r",
        write(join(home, "forbid.cjs"), forbid),
        launcher,
        ...args,
        ...options,
      ]).done
    ).code;
  expect([await run("list"), await run("--help"), await run("check")]).toEqual([0, 0, 99]);
});
