// The help that a learner can ask for: hints, and the solution.

import { loadSolution, type Solution } from "../catalog/pack.ts";
import type { Exercise } from "../catalog/schemas.ts";
import type { Advice } from "../tutor/hints/hint.ts";
import type { Verdict } from "../verdict/verdict.ts";
import { changeProgress, type Hint, readProgress, recordIn, recordOf } from "./progress.ts";
import type { Workspace } from "./workspace.ts";

export type HintResult =
  | { readonly outcome: "given"; readonly hint: Hint }
  | { readonly outcome: "passed" | "exhausted" | "switched-off" };

/** The tutor's hints in the form in which they are stored, with the repair last. */
export function storedFormOf({ hints, repair }: Advice): Hint[] {
  const own = hints.map(({ basis, text }): Hint => ({ kind: "diagnosis", text, basis }));
  return repair ? [...own, { kind: "diagnosis", text: repair.text, basis: "repair" }] : own;
}

/** Hints about this answer's fault come before the ladder. The repair and any further observations come after it. */
export function nextHint({ ladder }: Exercise, advice: Advice, taken: readonly Hint[]): Hint | undefined {
  // Where a repair was found, further observations would only repeat the verdict.
  const own = storedFormOf(advice).filter(
    ({ basis }, index) => index === 0 || basis !== "observation" || !advice.repair,
  );
  const fresh = own.filter(({ text }) => !taken.some((hint) => hint.text === text));
  const early = fresh.find(
    (hint) => hint === own[0] || (hint.basis !== "observation" && hint.basis !== "repair"),
  );
  const rung = ladder[taken.filter(({ kind }) => kind === "ladder").length];
  return early ?? (rung === undefined ? fresh[0] : { kind: "ladder", text: rung });
}

export function hintsTaken({ root }: Workspace, { id }: Exercise): Hint[] {
  return recordIn(readProgress(root), id).hints;
}

export async function takeHint(
  workspace: Workspace,
  exercise: Exercise,
  verdict: Verdict,
  advice: Advice,
): Promise<HintResult> {
  if (workspace.pack.handout?.help === "none") return { outcome: "switched-off" };
  if (verdict.passed) return { outcome: "passed" };
  return changeProgress(workspace.root, (progress) => {
    const { hints } = recordOf(progress, exercise.id);
    const hint = nextHint(exercise, advice, hints);
    if (!hint) return { outcome: "exhausted" };
    hints.push(hint);
    return { outcome: "given", hint };
  });
}

/** True once the exercise has been passed, or its solution already revealed. */
export function maySeeSolution({ root }: Workspace, { id }: Exercise): boolean {
  const { passed, revealed } = recordIn(readProgress(root), id);
  return passed !== undefined || revealed;
}

/** Gives the solution, and records it as revealed unless it was earned. */
export async function revealSolution(workspace: Workspace, exercise: Exercise): Promise<Solution> {
  const solution = loadSolution(workspace.pack, exercise);
  await changeProgress(workspace.root, (progress) => {
    const record = recordOf(progress, exercise.id);
    record.revealed ||= record.passed === undefined;
  });
  return solution;
}
