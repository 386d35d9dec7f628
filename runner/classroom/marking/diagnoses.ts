// What an assignment keeps so that a named mistake rests on evidence, in grading and in a student's folder.

import { setImmediate } from "node:timers/promises";
import type { KnownAnswer } from "../../catalog/known-answers.ts";
import { forEachWithJudges, type Judge } from "../../judge/index.ts";
import { Diagnostician } from "../../tutor/evidence/diagnostician.ts";
import { visibleDiagnoses } from "../../tutor/evidence/visible-diagnoses.ts";
import { pictured } from "../../tutor/pictures/pictures.ts";
import { studentGuide } from "../../tutor/review/guide.ts";
import { Tutor } from "../../tutor/tutor.ts";
import type { Verdict } from "../../verdict/verdict.ts";
import type { AssignedExercise, Assignment } from "../model/assignment.ts";

function knownMistakes({ mistakes }: AssignedExercise): KnownAnswer[] {
  return mistakes.map((mistake) => ({ role: "mistake", ...mistake }));
}

const tutors = new WeakMap<AssignedExercise, Tutor>();

/** The verdict on an answer, with its diagnosis. Where all `help` is allowed, its visible checks have their pictures. */
export async function diagnosedVerdict(
  exercise: AssignedExercise,
  answer: Uint8Array,
  judge: Judge,
  help: Assignment["help"],
): Promise<Verdict> {
  const suite = await judge.prepare(exercise);
  const tutor = tutors.get(exercise) ?? new Tutor(suite, knownMistakes(exercise));
  tutors.set(exercise, tutor);
  // The pause lets the judge be handed the next answer before this verdict is dealt with.
  const verdict = await tutor.diagnosed(answer, await setImmediate(await judge.judge(suite, answer)), judge);
  const visibleFailures = verdict.checks.filter(({ hidden, status }) => !hidden && status !== "passed");
  return help === "all" && visibleFailures.length > 0
    ? pictured(judge, suite, answer, verdict, visibleFailures)
    : verdict;
}

/** An assignment that allows less than all help keeps no diagnoses, and nothing for reviews. */
async function withDiagnoses(
  assignment: Assignment,
  diagnosesOf: (exercise: AssignedExercise, judge: Judge) => Promise<AssignedExercise["diagnoses"]>,
): Promise<Assignment> {
  const exercises = assignment.exercises.map(
    (exercise): AssignedExercise => ({
      ...exercise,
      mistakes: [],
      diagnoses: [],
      review: assignment.help === "all" && exercise.review ? studentGuide(exercise.review) : undefined,
    }),
  );
  const diagnosable = assignment.help === "all" ? assignment.exercises.entries() : [];
  await forEachWithJudges(diagnosable, async ([index, exercise], judge) => {
    exercises[index]?.diagnoses.push(...(await diagnosesOf(exercise, judge)));
  });
  return { ...assignment, exercises };
}

/** The assignment with only the diagnoses that its students get. */
export function withStudentDiagnoses(assignment: Assignment): Promise<Assignment> {
  return withDiagnoses(assignment, (exercise, judge) =>
    visibleDiagnoses(exercise, knownMistakes(exercise), judge),
  );
}

/** A known mistake is nearly the reference answer, so a grader that students can read gets only its symptoms. */
export function withoutMistakes(assignment: Assignment): Promise<Assignment> {
  return withDiagnoses(assignment, async (exercise, judge) => {
    const diagnostician = new Diagnostician(await judge.prepare(exercise), knownMistakes(exercise));
    const diagnoses = [];
    for (const diagnosis of exercise.diagnoses)
      diagnoses.push({ ...diagnosis, symptoms: await diagnostician.symptomsFor(diagnosis, judge) });
    return diagnoses;
  });
}
