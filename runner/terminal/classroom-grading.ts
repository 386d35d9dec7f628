import { resolve } from "node:path";
import { printable } from "../base/printable.ts";
import type { Grading } from "../classroom/grading/grade.ts";
import { rounded } from "../classroom/grading/points.ts";
import { counted, describeNotice, type Notice, needsAttention } from "../classroom/notice.ts";
import { fullNames, type Grades, mean, median, scoresOf } from "../classroom/results/grades.ts";
import { RESULT_FILES } from "../classroom/results/results-folder.ts";
import { shownPath, stack, terminalWidth, wrap } from "./layout.ts";
import { style } from "./style.ts";

const MOST_SHOWN_PER_KIND = 12;

/** In the order in which a teacher should read them. */
const HEADINGS: Record<Exclude<Notice["kind"], "ignored">, string> = {
  unjudged: "Not judged",
  "no-student": "Submissions with no student",
  "no-submission": "Students with no submission",
  refused: "Refused",
  unreadable: "Unreadable",
  ambiguous: "Ambiguous",
  unmatched: "Unmatched",
  missing: "Missing",
  lateness: "Lateness",
  note: "Notes",
};

function item(text: string): string[] {
  // A line break in a name could pass for a line of the runner's own.
  return wrap(printable(text).replaceAll("\n", " "), terminalWidth(), "  - ");
}

function noticeBlocks({ notices, students }: Grades): string[][] {
  const nameOf = fullNames(students);
  return Object.entries(HEADINGS).map(([kind, heading]) => {
    const ofKind = notices.filter((notice) => notice.kind === kind);
    const rows = ofKind.slice(0, MOST_SHOWN_PER_KIND).flatMap((notice) => {
      const who = notice.student === undefined ? "" : `${nameOf(notice.student)}: `;
      return item(who + describeNotice(notice));
    });
    const more = ofKind.length - MOST_SHOWN_PER_KIND;
    const ending = more > 0 ? [`  and ${more} more in ${RESULT_FILES.notices}`] : [];
    return rows.length > 0 ? [style.strong(heading), ...rows, ...ending] : [];
  });
}

function changeBlock({ changes, students }: Grades): string[] {
  const nameOf = fullNames(students);
  const rows = changes
    .slice(0, MOST_SHOWN_PER_KIND)
    .flatMap(({ student, from, to, reasons }) =>
      item(`${nameOf(student)}: ${from ?? "no score"} became ${to ?? "no score"}. ${reasons.join(" ")}`),
    );
  const more = changes.length - MOST_SHOWN_PER_KIND;
  const ending = more > 0 ? [`  and ${more} more in ${RESULT_FILES.report}`] : [];
  return rows.length > 0 ? [style.strong("Changed since the last grading"), ...rows, ...ending] : [];
}

export function renderGrading(
  { grades, platform, judged, reused, filledColumn, crowds, backups }: Grading,
  out: string,
): string[] {
  const scores = scoresOf(grades);
  const late = grades.students.filter((student) => student.late).length;
  const path = (name: string): string => shownPath(resolve(out, name));
  const notices = grades.notices.filter(needsAttention).length;
  const crowded = crowds
    .slice(0, MOST_SHOWN_PER_KIND)
    .map((id) => `"${printable(id).replaceAll("\n", " ")}"`);
  const warning = `Before you upload: ${crowded.join(", ")}${crowds.length > crowded.length ? " and more" : ""} may hold several students' work. See "${HEADINGS.ambiguous}" in the notices.`;
  return stack(
    ...noticeBlocks(grades),
    changeBlock(grades),
    [
      `${style.strong(printable(grades.assignment.title))}: ${counted(grades.students.length, "student")}, from ${platform.download.ids === "chosen" ? "a folder or a zip each" : `a ${platform.title} download`}`,
      `Mean ${rounded(mean(scores))} and median ${rounded(median(scores))} out of ${grades.assignment.maxScore}; ${late} late`,
      `${counted(judged, "answer")} judged, ${reused} known already`,
      ...(grades.similar.length > 0
        ? [
            `The report shows ${counted(grades.similar.length, "case")} of alike work. Likeness is not proof, and changes no grade.`,
          ]
        : []),
    ],
    [
      `Report     ${path(RESULT_FILES.report)}`,
      `Grades     ${path(RESULT_FILES.csv)}`,
      `Feedback   ${path("feedback")}`,
      ...(notices > 0 ? [`Notices    ${path(RESULT_FILES.notices)} (${notices} to look into)`] : []),
      ...(platform.feedback
        ? [`Upload     ${path(RESULT_FILES.feedback)} (${platform.feedback.destination})`]
        : []),
      ...(filledColumn === undefined
        ? []
        : [`Upload     ${path(RESULT_FILES.gradebook)} (filled in: ${printable(filledColumn)})`]),
    ],
    backups.map((backup) => `A file that you had changed is kept as ${shownPath(backup)}`),
    crowds.length > 0 ? wrap(warning, terminalWidth()).map((row) => style.bad(row)) : [],
  );
}
