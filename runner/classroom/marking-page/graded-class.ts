// The last grading into a results folder, read back for marking.
import { dirname, join, resolve } from "node:path";
import { indexBy } from "../../base/index-by.ts";
import { KataError } from "../../base/kata-error.ts";
import { parseStoredFile } from "../../catalog/stored-format.ts";
import { digest } from "../files/digest.ts";
import { keptState } from "../files/kept-state.ts";
import { type GradeOptions, savedAt } from "../grade.ts";
import { earlierGradesOf } from "../marking/earlier-grades.ts";
import { type ExerciseGrade, gradeExercise, type StudentGrade, type Work } from "../marking/student-grade.ts";
import { VerdictCache } from "../marking/verdict-cache.ts";
import { type Assignment, readAssignment } from "../model/assignment.ts";
import { CLASS_LIST, type ClassList, classListIn, type Listed } from "../results/class-list.ts";
import { ClassTrends } from "../results/class-trends.ts";
import type { Grades } from "../results/grades.ts";
import { inputsSchema } from "../results/inputs.ts";
import { isNotStarted } from "../results/not-started.ts";
import { RESULT_FILES, ResultsFolder } from "../results/results-folder.ts";
import { groupOf } from "../roster/match-overrides.ts";
import { OVERRIDES_FILE } from "../roster/overrides-file.ts";

export interface Answer {
  /** Before any override. */
  readonly grade: ExerciseGrade;
  /** Answers to one exercise have the same number if they differ only in spaces at the ends of lines. */
  readonly same: number | undefined;
  readonly isNotStarted: boolean;
}

export interface GradedStudent extends Listed {
  /** Absent for a student in the gradebook who was not graded. */
  readonly grade: StudentGrade | undefined;
  readonly answers: Answer[];
  /** Stands for the name while names are hidden. Its order says nothing about the student. */
  readonly number: number;
  /** Their group's entry reaches only those who handed in this work, so the group can be marked as one. */
  readonly isInWholeGroup: boolean;
}

/** Changes whenever the class is graded or the assignment amended. */
export function gradingStamp(assignmentFile: string, out: string): string {
  return [assignmentFile, new ResultsFolder(out).stateFile(CLASS_LIST)].map(savedAt).join();
}

function studentsOf({ students }: ClassList, grades: Grades): GradedStudent[] {
  const gradeOf = new Map(grades.students.map((grade) => [grade.id, grade]));
  // Those who were not graded come last, so that the rest are numbered without gaps.
  const shuffled = students.map(
    ({ id, slots }) => `${slots.length === 0}${digest(grades.assignment.id + id)}`,
  );
  const numbers = new Map(shuffled.toSorted().map((key, index) => [key, index + 1]));
  const groups = indexBy(students, (student) => [groupOf(student)]);
  return students.map((student, index) => ({
    ...student,
    grade: student.slots.length > 0 ? gradeOf.get(student.id) : undefined,
    answers: [],
    number: numbers.get(shuffled[index] ?? "") ?? 0,
    isInWholeGroup:
      student.group !== undefined &&
      (groups.get(student.group) ?? []).every(
        ({ group, code }) => group !== undefined && code === student.code,
      ),
  }));
}

export class GradedClass {
  readonly stamp: string;
  readonly assignment: Assignment;
  readonly grades: Grades;
  readonly students: readonly GradedStudent[];
  readonly trends = new ClassTrends();
  readonly overridesFile: string;
  readonly submissions: string;
  readonly #list: ClassList;
  readonly #gradebook: string | undefined;
  readonly #cache: VerdictCache;

  constructor(assignmentFile: string, out: string) {
    this.stamp = gradingStamp(assignmentFile, out);
    this.assignment = readAssignment(assignmentFile);
    const { id } = this.assignment;
    const results = new ResultsFolder(out);
    const stored = parseStoredFile(join(results.root, RESULT_FILES.json));
    const list = classListIn(results, id).before;
    const inputs = keptState(results.stateFile("inputs.json"), id, inputsSchema).before;
    if (!earlierGradesOf(stored, id) || !list || !inputs) {
      throw new KataError(
        `${out} holds no grading of "${this.assignment.title}" that can be marked. Run "kata grade" with the same --assignment and --out first, or again if an earlier release graded it.`,
      );
    }
    const { overrides, gradebook } = inputs.flags;
    this.grades = stored as Grades;
    this.students = studentsOf(list, this.grades);
    this.overridesFile = overrides
      ? resolve(results.root, overrides)
      : join(dirname(assignmentFile), OVERRIDES_FILE);
    this.submissions = resolve(results.root, inputs.submissions);
    this.#list = list;
    this.#gradebook = gradebook && resolve(results.root, gradebook);
    this.#cache = new VerdictCache(results.stateFile("verdicts"));
    for (const index of this.assignment.exercises.keys()) this.#readAnswers(index);
  }

  work({ slots }: Listed, index: number): Work | undefined {
    const [exercise, slot] = [this.assignment.exercises[index], slots[index]];
    return (
      exercise &&
      slot && { exercise, slot, judged: typeof slot === "string" ? undefined : this.#cache.read(slot.key) }
    );
  }

  /** Whether the results were written from the overrides and the assignment as they are now. */
  isUpToDate(): boolean {
    return (
      savedAt(this.overridesFile) === this.#list.savedAt.overrides &&
      this.assignment.amendments.length === (this.grades.assignment.amendments ?? 0)
    );
  }

  /** The last grading's options, other than those that any regrade remembers. */
  options(): Partial<GradeOptions> {
    const { options, savedAt: then } = this.#list;
    // A newer export may have grades, entered by hand, that the teacher never asked to have replaced.
    return savedAt(this.#gradebook) === then.gradebook ? options : { ...options, replace: undefined };
  }

  /** Reads each distinct verdict once, and keeps only a summary, since a class's verdicts are too large to hold. */
  #readAnswers(index: number): void {
    const texts = new Map<string, number>();
    const graded = this.students.filter(({ grade }) => grade);
    const keyOf = ({ slots }: Listed): string =>
      [slots[index] ?? "missing"].map((slot) => (typeof slot === "string" ? slot : slot.key)).join();
    for (const alike of indexBy(graded, (student) => [keyOf(student)]).values()) {
      const work = alike[0] && this.work(alike[0], index);
      if (!work) continue;
      const text =
        work.judged &&
        digest(
          work.judged.answer
            .split("\n")
            .map((line) => line.trimEnd())
            .join("\n")
            .trimEnd(),
        );
      if (text !== undefined && !texts.has(text)) texts.set(text, texts.size);
      const answer = {
        grade: gradeExercise(work, {}, this.assignment.compileCap),
        same: texts.get(text ?? ""),
        isNotStarted: isNotStarted(work),
      };
      for (const { answers } of alike) {
        answers[index] = answer;
        this.trends.add(work);
      }
    }
  }
}
