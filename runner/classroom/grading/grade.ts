import { dirname, join } from "node:path";
import { FORMAT_VERSION } from "../../catalog/schemas.ts";
import { toJson } from "../../catalog/stored-format.ts";
import { strongestIsolation } from "../../judge/index.ts";
import { type Assignment, locateAssignment, readAssignment } from "../assignment/assignment.ts";
import { checkedZone } from "../assignment/deadline.ts";
import { fillGradebook, type GradebookOptions, openGradebook } from "../gradebook/fill.ts";
import { type Answers, findAnswers } from "../intake/answers.ts";
import { openDownload } from "../intake/download.ts";
import type { LayoutName } from "../intake/layouts/layout.ts";
import { LegacyDecoder } from "../legacy-decoder.ts";
import type { Notice } from "../notice.ts";
import { feedbackPage, feedbackPaths } from "../results/feedback.ts";
import type { Grades } from "../results/grades.ts";
import { Report } from "../results/report.ts";
import { RESULT_FILES, ResultsFolder } from "../results/results-folder.ts";
import { gradesCsv, noticesCsv, type Separator } from "../results/spreadsheets.ts";
import { runnerVersion } from "../runner-copy.ts";
import { type Batch, type BatchOptions, judgeClass } from "./batch.ts";
import { enrol, isHeldBack, type Student, timingOf } from "./enrolment.ts";
import { latenessOf } from "./lateness.ts";
import { OVERRIDES_FILE, readOverrides } from "./overrides.ts";
import { gradeExercise, gradeStudent, maxScoreOf, type StudentGrade, type Work } from "./student-grade.ts";
import { VerdictCache } from "./verdict-cache.ts";

export interface GradeOptions extends GradebookOptions, Pick<BatchOptions, "jobs" | "onProgress"> {
  readonly assignment: string;
  readonly out: string;
  readonly overrides?: string;
  readonly layout?: LayoutName;
  readonly zipEncoding?: string;
  readonly platformZone?: string;
  readonly revealHidden?: boolean;
  readonly separator?: Separator;
  /** Hears once which protection is in force, before any answer runs. */
  readonly onIsolation?: (description: string) => void;
}

export interface Grading extends Pick<Batch<Student>, "judged" | "reused"> {
  readonly grades: Grades;
  /** The header of the gradebook's column that was filled in. */
  readonly filledColumn: string | undefined;
  /** The ids of the submissions that look like several students' work. */
  readonly crowds: readonly string[];
  /** Where files in the results went that had been edited since the last run. */
  readonly backups: readonly string[];
}

interface Marking {
  readonly assignment: Assignment;
  readonly batch: Batch<Student>;
  readonly cache: VerdictCache;
  readonly platformZone: string | undefined;
}

function mark(
  student: Student,
  feedback: string,
  { assignment, batch, cache, platformZone }: Marking,
): { grade: StudentGrade; works: Work[]; notices: Notice[] } {
  const found = batch.found.get(student);
  const { crowd, notices: onSubmission = [] } = student.submission ?? {};
  const notices = [...(crowd ? [crowd.notice] : []), ...onSubmission, ...(found?.notices ?? [])];
  const works = assignment.exercises.map((exercise, index): Work => {
    const slot = found?.slots[index] ?? "missing";
    if (typeof slot === "string") return { exercise, slot, judged: undefined };
    const judged = cache.read(slot.key);
    if (!judged) {
      const cause = batch.failures.get(slot.key) ?? "Its verdict was removed during the run.";
      const reason = `The machine could not judge it, which is not the student's doing. ${cause}`;
      notices.push({ kind: "unjudged", exercise: exercise.id, reason });
    }
    return { exercise, slot, judged };
  });
  const lateness = latenessOf(timingOf(student), assignment.deadline, student.override, platformZone);
  if (lateness.assumption) notices.push({ kind: "lateness", reason: lateness.assumption });
  const exercises = works.map((work) => gradeExercise(work, student.override));
  const grade = gradeStudent({ ...student, feedback }, exercises, lateness, student.override);
  if ([grade, ...exercises].some(({ score, maxScore }) => (score ?? 0) > maxScore)) {
    notices.push({ kind: "note", reason: "The overrides give more than full marks." });
  }
  return { grade, works, notices: notices.map((notice) => ({ ...notice, student: student.id })) };
}

