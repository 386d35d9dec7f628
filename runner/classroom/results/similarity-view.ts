// The report's section on alike work. Nothing in it reaches a grade or a student's page.
import { clip } from "../../base/printable.ts";
import type { Span } from "../../syntax/nodes.ts";
import { counted } from "../model/notice.ts";
import type { Finding, Likeness, Link } from "../similarity/findings.ts";
import { fullNames, type Grades } from "./grades.ts";
import { type Html, html } from "./html.ts";
import { folded } from "./report-sections.ts";

const FINDINGS_SHOWN = 8;
/** These keep the page of a large class small, and one large cluster from crowding out the rest. */
const MOST_VIEWS = 300;
const MOST_LINKS_PER_FINDING = 8;
const LONGEST_ANSWER = 20_000;

function marked(whole: string, spans: readonly Span[]): Html {
  const text = clip(whole.trimEnd(), LONGEST_ANSWER);
  const pieces: Html[] = [];
  let done = 0;
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (start < done || start >= text.length) continue;
    pieces.push(html`${text.slice(done, start)}<mark>${text.slice(start, end)}</mark>`);
    done = end;
  }
  return html`<pre>
    ${pieces}${text.slice(done)}</pre>`;
}

export function similaritySection(
  findings: readonly Finding[],
  { students }: Pick<Grades, "students">,
  answerUnder: (key: string) => string,
): Html {
  const nameOf = fullNames(students);
  const who = (ids: readonly string[] | undefined): Html =>
    html`<bdi>${ids?.map(nameOf).join(", ") ?? "the reference answer"}</bdi>`;
  let views = 0;

  function sideBySide(link: Link, { exercise, share, key, other, sharedSpans }: Likeness): Html {
    const [left, right] = ["key" in other ? answerUnder(other.key) : other.reference, answerUnder(key)];
    const [leftSpans, rightSpans] = sharedSpans(left, right);
    views++;
    return html`<details><summary>${exercise}: ${Math.round(share * 100)}% shared by ${who(link.students)} and ${who(link.others)}</summary>
      <div class="sides"><div><b>${who(link.others)}</b>${marked(left, leftSpans)}</div>
      <div><b>${who(link.students)}</b>${marked(right, rightSpans)}</div></div></details>`;
  }

  const items = findings.map(({ summary, links }) => {
    const shown = views < MOST_VIEWS ? links.slice(0, MOST_LINKS_PER_FINDING) : [];
    const kind = summary.reference ? "reference" : links.length > 1 ? "cluster" : "pair";
    const rest = links.length - shown.length;
    return html`<li><span class="kind">${kind}</span>
      <div><b>${who(summary.students)}</b> <small>${summary.reference && "like the pack's reference answer, "}in ${summary.exercises.join(", ")}</small>
      ${shown.map((link) => link.likenesses.map((likeness) => sideBySide(link, likeness)))}
      ${rest > 0 && html`<p class="aside">${counted(rest, "comparison")} not shown. The answers open from the table below.</p>`}</div>`;
  });
  return html`<section id="similar"><h2>Alike work <small>${counted(items.length, "case")}</small></h2>
    <p class="aside">Likeness is not proof: people who work alone, or ask the same assistant, can write the same code. Read
    the answers, and talk to the students. No grade is changed, and no student sees this. The starter, what most of the
    class wrote and answers too short to tell are left out; a percentage says how much of the rest two answers
    share, with rarer code counting for more, and those parts are marked. The strongest cases come first.</p>
    ${folded(items, FINDINGS_SHOWN, "Nothing stands out.")}</section>`;
}
