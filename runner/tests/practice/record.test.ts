import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { WriteError } from "../../base/file-errors.ts";
import { removeTree } from "../../base/file-tree.js";
import * as writing from "../../base/write-files.ts";
import { loadExercise } from "../../catalog/pack.ts";
import { Judge } from "../../judge/index.ts";
import { answerQuestion, answerWithCode, hintOnDrill, skipDrill } from "../../practice/answering.ts";
import { drillPath, writeMissingFiles } from "../../practice/drill-files.ts";
import { DAY_MS, memoryAfter, rememberedIn } from "../../practice/memory.ts";
import { nextDrill } from "../../practice/next-drill.ts";
import { readRecord } from "../../practice/record.ts";
import { changeOpen, closeDrill } from "../../practice/sitting.ts";
import { describeDue } from "../../terminal/memory-view.ts";
import { checkAnswer, checksFingerprint } from "../../workspace/attempt.ts";
import { fingerprint } from "../../workspace/layout.ts";
import { changeProgress } from "../../workspace/progress.ts";
import { answerPath } from "../../workspace/workspace.ts";
import { read, scratch, write } from "../kata.ts";
import { mistakeOf } from "../mistakes.ts";
import { afterPassing } from "./learner.ts";

const judge = new Judge();
afterAll(() => judge.close());
afterEach(() => vi.useRealTimers());

const SHOE = "constructors/person-or-shoe";
const recordPath = ({ root }) => join(root, ".kata/practice.json");

test("a revealed solution comes back first, then hints, then the rest", async () => {
  const { workspace } = await afterPassing(
    judge,
    SHOE,
    "constructors/setter-overflow",
    "constructors/one-gate",
  );
  await changeProgress(workspace.root, ({ exercises }) => {
    exercises["one-gate"].revealed = true;
    exercises["setter-overflow"].hints.push({ kind: "ladder", text: "A nudge." });
  });
  const dueAfter = (days) =>
    rememberedIn(workspace, Date.now() + days * DAY_MS).flatMap(({ entry, isDue }) =>
      isDue ? entry.id : [],
    );
  expect([0, 1, 2].map(dueAfter)).toEqual([[], ["one-gate"], ["setter-overflow", "one-gate"]]);
  expect(dueAfter(3)).toHaveLength(3);
  expect((await nextDrill({ workspace, judge })).exercise).toBe("one-gate");
});

test("a mistake that was made is drilled first, and mending it changes no answer or pass", async () => {
  const sitting = await afterPassing(judge, SHOE);
  const { workspace } = sitting;
  const exercise = loadExercise(workspace.pack, workspace.pack.entries[0]);
  const answer = write(answerPath(workspace, exercise), mistakeOf(exercise.id, "refuses-zero"));
  await checkAnswer(workspace, exercise, judge);
  const kept = () =>
    [
      answer,
      ...["progress.json", "passed/person-or-shoe.ts"].map((name) => join(workspace.root, ".kata", name)),
    ].map((path) => read(path));
  const before = kept();

  const posed = await nextDrill(sitting);
  const file = drillPath(workspace.root, posed);
  expect(read(file)).toContain("age <= 0");
  expect(posed.drill.prompt).not.toMatch(/drill\.ts:|age <= 0/);
  expect(await answerWithCode(sitting, posed)).toMatchObject({ right: false, open: true });
  expect((await hintOnDrill(sitting, posed)).hint.basis).toBe("mistake");
  write(file, Buffer.from(`\uFEFF${exercise.reference.replaceAll("\n", "\r\n")}`, "utf16le"));
  expect(await answerWithCode(sitting, posed)).toMatchObject({ right: true, open: false });
  expect(readRecord(workspace.root).exercises[exercise.id]).toMatchObject({
    mistakes: [],
    memory: { outcome: "helped" },
  });
  expect(kept()).toEqual(before);
});

test("a student's drills come from their own answer alone, and obey the assignment's hints", async () => {
  const sitting = await afterPassing(judge, SHOE);
  const { workspace } = sitting;
  const own = read(workspace.root, ".kata/passed/person-or-shoe.ts").replace(
    "must not be negative",
    "is too low",
  );
  write(join(workspace.root, ".kata/passed/person-or-shoe.ts"), `// TODO: tidy up\n${own}`);
  workspace.pack.handout = { help: "none" };
  for (let turn = 0; turn < 2; turn++) {
    const posed = await nextDrill(sitting);
    expect(posed.drill.kind).not.toBe("predict");
    expect(JSON.stringify(posed.drill)).not.toMatch(/must not be negative|TODO/);
    expect(await hintOnDrill(sitting, posed)).toEqual({ outcome: "switched-off" });
    await skipDrill(workspace, posed);
  }
});

