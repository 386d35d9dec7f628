import { expect, test } from "vitest";
import { runTasks } from "../../sandbox/child/tasks.ts";
import { Untrusted } from "../../sandbox/v8/fast-paths.ts";

const quick = (allowedMs) => ({ allowedMs, work: () => ({ note: "quick" }) });
const sleep = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

function loop() {
  for (;;);
}

/** Repeats a task that was starved, as a job does, and everything after Untrusted, since the machine may be busy. */
async function endingsOf(tasks, mayShare = true) {
  function* all() {
    const endings = [];
    for (const task of tasks) {
      let ending = yield task;
      while (ending === "starved") ending = yield task;
      endings.push(ending.note ?? ending);
    }
    return endings;
  }
  try {
    return await runTasks(all(), { mayShare });
  } catch (error) {
    if (!mayShare || !(error instanceof Untrusted)) throw error;
    return endingsOf(tasks, false);
  }
}

test.each([true, false])("a time-out is that of the task that loops (sharing: %s)", async (mayShare) => {
  const endings = await endingsOf(
    [quick(100), quick(100), { allowedMs: 100, work: loop }, quick(100)],
    mayShare,
  );
  expect(endings).toEqual(["quick", "quick", "timeout", "quick"]);
});

test("a task has neither the longer nor the shorter time of the one before it", async () => {
  expect(await endingsOf([quick(3_600_000), { allowedMs: 50, work: loop }])).toEqual(["quick", "timeout"]);
  let attempts = 0;
  const slow = () => ({ note: `attempt ${++attempts} ${sleep(300)}` });
  expect(await endingsOf([quick(100), { allowedMs: 60_000, work: slow }])).toEqual([
    "quick",
    "attempt 1 timed-out",
  ]);
});

test("a task that gets no processor time is repeated with more real time, and not failed", async () => {
  let attempts = 0;
  const idle = () => ({ note: ++attempts === 1 ? sleep(60_000) : "repeated" });
  expect(await endingsOf([quick(200), { allowedMs: 200, work: idle }])).toEqual(["quick", "repeated"]);
});

test("a shared time-out that strikes between two tasks blames neither", async () => {
  function* heldUp(rounds) {
    for (let round = 0; round < rounds; round++) {
      yield quick(50);
      sleep(200);
    }
    return "ended";
  }
  await expect(runTasks(heldUp(50), { mayShare: true })).rejects.toThrow(Untrusted);
  expect(await runTasks(heldUp(1), { mayShare: false })).toBe("ended");
});
