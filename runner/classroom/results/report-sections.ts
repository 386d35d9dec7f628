import { type ExerciseGrade, missingMarks, type StudentGrade } from "../marking/student-grade.ts";
import type { Assignment } from "../model/assignment.ts";
import { describeDeadline } from "../model/deadline.ts";
import { marksOf } from "../model/marks.ts";
import { counted, describeNotice, needsAttention } from "../model/notice.ts";
import { rounded } from "../model/points.ts";
import type { ClassTrends, Trend } from "./class-trends.ts";
import { withCode } from "./code-view.ts";
import { figuresOf, fullNames, type Grades, scoresOf } from "./grades.ts";
import { type Html, html, pageStart } from "./html.ts";
import { latenessText, toneOf } from "./work-view.ts";

const BINS = 10;
const TRENDS_SHOWN = 8;
const NOTICES_SHOWN = 8;

export function heading({ title, deadline }: Assignment, grades: Grades): Html {
  const { maxScore } = grades.assignment;
  const { mean, median, late } = figuresOf(grades);
  const unmarked = grades.students.filter((student) => missingMarks(student).length > 0).length;
  const figures = {
    students: grades.students.length,
    mean,
    median,
    "out of": maxScore,
    late,
    ...(unmarked > 0 && { "to mark": unmarked }),
  };
  return html`<header>
    <div><h1>${title}</h1><p class="aside">${deadline && describeDeadline(deadline)}</p></div>
    <dl>${Object.entries(figures).map(([label, figure]) => html`<div><dt>${label}<dd>${figure}</div>`)}</dl>
    </header>`;
}

export function distribution(grades: Grades): Html {
  const binOf = (score: number): number =>
    Math.min(BINS - 1, Math.floor(rounded((score * BINS * 100) / (grades.assignment.maxScore || 1)) / 100));
  const bins = scoresOf(grades).map(binOf);
  const counts = Array.from({ length: BINS }, (_, bin) => bins.filter((other) => other === bin).length);
  const bars = counts.map((count, bin) => {
    const range = `${bin * 10}–${bin === BINS - 1 ? 100 : bin * 10 + 9}%`;
    const height = Math.round((count / Math.max(1, ...counts)) * 110);
    return html`<li><b>${count}</b><span style="height:${height}px"></span><small>${range}</small>`;
  });
  return html`<section id="distribution"><h2>Score distribution</h2><ol class="bars">${bars}</ol></section>`;
}

/** The first few items, and the rest behind a fold. */
export function folded(items: readonly Html[], shown: number, none: string): Html {
  if (items.length === 0) return html`<p class="aside">${none}</p>`;
  const rest = items.slice(shown);
  return html`<ul class="rows">${items.slice(0, shown)}</ul>
    ${rest.length > 0 && html`<details><summary>${rest.length} more</summary><ul class="rows">${rest}</ul></details>`}`;
}

function trendItem({ exercise, name, text, count, among }: Trend): Html {
  const share = html`<span class="share" style="--share:${Math.round((count / among) * 100)}%">${count} of ${among}</span>`;
  return html`<li>${share}<div><b>${name}</b> <small>${exercise.id}</small>${text !== "" && html`<p>${withCode(text)}</p>`}</div>`;
}

export function trends(found: ClassTrends): Html {
  return html`<div class="pair">
    <section id="mistakes"><h2>Most common mistakes <small>what to teach again</small></h2>
    ${folded(found.commonMistakes().map(trendItem), TRENDS_SHOWN / 2, "No answer drew a diagnosis.")}</section>
    <section id="hardest"><h2>Hardest checks <small>failures among attempts</small></h2>
    ${folded(found.hardestChecks().map(trendItem), TRENDS_SHOWN, "No attempt failed a check.")}</section>
    </div>`;
}

export function noticeList({ notices, students }: Grades): Html {
  const nameOf = fullNames(students);
  const items = notices
    .filter((notice) => needsAttention(notice) && notice.kind !== "unmarked")
    .map((notice) => {
      const who = notice.student !== undefined && html`<b><bdi>${nameOf(notice.student)}</bdi>:</b> `;
      return html`<li><span class="kind">${notice.kind}</span><div>${who}${describeNotice(notice)}</div>`;
    });
  return html`<section id="notices"><h2>To look into <small>${counted(items.length, "notice")}</small></h2>
    ${folded(items, NOTICES_SHOWN, "Every file was accounted for.")}</section>`;
}

