// The help that a learner can ask for: hints, and the solution.
import { loadSolution, type Solution } from "../catalog/pack.ts";
import type { Exercise } from "../catalog/schemas.ts";
import type { Verdict } from "../judge/index.ts";
import { changeProgress, type Hint, readProgress, recordOf } from "./progress.ts";
import type { Workspace } from "./workspace.ts";

export type HintResult =
  | { readonly outcome: "given"; readonly hint: Hint }
  | { readonly outcome: "passed" | "exhausted" | "switched-off" };

/** The diagnosis that fits the verdict if it is new, or else the next rung of the ladder. */
function nextHint(exercise: Exercise, verdict: Verdict, taken: readonly Hint[]): Hint | undefined {
  if (verdict.hint !== null && !taken.some(({ text }) => text === verdict.hint)) {
    return { kind: "diagnosis", text: verdict.hint };
  }
  const rung = exercise.ladder[taken.filter(({ kind }) => kind === "ladder").length];
  return rung === undefined ? undefined : { kind: "ladder", text: rung };
}

export function hintsTaken({ root }: Workspace, { id }: Exercise): Hint[] {
  return recordOf(readProgress(root), id).hints;
}

export async function takeHint(
  workspace: Workspace,
  exercise: Exercise,
  verdict: Verdict,
): Promise<HintResult> {
  if (workspace.pack.handout?.help === "none") return { outcome: "switched-off" };
  if (verdict.passed) return { outcome: "passed" };
  return changeProgress(workspace.root, (progress) => {
    const { hints } = recordOf(progress, exercise.id);
    const hint = nextHint(exercise, verdict, hints);
    if (!hint) return { outcome: "exhausted" };
    hints.push(hint);
    return { outcome: "given", hint };
  });
}

/** True once the exercise has been passed, or its solution already revealed. */
export function maySeeSolution({ root }: Workspace, { id }: Exercise): boolean {
  const { passed, revealed } = recordOf(readProgress(root), id);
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
