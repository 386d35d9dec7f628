// An answer's code, with the teacher's comments at their lines.
import type { ShownComment } from "../marking/comments.ts";
import { type Html, html } from "./html.ts";

/** Diagnoses and comments mark code with backticks. */
export function withCode(text: string): Html {
  return html`${text.split(/`([^`]+)`/).map((piece, index) => (index % 2 === 1 ? html`<code>${piece}</code>` : piece))}`;
}

export function commentLabel({ line, isOutdated }: ShownComment): string {
  const place = [line !== undefined && `line ${line}`, isOutdated && "an earlier version of your answer"];
  const on = place.filter((part) => part).join(" of ");
  return on === "" ? "From your teacher" : `From your teacher, on ${on}`;
}

export function commentView(comment: ShownComment): Html {
  return html`<p class="comment"><b>${commentLabel(comment)}.</b> ${withCode(comment.text.trim())}</p>`;
}

export function isAtLine({ line, isOutdated }: ShownComment, lines: readonly string[]): boolean {
  return line !== undefined && line <= lines.length && !isOutdated;
}

/** Each of `comments` is at one of the lines. */
export function codeView(lines: readonly string[], comments: readonly ShownComment[]): Html {
  const ends = [...new Set([...comments.map(({ line = 0 }) => line), lines.length])].sort((a, b) => a - b);
  const width = comments.length > 0 ? String(lines.length).length : 0;
  const pieces = ends.map((end, index) => {
    const start = ends[index - 1] ?? 0;
    const piece = lines.slice(start, end);
    const numbers = piece.map((_, offset) => String(start + offset + 1).padStart(width));
    const here = comments.filter(({ line }) => line === end);
    return html`<div class="code"><pre aria-hidden="true">${numbers.join("\n")}</pre><pre>
      ${piece.join("\n")}</pre></div>${here.map(commentView)}`;
  });
  return html`${pieces}`;
}
