import { isAbsolute, resolve } from "node:path";
import { indexBy } from "../base/index-by.ts";
import { printable } from "../base/printable.ts";
import type { Grading } from "../classroom/grade.ts";
import { counted, describeNotice, type Notice, needsAttention } from "../classroom/model/notice.ts";
import { figuresOf, fullNames, type Grades } from "../classroom/results/grades.ts";
import { flagFor } from "../classroom/results/inputs.ts";
import { RESULT_FILES } from "../classroom/results/results-folder.ts";
import { shownPath, stack, terminalWidth, wrap } from "./layout.ts";
import { style } from "./style.ts";
import { kata, quoted } from "./suggested-command.ts";

const MOST_SHOWN_PER_KIND = 12;
const WAITING = "Waiting for you";

/** In the order in which a teacher should read them. */
const HEADINGS: Record<Exclude<Notice["kind"], "ignored">, string> = {
  unjudged: "Not judged",
  unmarked: "Not marked",
  "no-student": "Submissions with no student",
  "no-submission": "Students with no submission",
  refused: "Refused",
  unreadable: "Unreadable",
  ambiguous: "Ambiguous",
  unmatched: "Unmatched",
  missing: "Missing",
  lateness: "Lateness",
  note: "Notes",
  kept: "Entered by hand, and kept",
};

function item(text: string): string[] {
  // A line break in a name could pass for a line of the runner's own.
  return wrap(printable(text).replaceAll("\n", " "), terminalWidth(), "  - ");
}

/** The first few items under a heading. The rest are in `file`. */
function block(heading: string, texts: readonly string[], file: string = RESULT_FILES.notices): string[] {
  const rows = texts.slice(0, MOST_SHOWN_PER_KIND).flatMap(item);
  const more = texts.length - MOST_SHOWN_PER_KIND;
  const ending = more > 0 ? [`  and ${more} more in ${file}`] : [];
  return rows.length > 0 ? [style.strong(heading), ...rows, ...ending] : [];
}

function noticeBlocks({ notices, changes, students }: Grades): string[][] {
  const nameOf = fullNames(students);
  const described = (notice: Notice): string =>
    `${notice.student === undefined ? "" : `${nameOf(notice.student)}: `}${describeNotice(notice)}`;
  const byKind = indexBy(notices, ({ waits, kind }): string[] => (waits ? [] : [kind]));
  const changed = changes.map(
    ({ student, from, to, reasons }) =>
      `${nameOf(student)}: ${from ?? "no score"} became ${to ?? "no score"}. ${reasons.join(" ")}`,
  );
  // One item for each reason, since a whole class may wait for the same thing.
  const byReason = indexBy(notices, ({ waits, reason }) => (waits ? [reason] : []));
  const waiting = [...byReason].map(([reason, alike]) => {
    const names = alike.flatMap(({ student }) => (student === undefined ? [] : nameOf(student)));
    const more = names.length > MOST_SHOWN_PER_KIND ? `; and ${names.length - MOST_SHOWN_PER_KIND} more` : "";
    return names.length > 0 ? `${names.slice(0, MOST_SHOWN_PER_KIND).join("; ")}${more}: ${reason}` : reason;
  });
  return [
    ...Object.entries(HEADINGS).map(([kind, heading]) =>
      block(heading, byKind.get(kind)?.map(described) ?? []),
    ),
    block("Changed since the last grading", changed, RESULT_FILES.report),
    block(WAITING, waiting),
  ];
}

