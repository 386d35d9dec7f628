import { statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { removeTree } from "../base/file-tree.js";
import { packageRoot } from "../base/installation.ts";
import { strongestIsolation } from "../sandbox/command.ts";
import type { Answers } from "./intake/answers.ts";
import { openDownload } from "./intake/download.ts";
import { type Batch, type BatchOptions, judgeClass } from "./marking/batch.ts";
import { noticesOnClass } from "./marking/class-notices.ts";
import { clockOf } from "./marking/clock.ts";
import { countedWork } from "./marking/counted-work.ts";
import { trackHandIns } from "./marking/hand-ins.ts";
import type { Lateness } from "./marking/lateness.ts";
import { statedTiming } from "./marking/student-timing.ts";
import { VerdictCache } from "./marking/verdict-cache.ts";
import { earlierDuesOf, locateAssignment, readAssignment } from "./model/assignment.ts";
import { checkedZone } from "./model/deadline.ts";
import type { Notice } from "./model/notice.ts";
import type { Platform } from "./platforms/common/platform.ts";
import { platformNamed } from "./platforms/index.ts";
import { classListIn } from "./results/class-list.ts";
import type { Grades } from "./results/grades.ts";
import { type Inputs, inputsOf } from "./results/inputs.ts";
import { openLastGrading } from "./results/last-grading.ts";
import { type PublishOptions, publish } from "./results/publish.ts";
import { ResultsFolder } from "./results/results-folder.ts";
import { idsToReplace, Upload, type UploadFile } from "./results/upload.ts";
import { enrol } from "./roster/enrolment.ts";
import { type GradebookOptions, openClass, openTimes } from "./roster/open.ts";
import { OVERRIDES_FILE, readOverrides } from "./roster/overrides-file.ts";
import type { Student } from "./roster/student.ts";

export interface GradeOptions
  extends GradebookOptions,
    PublishOptions,
    Pick<BatchOptions, "jobs" | "onProgress"> {
  readonly assignment: string;
  readonly out: string;
  /** Where to find the reference answers of an assignment that does not hold them. */
  readonly pack?: string;
  readonly overrides?: string;
  readonly layout?: string;
  readonly zipEncoding?: string;
  readonly platformZone?: string;
  readonly replace?: string;
  readonly forget?: boolean;
  /** Hears once which protection is in force, before any answer runs. */
  readonly onIsolation?: (description: string) => void;
}

export interface Grading extends Pick<Batch<Student>, "judged" | "reused"> {
  readonly assignmentFile: string;
  readonly grades: Grades;
  readonly platform: Platform;
  readonly inputs: Inputs;
  /** The platform whose gradebook was given, and what there is to upload to it. */
  readonly gradebook:
    | { readonly platform: Platform; readonly column: string; readonly uploads: readonly UploadFile[] }
    | undefined;
  /** The ids of the submissions that look like several students' work, but are graded as one's. */
  readonly maybeSeveral: readonly string[];
  /** Where files in the results went that had been edited since the last run. */
  readonly backups: readonly string[];
}

/** When a file was saved, in milliseconds. */
export function savedAt(path: string | undefined): number | undefined {
  const stats = path === undefined ? undefined : statSync(path, { throwIfNoEntry: false });
  return stats?.isFile() ? stats.mtimeMs : undefined;
}

/** Everything that the teacher gave is read first, so that a mistake in it costs no judging. */
export async function gradeClass(submissions: string, typed: GradeOptions): Promise<Grading> {
  const assignmentFile = locateAssignment(typed.assignment);
  const assignment = readAssignment(assignmentFile, typed.pack ?? packageRoot());
  const results = new ResultsFolder(typed.out, submissions);
  const { history, ...last } = openLastGrading(results, assignment.id);
  const inputs = inputsOf(submissions, typed, results, last.inputs);
  const options = { ...typed, ...inputs.flags };
  const notices: Notice[] = [];
  const overridesFile = options.overrides ?? join(dirname(assignmentFile), OVERRIDES_FILE);
  const required = options.overrides !== undefined;
  const overridesSavedAt = savedAt(overridesFile);
  const overrides = readOverrides(overridesFile, assignment, notices, { required });
  const { gradebook, roster } = openClass(assignment, options, notices);
  const clock = clockOf(
    assignment,
    earlierDuesOf(assignmentFile, assignment),
    roster?.rows.flatMap(({ timing }) => timing ?? []) ?? [],
    options.platformZone && checkedZone(options.platformZone),
  );
  let guessedName: string | undefined;
  const download = await openDownload(submissions, assignment, {
    codePage: options.zipEncoding,
    onCodePage(name) {
      if (options.zipEncoding === undefined) guessedName ??= name;
    },
    platform: options.layout === undefined ? undefined : platformNamed(options.layout),
    people: roster?.rows ?? [],
    except: results.root,
  });
  try {
    const { platform } = download;
    const times = options.times === undefined ? undefined : openTimes(options.times, platform);
    const rules = {
      assignment,
      clock,
      times,
      daysLate: overrides.daysLate,
      downloadedAt: savedAt(submissions),
    };
    const areGroupsListed = options.groups !== undefined;
    const enrolled = enrol(download.submissions, roster, { overrides, areGroupsListed }, notices);
    const replace = gradebook ? idsToReplace(options.replace, enrolled) : [];
    const upload =
      gradebook && new Upload(gradebook, last.uploads, { replace, isFilledIn: inputs.isFilledIn });
    const handIns = trackHandIns(
      last.handIns,
      new Map(enrolled.map((student) => [student, statedTiming(student, rules)])),
      savedAt(options.times ?? options.gradebook),
    );
    const students = new Map<Student, Lateness>();
    async function answersOf(student: Student): Promise<Answers> {
      const { lateness, ...work } = await countedWork(student, rules);
      students.set(student, { ...lateness, doubt: handIns.doubtOn(student, work, lateness.doubt) });
      return work;
    }
    const cache = new VerdictCache(results.stateFile("verdicts"));
    const { isolation, description } = strongestIsolation();
    options.onIsolation?.(description);
    const batch = await judgeClass(assignment, enrolled, answersOf, { ...options, cache, isolation });
    for (const notice of [...download.notices, ...noticesOnClass(assignment, enrolled, guessedName)])
      notices.push(notice);
    const judged = {
      assignment,
      batch,
      cache,
      students,
      platform,
      isolation,
      upload,
      roster,
      history,
      notices,
    };
    inputs.save();
    handIns.save();
    const { grades, uploads, list } = publish(judged, results, options);
    const { revealHidden, separator, jobs, pack } = typed;
    classListIn(results, assignment.id).save({
      students: list,
      options: { revealHidden, separator, jobs, pack: pack && resolve(pack), replace: typed.replace },
      savedAt: { gradebook: savedAt(options.gradebook), overrides: overridesSavedAt },
    });
    return {
      assignmentFile,
      grades,
      platform,
      inputs,
      judged: batch.judged,
      reused: batch.reused,
      gradebook: gradebook && {
        platform: platformNamed(roster?.platform ?? ""),
        column: gradebook.columnTitle,
        uploads,
      },
      maybeSeveral: enrolled
        .filter(({ severalStudents }) => severalStudents && !severalStudents.isHeldBack)
        .map(({ id }) => id),
      backups: results.finish(),
    };
  } catch (error) {
    throw results.explained(error);
  } finally {
    download.close();
    removeTree(results.draftFolder);
  }
}
