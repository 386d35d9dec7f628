// Marks a judged class, and writes all its results.
import { FORMAT_VERSION } from "../../catalog/schemas.ts";
import { toJson } from "../../catalog/stored-format.ts";
import type { Isolation } from "../../sandbox/command.ts";
import { fillGradebook } from "../gradebook/fill.ts";
import type { Gradebook, Roster } from "../gradebook/gradebook.ts";
import { changesSince } from "../grading/changes.ts";
import { isHeldBack, type Student } from "../grading/enrolment.ts";
import type { History } from "../grading/history.ts";
import type { Lateness } from "../grading/lateness.ts";
import { type Marking, mark, markGroup } from "../grading/marking.ts";
import { maxScoreOf } from "../grading/student-grade.ts";
import type { Notice } from "../notice.ts";
import type { Platform } from "../platforms/platform.ts";
import { ClassComparison } from "../similarity/class-comparison.ts";
import { feedbackPage, feedbackPaths } from "./feedback.ts";
import { feedbackText } from "./feedback-text.ts";
import { type Feedback, FeedbackZip } from "./feedback-zip.ts";
import type { Grades, Marked } from "./grades.ts";
import { Report } from "./report.ts";
import { RESULT_FILES, type ResultsFolder } from "./results-folder.ts";
import { similaritySection } from "./similarity-view.ts";
import { gradesCsv, noticesCsv, type Separator } from "./spreadsheets.ts";

export interface PublishOptions {
  readonly revealHidden?: boolean;
  readonly separator?: Separator;
}

export interface JudgedClass extends Marking {
  /** In the order of the results. */
  readonly students: ReadonlyMap<Student, Lateness>;
  readonly platform: Platform;
  readonly isolation: Isolation;
  readonly gradebook: Gradebook | undefined;
  readonly roster: Roster | undefined;
  readonly references: Readonly<Record<string, string>>;
  readonly history: History;
  readonly notices: Notice[];
}

export function publish(judged: JudgedClass, results: ResultsFolder, options: PublishOptions): Grades {
  const { assignment, platform, gradebook, history, notices, cache } = judged;
  const report = new Report(assignment, results.draftFolder, judged.references);
  const zip = new FeedbackZip(results.draftFolder, platform, judged.roster, [...judged.students.keys()]);
  const comparison = new ClassComparison(assignment.exercises, judged.references);
  const pathOf = feedbackPaths();
  const feedbackOn = (marked: Marked): Feedback => {
    const page = feedbackPage(assignment, marked, options);
    return { page: () => page, text: () => feedbackText(assignment, marked, options) };
  };
  const graded = [...judged.students].map(([student, lateness]) => {
    const marked = mark(student, lateness, pathOf(student), judged);
    const { grade, works } = marked;
    const feedback = feedbackOn(marked);
    results.write(grade.feedback, feedback.page());
    zip.add(student, grade.feedback, feedback, () =>
      feedbackOn(markGroup(student, marked, lateness, assignment)),
    );
    notices.push(...report.add(marked));
    comparison.add(
      { id: student.id, work: student.submission ?? student, group: student.group ?? student.row?.group },
      works.map(({ slot, judged }) =>
        judged && typeof slot === "object"
          ? { key: slot.key, text: judged.answer, print: judged.print }
          : undefined,
      ),
    );
    notices.push(...marked.notices, ...history.record(marked, student));
    const hasGrade = !isHeldBack(student) || grade.overridden || student.override?.scores !== undefined;
    return { row: hasGrade ? student.row : undefined, grade };
  });
  if (gradebook) results.write(RESULT_FILES.gradebook, fillGradebook(gradebook, graded, notices));
  results.adopt(RESULT_FILES.feedback, zip.finish(notices));

  const { id, title, amendments } = assignment;
  const students = graded.map(({ grade }) => grade);
  const changes = history.earlier && changesSince(history.earlier, students, assignment, history);
  if (amendments && !changes) {
    const reason =
      "The assignment has been amended, but --out holds no earlier grading of it, so no scores are compared.";
    notices.push({ kind: "note", reason });
  }
  const findings = comparison.finish();
  const grades: Grades = {
    version: FORMAT_VERSION,
    assignment: { id, title, maxScore: maxScoreOf(assignment), amendments: amendments?.length },
    layout: platform.name,
    isolation: judged.isolation,
    students,
    notices,
    changes: changes ?? [],
    similar: findings.map(({ summary }) => summary),
  };
  results.write(RESULT_FILES.csv, gradesCsv(grades, options.separator));
  results.write(RESULT_FILES.notices, noticesCsv(grades, options.separator));
  const similarity = similaritySection(findings, grades, (key) => cache.read(key)?.answer ?? "");
  results.adopt(RESULT_FILES.report, report.finish(grades, similarity));
  // These come last, so that a run which is cut short leaves the next one the same grading to compare with.
  results.write(RESULT_FILES.json, toJson(grades));
  history.save();
  return grades;
}
