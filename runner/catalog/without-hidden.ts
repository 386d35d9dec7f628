import type { Exercise } from "./schemas.ts";

/** The exercise as a student's folder has it. */
export function withoutHidden(exercise: Exercise): Exercise {
  return {
    ...exercise,
    hidden: undefined,
    hiddenData: undefined,
    checks: exercise.checks?.filter(({ hidden }) => !hidden),
  };
}
