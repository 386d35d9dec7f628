import type { Answer } from "../base/answer-file.ts";
import { readableKnownAnswers } from "../catalog/known-answers.ts";
import type { Pack } from "../catalog/pack.ts";
import type { Exercise } from "../catalog/schemas.ts";
import type { Judge } from "../judge/index.ts";
import type { Advice } from "../tutor/hints/hint.ts";
import type { AdviceOptions, Tutor } from "../tutor/tutor.ts";
import { nextFailure } from "../verdict/next-failure.ts";
import type { CheckResult, Verdict } from "../verdict/verdict.ts";

/** An answer, as it was when it got its verdict. */
export interface Attempt {
  readonly exercise: Exercise;
  readonly answer: Answer;
  readonly verdict: Verdict;
}

const tutors = new WeakMap<Exercise, Tutor>();

/** Loaded on demand, since a verdict on the screen needs no tutor. */
async function tutorFor(pack: Pack, exercise: Exercise, judge: Judge): Promise<Tutor> {
  const { Tutor } = await import("../tutor/tutor.ts");
  const tutor =
    tutors.get(exercise) ??
    new Tutor(await judge.prepare(exercise), pack.handout ? [] : readableKnownAnswers(pack.root, exercise));
  tutors.set(exercise, tutor);
  return tutor;
}

/** False where an assignment allows only the ladder, or no hints. */
export function hasTutor({ handout }: Pack): boolean {
  return (handout?.help ?? "all") === "all";
}

async function withPictures(
  { exercise, answer, verdict }: Attempt,
  checks: readonly CheckResult[],
  judge: Judge,
): Promise<Verdict> {
  const { pictured } = await import("../tutor/pictures/pictures.ts");
  return pictured(judge, await judge.prepare(exercise), answer, verdict, checks);
}

/** The verdict with a picture of the failure that is shown in full. If there is none to draw, the very same verdict. */
export async function illustrated(pack: Pack, attempt: Attempt, judge: Judge): Promise<Verdict> {
  const failure = nextFailure(attempt.verdict);
  return failure && hasTutor(pack) ? withPictures(attempt, [failure], judge) : attempt.verdict;
}

/** The verdict with its `hint`, its `diagnosis` and its pictures. */
export async function diagnosed(
  pack: Pack,
  { exercise, answer, verdict }: Attempt,
  judge: Judge,
): Promise<Verdict> {
  if (verdict.passed || !hasTutor(pack)) return verdict;
  const told = await (await tutorFor(pack, exercise, judge)).diagnosed(answer, verdict, judge);
  return withPictures({ exercise, answer, verdict: told }, told.checks, judge);
}

/** The search may leave `judge` busy, so it is of no further use for verdicts that someone waits for. */
export async function adviceOn(
  pack: Pack,
  attempt: Attempt,
  judge: Judge,
  options?: AdviceOptions,
): Promise<Advice> {
  const { exercise, answer, verdict } = attempt;
  if (verdict.passed || !hasTutor(pack)) return { hints: [] };
  return (await tutorFor(pack, exercise, judge)).advise(answer, verdict, judge, options);
}
