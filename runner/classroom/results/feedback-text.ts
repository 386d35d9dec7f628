// Feedback as plain text, for where a page cannot go.
import { printable } from "../../base/printable.ts";
import { compilerHints } from "../../tutor/hints/compiler-hints.ts";
import { linesOf, type ShownComment } from "../marking/comments.ts";
import type { Marked } from "../marking/student-grade.ts";
import type { Assignment } from "../model/assignment.ts";
import { describeNotice } from "../model/notice.ts";
import { type Account, accountOf } from "./account.ts";
import { commentLabel, isAtLine } from "./code-view.ts";
import { disclose, type ShownVerdict, statusWord } from "./disclosure.ts";
import { noticesOnFiles } from "./feedback.ts";
import { isNotStarted, NOT_STARTED } from "./not-started.ts";
import { NO_VERDICT, outOf, scoreLines } from "./work-view.ts";

export function verdictText({ checks, hint, output }: ShownVerdict, account?: Account): string {
  const rows = checks.flatMap((check, index) => {
    const effect = account?.effects[index];
    return [
      `${statusWord(check).toUpperCase().padEnd(8)}${check.name}${check.hidden ? " (hidden)" : ""}${effect ? ` [${effect}]` : ""}`,
      ...(check.message !== "" && check.ran ? [check.message.replace(/^/gm, " ".repeat(10))] : []),
    ];
  });
  return [
    rows.join("\n"),
    account?.explanation,
    hint !== null && `Diagnosis: ${hint}`,
    output !== "" && `Your answer logged:\n${output.trimEnd()}`,
  ]
    .filter((block) => block)
    .join("\n\n");
}

function commentText(comment: ShownComment, lines: readonly string[]): string {
  const code = isAtLine(comment, lines) ? `\n    ${lines[(comment.line ?? 0) - 1]?.trim()}\n` : " ";
  return `${commentLabel(comment)}:${code}${comment.text.trim()}`;
}

export function feedbackText(assignment: Assignment, marked: Marked, revealHidden = false): string {
  const [{ title, compileCap }, { grade, works, notices, scaled }] = [assignment, marked];
  const sections = works.flatMap(({ exercise, judged }, index) => {
    const scored = grade.exercises[index];
    if (!scored) return [];
    const heading = `== ${exercise.title} (${exercise.id}): ${outOf(scored)}${scored.overridden ? ", set by your teacher" : ""}`;
    const comments = marked.comments
      .filter((comment) => comment.exercise === exercise.id)
      .sort((a, b) => (a.line ?? 0) - (b.line ?? 0))
      .map((comment) => commentText(comment, judged ? linesOf(judged.answer) : []));
    if (isNotStarted({ exercise, judged })) return [heading, ...comments, NOT_STARTED];
    return [
      heading,
      ...comments,
      judged
        ? verdictText(
            disclose(judged.verdict, revealHidden),
            accountOf(judged.verdict, exercise.points, compileCap),
          )
        : NO_VERDICT[scored.status],
      ...(judged ? compilerHints(judged.verdict, judged.answer) : []).map(
        ({ text }) => `The compiler: ${text}`,
      ),
    ];
  });
  const blocks = [
    `${title}: ${grade.name}\nScore: ${outOf(scaled ?? grade)}${grade.overridden ? ", set by your teacher" : ""}`,
    ...scoreLines(marked, assignment),
    grade.note !== null && `From your teacher: ${grade.note}`,
    noticesOnFiles(notices).map(describeNotice).join("\n"),
    ...sections,
    ...(grade.marks ?? []).map((mark) => `== ${mark.name}, marked by your teacher: ${outOf(mark)}`),
  ];
  return `${printable(blocks.filter((block) => block).join("\n\n"))}\n`;
}
