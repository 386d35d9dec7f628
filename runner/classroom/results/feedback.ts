import type { Marked } from "../marking/student-grade.ts";
import type { Assignment } from "../model/assignment.ts";
import { describeNotice, type Notice } from "../model/notice.ts";
import { total } from "../model/points.ts";
import { html, pageStart } from "./html.ts";
import { outOf, scoreLines, toneOf, workView } from "./work-view.ts";

/** At four bytes a character, two of these still fit the 255 bytes of a file name. */
const LONGEST_PART = 28;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/i;
const FILE_KINDS: readonly Notice["kind"][] = ["ambiguous", "unreadable", "unmatched", "refused"];

/** Gives each student a path that is valid, and differs from the others, on every system. */
export function feedbackPaths(): (student: { readonly id: string; readonly name: string }) => string {
  const taken = new Set<string>();
  const safe = (text: string): string =>
    [...text.replace(/[^\p{L}\p{M}\p{N}_]+/gu, "-")].slice(0, LONGEST_PART).join("").replace(/^-|-$/g, "");
  return ({ id, name }) => {
    const stem = [...new Set([safe(name), safe(id)])].filter((part) => part !== "").join("-") || "student";
    const keyOf = (file: string): string => file.normalize("NFKC").toUpperCase();
    let file = stem;
    for (let number = 2; taken.has(keyOf(file)) || WINDOWS_DEVICE.test(file); number++)
      file = `${stem}-${number}`;
    taken.add(keyOf(file));
    return `feedback/${file}.html`;
  };
}

/** The other notices are for the teacher, and may name other students. */
export function noticesOnFiles(notices: readonly Notice[]): Notice[] {
  return notices.filter(({ kind, file, exercise }) => FILE_KINDS.includes(kind) && (file ?? exercise));
}

export function feedbackPage(assignment: Assignment, marked: Marked, revealHidden = false): string {
  const [{ title, compileCap }, { grade, works, notices, scaled, comments }] = [assignment, marked];
  const onFiles = noticesOnFiles(notices);
  const byChecks = grade.exercises.map(({ score }) => score);
  const sections = works.map((work, index) => {
    const exercise = grade.exercises[index];
    return (
      exercise &&
      html`<section>
        <h2>${work.exercise.title} <small>${exercise.id}</small><span class="score ${toneOf(exercise)}">${outOf(exercise)}</span></h2>
        ${workView(work, exercise, { revealHidden, compileCap, comments })}
        </section>`
    );
  });
  return html`${pageStart(`${title}: ${grade.name}`, ["page.css"])}
    <main>
    <header>
    <div><p class="aside">${title}</p><h1><bdi>${grade.name}</bdi></h1>${grade.group !== undefined && html`<p class="aside">With <bdi>${grade.group}</bdi></p>`}</div>
    <p class="total">${outOf(scaled ?? grade)}</p>
    </header>
    ${scoreLines(marked, assignment).map((line) => html`<p>${line}</p>`)}
    ${grade.overridden && html`<p>Your teacher set this score. The checks gave ${byChecks.every((score) => score !== null) ? total(byChecks) : "none"}.</p>`}
    ${grade.note !== null && html`<p class="diagnosis"><b>From your teacher.</b> ${grade.note}</p>`}
    ${
      onFiles.length > 0 &&
      html`<section><h2>About your files</h2><ul>${onFiles.map((notice) => html`<li>${describeNotice(notice)}`)}</ul></section>`
    }
    ${sections}${grade.marks?.map((mark) => html`<section class="mark"><h2>${mark.name} <small>marked by your teacher</small><span class="score ${toneOf(mark)}">${outOf(mark)}</span></h2></section>`)}
    ${!revealHidden && html`<p class="aside">Hidden checks are named, but their inputs are not shown.</p>`}
    </main>
    `.markup;
}
