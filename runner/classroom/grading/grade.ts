import { dirname, join } from "node:path";
import { removeTree } from "../../base/file-tree.js";
import { packageRoot } from "../../base/installation.ts";
import { strongestIsolation } from "../../sandbox/command.ts";
import { locateAssignment, readAssignment } from "../assignment/assignment.ts";
import { checkedZone } from "../assignment/deadline.ts";
import { referencesIn } from "../assignment/freeze.ts";
import { type GradebookOptions, openClass } from "../gradebook/open.ts";
import type { Answers } from "../intake/answers.ts";
import { openDownload } from "../intake/download.ts";
import { LegacyDecoder } from "../legacy-decoder.ts";
import type { Notice } from "../notice.ts";
import { platformNamed } from "../platforms/index.ts";
import type { Platform } from "../platforms/platform.ts";
import type { Grades } from "../results/grades.ts";
import { type PublishOptions, publish } from "../results/publish.ts";
import { ResultsFolder } from "../results/results-folder.ts";
import { type Batch, type BatchOptions, judgeClass } from "./batch.ts";
import { noticesOnClass } from "./class-notices.ts";
import { countedWork } from "./counted-work.ts";
import { earlierGradesOf } from "./earlier-grades.ts";
import { enrol, type Student } from "./enrolment.ts";
import { History } from "./history.ts";
import type { Lateness } from "./lateness.ts";
import { OVERRIDES_FILE, readOverrides } from "./overrides.ts";
import { VerdictCache } from "./verdict-cache.ts";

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
  /** Hears once which protection is in force, before any answer runs. */
  readonly onIsolation?: (description: string) => void;
}

export interface Grading extends Pick<Batch<Student>, "judged" | "reused"> {
  readonly grades: Grades;
  readonly platform: Platform;
  /** The header of the gradebook's column that was filled in. */
  readonly filledColumn: string | undefined;
  /** The ids of the submissions that look like several students' work. */
  readonly crowds: readonly string[];
  /** Where files in the results went that had been edited since the last run. */
  readonly backups: readonly string[];
}

/** Everything that the teacher gave is read first, so that a slip in it costs no judging. */
export async function gradeClass(submissions: string, options: GradeOptions): Promise<Grading> {
  const assignmentFile = locateAssignment(options.assignment);
  const assignment = readAssignment(assignmentFile);
  const references =
    assignment.references ?? referencesIn(options.pack ?? packageRoot(), assignment.exercises);
  const notices: Notice[] = [];
  const overridesFile = options.overrides ?? join(dirname(assignmentFile), OVERRIDES_FILE);
  const overrides = readOverrides(overridesFile, assignment, notices, {
    required: options.overrides !== undefined,
  });
  const platformZone = options.platformZone && checkedZone(options.platformZone);
  const { gradebook, roster } = openClass(assignment, options, notices);
  const names = new LegacyDecoder(options.zipEncoding, "cp437");
  const results = new ResultsFolder(options.out, submissions);
  const history = new History(
    results.historyFile,
    assignment.id,
    earlierGradesOf(results.earlierGrades, assignment.id),
  );
  const download = await openDownload(submissions, assignment, {
    names,
    platform: options.layout === undefined ? undefined : platformNamed(options.layout),
    people: roster?.rows ?? [],
    except: results.root,
  });

  const cache = new VerdictCache(results.cacheFolder);
  const { isolation, description } = strongestIsolation();
  const students = new Map<Student, Lateness>();
  async function answersOf(student: Student): Promise<Answers> {
    const work = await countedWork(student, { assignment, names, platformZone });
    students.set(student, work.lateness);
    return work;
  }
  try {
    const enrolled = enrol(
      download.submissions,
      roster,
      { overrides, areGroupsListed: options.groups !== undefined },
      notices,
    );
    options.onIsolation?.(description);
    const batch = await judgeClass(assignment, enrolled, answersOf, { ...options, cache, isolation });
    for (const notice of [...download.notices, ...noticesOnClass(assignment, enrolled, names)])
      notices.push(notice);
    const { platform } = download;
    const judged = {
      assignment,
      batch,
      cache,
      students,
      platform,
      isolation,
      gradebook,
      roster,
      references,
      history,
      notices,
    };
    return {
      grades: publish(judged, results, options),
      platform,
      judged: batch.judged,
      reused: batch.reused,
      filledColumn: gradebook?.columnTitle,
      crowds: enrolled.filter(({ crowd }) => crowd).map(({ id }) => id),
      backups: results.finish(),
    };
  } catch (error) {
    throw results.explained(error);
  } finally {
    download.close();
    removeTree(results.draftFolder);
  }
}
