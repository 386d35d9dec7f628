import { appendFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { removeTree } from "../../base/file-tree.js";
import { openPack } from "../../catalog/pack.ts";
import { Judge } from "../../judge/index.ts";
import { LiveCheck } from "../../workspace/live-check.ts";
import { openWorkspace } from "../../workspace/open.ts";
import { standings } from "../../workspace/workspace.ts";
import { read, thorough, write } from "../kata.ts";
import { ID, learner, SOLUTION } from "./learner.ts";
import { inTerminal } from "./terminal.ts";

const HIDDEN = `solutions/constructors/${ID}/hidden.test.ts`;
const EXAMPLES = `exercises/constructors/${ID}/examples.test.ts`;
const MANIFEST = `exercises/constructors/${ID}/exercise.yaml`;
const NEW_RULE =
  'test("a new rule", () => { expect(Object.isFrozen(new Person("A", 1, 30))).toBe(true); });\n';

/** A live check of `answer`, in this process. `onJudging` is called as each check by the first judge begins. */
async function following(answer, onJudging = () => {}) {
  const course = learner();
  const workspace = await openWorkspace(course.workspace, openPack(course.pack), () => {});
  course.save(answer);
  const judge = new Judge();
  vi.spyOn(judge, "judgeSave").mockImplementation((...args) => {
    const verdict = Judge.prototype.judgeSave.apply(judge, args);
    onJudging(course);
    return verdict;
  });
  const heard = [];
  const listener = {
    onVerdict: ({ verdict }) => heard.push(verdict),
    onError: (error) => heard.push(error),
    onUpdate() {},
  };
  const live = new LiveCheck(workspace, listener, judge);
  onTestFinished(() => live.close());
  live.follow(workspace.pack.entries[0]);
  await expect.poll(() => heard.length).toBeGreaterThan(0);
  return { ...course, judge, heard, status: () => standings(workspace)[0].status };
}

test("a save does not wait for a check that is still looping", async () => {
  const looping = SOLUTION.replace("if (age < 0)", "for (;;); if (age < 0)");
  const { judge, heard } = await following(looping, ({ save }) => save(SOLUTION));
  expect(heard).toMatchObject([{ passed: true }]);
  expect(String(judge.judgeSave.mock.calls[0][1])).toBe(looping);
  expect(judge.judgeSave.mock.settledResults).toMatchObject([{ type: "rejected" }]);
});

test("checks that change while an answer is being judged give no pass", async () => {
  const change = vi.fn().mockImplementationOnce(({ pack }) => appendFileSync(join(pack, HIDDEN), NEW_RULE));
  const { heard, status } = await following(SOLUTION, change);
  expect([heard[0].passed, status()]).toEqual([false, "started"]);
});

test("a change to any of the exercise's files is judged with, and so is its undoing", async () => {
  const { pack, answer, heard, status } = await following(`${SOLUTION}export const loose: any = 1;\n`);
  for (const [name, addition] of [
    [HIDDEN, NEW_RULE],
    [MANIFEST, "forbid: [any]\n"],
    [EXAMPLES, NEW_RULE],
  ]) {
    const before = read(pack, name);
    appendFileSync(join(pack, name), addition);
    await expect.poll(() => [heard.at(-1).passed, status()], { message: name }).toEqual([false, "started"]);
    expect(read(dirname(answer), "examples.test.ts")).toBe(read(pack, EXAMPLES));
    write(join(pack, name), before);
    await expect.poll(() => [heard.at(-1).passed, status()], { message: name }).toEqual([true, "passed"]);
  }
});

test("watch says what is broken in the pack, records no pass, and recovers", async () => {
  const { pack, start, save, listed } = learner();
  const running = start("watch", "--json");
  await expect.poll(() => running.out).toContain('"passed":false');
  const hidden = read(pack, HIDDEN);
  removeTree(join(pack, HIDDEN));
  await expect.poll(() => running.err).toContain("hidden.test.ts is missing");
  write(join(pack, HIDDEN), `${hidden}test("unfinished", () => {`);
  save(SOLUTION);
  await expect.poll(() => running.err).toContain("hidden.test.ts: Unexpected token");
  expect((await listed())[0].status).toBe("started");

  write(join(pack, HIDDEN), hidden);
  await expect.poll(async () => (await listed())[0].status).toBe("passed");
});

test.runIf(thorough)(
  "the course shows no old pass while its exercise is broken, and then goes by the new checks",
  async () => {
    const { pack, options, home, save } = learner();
    const { sees, screen, press } = inTerminal(options, { cwd: home });
    await sees("NOT YET");
    save(SOLUTION);
    await sees("PASSED");
    const manifest = read(pack, MANIFEST);
    write(join(pack, MANIFEST), "title: [");
    await sees(/No verdict[\s\S]*is not\s+valid\s+YAML/);
    expect(screen()).not.toContain("PASSED");

    appendFileSync(join(pack, HIDDEN), NEW_RULE);
    write(join(pack, MANIFEST), manifest);
    await sees(/0\/2 passed[\s\S]*a new rule/);
    press("h");
    await sees(/Newest first/);
  },
);
