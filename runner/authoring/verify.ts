import { PackError } from "../base/kata-error.ts";
import type { ExerciseFolders } from "../catalog/folders.ts";
import { loadKnownAnswers } from "../catalog/known-answers.ts";
import { loadExercise, loadSolution, readEntry, readTrack } from "../catalog/pack.ts";
import { forEachWithJudges, type Judge } from "../judge/index.ts";
import { checkErrors } from "./check-errors.ts";
import { weakCodePatterns } from "./code-patterns.ts";
import { findCutProse } from "./cut-prose.ts";
import { judgeKnownAnswers } from "./judged-answer.ts";
import { findLeaks } from "./leaks.ts";
import { type Comparison, findDisagreements, isComparable } from "./parity.ts";
import { brokenPromises } from "./promises.ts";
import { luckyAnswers } from "./seeds.ts";
import { findStrayFiles } from "./stray-files.ts";
import { type TeachingProver, teachingProver } from "./teaching.ts";

export interface VerifyOptions {
  /** How many other seeds to try. */
  readonly seeds: number;
  readonly onProgress: (done: number, total: number) => void;
}

export interface Proof {
  readonly id: string;
  readonly problems: string[];
  /** What was left unproved without being wrong. */
  readonly notes: string[];
  checks: number;
  answers: number;
}

async function prove(
  root: string,
  folders: ExerciseFolders,
  judge: Judge,
  seeds: number,
  proof: Proof,
  proveTeaching: TeachingProver,
): Promise<Comparison[]> {
  // These come first, because a misnamed file or a cut text may be why the exercise does not load.
  proof.problems.push(...findStrayFiles(folders), ...findCutProse(folders));
  const pack = { root, handout: undefined };
  const exercise = loadExercise(pack, readEntry(folders));
  const reference = loadSolution(pack, exercise).code;
  const lesson = readTrack(root, exercise.track).lesson ?? "";
  const known = loadKnownAnswers(root, exercise, (stale) => proof.problems.push(stale));
  const answers = await judgeKnownAnswers(exercise, known, judge);
  const empty = await judge.judge(exercise, "");
  proof.checks = empty.checks.length;
  proof.answers = answers.length;
  const referencePasses = answers.some(({ role, verdict }) => role === "reference" && verdict.passed);
  const slips = referencePasses ? [] : await checkErrors(judge, exercise, reference);
  const teaching = await proveTeaching(judge, exercise, loadSolution(pack, exercise));
  proof.problems.push(
    ...(slips.length > 0 ? slips : brokenPromises(exercise, answers)),
    ...(empty.score > 0 || empty.passed ? ["An empty file scores. Make every check use the answer."] : []),
    ...weakCodePatterns(exercise, known),
    ...findLeaks(exercise, reference, lesson),
    ...teaching.problems,
  );
  proof.notes.push(...teaching.notes);
  // A check that does not compile fails every answer, so their verdicts would only mislead.
  if (slips.length > 0) return [];
  proof.problems.push(...(await luckyAnswers(judge, exercise, answers, seeds)));
  for (const { file } of answers.filter((answer) => !isComparable(answer))) {
    proof.notes.push(`${file} does not run to its end, so it was not compared with real Vitest.`);
  }
  return answers.filter(isComparable).map((answer) => ({ exercise, answer }));
}

/** Proves exercises one by one, so that a fault in one hides nothing about the others. */
export async function verifyExercises(
  root: string,
  selected: readonly ExerciseFolders[],
  options: VerifyOptions,
): Promise<Proof[]> {
  const jobs = selected.map((folders) => {
    const proof: Proof = { id: folders.id, problems: [], notes: [], checks: 0, answers: 0 };
    return { folders, proof };
  });
  const comparisons: (Comparison & { proof: Proof })[] = [];
  const proveTeaching = teachingProver(root);
  let done = 0;
  await forEachWithJudges(jobs, async ({ folders, proof }, judge) => {
    try {
      const found = await prove(root, folders, judge, options.seeds, proof, proveTeaching);
      comparisons.push(...found.map((comparison) => ({ ...comparison, proof })));
    } catch (error) {
      if (!(error instanceof PackError)) throw error;
      proof.problems.push(error.message);
    }
    options.onProgress(++done, jobs.length);
  });
  for (const [index, { problems, notes }] of (await findDisagreements(comparisons)).entries()) {
    comparisons[index]?.proof.problems.push(...problems);
    comparisons[index]?.proof.notes.push(...notes);
  }
  return jobs.map(({ proof }) => proof);
}
