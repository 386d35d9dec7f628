// What the page's script is told: the class, which changes only with a grading, and what has been decided about it.
import { decisionsIn } from "../marking/decisions.ts";
import { gradeStudent, type StudentGrade } from "../marking/student-grade.ts";
import { describeDeadline } from "../model/deadline.ts";
import { marksOf } from "../model/marks.ts";
import { rounded } from "../model/points.ts";
import { latenessText } from "../results/work-view.ts";
import { doubtOnExtension, type Override } from "../roster/overrides.ts";
import type { GradedClass, GradedStudent } from "./graded-class.ts";
import type { Decided } from "./saving.ts";

export function classData({ stamp, assignment, students }: GradedClass): object {
  return {
    stamp,
    id: assignment.id,
    deadline: assignment.deadline && describeDeadline(assignment.deadline),
    exercises: assignment.exercises.map(({ id, title, points }) => ({ id, title, points })),
    marks: marksOf(assignment),
    students: students.map(({ id, name, group, number, code, isInWholeGroup, answers }) => ({
      id,
      name,
      number,
      code,
      group: isInWholeGroup ? group : undefined,
      answers: answers.map(({ grade: { score, status, diagnosis }, same, isNotStarted }) => ({
        score,
        status: isNotStarted ? "not started" : status,
        diagnosis,
        same,
      })),
    })),
  };
}

/** Only a grading can work out lateness, which needs the download. */
function hasNewTiming({ due, daysLate }: GradedStudent, override: Override): boolean {
  return due !== override.due || daysLate !== override.daysLate;
}

/** The grade under the overrides as they are now. */
export function liveGrade(
  student: GradedStudent,
  { assignment }: GradedClass,
  override: Override = {},
): StudentGrade | undefined {
  if (!student.grade) return undefined;
  const scores = new Map(Object.entries(override.scores ?? {}));
  const exercises = student.answers.map(({ grade }) => {
    const given = scores.get(grade.id);
    return given === undefined ? grade : { ...grade, score: rounded(given), overridden: true };
  });
  const { late, daysLate, atLeast, penaltyPercent, submittedAt, dueAt } = student.grade;
  const lateness = { late, daysLate, atLeast, penaltyPercent, submittedAt, dueAt };
  const grade = gradeStudent(student.grade, exercises, marksOf(assignment), lateness, override);
  const isOpen = student.isLatenessOpen || hasNewTiming(student, override);
  return isOpen && !grade.overridden ? { ...grade, score: null } : grade;
}

function latenessNow(
  student: GradedStudent,
  grade: StudentGrade | undefined,
  override: Override,
): string | undefined {
  if (!grade) return undefined;
  if (hasNewTiming(student, override)) return "Finish works out the lateness anew.";
  return grade.late ? `Handed in ${latenessText(grade)}.` : undefined;
}

export function decidedData(graded: GradedClass, { entries, about }: Decided): object[] {
  const marks = marksOf(graded.assignment);
  return graded.students.map((student) => {
    const { override = {}, groupOverride, ownKey } = about(student);
    const grade = liveGrade(student, graded, override);
    const inForce = new Set(
      override.checked === student.code ? [] : decisionsIn(override, marks).map(({ text }) => text),
    );
    return {
      own: (ownKey !== undefined && entries.get(ownKey)) || {},
      shared: groupOverride ?? {},
      score: grade?.score,
      maxScore: grade?.maxScore,
      lateness: latenessNow(student, grade, override),
      doubt: override.doubt ?? doubtOnExtension(override, graded.assignment)?.reason,
      outdated: student.outdated.filter(([text]) => inForce.has(text)),
    };
  });
}