function actionsAfter(
  { grades, platform, gradebook, inputs }: Grading,
  path: (name: string) => string,
  toMark: string,
): string[] {
  const { title, gradebook: format } = gradebook?.platform ?? platform;
  const files = gradebook?.uploads.filter(({ rows }) => rows > 0) ?? [];
  const exportAgain = `export the gradebook (${format?.source}), grade again with --gradebook FILE, and follow its steps in place of these.`;
  const actions = [
    grades.notices.some(({ kind }) => kind === "unmarked") && `Give the marks, and choose Finish: ${toMark}`,
    grades.notices.some(({ waits, kind }) => waits && kind !== "unmarked") &&
      `Settle what is under "${WAITING}", and grade again. If you go on first, those students' grades stay as they are.`,
    format && !gradebook && `For a file of grades to upload to ${title}, ${exportAgain}`,
    gradebook && inputs.isFilledIn
      ? `These results kept no export, so ${exportAgain}`
      : gradebook &&
        `If any grade has been uploaded or changed in ${title} since you saved ${shownPath(resolve(inputs.flags.gradebook ?? ""))}, ${exportAgain}`,
    ...files.map(
      ({ name, rows }) => `Upload ${path(name)} (${counted(rows, "student")}) ${format?.destination}`,
    ),
    platform.feedback && `Upload ${path(RESULT_FILES.feedback)} ${platform.feedback.destination}`,
  ].filter((text) => typeof text === "string");
  const rows = actions.flatMap((text, index) => wrap(printable(text), terminalWidth(), `  ${index + 1}. `));
  return rows.length > 0 ? [style.strong("Next"), ...rows] : [];
}

export function renderGrading(grading: Grading, out: string): string[] {
  const { grades, platform, judged, reused, gradebook, inputs, maybeSeveral, backups } = grading;
  const remembered = Object.entries(inputs.remembered).map(
    ([name, value]) => `${flagFor(name)} ${quoted(isAbsolute(value) ? shownPath(value) : value)}`,
  );
  const changed = gradebook?.uploads.reduce((sum, { rows }) => sum + rows, 0);
  const upload = changed ? counted(changed, "change") : "nothing to upload";
  const alike = `The report shows ${counted(grades.similar.length, "case")} of alike work. Likeness is not proof, and changes no grade.`;
  const { mean, median, late } = figuresOf(grades);
  const path = (name: string): string => shownPath(resolve(out, name));
  const notices = grades.notices.filter(needsAttention).length;
  const ids = maybeSeveral
    .slice(0, MOST_SHOWN_PER_KIND)
    .map((id) => `"${printable(id).replaceAll("\n", " ")}"`);
  const warning = `Before you upload: ${ids.join(", ")}${maybeSeveral.length > ids.length ? " and more" : ""} may hold several students' work. See "${HEADINGS.ambiguous}" in the notices.`;
  return stack(
    ...noticeBlocks(grades),
    [
      `${style.strong(printable(grades.assignment.title))}: ${counted(grades.students.length, "student")}, from ${platform.download.ids === "chosen" ? "a folder or a zip each" : `a ${platform.title} download`}`,
      `${mean === "?" ? "No totals yet," : `Mean ${mean} and median ${median}`} out of ${grades.assignment.maxScore}; ${late} late`,
      `${counted(judged, "answer")} judged, ${reused} known already`,
      ...(remembered.length > 0 ? [`As in the last grading: ${remembered.join(" ")}`] : []),
      ...(grades.similar.length > 0 ? [alike] : []),
    ],
    [
      `Report     ${path(RESULT_FILES.report)}`,
      `Grades     ${path(RESULT_FILES.csv)}`,
      `Feedback   ${path("feedback")}`,
      ...(notices > 0 ? [`Notices    ${path(RESULT_FILES.notices)} (${notices} to look into)`] : []),
      ...(gradebook ? [`Gradebook  ${upload} to "${printable(gradebook.column)}"`] : []),
    ],
    backups.map((backup) => `A file that you had changed is kept as ${shownPath(backup)}`),
    maybeSeveral.length > 0 ? wrap(warning, terminalWidth()).map((row) => style.bad(row)) : [],
    actionsAfter(
      grading,
      path,
      kata(`mark --assignment ${quoted(shownPath(grading.assignmentFile))} --out ${quoted(path(""))}`),
    ),
  );
}
