import type { Answer } from "../../base/answer-file.ts";
import type { KnownAnswer } from "../../catalog/known-answers.ts";
import type { Judge, Suite } from "../../judge/index.ts";
import { Tutor } from "../../tutor/tutor.ts";
import type { Verdict } from "../../verdict/verdict.ts";

export interface JudgedAnswer extends KnownAnswer {
  readonly verdict: Verdict;
}

/** Each answer with its diagnosis. The tutor asks about the mistakes too, so no text is judged twice. */
export async function judgeKnownAnswers(
  suite: Suite,
  known: readonly KnownAnswer[],
  judge: Judge,
): Promise<JudgedAnswer[]> {
  const verdicts = new Map<Answer, Verdict>();
  const once = {
    async judge(_: Suite, text: Answer): Promise<Verdict> {
      const verdict = verdicts.get(text) ?? (await judge.judge(suite, text));
      verdicts.set(text, verdict);
      return verdict;
    },
  };
  const tutor = new Tutor(suite, known);
  const judged: JudgedAnswer[] = [];
  for (const answer of known) {
    judged.push({
      ...answer,
      verdict: await tutor.diagnosed(answer.text, await once.judge(suite, answer.text), once),
    });
  }
  return judged;
}
