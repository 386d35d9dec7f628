import { expect, test } from "vitest";
import { runSteps } from "../../sandbox/child/tasks.ts";
import { Untrusted } from "../../sandbox/v8/fast-paths.ts";

const quick = (allowedMs) => ({ allowedMs, work: () => ({ note: "quick" }) });
const sleep = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

function loop() {
  for (;;);
}

/** Repeats a step that was starved, as a job does, and everything after Untrusted, since the machine may be busy. */
function endingsOf(steps, mayShare = true) {
  function* all() {
    const endings = [];
    for (const step of steps) {
      let ending = yield step;
      while (ending === "starved") ending = yield step;
      endings.push(ending.note ?? ending);
    }
    return endings;
  }
  try {
    return runSteps(all(), { mayShare });
  } catch (error) {
    if (!mayShare || !(error instanceof Untrusted)) throw error;
    return endingsOf(steps, false);
  }
}

test.each([true, false])("a time-out is that of the step that loops (sharing: %s)", (mayShare) => {
  const endings = endingsOf([quick(100), quick(100), { allowedMs: 100, work: loop }, quick(100)], mayShare);
  expect(endings).toEqual(["quick", "quick", "timeout", "quick"]);
});

test("a step has neither the longer nor the shorter time of the one before it", () => {
  expect(endingsOf([quick(3_600_000), { allowedMs: 50, work: loop }])).toEqual(["quick", "timeout"]);
  let attempts = 0;
  const slow = () => ({ note: `attempt ${++attempts} ${sleep(300)}` });
  expect(endingsOf([quick(100), { allowedMs: 60_000, work: slow }])).toEqual([
    "quick",
    "attempt 1 timed-out",
  ]);
});

test("a step that gets no processor time is repeated with more real time, and not failed", () => {
  let attempts = 0;
  const idle = () => ({ note: ++attempts === 1 ? sleep(60_000) : "repeated" });
  expect(endingsOf([quick(200), { allowedMs: 200, work: idle }])).toEqual(["quick", "repeated"]);
});

test("a shared time-out that strikes between two steps blames neither", () => {
  function* heldUp(rounds) {
    for (let round = 0; round < rounds; round++) {
      yield quick(50);
      sleep(200);
    }
    return "ended";
  }
  expect(() => runSteps(heldUp(50), { mayShare: true })).toThrow(Untrusted);
  expect(runSteps(heldUp(1), { mayShare: false })).toBe("ended");
});
