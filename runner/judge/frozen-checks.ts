import { PackError } from "../base/kata-error.ts";
import type { Exercise } from "../catalog/schemas.ts";
import { forEachWithJudges } from "./pool.ts";

/**
 * The exercises with their checks in place of their reference answers, so that they can be judged where no
 * reference may go. One that is broken comes back as it was, and judging it says why.
 */
export async function withFrozenChecks<T extends Exercise>(exercises: readonly T[]): Promise<T[]> {
  const frozen = [...exercises];
  await forEachWithJudges(
    exercises.entries(),
    async ([index, exercise], judge) => {
      try {
        const { checks } = await judge.prepare(exercise);
        if ((await judge.authorErrors(exercise)).length === 0)
          frozen[index] = { ...exercise, reference: undefined, checks };
      } catch (error) {
        if (!(error instanceof PackError)) throw error;
      }
    },
    { lanes: 1 },
  );
  return frozen;
}
