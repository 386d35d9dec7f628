import type { KnownAnswer } from "../../catalog/known-answers.ts";
import type { Diagnosis, Exercise, Symptoms } from "../../catalog/schemas.ts";
import { withoutHidden } from "../../catalog/without-hidden.ts";
import type { Judge } from "../../judge/index.ts";
import { COMPILE_CHECK } from "../../verdict/verdict.ts";
import { Diagnostician } from "./diagnostician.ts";
import { resembles } from "./symptoms.ts";

/**
 * The diagnoses that the visible checks alone can support, for a student's folder. It has no known mistakes, which
 * are nearly the reference answer, so each diagnosis takes their visible symptoms along.
 */
export async function visibleDiagnoses(
  exercise: Exercise,
  known: readonly KnownAnswer[],
  judge: Judge,
): Promise<Diagnosis[]> {
  const checks = (await judge.prepare(exercise)).files.flatMap(({ hidden, checks }) =>
    hidden ? [] : checks,
  );
  const isVisible = (name: string): boolean =>
    name === COMPILE_CHECK || checks.some((check) => check.name === name);
  const kept = exercise.diagnoses.filter(({ failing, passing }) => [...failing, ...passing].every(isVisible));
  if (kept.length === 0) return [];

  const diagnostician = new Diagnostician(await judge.prepare(withoutHidden(exercise)), known);
  // Where only a hidden check tells two mistakes apart, the visible symptoms are evidence for neither.
  const ofDropped: Symptoms[] = [];
  for (const { id, text } of exercise.diagnoses.filter((diagnosis) => !kept.includes(diagnosis))) {
    ofDropped.push(...(await diagnostician.symptomsFor({ id, text, failing: [], passing: [] }, judge)));
  }
  const diagnoses: Diagnosis[] = [];
  for (const diagnosis of kept) {
    const own = await diagnostician.symptomsFor(diagnosis, judge);
    const symptoms = own.filter(
      (one) => !ofDropped.some((other) => resembles(other, one, diagnosis.failing)),
    );
    diagnoses.push({ ...diagnosis, symptoms });
  }
  return diagnoses;
}
