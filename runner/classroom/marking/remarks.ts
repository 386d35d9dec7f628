import { NO_GUIDE } from "../../catalog/review-guide.ts";
import type { Judge, Suite } from "../../judge/index.ts";
import { type Remark, review } from "../../tutor/review/review.ts";
import type { AssignedExercise } from "../model/assignment.ts";

/** The teacher's remarks on a passing answer. They change no grade, so a failure to make them must not stop one. */
export function remarksOn(
  answer: string,
  suite: Suite,
  exercise: AssignedExercise,
  judge: Judge,
): Promise<readonly Remark[]> {
  return review(answer, { suite, guide: exercise.review ?? NO_GUIDE, judge, isQuick: true }).then(
    ({ remarks }) => remarks,
    () => [],
  );
}
