// What an assignment keeps so that a named mistake rests on evidence, in grading and in a student's folder.
import { packageRoot } from "../base/installation.ts";
import { type KnownAnswer, readableKnownAnswers } from "../catalog/known-answers.ts";
import type { Exercise } from "../catalog/schemas.ts";
import { forEachWithJudges } from "../judge/index.ts";
import { Diagnostician } from "../tutor/evidence/diagnostician.ts";
import { Tutor } from "../tutor/tutor.ts";
import { visibleDiagnoses } from "../tutor/evidence/visible-diagnoses.ts";
import type { AssignedExercise, Assignment } from "./assignment/assignment.ts";

export function mistakesIn(root: string, exercise: Exercise): NonNullable<AssignedExercise["mistakes"]> {
  return readableKnownAnswers(root, exercise).flatMap(({ role, file, text }) =>
    role === "mistake" ? { file, text } : [],
  );
}

/** An older assignment holds no mistakes. Where its exercise is one of the course's, the course's own serve. */
function knownMistakes(exercise: AssignedExercise): KnownAnswer[] {
  return (exercise.mistakes ?? mistakesIn(packageRoot(), exercise)).map((mistake) => ({
    role: "mistake",
    ...mistake,
  }));
}

const tutors = new WeakMap<AssignedExercise, Tutor>();

export function tutorOf(exercise: AssignedExercise): Tutor {
  const tutor = tutors.get(exercise) ?? new Tutor(exercise, knownMistakes(exercise));
  tutors.set(exercise, tutor);
  return tutor;
}

/** The assignment with only the diagnoses that its students get. */
export async function withStudentDiagnoses(assignment: Assignment): Promise<Assignment> {
  const exercises = assignment.exercises.map(
    (exercise): AssignedExercise => ({ ...exercise, diagnoses: [] }),
  );
  const diagnosable = assignment.help === "all" ? assignment.exercises.entries() : [];
  await forEachWithJudges(diagnosable, async ([index, exercise], judge) => {
    exercises[index] = {
      ...exercise,
      diagnoses: await visibleDiagnoses(exercise, knownMistakes(exercise), judge),
    };
  });
  return { ...assignment, exercises };
}

/** A known mistake is nearly the reference answer. For a grader that students can read, its symptoms stand in. */
export async function withoutMistakes(assignment: Assignment): Promise<Assignment> {
  const exercises = assignment.exercises.map(
    (exercise): AssignedExercise => ({ ...exercise, mistakes: [], diagnoses: [] }),
  );
  const diagnosable = assignment.help === "all" ? assignment.exercises.entries() : [];
  await forEachWithJudges(diagnosable, async ([index, exercise], judge) => {
    const diagnostician = new Diagnostician(exercise, knownMistakes(exercise));
    for (const diagnosis of exercise.diagnoses) {
      exercises[index]?.diagnoses.push({
        ...diagnosis,
        symptoms: await diagnostician.symptomsFor(diagnosis, judge),
      });
    }
  });
  return { ...assignment, exercises };
}
