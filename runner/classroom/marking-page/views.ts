// The marking page's markup: its frame, and the report's own views of the class and of a verdict.
import jsTokens from "js-tokens";
import { printable } from "../../base/printable.ts";
import { linesOf } from "../marking/comments.ts";
import { type Assignment, maxScoreOf } from "../model/assignment.ts";
import { type Html, html } from "../results/html.ts";
import {
  distribution,
  grid,
  heading,
  noticeList,
  type Remark,
  trends,
  workId,
} from "../results/report-sections.ts";
import { verdictView } from "../results/work-view.ts";
import type { GradedClass, GradedStudent } from "./graded-class.ts";
import { liveGrade } from "./page-data.ts";
import type { Decided } from "./saving.ts";

/** A longer answer is shown without colours. */
const LONGEST_COLOURED = 20_000;
const KEYWORD =
  /^(abstract|as|async|await|break|case|catch|class|const|continue|default|else|export|extends|false|finally|for|from|function|if|implements|import|in|instanceof|interface|keyof|let|new|null|of|override|private|protected|public|readonly|return|satisfies|static|super|switch|this|throw|true|try|type|typeof|undefined|var|while|yield)$/;

export function frame({ title }: Assignment): Html {
  return html`<!doctype html>
    <html lang="en">
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}: marking</title>
    <link rel="icon" href="data:,">
    ${["page.css", "report.css", "marking.css"].map((name) => html`<link rel="stylesheet" href="${name}">`)}
    ${["grid.js", "main.js"].map((name) => html`<script type="module" src="${name}"></script>`)}
    <body>
    <nav>
    <button id="to-class">Class</button><button id="to-answers">Answers</button>
    <button id="find">Find a student</button>
    <label><input type="checkbox" id="hide-names"> Hide names</label>
    <span id="status" role="status"></span>
    <button id="left"></button><button id="finish" class="main">Finish</button>
    </nav>
    <div id="troubles" role="alert"></div>
    <main id="class" hidden></main>
    <div id="answers" hidden>
    <aside id="queue"><select id="exercise" aria-label="Exercise"></select><select id="together" aria-label="Mark together"></select><ol></ol></aside>
    <section id="paper"><h2></h2><div id="warnings"></div><div id="code"></div></section>
    <aside id="side"><section id="fields"></section><section id="verdict"></section></aside>
    </div>
    <footer id="keys"></footer>
    <dialog id="student" aria-label="A student"><form method="dialog"><button>Close</button></form><div></div></dialog>
    <dialog id="summary" aria-label="The results"><form method="dialog"><button>Close</button></form><div></div></dialog>
    `;
}

/** The page's policy allows no style attribute, so its script sets these. Users' text has no bare quotes to match. */
function forScript({ markup }: Html): string {
  return markup.replaceAll(' style="', ' data-style="');
}

export function classView(graded: GradedClass, { about }: Decided, hidesNames: boolean): string {
  const { assignment } = graded;
  const rows = [...graded.students.entries()].filter(([, { grade }]) => grade);
  if (hidesNames) rows.sort(([, a], [, b]) => a.number - b.number);
  const remarks = new Map<string, Remark>();
  const students = rows.flatMap(([index, student], row) => {
    for (const [column, { isNotStarted }] of student.answers.entries())
      if (isNotStarted) remarks.set(workId(row, column), "not started");
    const grade = liveGrade(student, graded, about(student).override);
    const name = `Student ${student.number}`;
    return grade
      ? { ...grade, feedback: `#${index}`, ...(hidesNames && { id: name, name, group: undefined }) }
      : [];
  });
  const grades = {
    ...graded.grades,
    assignment: { ...graded.grades.assignment, maxScore: maxScoreOf(assignment) },
    students,
  };
  return forScript(html`${heading(assignment, grades)}
    ${grid(assignment, grades, remarks, "their extension and scores")}
    ${trends(graded.trends)}
    ${students.some(({ score }) => score !== null) && distribution(grades)}
    ${!hidesNames && noticeList(grades)}`);
}

type Piece = readonly [text: string, kind: string];

function kindOf(type: string, value: string): string {
  if (type.endsWith("Comment")) return "remark";
  if (/Literal|Template/.test(type)) return "literal";
  return KEYWORD.test(value) ? "keyword" : "";
}

function colouredLines(answer: string): Piece[][] {
  const text = printable(linesOf(answer).join("\n"));
  const tokens = text.length > LONGEST_COLOURED ? [{ type: "", value: text }] : jsTokens(text);
  const lines: Piece[][] = [[]];
  for (const { type, value } of tokens) {
    for (const [index, piece] of value.split("\n").entries()) {
      if (index > 0) lines.push([]);
      lines.at(-1)?.push([piece, kindOf(type, value)]);
    }
  }
  return lines;
}

export function answerView(graded: GradedClass, student: GradedStudent, index: number): object | undefined {
  const [work, answer] = [graded.work(student, index), student.answers[index]];
  if (!work || !answer) return undefined;
  const { compileCap } = graded.assignment;
  return {
    lines: work.judged ? colouredLines(work.judged.answer) : [],
    remarked: work.judged?.remarks?.flatMap(({ lines }) => lines) ?? [],
    verdict: forScript(
      verdictView(work, answer.grade, { revealHidden: true, showRemarks: true, compileCap }),
    ),
  };
}
