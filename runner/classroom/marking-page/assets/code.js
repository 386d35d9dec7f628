// @ts-nocheck: this runs in a browser, whose types would otherwise leak into the whole runner.
// An answer's lines, with the comments on them and the box in which one is written.

import { addComment, changeComment, commentsOf, offerFirst, suggestionsFor } from "./comments.js";
import { $, button, counted, element, highlight } from "./dom.js";
import { batchOf, isSameComment, nameOf, state } from "./state.js";

/** The answer on show. Line 0 stands for the whole answer. */
let shown = { student: undefined, exercise: undefined, lines: undefined };
let cursor = 0;
let editor;

export const isWriting = () => editor?.isTyped() ?? false;

/** Saves the comment that is being written. */
export function closeEditor() {
  editor?.close();
}

function openEditor(line, found) {
  closeEditor();
  moveCursor(line - cursor);
  const before = found?.comment.text.trim() ?? "";
  const box = element("textarea", {
    value: before,
    maxLength: 10_000,
    placeholder: "Write a comment, or pick an earlier one",
    ariaLabel: "Comment",
  });
  const list = element("ul", { className: "choices" });
  const size = batchOf(shown.student).length;
  const help = element(
    "small",
    {},
    `Enter saves${size > 1 ? ` for ${counted(size, "answer")}` : ""} · Shift+Enter: new line · ↓ reuses one · Esc cancels`,
  );
  const form = element("div", { className: "editor" }, box, list, help);
  let chosen = -1;
  const close = (text = box.value.trim()) => {
    if (editor?.close !== close) return;
    editor = undefined;
    if (text === before && box.value.trim() !== before) offerFirst(box.value.trim());
    if (text !== before) (found ? changeComment : addComment)(shown, found ?? line, text);
    drawComments();
  };
  box.oninput = () => {
    list.replaceChildren(
      ...suggestionsFor(shown, box.value.trim()).map((text) =>
        element("li", { onclick: () => close(text) }, text),
      ),
    );
    chosen = -1;
  };
  // A click on a suggestion must not take the focus, which would save the words typed to find it.
  list.onmousedown = (event) => event.preventDefault();
  box.onblur = () => document.hasFocus() && !$("#code:active") && close();
  box.onkeydown = (event) => {
    const offset = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing) return;
    if (offset && (chosen >= 0 || (offset > 0 && box.selectionStart === box.value.length)))
      chosen = highlight(list, chosen + offset);
    else if (event.key === "Enter" && !event.shiftKey) close(list.children[chosen]?.textContent);
    else if (event.key === "Escape") close(before);
    else return;
    event.preventDefault();
  };
  const place = rowAt(line).lastChild;
  const old = [...place.children].find((view) => found && isSameComment(view.found.comment, found.comment));
  if (old) old.replaceWith(form);
  else place.append(form);
  editor = { close, isTyped: () => box.value.trim() !== before };
  box.oninput();
  box.focus();
  box.setSelectionRange(before.length, before.length);
  form.scrollIntoView({ block: "nearest" });
}

const rowAt = (line) => $("#code").children[line];
const rowOf = ({ line = 0 }) => (line <= shown.lines?.length ? line : 0);

function commentView(found) {
  const { comment, owner, isShared } = found;
  const label = `comment on ${comment.exercise}${comment.line ? `, line ${comment.line}` : ""}: ${comment.text}`;
  const remarks = [
    state.decided[owner.index].outdated.some(([text]) => text === label) && "written for an earlier answer",
    comment.line > shown.lines.length && `for line ${comment.line}`,
    !isShared && owner.group !== undefined && `only for ${nameOf(owner, false)}`,
  ].filter(Boolean);
  return element(
    "div",
    { className: "comment", found },
    element("span", {}, comment.text, remarks.length > 0 && element("small", {}, ` (${remarks.join(", ")})`)),
    button("Edit", () => openEditor(rowOf(comment), found), "link"),
    button("Remove", () => changeComment(shown, found, ""), "link"),
  );
}

export function drawComments() {
  if (editor || !shown.lines) return;
  for (const place of $("#code").querySelectorAll(".comments:not(:empty)")) place.replaceChildren();
  for (const found of commentsOf(shown.student, shown.exercise))
    rowAt(rowOf(found.comment)).lastChild.append(commentView(found));
}

function rowView(pieces, line) {
  const code = element(
    "code",
    {},
    pieces.map(([text, className]) => (className ? element("span", { className }, text) : text)),
  );
  // Dragging over code selects it, and is no click.
  const onclick = () => getSelection().isCollapsed && openEditor(line);
  return element(
    "div",
    {},
    element("div", { className: "line", onclick }, element("i", {}, String(line || "+")), code),
    element("div", { className: "comments" }),
  );
}

/** A comment can be begun before the lines have come. */
export function showCode(student, exercise) {
  closeEditor();
  shown = { student, exercise, lines: undefined };
  $("#code").replaceChildren(rowView([["Comment on the whole answer", "whole"]], 0));
  $("#paper").scrollTop = 0;
  cursor = highlight($("#code"), 0);
}

/** `remarked` are the lines that the review speaks of. */
export function showLines(lines, remarked) {
  shown.lines = lines;
  for (const [index, pieces] of lines.entries()) $("#code").append(rowView(pieces, index + 1));
  for (const line of remarked) rowAt(line)?.firstChild.classList.add("remarked");
  drawComments();
}

export function moveCursor(offset) {
  cursor = highlight($("#code"), Math.max(0, cursor + offset));
}

const atCursor = () =>
  commentsOf(shown.student, shown.exercise).findLast(({ comment }) => rowOf(comment) === cursor);

export const commentAtCursor = () => shown.student && openEditor(cursor);
export const editAtCursor = () => shown.student && openEditor(cursor, atCursor());
