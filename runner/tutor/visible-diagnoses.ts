import type { KnownAnswer } from "../catalog/known-answers.ts";
import type { Diagnosis, Exercise, Symptoms } from "../catalog/schemas.ts";
import { COMPILE_CHECK, type Judge, suiteOf } from "../judge/index.ts";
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
  await judge.collect(exercise);
  const checks = suiteOf(exercise).flatMap(({ hidden, checks }) => (hidden ? [] : checks));
  const isVisible = (name: string): boolean =>
    name === COMPILE_CHECK || checks.some((check) => check.name === name);
  const kept = exercise.diagnoses.filter(({ failing, passing }) => [...failing, ...passing].every(isVisible));
  if (kept.length === 0) return [];

  const diagnostician = new Diagnostician(exercise, known);
  const symptoms = new Map<Diagnosis, Symptoms[]>();
  for (const diagnosis of exercise.diagnoses) {
    const all = await diagnostician.symptomsFor(diagnosis, judge);
    symptoms.set(
      diagnosis,
      all.map((one) => Object.fromEntries(Object.entries(one).filter(([name]) => isVisible(name)))),
    );
  }
  // Where only a hidden check tells two mistakes apart, the visible symptoms are evidence for neither.
  const ofDropped = [...symptoms].flatMap(([diagnosis, all]) => (kept.includes(diagnosis) ? [] : all));
  return kept.map((diagnosis) => ({
    ...diagnosis,
    symptoms: symptoms
      .get(diagnosis)
      ?.filter((own) => !ofDropped.some((other) => resembles(other, own, diagnosis.failing))),
  }));
}
