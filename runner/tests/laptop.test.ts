// The learner's and the teacher's main paths on a disk that ignores letter case, as Windows' and macOS's do.
// On Linux, .ci/wine runs these with the Windows build of Node.
import { existsSync, readdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { copyTree, removeTree } from "../base/file-tree.js";
import { ID, learner, MISTAKE, SOLUTION, STARTER } from "./course/learner.ts";
import { launch, launcher, packOf, read, root, scratch, withoutVitest, write } from "./kata.ts";

const shouted = root.toUpperCase();
const isCaseBlind = process.platform === "win32" || existsSync(shouted);

/** The command, with the checkout's path typed in another letter case. */
function shoutedKata(args, cwd) {
  return launch(process.execPath, [launcher.replace(root, shouted), ...args], { cwd }).done;
}

async function succeeds(running) {
  const result = await running;
  expect(result.code, result.out + result.err).toBe(0);
  return result;
}

describe.runIf(isCaseBlind)("with the checkout's path in another letter case", () => {
  test("a learner fails, takes a hint, passes, loops, resets and gets the pass back", async () => {
    const { options, home, save, answer } = learner();
    const run = (...args) => shoutedKata([...args, ...options], home);
    expect((await run("check", "--json")).json()).toMatchObject({ passed: false, score: 0 });
    save(MISTAKE);
    expect((await run("hint")).out).toContain("newborn");
    save(SOLUTION.replaceAll("\n", "\r\n"));
    const { score, maxScore } = (await succeeds(run("check", "--json"))).json();
    expect(score).toBe(maxScore);
    save(`${SOLUTION}for (;;);`);
    expect((await run("check", "--json")).json().checks.map(({ status }) => status)).toContain("timeout");
    await succeeds(run("reset", "--yes"));
    expect(read(answer)).toBe(STARTER);
    await succeeds(run("restore", "--yes"));
    expect((await run("list", "--json")).json().exercises[0]).toMatchObject({
      status: "passed",
      hintsTaken: 1,
    });
  });

  test("each save is judged, and the exercise is known from its folder however that is typed", async () => {
    const { start, save, options, workspace } = learner();
    const watching = start("watch", "--json");
    await expect.poll(() => watching.out).toContain('"passed":false');
    save(SOLUTION);
    await expect.poll(() => watching.out).toContain('"passed":true');
    watching.child.kill();
    await watching.done;
    const folder = join(workspace, "proofs/two-definitions").toUpperCase();
    expect((await shoutedKata(["show", ...options], folder)).out).toMatch(/^Two definitions/);
  });

  test("npm start, npx vitest and kata run work in a workspace of the checkout", async () => {
    const workspace = join(root, `workspace-laptop-${process.pid}`);
    onTestFinished(() => removeTree(workspace));
    const pack = packOf(scratch(), "proofs/length-lemma");
    await succeeds(shoutedKata(["init", workspace, "--pack", pack]));
    const answer = read(pack, "solutions/proofs/length-lemma/solution.ts");
    write(join(workspace, "proofs/length-lemma/length-lemma.ts"), `${answer}console.log("ran");`);
    const shell = (command) =>
      succeeds(launch(command, [], { cwd: workspace, shell: true, env: withoutVitest }).done);
    expect((await shell("npm start -s -- run")).out).toBe("ran\n");
    expect((await shell("npx vitest run length-lemma")).out).toMatch(/Tests +\d+ passed/);
  });

  test("a teacher assigns, grades a student's zip in full, and regrades after a renaming", async () => {
    const { home, pack, options, save } = learner();
    const run = (...args) => shoutedKata(args, home);
    const grade = (out) =>
      run("grade", "class", "--assignment", "week/teacher/assignment.json", "--out", out, "--json");
    await succeeds(run("assign", "--pack", pack, "--exercises", ID, "--title", "Week 1", "--out", "week"));
    save(SOLUTION);
    await succeeds(run("submit", "--out", "class/zoë/submission.zip", ...options));
    const first = (await succeeds(grade("results"))).json();
    expect(first.students).toMatchObject([{ id: "zoë", score: 10 }]);

    // Wine ignores a renaming that changes only the case.
    renameSync(join(home, "class/zoë"), join(home, "between"));
    renameSync(join(home, "between"), join(home, "class/Zoë"));
    const [student] = (await succeeds(grade("RESULTS"))).json().students;
    expect([student.score, read(home, "results", student.feedback)]).toEqual([
      10,
      expect.stringContaining("Zoë"),
    ]);
    expect(await grade("CLASS")).toMatchObject({ code: 2, err: expect.stringContaining("--out") });
    expect(readdirSync(join(home, "class"))).toEqual(["Zoë"]);
  });

  test("an author's pack is proved under a path with an accent", async () => {
    const pack = packOf(scratch(), `constructors/${ID}`);
    const { exercises } = (
      await succeeds(shoutedKata(["author", "verify", "--pack", pack, "--json"]))
    ).json();
    expect(exercises).toMatchObject([{ id: ID, problems: [] }]);
  });

  test("the pack's own folder is refused as a workspace", async () => {
    const { pack } = learner();
    const { code, err } = await shoutedKata(["list", "--pack", pack, "--workspace", pack.toUpperCase()]);
    expect([code, err]).toEqual([2, expect.stringContaining("holds the pack itself")]);
  });
});

test("a clone under a path with an accent installs once", async () => {
  const clone = scratch();
  for (const name of ["launch", "base"]) copyTree(join(root, "runner", name), join(clone, "runner", name));
  write(join(clone, "package.json"), '{ "type": "module" }');
  // As an install that was interrupted leaves it. With no dependencies, npm needs no network.
  write(join(clone, ".kata-installing"), "");
  const install = () =>
    succeeds(launch(process.execPath, [join(clone, "runner/launch/install-for-development.js")]).done);
  expect([(await install()).err, (await install()).err]).toEqual([expect.stringContaining("Installing"), ""]);
});