test("choosing another track closes a begun drill, says so, and counts no miss", async () => {
  const sitting = await afterPassing(judge, SHOE, "defaults/book-family");
  const { workspace, notices } = sitting;
  const begun = await nextDrill(sitting, "constructors");
  await changeOpen(workspace, begun, (open) => Object.assign(open, { failed: true }));
  expect((await nextDrill(sitting, "defaults")).exercise).toBe("book-family");
  expect(notices).toEqual([expect.stringMatching(/person-or-shoe.*closed and does not count/)]);
  expect(readRecord(workspace.root).exercises["person-or-shoe"].memory).toBeUndefined();
});

test("two terminals get one drill, and it counts once", async () => {
  const sitting = await afterPassing(judge, SHOE);
  const [one, other] = await Promise.all([nextDrill(sitting), nextDrill(sitting)]);
  expect(other).toEqual(one);
  await closeDrill(sitting.workspace, one, () => "right");
  const next = await nextDrill(sitting);
  await closeDrill(sitting.workspace, other, () => "missed");
  expect(readRecord(sitting.workspace.root)).toMatchObject({
    open: { number: next.number },
    recent: [{ outcome: "right" }],
  });
});

test("a clock that jumps neither hides an exercise nor makes it firm", async () => {
  const sitting = await afterPassing(judge, SHOE);
  const now = Date.now();
  vi.setSystemTime(now + 3650 * DAY_MS);
  await closeDrill(sitting.workspace, await nextDrill(sitting), () => "right");
  const [{ memory, isDue }] = rememberedIn(sitting.workspace, now);
  expect(isDue).toBe(true);
  expect(memory.due - memory.last).toBeLessThan(30 * DAY_MS);
  expect(memoryAfter(memory, "right", now).due).toBeLessThan(now + 60 * DAY_MS);
});

test("a damaged record is kept aside, a lost file comes back, and a newer record is left alone", async () => {
  const sitting = await afterPassing(judge, SHOE);
  const { workspace, notices } = sitting;
  write(recordPath(workspace), '{"version": 1, "see');
  await skipDrill(workspace, await nextDrill(sitting));
  expect(notices.join()).toContain("damaged");
  expect(readdirSync(join(workspace.root, ".kata")).join()).toContain("practice.json.damaged");

  const file = drillPath(workspace.root, await nextDrill(sitting));
  removeTree(file);
  await nextDrill(sitting);
  expect(existsSync(file)).toBe(true);

  write(recordPath(workspace), '{"version": 2}');
  await expect(nextDrill(sitting)).rejects.toThrow("newer");
  expect(describeDue(workspace)).toBeUndefined();
  expect(read(recordPath(workspace))).toBe('{"version": 2}');
});

test("a full disk hides no result, and a record that is damaged during a drill is not written over", async () => {
  const sitting = await afterPassing(judge, SHOE);
  const { workspace, notices } = sitting;
  const posed = await nextDrill(sitting);
  const full = vi.spyOn(writing, "writeWhole").mockImplementation(() => {
    throw new WriteError("Cannot write", Object.assign(new Error(), { code: "ENOSPC" }));
  });
  const results = await Promise.all([
    answerQuestion(sitting, posed, posed.drill.question, "?"),
    answerWithCode(sitting, posed, { text: posed.on.starter }),
    answerWithCode(sitting, posed, { text: posed.on.reference }),
  ]).finally(() => full.mockRestore());
  expect(results.map(({ right }) => right)).toEqual([false, false, true]);
  expect(notices).toEqual(Array(3).fill(expect.stringMatching(/not recorded.*no space/)));
  expect(readRecord(workspace.root).open.number).toBe(posed.number);

  write(recordPath(workspace), '{"version": 1, "see');
  await skipDrill(workspace, posed);
  expect(read(recordPath(workspace))).toBe('{"version": 1, "see');
});

test("a drill's file has the visible data beside it, and a change of any data puts a pass in doubt", () => {
  const [root, plain] = [scratch(), { examples: "e", hidden: "h", forbid: [] }];
  const exercise = { ...plain, data: { "a.json": "1" }, hiddenData: { "b.json": "2" } };
  writeMissingFiles(root, { number: 1, drill: { kind: "write", text: "" } }, exercise);
  expect(readdirSync(join(root, ".kata/practice/1")).sort()).toEqual(["a.json", "drill.ts"]);
  const changed = [{ data: { "a.json": "3" } }, { hiddenData: { "b.json": "3" } }, {}];
  expect(new Set(changed.map((change) => checksFingerprint({ ...exercise, ...change }))).size).toBe(3);
  expect(checksFingerprint(plain)).toBe(fingerprint('[null,"e","h",[]]'));
});
