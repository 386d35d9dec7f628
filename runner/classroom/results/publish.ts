// Marks a judged class, and writes all its results.
import { join } from "node:path";
import { indexBy } from "../../base/index-by.ts";
import { FORMAT_VERSION } from "../../catalog/schemas.ts";
import { toJson } from "../../catalog/stored-format.ts";
import type { Isolation } from "../../sandbox/command.ts";
import type { Roster } from "../gradebook/gradebook.ts";
import { changesSince } from "../marking/changes.ts";
import { commentDecision } from "../marking/decisions.ts";
import type { History, Standing } from "../marking/history.ts";
import type { Lateness } from "../marking/lateness.ts";
import { type Marking, mark, markGroup } from "../marking/marking.ts";
import type { Marked } from "../marking/student-grade.ts";
import { maxScoreOf } from "../model/assignment.ts";
import type { Notice } from "../model/notice.ts";
import type { Platform } from "../platforms/common/platform.ts";
import type { Student } from "../roster/student.ts";
import { ClassComparison } from "../similarity/class-comparison.ts";
import { type Listed, listed, ungraded } from "./class-list.ts";
import { feedbackPage, feedbackPaths } from "./feedback.ts";
import { feedbackText } from "./feedback-text.ts";
import { type Feedback, feedbackZip } from "./feedback-zip.ts";
import type { Grades } from "./grades.ts";
import { startReport } from "./report.ts";
import { RESULT_FILES, type ResultsFolder } from "./results-folder.ts";
import { similaritySection } from "./similarity-view.ts";
import { gradesCsv, noticesCsv, type Separator } from "./spreadsheets.ts";
import type { Upload, UploadFile } from "./upload.ts";

export interface PublishOptions {
  readonly revealHidden?: boolean;
  readonly separator?: Separator;
}

export interface JudgedClass extends Marking {
  /** In the order of the results. */
  readonly students: ReadonlyMap<Student, Lateness>;
  readonly platform: Platform;
  readonly isolation: Isolation;
  readonly upload: Upload | undefined;
  readonly roster: Roster | undefined;
  readonly history: History;
  readonly notices: Notice[];
}

/** Enters a student's grade for upload, unless it waits, and adds to their results what came of that. */
function entered(
  student: Student,
  marked: Marked,
  standing: Standing,
  { history, upload }: JudgedClass,
): Marked {
  const notices = [...marked.notices, ...standing.notices];
  const waits = (): true | undefined => notices.some((notice) => notice.waits) || undefined;
  const isSettled = !waits();
  const earlier = history.earlier?.students.get(student.id);
  const entry = student.row && upload?.enter(student.row, { ...marked.grade, waiting: waits() }, earlier);
  notices.push(...(entry?.notices ?? []));
  const overruled = "Your teacher has entered another grade in the gradebook, and that one counts.";
  return {
    ...marked,
    grade: { ...marked.grade, waiting: waits() },
    notices: notices.map((notice) => ({ ...notice, student: student.id })),
    comments: marked.comments.map((comment) => ({
      ...comment,
      isOutdated: standing.outdated.has(commentDecision(comment)),
    })),
    scaled: upload?.scaled(marked.grade),
    remark: entry?.isOverruled ? overruled : isSettled ? undefined : "This is not your final grade yet.",
  };
}

export function publish(
  judged: JudgedClass,
  results: ResultsFolder,
  options: PublishOptions,
): { readonly grades: Grades; readonly uploads: readonly UploadFile[]; readonly list: Listed[] } {
  const { assignment, platform, upload, history, notices, cache } = judged;
  const report = startReport(assignment, results.draftFolder);
  const zipDraft = join(results.draftFolder, `feedback-${process.pid}.zip`);
  const zip = feedbackZip(zipDraft, platform, judged.roster, [...judged.students.keys()]);
  const comparison = new ClassComparison(assignment.exercises, assignment.references);
  const pathOf = feedbackPaths();
  const feedbackOn = (marked: Marked): Feedback => {
    const page = feedbackPage(assignment, marked, options.revealHidden);
    return { page: () => page, text: () => feedbackText(assignment, marked, options.revealHidden) };
  };
  const members = indexBy(judged.students, ([{ group = "" }]) => [group]);
  const list: Listed[] = [];
  const students = [...judged.students].map(([student, lateness]) => {
    const fresh = mark(student, lateness, pathOf(student), judged);
    const standing = history.record(fresh, student);
    const marked = entered(student, fresh, standing, judged);
    list.push(listed(student, marked, standing));
    const { grade, works } = marked;
    const feedback = feedbackOn(marked);
    results.write(grade.feedback, feedback.page());
    zip.add(student, grade.feedback, feedback, () => {
      const latenesses = members.get(student.group ?? "")?.map(([, own]) => own) ?? [];
      const shared = markGroup(student, marked, latenesses, assignment);
      return feedbackOn({ ...shared, scaled: upload?.scaled(shared.grade) });
    });
    notices.push(...report.add(marked));
    comparison.add(
      { id: student.id, work: student.submission ?? student, group: student.group ?? student.row?.group },
      works.map(({ slot, judged }) =>
        judged && typeof slot === "object"
          ? { key: slot.key, text: judged.answer, fingerprint: judged.fingerprint }
          : undefined,
      ),
    );
    notices.push(...marked.notices);
    return grade;
  });
  const uploads = upload?.finish() ?? [];
  for (const { name, contents } of uploads) results.write(name, contents);
  notices.push(...zip.finish());
  results.adopt(RESULT_FILES.feedback, zipDraft);

  const { id, title, amendments } = assignment;
  const changes = history.earlier && changesSince(history.earlier, students, assignment, history);
  if (amendments.length > 0 && !changes) {
    const reason =
      "The assignment has been amended, but --out holds no earlier grading of it, so no scores are compared.";
    notices.push({ kind: "note", reason });
  }
  const findings = comparison.finish();
  const grades: Grades = {
    version: FORMAT_VERSION,
    assignment: { id, title, maxScore: maxScoreOf(assignment), amendments: amendments.length || undefined },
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
  return { grades, uploads, list: [...list, ...ungraded(judged.roster, [...judged.students.keys()])] };
}
