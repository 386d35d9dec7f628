import { appendFileSync, readdirSync, renameSync, watch } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { copyTree, removeTree } from "../../base/file-tree.js";
import { launch, launcher, read, root, write } from "../kata.ts";
import { ID, learner, MISTAKE, SOLUTION, STARTER } from "./learner.ts";

test.each(["", "{", "[]", '{"version":1,"exercises":7}', "\0\0\0"])(
  "progress damaged to %j is set aside and rebuilt",
  async (damage) => {
    const { run, save, progress } = learner();
    await run("list");
    save(SOLUTION);
    write(progress, damage);
    const { err, json } = await run("list", "--json");
    expect(json().exercises.map(({ status }) => status)).toEqual(["passed", "todo"]);
    expect(read(/kept as (.*), and/.exec(err)[1])).toBe(damage);
  },
);

test("a workspace that lost all its records keeps its answers and finds its passes again", async () => {
  const { run, save, workspace, answer, listed } = learner();
  await run("list");
  save(SOLUTION);
  removeTree(join(workspace, ".kata"));
  expect([(await listed())[0].status, read(answer)]).toEqual(["passed", SOLUTION]);
});

test("progress from a newer release is refused and left alone", async () => {
  const { run, progress } = learner();
  write(progress, '{"version":2}');
  expect(await run("list")).toMatchObject({ code: 2, err: expect.stringContaining("newer") });
  expect(readdirSync(dirname(progress))).toEqual(["progress.json"]);
});

test("a workspace stored in format 1 opens whole", async () => {
  const { workspace, listed, run } = learner();
  copyTree(join(root, "runner/tests/course/format-1"), join(workspace, ".kata"));
  write(join(workspace, "constructors", ID, `${ID}.ts`), "// an answer that passed\n");
  expect(await listed()).toMatchObject([{ status: "passed" }, { status: "todo", revealed: true }]);
  expect((await run("hint", "--taken")).out).toContain("A stored nudge.");
});

test("runners at once, on a workspace yet to be made, lose none of each other's changes", async () => {
  const { run, listed } = learner();
  const runs = await Promise.all([
    run("hint", ID),
    run("hint", ID),
    run("hint", ID),
    run("solution", "two-definitions", "--yes"),
  ]);
  expect(runs.map(({ code }) => code)).toEqual([0, 0, 0, 0]);
  expect(await listed()).toMatchObject([{ hintsTaken: 3 }, { revealed: true }]);
});

test.each(["lock", "progress.json."])("a runner killed as %s appears leaves sound progress", async (name) => {
  const { run, start, save, progress, listed } = learner();
  await run("list");
  save(SOLUTION);
  await run("check");
  const victim = start("solution", "two-definitions", "--yes");
  const watcher = watch(
    dirname(progress),
    (_, file) => file?.startsWith(name) && victim.child.kill("SIGKILL"),
  );
  await victim.done;
  watcher.close();
  expect(await run("solution", "two-definitions", "--yes")).toMatchObject({ code: 0, err: "" });
  expect(await listed()).toMatchObject([{ status: "passed" }, { revealed: true }]);
});

test("a file that another program holds for a moment is waited for", async () => {
  const { run, save, options, home, answer } = learner();
  await run("list");
  save(MISTAKE);
  const scanner = write(
    join(home, "scanner.cjs"),
    `const fs = require("fs"), rename = fs.renameSync;
     let held = false;
     fs.renameSync = (...paths) => {
       if ((held = !held)) throw Object.assign(new Error("held"), { code: "EPERM" });
       rename(...paths);
     };
     require("module").syncBuiltinESMExports();`,
  );
  const { out } = await launch(process.execPath, ["-r", scanner, launcher, "reset", "--yes", ...options], {
    cwd: home,
  }).done;
  expect([read(answer), read(home, /kept as (.*)/.exec(out)[1])]).toEqual([STARTER, MISTAKE]);
});

test("update adds exercises and refreshes untouched starters, and keeps every edit", async () => {
  const { run, save, pack, workspace, answer, home } = learner();
  await run("list");
  save(MISTAKE);
  write(join(dirname(answer), "README.md"), "my notes");
  for (const file of [
    `constructors/${ID}/starter.ts`,
    `constructors/${ID}/README.md`,
    "proofs/two-definitions/starter.ts",
  ]) {
    appendFileSync(join(pack, "exercises", file), "// changed\n");
  }
  await run("author", "new", "extra/fresh-list");

  const { out } = await run("update");
  expect(out).toMatch(/Added: fresh-list\.\nRefreshed.*: two-definitions\.\nKept.*: person-or-shoe\./);
  expect(read(answer)).toBe(MISTAKE);
  expect(read(workspace, "proofs/two-definitions/two-definitions.ts")).toContain("// changed");
  expect(read(home, /kept as: (.*)\./.exec(out)[1])).toBe("my notes");
  expect((await run("update")).out).toBe("The workspace is up to date.\n");
});

test("an answer follows its exercise to another track, and keeps its pass", async () => {
  const { run, save, pack, workspace, listed } = learner();
  await run("list");
  save(SOLUTION);
  await run("check");
  for (const top of ["exercises", "solutions"]) {
    renameSync(join(pack, top, "constructors"), join(pack, top, "basics"));
  }
  const file = join(workspace, "basics", ID, `${ID}.ts`);
  expect((await run("update")).err).toContain(`has moved to ${file}`);
  expect([(await listed())[0], read(file)]).toMatchObject([{ file, status: "passed" }, SOLUTION]);
});

test("update takes a pass back when new checks fail it", async () => {
  const { run, save, pack, listed } = learner();
  await run("list");
  save(SOLUTION);
  await run("check");
  const stricter = 'test("a new rule", () => expect(defaultPerson().age).toBe(1));';
  appendFileSync(join(pack, "solutions/constructors", ID, "hidden.test.ts"), stricter);
  expect((await run("update")).out).toContain("No longer passing");
  expect((await listed())[0].status).toBe("started");
});

test("init never overwrites what is in the folder", async () => {
  const { run, save, workspace, answer } = learner();
  save(MISTAKE);
  write(join(workspace, "tsconfig.json"), "{}");
  await run("init", workspace);
  await run("update");
  expect([read(answer), read(workspace, "tsconfig.json")]).toEqual([MISTAKE, "{}"]);
});

test("reset mends a deleted answer, and keeps a folder that stood in its place", async () => {
  const { run, answer, home } = learner();
  await run("list");
  removeTree(answer);
  await run("reset");
  expect(read(answer)).toBe(STARTER);
  removeTree(answer);
  write(join(answer, "inner.ts"), "mine");
  expect(read(home, /kept as (.*)/.exec((await run("reset", "--yes")).out)[1], "inner.ts")).toBe("mine");
});
