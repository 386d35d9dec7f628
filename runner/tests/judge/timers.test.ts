// Each check logs what happened, under real Vitest and in the judge.
import { join } from "node:path";
import { expect, test } from "vitest";
import { launch, root, scratch, withoutVitest, write } from "../kata.ts";
import { checkOf, useJudge } from "./fixture.ts";
import { RIGHT } from "./sample.ts";

const judge = useJudge();

const SCENES = [
  "at(110.00000000000001); at(0.9); at(1.5); vi.advanceTimersByTime(110);",
  "at(2); for (let i = 0; i < 4; i++) { vi.advanceTimersByTime(0.5); note(performance.now()); }",
  "setTimeout(() => at(0), 5); vi.advanceTimersByTime(5); note('between'); vi.advanceTimersByTime(1);",
  "setTimeout(fail, 1); at(2); try { vi.advanceTimersByTime(5); } catch { note('threw'); }",
  "setTimeout(fail, 1); at(2); await vi.advanceTimersByTimeAsync(5).catch(() => note('threw'));",
  "setTimeout(fail, 1); at(2); try { vi.runAllTimers(); } catch { note(vi.getTimerCount()); }",
  "at(-1); at(Number.NaN); at(Infinity); at(2 ** 31); at(undefined); vi.runAllTimers();",
  "const id = setInterval(() => note('tick'), 2.5); vi.advanceTimersByTime(7); clearTimeout(id); vi.runAllTimers();",
  "setInterval(() => {}, 1); try { vi.runAllTimers(); } catch { note('endless'); }",
  "at(3); at(3); at(4); vi.advanceTimersToNextTimer(); note('next'); await vi.advanceTimersToNextTimerAsync();",
  "setTimeout(() => at(1), 1); at(5); setTimeout(() => at(1), 5); vi.runOnlyPendingTimers();",
  "void Promise.resolve().then(() => at(1)); setTimeout(async () => { await 0; at(0); }, 2); await vi.runAllTimersAsync();",
  "at(10); vi.setSystemTime(5000); vi.advanceTimersByTime(10); note(performance.now()); note(vi.getMockedSystemTime()?.getTime());",
  "at(1); vi.advanceTimersByTime(3); at(1); vi.clearAllTimers(); note(vi.getTimerCount());",
  "setTimeout(note, 1, 'passed on'); try { vi.advanceTimersByTime(-1); } catch { vi.runAllTimers(); }",
];

const examples = `import { test, vi } from "vitest";
const fail = () => { throw new Error("from a timer"); };
${SCENES.map(
  (scene, index) => `test("${index}", async () => {
  const notes: string[] = [];
  const note = (what: unknown) => void notes.push(what + "@" + Date.now());
  const at = (ms?: number) => setTimeout(() => note(ms), ms);
  vi.useFakeTimers({ now: 0 });
  ${scene}
  note("end");
  vi.useRealTimers();
  console.log("scene ${index}: " + notes.join(" "));
});`,
).join("\n")}`;

test("fake timers fire as Vitest's do", async () => {
  const folder = scratch();
  write(join(folder, "a.test.ts"), examples.replace(/.*\n/, ""));
  const vitest = [
    join(root, "node_modules/vitest/vitest.mjs"),
    "run",
    "--globals",
    "--no-cache",
    "--silent=false",
  ];
  const [real, verdict] = await Promise.all([
    launch(process.execPath, vitest, { cwd: folder, env: withoutVitest }).done,
    judge(RIGHT, { examples, hidden: undefined }),
  ]);
  const scenes = real.out.match(/^scene .*/gm);
  expect(scenes, real.out + real.err).toHaveLength(SCENES.length);
  expect(verdict.output.trimEnd().split("\n")).toEqual(scenes);
});

test("a spy's failure is plain text", async () => {
  const examples = `import { expect, test, vi } from "vitest";
test("called", () => { const say = vi.fn(); say("bye"); expect(say).toHaveBeenCalledWith("hi"); });
test("returned", () => { const say = vi.fn(() => [1]); say(); expect(say).toHaveReturnedWith([2]); });
test("thrown", () => { expect(() => {}, "it must refuse").toThrow(); });`;
  const verdict = await judge(RIGHT, { examples, hidden: undefined });
  expect(checkOf(verdict, "called").message).toMatch(/- +"hi",\n\+ +"bye"/);
  for (const name of ["called", "returned"]) expect(checkOf(verdict, name).message).not.toMatch(/x1b|thrown/);
  expect(checkOf(verdict, "thrown").message).toContain("it must refuse");
});