export function changeList({ changes, students }: Grades): Html | false {
  const nameOf = fullNames(students);
  const items = changes.map(
    ({ student, from, to, reasons }) =>
      html`<li><span class="kind">${from ?? "?"} → ${to ?? "?"}</span><div><b><bdi>${nameOf(student)}</bdi>:</b> ${reasons.join(" ")}</div>`,
  );
  return (
    items.length > 0 &&
    html`<section id="changes"><h2>Changed since the last grading <small>${counted(items.length, "score")}</small></h2>
    ${folded(items, NOTICES_SHOWN, "")}</section>`
  );
}

export function workId(student: number, exercise: number): string {
  return `w${student}-${exercise}`;
}

/** What the table says of an answer, beyond its grade. */
export type Remark = "not started" | "fitted?" | "see review";
/** By `workId`. */
type Remarks = ReadonlyMap<string, Remark>;

function cell(exercise: ExerciseGrade, id: string, remarks: Remarks): Html {
  const remark = remarks.get(id);
  const status = remark === "not started" ? remark : exercise.status;
  const hasScore = exercise.overridden || status === "passed" || status === "failed";
  const text = hasScore
    ? html`${exercise.score}${exercise.overridden && "*"}${remark !== undefined && remark !== "not started" && html` <small>${remark}</small>`}`
    : status;
  return html`<td data-sort="${hasScore ? exercise.score : -1}"><button class="${hasScore ? toneOf(exercise) : "absent"}" data-work="${id}">${text}</button>`;
}

function row(student: StudentGrade, index: number, remarks: Remarks): Html {
  const { id, name, group, score, rawScore, daysLate, late, overridden, feedback, exercises } = student;
  return html`<tr><th scope="row"><a href="${encodeURI(feedback)}"><bdi>${name}</bdi></a>${id !== name && html` <small>${id}</small>`}${group !== undefined && html` <small><bdi>${group}</bdi></small>`}</th>
    <td data-sort="${score ?? -1}"><b>${score ?? "?"}${overridden && "*"}</b><td data-sort="${rawScore ?? -1}">${rawScore ?? "?"}
    <td data-sort="${daysLate}">${late && html`<span title="${latenessText(student)}">${student.atLeast ? "late" : counted(daysLate, "day")}</span>`}
    ${exercises.map((exercise, column) => cell(exercise, workId(index, column), remarks))}${student.marks?.map((mark) => html`<td data-sort="${mark.score ?? -1}">${mark.score ?? "?"}`)}`;
}

export function grid(
  assignment: Assignment,
  { students }: Grades,
  remarks: Remarks,
  nameOpens = "the feedback page",
): Html {
  const titles = [
    "Student",
    "Score",
    "Raw",
    "Late",
    ...assignment.exercises.map(({ id, points }) => html`${id} <small>/${points}</small>`),
    ...marksOf(assignment).map(({ name, maxScore }) => html`${name} <small>/${maxScore}</small>`),
  ];
  return html`<section id="grid">
    <h2>Students <input type="search" placeholder="Find a student" aria-label="Find a student"></h2>
    <p class="aside">A heading sorts, a score opens the answer and its verdict, and a name opens ${nameOpens}. * marks an override.${[...remarks.values()].includes("fitted?") && ` "fitted?" marks an answer that may be made for the visible checks alone: open it to see why.`}</p>
    <div class="scroll"><table>
    <thead><tr>${titles.map((title) => html`<th scope="col"><button>${title}</button>`)}</thead>
    <tbody>${students.map((student, index) => row(student, index, remarks))}</tbody>
    </table></div></section>`;
}

/** All of the page but the answers, which follow it. */
export function reportPage(
  assignment: Assignment,
  grades: Grades,
  classTrends: ClassTrends,
  remarks: Remarks,
  similarity: Html,
): Html {
  return html`${pageStart(`${assignment.title}: report`, ["page.css", "report.css"], ["grid.js", "report.js"])}
    <main>
    ${heading(assignment, grades)}
    ${distribution(grades)}
    ${trends(classTrends)}
    ${changeList(grades)}
    ${noticeList(grades)}
    ${similarity}
    ${grid(assignment, grades, remarks)}
    <p class="aside">This page shows the hidden checks' inputs. Give students their own feedback pages instead.</p>
    </main>
    <dialog closedby="any"><form method="dialog"><button>Close</button></form><div id="work"></div></dialog>
    `;
}
