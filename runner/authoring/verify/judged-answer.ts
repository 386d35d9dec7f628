import type { Answer } from "../../base/answer-file.ts";
import type { KnownAnswer } from "../../catalog/known-answers.ts";
import type { Exercise } from "../../catalog/schemas.ts";
import type { Judge, Verdict } from "../../judge/index.ts";
import { Tutor } from "../../tutor/tutor.ts";

export interface JudgedAnswer extends KnownAnswer {
  readonly verdict: Verdict;
}

/** Each answer with its diagnosis. The tutor asks about the mistakes too, so no text is judged twice. */
export async function judgeKnownAnswers(
  exercise: Exercise,
  known: readonly KnownAnswer[],
  judge: Judge,
): Promise<JudgedAnswer[]> {
  const verdicts = new Map<Answer, Verdict>();
  const once = {
    async judge(_: Exercise, text: Answer): Promise<Verdict> {
      const verdict = verdicts.get(text) ?? (await judge.judge(exercise, text));
      verdicts.set(text, verdict);
      return verdict;
    },
  };
  const tutor = new Tutor(exercise, known);
  const judged: JudgedAnswer[] = [];
  for (const answer of known) {
    judged.push({
      ...answer,
      verdict: await tutor.diagnosed(answer.text, await once.judge(exercise, answer.text), once),
    });
  }
  return judged;
}
