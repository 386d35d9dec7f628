import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { loadKnownAnswers } from "../../catalog/known-answers.ts";
import { withoutComments } from "../../drills/without-comments.ts";
import { Judge } from "../../judge/index.ts";
import { DAY_MS } from "../../practice/memory.ts";
import { nextDrill, ROUND } from "../../practice/next-drill.ts";
import { changeRecord } from "../../practice/record.ts";
import { closeDrill } from "../../practice/sitting.ts";
import { root, thorough } from "../kata.ts";
import { afterPassing } from "./learner.ts";

afterEach(() => vi.useRealTimers());

/** Stands in for the judge, at a fraction of the cost. It confirms no planted slip, which leaves fewer drills to choose from. */
function knownAnswersOnly() {
  const roles = new Map();
  return {
    typeCheck: async () => ({ excess: "timeout" }),
    prepare: async (exercise) => exercise,
    async judge(exercise, text) {
      if (!roles.has(exercise.id))
        roles.set(
          exercise.id,
          new Map(loadKnownAnswers(root, exercise).map((one) => [withoutComments(one.text), one.role])),
        );
      const role = roles.get(exercise.id).get(text);
      const checks = ["passed", "failed"].map((status) => ({ status, problems: [] }));
      return { passed: role === "reference" || role === "accepted", checks };
    },
  };
}

test.runIf(thorough)(
  "in a month, a track that is always missed comes twice as often as any other, and few drills repeat",
  async () => {
    const judge = thorough ? new Judge() : knownAnswersOnly();
    onTestFinished(() => judge.close?.());
    const sitting = await afterPassing(judge);
    await changeRecord(sitting.workspace.root, (record) => Object.assign(record, { seed: 1 }));
    const start = Date.now();
    const given = [];
    for (let day = 1; day <= 30; day++) {
      for (let turn = 0; turn < (thorough ? ROUND.length : 3); turn++) {
        vi.setSystemTime(start + day * DAY_MS + turn * 60_000);
        const posed = await nextDrill(sitting);
        given.push(posed);
        await closeDrill(sitting.workspace, posed, () =>
          posed.on.track === "constructors" ? "missed" : "right",
        );
      }
    }
    const [missed, ...others] = sitting.workspace.pack.tracks.map(
      ({ id }) => given.filter(({ on }) => on.track === id).length,
    );
    expect(Math.min(...others)).toBeGreaterThan(0);
    expect(missed).toBeGreaterThanOrEqual(2 * Math.max(...others));
    const distinct = new Set(given.map(({ drill }) => drill.text ?? drill.prompt));
    expect(distinct.size).toBeGreaterThan(0.9 * given.length);
    expect(new Set(given.map(({ drill }) => drill.kind)).size).toBe(3);
    expect(sitting.notices).toEqual([]);
  },
  600_000,
);
