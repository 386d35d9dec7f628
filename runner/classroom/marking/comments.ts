// The teacher's comments on a student's answers, and where each can be shown.
import { clip } from "../../base/printable.ts";
import type { Notice } from "../model/notice.ts";
import type { Comment } from "../roster/overrides.ts";

export interface ShownComment extends Comment {
  /** It was written for an earlier answer, so its line may now hold something else. */
  readonly isOutdated?: boolean;
}

export function linesOf(answer: string): string[] {
  return answer.trimEnd().split("\n");
}

export function noticesOnComments(
  comments: readonly Comment[],
  answerTo: (exercise: string) => string | undefined,
): Notice[] {
  return comments.flatMap(({ exercise, line, text }): Notice[] => {
    const answer = answerTo(exercise);
    const length = answer === undefined ? 0 : linesOf(answer).length;
    if (line === undefined || line <= length) return [];
    const fault = answer === undefined ? "there is no answer" : `the answer ends on line ${length}`;
    const reason = `The comment "${clip(text, 60)}" is for line ${line}, but ${fault}. It is shown apart from the code.`;
    return [{ kind: "note", exercise, reason }];
  });
}
