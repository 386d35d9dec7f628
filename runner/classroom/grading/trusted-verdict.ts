// A process that the system ends looks to the judge like an answer that ran out of memory. A learner would
// just save again, but a grade is kept, so such a verdict has to be confirmed.
import { KataError } from "../../base/kata-error.ts";
import { type Exercise, exerciseSchema } from "../../catalog/schemas.ts";
import type { Judge, Verdict } from "../../judge/index.ts";

const PROBE_ANSWER = "export const one = 1;";
const PROBE = exerciseSchema.parse({
  ...{ id: "probe", track: "probe", title: "Probe", level: 1, order: 1, concept: "None", origin: "None" },
  ...{ statement: "", starter: "" },
  examples: `import { expect, test } from "vitest";
import { one } from "./probe";
test("the sandbox runs a check", () => expect(one).toBe(1));
test("the sandbox runs another", () => expect(one).toBe(1));`,
});

function lostAProcess({ checks }: Verdict): boolean {
  return checks.some(({ problems }) => problems.some(({ cause }) => cause === "memory"));
}

/** Rejects, rather than blame the answer, when the machine fails twice or fails an answer known to be right. */
export async function trustedVerdict(
  judge: Pick<Judge, "judge">,
  exercise: Exercise,
  answer: Uint8Array,
): Promise<Verdict> {
  const first = await judge.judge(exercise, answer).catch(() => undefined);
  if (first && !lostAProcess(first)) return first;
  if (first && !(await judge.judge(PROBE, PROBE_ANSWER)).passed) {
    throw new KataError(
      "The judge's processes end even on a right answer. Check that the machine has memory free.",
    );
  }
  return judge.judge(exercise, answer);
}
