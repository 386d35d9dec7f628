// @ts-nocheck: this runs in a browser, whose types would otherwise leak into the whole runner.
// Finds, suggests and saves the comments on the answer that is `shown`.
import { save } from "./saving.js";
import { batchOf, entryOf, isSameComment, membersOf, state, targetOf } from "./state.js";

const SUGGESTIONS = 6;

/** The last text that was removed or cancelled. It is offered first, so that a slip loses nothing. */
let dropped = "";

export function offerFirst(text) {
  dropped = text;
}

/** Each comment on this exercise, with the entry that it is in. */
export function commentsOf(student, exercise) {
  const entries = [[student, true], ...membersOf(student).map((member) => [member, false])];
  return entries.flatMap(([owner, isShared]) =>
    (entryOf(owner, isShared).comments ?? [])
      .filter((comment) => comment.exercise === exercise)
      .map((comment) => ({ comment, owner, isShared })),
  );
}

/** Earlier comments that have all the typed words: this exercise's first, and then the most used. */
export function suggestionsFor(shown, typed) {
  const uses = new Map(dropped ? [[dropped, Infinity]] : []);
  for (const { own, shared } of state.decided) {
    for (const { exercise, text } of [...(own.comments ?? []), ...(shared.comments ?? [])])
      uses.set(text, (uses.get(text) ?? 0) + (exercise === shown.exercise ? 10_000 : 1));
  }
  for (const { field, value } of state.pending)
    if (field === "comments" && value) uses.set(value.text, uses.get(value.text) ?? 10_000);
  const words = typed.toLowerCase().split(/\s+/);
  return [...uses]
    .filter(([text]) => text !== typed && words.every((word) => text.toLowerCase().includes(word)))
    .sort(([, a], [, b]) => b - a)
    .slice(0, SUGGESTIONS)
    .map(([text]) => text);
}

export function addComment({ student, exercise, lines }, line, text) {
  const value = { exercise, line: line || undefined, text };
  const sameOf = ({ answers }) => answers[state.exercise].same;
  const code = lines?.[line - 1]?.map(([piece]) => piece).join("");
  const batch = batchOf(student);
  state.remark = batch.length > 1 ? `Comment given to ${batch.length}` : "";
  save(
    batch.map((one) => ({
      ...targetOf(one),
      field: "comments",
      was: null,
      value,
      beside: sameOf(one) === sameOf(student) ? undefined : code,
    })),
  );
}

/** An empty text removes it. The rest of the batch follow, where they have the same words. */
export function changeComment(shown, found, text) {
  if (text === "") dropped = found.comment.text;
  const alike = batchOf(shown.student)
    .filter((other) => other.id !== shown.student.id)
    .flatMap((other) => {
      const same = commentsOf(other, shown.exercise).filter(
        ({ comment }) => comment.text === found.comment.text,
      );
      return same.find(({ comment }) => isSameComment(comment, found.comment)) ?? same[0] ?? [];
    });
  state.remark = alike.length > 0 ? `Changed for ${alike.length + 1}` : "";
  save(
    [found, ...alike].map(({ comment, owner, isShared }) => ({
      ...targetOf(owner, isShared),
      field: "comments",
      was: comment,
      value: text === "" ? null : { ...comment, text },
    })),
  );
}
