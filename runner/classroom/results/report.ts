// report.html. The answers are written out as they come, so a large class is never all in memory.

import { join } from "node:path";
import { writeWhole } from "../../base/write-files.ts";
import type { Assignment } from "../assignment/assignment.ts";
import { piecesOf } from "../digest.ts";
import { append } from "./append.ts";
import { ClassTrends } from "./class-trends.ts";
import type { Grades, Marked } from "./grades.ts";
import { type Html, html, pageStart } from "./html.ts";
import { changeList, distribution, grid, heading, noticeList, trends, workId } from "./report-sections.ts";
import { outOf, toneOf, workView } from "./work-view.ts";

export class Report {
  readonly #assignment: Assignment;
  readonly #trends = new ClassTrends();
  readonly #worksDraft: string;
  readonly #pageDraft: string;
  #students = 0;

  constructor(assignment: Assignment, draftFolder: string) {
    this.#assignment = assignment;
    this.#worksDraft = join(draftFolder, `works-${process.pid}.html`);
    this.#pageDraft = join(draftFolder, `report-${process.pid}.html`);
    writeWhole(this.#worksDraft, "");
  }

  /** Students are added in the order that they have in the grades. */
  add({ grade, works }: Marked): void {
    const blocks = works.map((work, index) => {
      this.#trends.add(work);
      const exercise = grade.exercises[index];
      // A browser skips over a block of plain text, so even thousands of them load quickly. Being escaped,
      // nothing in it can close it.
      return (
        exercise &&
        html`<script type="text/plain" id="${workId(this.#students, index)}">
          <h2><bdi>${grade.name}</bdi> <small>${exercise.id}</small><span class="score ${toneOf(exercise)}">${outOf(exercise)}</span></h2>
          ${workView(work, exercise, { revealHidden: true, showCode: true, compileCap: this.#assignment.compileCap })}</script>
          `
      );
    });
    append(this.#worksDraft, html`${blocks}`.markup);
    this.#students++;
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
      ${grid(assignment, grades)}
      <p class="aside">This page shows the hidden checks' inputs. Give students their own feedback pages instead.</p>
      </main>
      <dialog closedby="any"><form method="dialog"><button>Close</button></form><div id="work"></div></dialog>
      `;
    writeWhole(this.#pageDraft, page.markup);
    for (const piece of piecesOf(this.#worksDraft)) append(this.#pageDraft, piece);
    return this.#pageDraft;
  }
}
