// report.html. The answers are written out as they come, so a large class is never all in memory.

import { join } from "node:path";
import { append, writeWhole } from "../../base/write-files.ts";
import { piecesOf } from "../files/digest.ts";
import type { Marked } from "../marking/student-grade.ts";
import type { Assignment } from "../model/assignment.ts";
import type { Notice } from "../model/notice.ts";
import { fittingIn } from "../similarity/fitted.ts";
import { ClassTrends } from "./class-trends.ts";
import type { Grades } from "./grades.ts";
import { type Html, html } from "./html.ts";
import { isNotStarted } from "./not-started.ts";
import { type Remark, reportPage, workId } from "./report-sections.ts";
import { outOf, toneOf, workView } from "./work-view.ts";

interface Report {
  /** Students are added in the order that they have in the grades. Returns what the teacher should look into. */
  add(marked: Marked): Notice[];
  /** Returns the path of the finished draft. */
  finish(grades: Grades, similarity: Html): string;
}

export function startReport(assignment: Assignment, draftFolder: string): Report {
  const references = new Map(Object.entries(assignment.references));
  const fittings = assignment.exercises.map((exercise) => fittingIn(exercise, references.get(exercise.id)));
  const trends = new ClassTrends();
  const remarks = new Map<string, Remark>();
  const worksDraft = join(draftFolder, `works-${process.pid}.html`);
  writeWhole(worksDraft, "");
  let students = 0;

  function add({ grade, works, comments }: Marked): Notice[] {
    const notices: Notice[] = [];
    const blocks = works.map((work, index) => {
      trends.add(work);
      const exercise = grade.exercises[index];
      const id = workId(students, index);
      const why =
        !isNotStarted(work) && work.judged && fittings[index]?.(work.judged.values, work.judged.verdict);
      const doubt = why
        ? `This answer may be fitted to the visible checks. ${why} No score is changed for that.`
        : undefined;
      if (isNotStarted(work)) remarks.set(id, "not started");
      else if (doubt) remarks.set(id, "fitted?");
      else if (work.judged?.remarks?.length) remarks.set(id, "see review");
      // A score in the overrides shows that the teacher has looked.
      if (doubt && !exercise?.overridden && !grade.overridden)
        notices.push({ kind: "note", student: grade.id, exercise: work.exercise.id, reason: doubt });
      if (!exercise) return undefined;
      // A browser skips over a block of plain text, so even thousands of them load quickly. Being escaped,
      // nothing in it can close it.
      return html`<script type="text/plain" id="${id}">
        <h2><bdi>${grade.name}</bdi> <small>${exercise.id}</small><span class="score ${toneOf(exercise)}">${outOf(exercise)}</span></h2>
        ${doubt !== undefined && html`<p class="diagnosis">${doubt}</p>`}
        ${workView(work, exercise, { revealHidden: true, showCode: true, showRemarks: true, compileCap: assignment.compileCap, comments })}</script>
        `;
    });
    append(worksDraft, html`${blocks}`.markup);
    students++;
    return notices;
  }

  function finish(grades: Grades, similarity: Html): string {
    const draft = join(draftFolder, `report-${process.pid}.html`);
    writeWhole(draft, reportPage(assignment, grades, trends, remarks, similarity).markup);
    for (const piece of piecesOf(worksDraft)) append(draft, piece);
    return draft;
  }

  return { add, finish };
}
