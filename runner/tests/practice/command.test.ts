import { expect, test } from "vitest";
import { canMount, filesIn, kataOn } from "../course/full-disk.ts";
import { ID, learner, SOLUTION } from "../course/learner.ts";
import { thorough, write } from "../kata.ts";

test("practice, one command at a time", async () => {
  const { run, save } = learner();
  const practice = async (...args) => (await run("practice", "--json", ...args)).json();
  expect(await practice()).toEqual({ drill: null });
  save(SOLUTION);
  await run("check", ID);

  expect(await practice()).toEqual({
    drill: { kind: "predict", exercise: ID, prompt: expect.stringContaining("new Pet") },
  });
  expect(await practice("--answer", ")(")).toMatchObject({ right: false, open: true });
  expect(await practice("--answer", "throws")).toEqual({
    right: false,
    open: false,
    explanation: expect.stringMatching(/^It is `'\w+'`/),
  });
  expect(await run("practice", "--answer", "1")).toMatchObject({
    code: 2,
    err: expect.stringContaining("No drill is open"),
  });
  expect((await run("review", "constructors")).out).toContain(`Fading: ${ID}`);

  const { drill } = await practice();
  expect(drill.kind).toBe("repair");
  write(drill.file, SOLUTION);
  expect(await run("practice", "--answer")).toMatchObject({ code: 0, out: expect.stringContaining("Right") });
  expect(await practice("--skip")).toEqual({ skipped: false });
});

test("a reply that starts with a dash is a reply, and an option after --answer is still an option", async () => {
  const { run, save, workspace } = learner();
  for (const reply of [["-7"], ["-Infinity"], ["-7n"], ["-1 | 1"], ["--7"], ["--", "-7"], ["--json"]])
    expect((await run("practice", "--answer", ...reply)).err, `${reply}`).toContain("No drill is open");
  expect((await run("practice", "--answer", "-h")).out).toContain("--answer=TEXT");
  expect((await run("practice", "--answer", "--jsno")).err).toContain("--answer=TEXT");
  // Read as a group of short options, this one holds a `--`, which would hide the workspace.
  expect((await run("practice", "--answer", "-1e-7")).err).toContain(workspace);

  save(SOLUTION);
  await run("check", ID);
  await run("practice");
  expect((await run("practice", "--answer", "- 7", "--json")).json()).toMatchObject({ open: false });
});

test.runIf(canMount && thorough)(
  "on a full disk, practice says so and leaves its record and its drill as they were",
  async () => {
    const { run, save, home, options } = learner();
    save(SOLUTION);
    await run("check", ID);
    for (const args of [["--json"], ["--answer", "throws"], ["--json"], ["--skip"]]) {
      const before = filesIn(home);
      const refused = await kataOn("no space", ["practice", ...args, ...options], home);
      expect(refused).toMatchObject({ code: 2, err: expect.stringContaining("ENOSPC") });
      expect(filesIn(home)).toEqual(before);
      expect((await run("practice", ...args)).err).toBe("");
    }
  },
);
