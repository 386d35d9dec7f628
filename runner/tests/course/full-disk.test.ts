import { join } from "node:path";
import { expect, test } from "vitest";
import { copyTree } from "../../base/file-tree.js";
import { kata, launch, launcher, read, thorough, write } from "../kata.ts";
import { canMount, filesIn, kataOn } from "./full-disk.ts";
import { ID, learner, MISTAKE, SOLUTION } from "./learner.ts";

const onLinux = process.platform === "linux";
const CAUSES = [
  ...(onLinux ? [["a size limit", "EFBIG"]] : []),
  ...(canMount ? [["no space", "ENOSPC"]] : []),
];

async function succeeds(running) {
  const { code, err } = await running;
  expect(code, err).toBe(0);
}

/** Each command must exit 2, name the cause, and leave every file as it was. */
async function expectRefusals(home, commands) {
  const before = filesIn(home);
  for (const [disk, cause] of CAUSES) {
    for (const args of commands) {
      const { code, err } = await kataOn(disk, args, home);
      const what = `${args[0]} with ${disk}: ${err}`;
      expect.soft([code, err], what).toEqual([2, expect.stringContaining(cause)]);
      expect(err, what).not.toMatch(/^\s+at |unexpected/m);
      expect.soft(filesIn(home), what).toEqual(before);
    }
  }
}

test.runIf(onLinux)("a short write leaves the earlier submission whole", async () => {
  const { run, save, home, options } = learner();
  await succeeds(run("submit"));
  const before = read(home, "submission.zip");
  save(MISTAKE);
  const { code, out, err } = await kataOn("a size limit", ["submit", ...options], home);
  expect([code, err]).toEqual([2, expect.stringMatching(/submission\.zip, so it is left as it was.*EFBIG/)]);
  expect([out.includes("Wrote"), read(home, "submission.zip")]).toEqual([false, before]);
});

test.runIf(onLinux && thorough)("on a full disk, a learner's commands say so and lose nothing", async () => {
  const { run, save, home, options, workspace } = learner();
  await run("list");
  save(SOLUTION);
  await succeeds(run("check"));
  save(MISTAKE);
  await succeeds(run("hint"));
  await succeeds(run("submit"));
  write(join(workspace, "proofs/two-definitions/two-definitions.ts"), "// begun");
  const aimed = (...commands) => commands.map((command) => [...command.split(" "), ...options]);
  await expectRefusals(
    home,
    aimed(
      "hint",
      "solution two-definitions --yes",
      "reset --yes",
      "restore --yes",
      "update",
      "init new",
      "submit",
    ),
  );
  save(`${SOLUTION}// another right answer`);
  await expectRefusals(home, aimed("check", "check --all", "watch"));
});

test.runIf(onLinux && thorough)(
  "on a full disk, a teacher's and an author's commands say so and lose nothing",
  async () => {
    const { home, pack } = learner();
    const assignment = ["--assignment", "week/teacher/assignment.json"];
    const assign = ["assign", "--pack", pack, "--exercises", ID, "--title", "Week", "--out"];
    const grade = ["grade", "class", ...assignment, "--jobs", "1", "--out", "results"];
    await succeeds(kata([...assign, "week"], { cwd: home }));
    write(join(home, "class/Ada", `${ID}.ts`), SOLUTION);
    await succeeds(kata(grade, { cwd: home }));
    write(join(home, "class/Ada", `${ID}.ts`), MISTAKE);
    write(join(home, "t.ts"), 'import { it } from "vitest";\nit("runs", () => {});');
    copyTree(join(home, "class/Ada"), join(home, "platform/submission"));
    await expectRefusals(home, [
      [...assign, "other"],
      grade,
      ["amend", ...assignment, "--points", "5"],
      ["export", "gradescope", ...assignment, "--out", "autograder.zip"],
      ["export", "classroom50", ...assignment, "--out", "autograder"],
      ["autograde", "gradescope", "platform/submission", ...assignment],
      ["author", "new", "extra/fresh-list", "--pack", pack],
      ["author", "import", "extra/mine", "--starter", "t.ts", "--solution", "t.ts", "--pack", pack],
    ]);
  },
);

test.runIf(onLinux)("output that a file takes only a part of is an error", async () => {
  const { home, options, run } = learner();
  await run("list");
  const command = [
    "-c",
    'prlimit --fsize=100 "$@" >list.json',
    "sh",
    process.execPath,
    launcher,
    "list",
    "--json",
  ];
  const { code, err } = await launch("sh", [...command, ...options], { cwd: home }).done;
  expect([code, err]).toEqual([2, expect.stringMatching(/cut short.*EFBIG/)]);
});

test.runIf(canMount && thorough)(
  "a read-only workspace can be read and judged, and a change is refused with the cause",
  async () => {
    const { run, save, home, options, pack } = learner();
    await run("list");
    save(SOLUTION);
    await succeeds(run("check"));
    await succeeds(run("author", "new", "extra/fresh-list"));
    const readOnly = (...args) => kataOn("read-only", [...args, ...options], home);
    expect((await readOnly("list", "--json")).json().exercises[0].status).toBe("passed");
    expect(await readOnly("show", "two-definitions")).toMatchObject({
      code: 0,
      out: expect.stringContaining("Two definitions"),
      err: expect.stringContaining("Your place is not saved"),
    });
    await succeeds(readOnly("check"));
    expect((await readOnly("solution")).out).toContain(
      read(pack, "solutions/constructors", ID, "solution.ts").split("\n")[0],
    );
    expect(await readOnly("reset", "--yes")).toMatchObject({
      code: 2,
      err: expect.stringMatching(/Cannot write to the workspace .*read-only \(EROFS\)/),
    });
    save(`${SOLUTION}// not on record`);
    expect(await readOnly("check")).toMatchObject({ code: 2, out: expect.stringContaining("PASSED") });
    expect(await readOnly("check", "constructors")).toMatchObject({
      code: 2,
      out: expect.stringContaining("1 of 1"),
    });
  },
);
