// report.html. The answers are written out as they come, so a large class is never all in memory.

import { join } from "node:path";
import { writeWhole } from "../../base/write-files.ts";
import { append } from "../files/append.ts";
import { piecesOf } from "../files/digest.ts";
import type { Marked } from "../marking/student-grade.ts";
import type { Assignment } from "../model/assignment.ts";
import type { Notice } from "../model/notice.ts";
import { fittingIn } from "../similarity/fitted.ts";
import { ClassTrends } from "./class-trends.ts";
import type { Grades } from "./grades.ts";
import { type Html, html, pageStart } from "./html.ts";
import { isNotStarted } from "./not-started.ts";
import {
  changeList,
  distribution,
  grid,
  heading,
  noticeList,
  type Remark,
  trends,
  workId,
} from "./report-sections.ts";
import { outOf, toneOf, workView } from "./work-view.ts";

export class Report {
  readonly #assignment: Assignment;
  readonly #trends = new ClassTrends();
  readonly #fittings: readonly ReturnType<typeof fittingIn>[];
  readonly #remarks = new Map<string, Remark>();
  readonly #worksDraft: string;
  readonly #pageDraft: string;
  #students = 0;

  constructor(assignment: Assignment, draftFolder: string) {
    const known = new Map(Object.entries(assignment.references));
    this.#fittings = assignment.exercises.map((exercise) => fittingIn(exercise, known.get(exercise.id)));
    this.#assignment = assignment;
    this.#worksDraft = join(draftFolder, `works-${process.pid}.html`);
    this.#pageDraft = join(draftFolder, `report-${process.pid}.html`);
    writeWhole(this.#worksDraft, "");
  }

  /** Students are added in the order that they have in the grades. Returns what the teacher should look into. */
  add({ grade, works }: Marked): Notice[] {
    const notices: Notice[] = [];
    const blocks = works.map((work, index) => {
      this.#trends.add(work);
      const exercise = grade.exercises[index];
      const id = workId(this.#students, index);
      const why =
        !isNotStarted(work) &&
        work.judged &&
        this.#fittings[index]?.(work.judged.answer, work.judged.verdict);
      const doubt = why
        ? `This answer may be fitted to the visible checks. ${why} No score is changed for that.`
        : undefined;
      if (isNotStarted(work)) this.#remarks.set(id, "not started");
      else if (doubt) this.#remarks.set(id, "fitted?");
      // A score in the overrides shows that the teacher has looked.
      if (doubt && !exercise?.overridden && !grade.overridden)
        notices.push({ kind: "note", student: grade.id, exercise: work.exercise.id, reason: doubt });
      // A browser skips over a block of plain text, so even thousands of them load quickly. Being escaped,
      // nothing in it can close it.
      return (
        exercise &&
        html`<script type="text/plain" id="${id}">
          <h2><bdi>${grade.name}</bdi> <small>${exercise.id}</small><span class="score ${toneOf(exercise)}">${outOf(exercise)}</span></h2>
          ${doubt !== undefined && html`<p class="diagnosis">${doubt}</p>`}
          ${workView(work, exercise, { revealHidden: true, showCode: true, compileCap: this.#assignment.compileCap })}</script>
          `
      );
    });
    append(this.#worksDraft, html`${blocks}`.markup);
    this.#students++;
    return notices;
  }

  /** Returns the path of the finished draft. */
  finish(grades: Grades, similarity: Html): string {
    const assignment = this.#assignment;
    const page = html`${pageStart(`${assignment.title}: report`, ["page.css", "report.css"], "report.js")}
      <main>
      ${heading(assignment, grades)}
      ${distribution(grades)}
      ${trends(this.#trends.commonMistakes(), this.#trends.hardestChecks())}
      ${changeList(grades)}
      ${noticeList(grades)}
      ${similarity}
      ${grid(assignment, grades, this.#remarks)}
      <p class="aside">This page shows the hidden checks' inputs. Give students their own feedback pages instead.</p>
      </main>
      <dialog closedby="any"><form method="dialog"><button>Close</button></form><div id="work"></div></dialog>
      `;
    writeWhole(this.#pageDraft, page.markup);
    for (const piece of piecesOf(this.#worksDraft)) append(this.#pageDraft, piece);
    return this.#pageDraft;
  }
}
