import { type Answer, readAnswerFile } from "../base/answer-file.ts";
import { PackError } from "../base/kata-error.ts";
import { type Entry, loadExercise } from "../catalog/pack.ts";
import type { Exercise } from "../catalog/schemas.ts";
import { forEachWithJudges, type Judge } from "../judge/index.ts";
import type { Verdict } from "../verdict/verdict.ts";
import { fingerprint } from "./layout.ts";
import { keepPassedVersion } from "./passed-version.ts";
import { changeProgress, readProgress, recordIn, recordOf } from "./progress.ts";
import { diagnosed } from "./tutoring.ts";
import { answerPath, type Workspace } from "./workspace.ts";
import { keepWrongAnswer } from "./wrong-answers.ts";

export function checksFingerprint({ given, examples, hidden, forbid, data, hiddenData }: Exercise): string {
  const imported = data || hiddenData ? [data, hiddenData] : [];
  return fingerprint(JSON.stringify([given, examples, hidden, forbid, ...imported]));
}

/** Notes in the progress whether the answer passes. */
export async function recordResult(
  workspace: Workspace,
  exercise: Exercise,
  answer: Answer,
  verdict: Verdict,
): Promise<void> {
  const judged = { answer: fingerprint(answer), checks: checksFingerprint(exercise) };
  const known = recordIn(readProgress(workspace.root), exercise.id).passed;
  // Most saves change nothing that is stored, and need not wait for the lock.
  const isKnown = known?.answer === judged.answer;
  if (verdict.passed ? isKnown && known.checks === judged.checks : !isKnown) return;
  await changeProgress(workspace.root, (progress) => {
    recordOf(progress, exercise.id).passed = verdict.passed ? judged : undefined;
  });
}

/** Keeps a copy of an answer that passes, and notes the result. */
export async function recordVerdict(
  workspace: Workspace,
  exercise: Exercise,
  answer: Answer,
  verdict: Verdict,
): Promise<void> {
  if (verdict.passed) keepPassedVersion(workspace, exercise, answer);
  else keepWrongAnswer(workspace, exercise, answer, verdict);
  await recordResult(workspace, exercise, answer, verdict);
}

interface CheckOptions {
  readonly diagnose?: boolean | undefined;
  /** Takes the error, in place of the caller, when a verdict cannot be stored. */
  readonly onUnrecorded?: (error: unknown) => void;
}

/** Judges the learner's answer as it is now, and records the result. */
export async function checkAnswer(
  workspace: Workspace,
  exercise: Exercise,
  judge: Judge,
  { diagnose, onUnrecorded }: CheckOptions = {},
): Promise<Verdict> {
  const answer = readAnswerFile(answerPath(workspace, exercise));
  const verdict = await judge.judge(await judge.prepare(exercise), answer);
  await recordVerdict(workspace, exercise, answer, verdict).catch(onUnrecorded);
  return diagnose ? diagnosed(workspace.pack, { exercise, answer, verdict }, judge) : verdict;
}

/** A broken exercise has no verdict, and does not stop the others. */
export async function checkAll(
  workspace: Workspace,
  entries: readonly Entry[],
  onProgress?: (done: number, total: number) => void,
  options: CheckOptions & { onBroken?: (id: string, problem: string) => void } = {},
): Promise<(Verdict | undefined)[]> {
  const verdicts: (Verdict | undefined)[] = [];
  let done = 0;
  await forEachWithJudges(entries.entries(), async ([index, entry], judge) => {
    try {
      verdicts[index] = await checkAnswer(workspace, loadExercise(workspace.pack, entry), judge, options);
    } catch (error) {
      if (!(error instanceof PackError)) throw error;
      options.onBroken?.(entry.id, error.message);
    }
    done++;
    onProgress?.(done, entries.length);
  });
  return verdicts;
}