function noticesOnClass(
  assignment: Assignment,
  students: readonly Student[],
  names: LegacyDecoder,
): Notice[] {
  const notices: Notice[] = [];
  const untimed = students
    .filter(({ submission, override }) => submission && override?.daysLate === undefined)
    .map(timingOf)
    .filter(({ submitted, markedLate }) => submitted === undefined && markedLate === undefined);
  if (assignment.deadline && untimed.length > 0) {
    const reason = `No platform gave a time or a mark for ${untimed.length} of the submissions, so they count as on time. For Moodle, add --gradebook with the grading worksheet; otherwise set "daysLate" in the overrides.`;
    notices.push({ kind: "lateness", reason });
  }
  if (names.guessed !== undefined) {
    const reason = `Some file names are in a legacy code page, and were read as cp437, like "${names.guessed}". If that looks wrong, add --zip-encoding, such as cp866, shift_jis or gbk.`;
    notices.push({ kind: "note", reason });
  }
  if (assignment.runner !== runnerVersion()) {
    const reason = `The assignment was made with constructor-kata ${assignment.runner}. Its frozen checks are run by the judge of ${runnerVersion()}.`;
    notices.push({ kind: "note", reason });
  }
  return notices;
}

/** Everything that the teacher gave is read first, so that a slip in it costs no judging. */
export async function gradeClass(submissions: string, options: GradeOptions): Promise<Grading> {
  const assignmentFile = locateAssignment(options.assignment);
  const assignment = readAssignment(assignmentFile);
  const overridesFile = options.overrides ?? join(dirname(assignmentFile), OVERRIDES_FILE);
  const overrides = readOverrides(overridesFile, assignment, { required: options.overrides !== undefined });
  const platformZone = options.platformZone && checkedZone(options.platformZone);
  const notices: Notice[] = [];
  const gradebook = openGradebook(assignment, options, notices);
  const names = new LegacyDecoder(options.zipEncoding, "cp437");
  const results = new ResultsFolder(options.out, submissions);
  const download = await openDownload(submissions, assignment, {
    names,
    layout: options.layout,
    except: results.root,
  });

  const cache = new VerdictCache(results.cacheFolder);
  const { isolation, description } = strongestIsolation();
  let students: Student[];
  let batch: Batch<Student>;
  try {
    students = enrol(download.submissions, gradebook, overrides, notices);
    options.onIsolation?.(description);
    const answersOf = async (student: Student): Promise<Answers> => {
      const { submission, override } = student;
      if (isHeldBack(student)) return { answers: assignment.exercises.map(() => "ambiguous"), notices: [] };
      const picked = Object.entries(override?.files ?? {}).map(
        ([id, file]) => [file.replaceAll("\\", "/"), id] as const,
      );
      return findAnswers(submission?.items ?? [], assignment, { names, picked: new Map(picked) });
    };
    batch = await judgeClass(assignment, students, answersOf, { ...options, cache, isolation });
  } finally {
    download.close();
  }
  for (const notice of [...download.notices, ...noticesOnClass(assignment, students, names)])
    notices.push(notice);

  const report = new Report(assignment, results.draftFolder);
  const pathOf = feedbackPaths();
  const graded = students.map((student) => {
    const marked = mark(student, pathOf(student), { assignment, batch, cache, platformZone });
    results.write(marked.grade.feedback, feedbackPage(assignment, marked, options));
    report.add(marked);
    notices.push(...marked.notices);
    const hasGrade =
      !isHeldBack(student) || marked.grade.overridden || student.override?.scores !== undefined;
    return { row: hasGrade ? student.row : undefined, grade: marked.grade };
  });
  if (gradebook) results.write(RESULT_FILES.gradebook, fillGradebook(gradebook, graded, notices));

  const grades: Grades = {
    version: FORMAT_VERSION,
    assignment: { id: assignment.id, title: assignment.title, maxScore: maxScoreOf(assignment) },
    layout: download.layout,
    isolation,
    students: graded.map(({ grade }) => grade),
    notices,
  };
  results.write(RESULT_FILES.json, toJson(grades));
  results.write(RESULT_FILES.csv, gradesCsv(grades, options.separator));
  results.write(RESULT_FILES.notices, noticesCsv(grades, options.separator));
  results.adopt(RESULT_FILES.report, report.finish(grades));
  const backups = results.finish();
  return {
    grades,
    judged: batch.judged,
    reused: batch.reused,
    filledColumn: gradebook?.columnTitle,
    crowds: students.filter(({ submission }) => submission?.crowd).map(({ id }) => id),
    backups,
  };
}
