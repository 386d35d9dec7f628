import { PackError } from "../../base/kata-error.ts";
import type { ExerciseFolders } from "../../catalog/folders.ts";
import { loadKnownAnswers } from "../../catalog/known-answers.ts";
import {
  type Entry,
  loadSolution,
  readEntry,
  readExercise,
  readTrack,
  unlessBroken,
} from "../../catalog/pack.ts";
import type { Exercise } from "../../catalog/schemas.ts";
import { forEachWithJudges, type Judge } from "../../judge/index.ts";
import { weakCodePatterns } from "./code-patterns.ts";
import { findCutProse } from "./cut-prose.ts";
import { proveDrills } from "./drills.ts";
import { unexpectedVerdicts } from "./expected-verdicts.ts";
import { judgeKnownAnswers } from "./judged-answer.ts";
import { findLeaks } from "./leaks.ts";
import { stepFaults } from "./pages/guidance.ts";
import { type TeachingProver, teachingProver } from "./pages/teaching.ts";
import { type Comparison, findDisagreements, isComparable } from "./parity.ts";
import { unexpectedReviews } from "./reviews.ts";
import { luckyAnswers } from "./seeds.ts";
import { findStrayFiles } from "./stray-files.ts";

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

/** Takes the place of a manifest that cannot be read, so that the exercise's other files are still looked at. */
function bareEntry({ id, track }: ExerciseFolders): Entry {
  return {
    id,
    track,
    title: id,
    level: 1,
    order: 0,
    concept: "",
    origin: "",
    kind: "behaviour",
    forbid: [],
    starterPasses: [],
  };
}

/** All that keeps the test files from being run or compiled. */
async function testProblems(exercise: Exercise, judge: Judge): Promise<string[]> {
  const results = await Promise.allSettled([
    judge.prepare(exercise).then(() => []),
    judge.authorErrors(exercise),
  ]);
  const problems = results.flatMap((result) => {
    if (result.status === "fulfilled") return result.value;
    if (result.reason instanceof PackError) return result.reason.message;
    throw result.reason;
  });
  return [...new Set(problems)];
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
  const complain = (problem: string): number => proof.problems.push(problem);
  const entry = unlessBroken(() => readEntry(folders), complain);
  const { exercise, problems: ofFiles } = readExercise(pack, entry ?? bareEntry(folders));
  const solution = unlessBroken(() => loadSolution(pack, exercise), complain);
  const lesson = unlessBroken(() => readTrack(root, exercise.track).lesson, complain) ?? "";
  const ofTests = exercise.examples === "" && ofFiles.length > 0 ? [] : await testProblems(exercise, judge);
  proof.problems.push(...ofFiles, ...ofTests);
  const isWhole = entry !== undefined && ofFiles.length + ofTests.length === 0;
  const suite = isWhole ? await judge.prepare(exercise) : undefined;
  if (solution) {
    // A starter that was written for another course may well show much of its answer.
    (exercise.imported ? proof.notes : proof.problems).push(...findLeaks(exercise, solution.code, lesson));
    const teaching = await proveTeaching(judge, exercise, solution);
    proof.problems.push(...teaching.problems, ...(suite ? stepFaults(suite).problems : []));
    proof.notes.push(...teaching.notes);
  }
  if (isWhole) proof.problems.push(...(await proveDrills(root, exercise, judge)).problems);
  // Beside broken checks, or without the manifest and the hints, verdicts would only mislead.
  if (!suite || exercise.reference === undefined) return [];

  const known = loadKnownAnswers(root, exercise, complain);
  const answers = await judgeKnownAnswers(suite, known, judge);
  const empty = await judge.judge(suite, "");
  proof.checks = empty.checks.length;
  proof.answers = answers.length;
  proof.problems.push(
    ...unexpectedVerdicts(exercise, answers),
    ...(empty.score > 0 || empty.passed ? ["An empty file scores. Make every check use the answer."] : []),
    ...weakCodePatterns(exercise, known),
  );
  proof.problems.push(...(await unexpectedReviews(root, suite, known, judge)));
  proof.problems.push(...(await luckyAnswers(judge, suite, answers, seeds)));
  for (const { file } of answers.filter((answer) => !isComparable(answer))) {
    proof.notes.push(`${file} does not run to its end, so it was not compared with real Vitest.`);
  }
  return answers.filter(isComparable).map((answer) => ({ suite, answer }));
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
