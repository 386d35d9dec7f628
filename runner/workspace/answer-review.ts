// What a learner is told after a pass: remarks on their answer, the idea, and the other ways.
import { decodeAnswer } from "../base/answer-file.ts";
import { readableKnownAnswers } from "../catalog/known-answers.ts";
import { type Pack, unlessBroken } from "../catalog/pack.ts";
import { readHandedOutGuide } from "../catalog/review-file.ts";
import { NO_GUIDE } from "../catalog/review-guide.ts";
import type { Judge } from "../judge/index.ts";
import { guideFor } from "../tutor/review/guide.ts";
import { type Remark, review } from "../tutor/review/review.ts";
import { type Attempt, hasTutor } from "./tutoring.ts";

export interface ShownApproach {
  readonly name: string;
  readonly closest: boolean;
  /** A student's folder holds neither. */
  readonly when: string | undefined;
  readonly code: string | undefined;
}

export interface AnswerReview {
  readonly answer: string;
  readonly remarks: readonly Remark[];
  readonly idea: string;
  readonly approaches: readonly ShownApproach[];
}

/** Undefined for an answer that fails, and where an assignment allows no help with one's own code. */
export async function reviewAnswer(
  pack: Pack,
  { exercise, answer, verdict }: Attempt,
  judge: Judge,
): Promise<AnswerReview | undefined> {
  const decoded = decodeAnswer(answer);
  if (!verdict.passed || !hasTutor(pack) || !("text" in decoded)) return undefined;
  const guide = pack.handout
    ? (unlessBroken(
        () => readHandedOutGuide(pack.root, exercise),
        () => {},
      ) ?? NO_GUIDE)
    : guideFor(pack.root, exercise);
  const suite = await judge.prepare(exercise);
  const { remarks, resembles } = await review(decoded.text, { suite, guide, judge });
  const known = pack.handout ? [] : readableKnownAnswers(pack.root, exercise);
  return {
    answer: decoded.text,
    remarks,
    idea: guide.idea ?? exercise.concept,
    approaches: guide.approaches.map(({ name, when, answer: file }) => ({
      name,
      when,
      closest: resembles.length === 1 && resembles[0] === name,
      code: known.find((right) => right.file === file)?.text,
    })),
  };
}
