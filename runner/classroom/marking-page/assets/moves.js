// @ts-nocheck: this runs in a browser, whose types would otherwise leak into the whole runner.
// Going from one answer, exercise or view to another.
import { closeEditor } from "./code.js";
import { commitAll } from "./fields.js";
import { announce, batches, isLeft, state, studentWith } from "./state.js";

export const TOGETHER = {
  alone: "One at a time",
  answer: "Same answers together",
  diagnosis: "Same diagnosis together",
};

export const current = () => studentWith(state.student);

/** Changes the state, once what is typed has been saved. */
export function go(change) {
  closeEditor();
  if (!commitAll(document)) return;
  Object.assign(state, change);
  announce();
}

export function neighbour(offset) {
  const all = batches();
  return all[all.findIndex((batch) => batch.includes(current())) + offset]?.[0];
}

export function goBy(offset) {
  const next = neighbour(offset);
  go(next ? { student: next.id } : { remark: `That was the ${offset > 0 ? "last" : "first"} answer` });
}

export function goToLeft() {
  const all = batches().flat();
  const at = state.view === "answers" ? all.indexOf(current()) + 1 : 0;
  const next = [...all.slice(at), ...all.slice(0, at)].find(isLeft);
  go(next ? { view: "answers", student: next.id } : { remark: "Nothing is left to mark" });
}

export function goToExercise(offset) {
  const { length } = state.class.exercises;
  go({ exercise: (state.exercise + offset + length) % length });
}

export function switchTogether() {
  const ways = Object.keys(TOGETHER);
  go({ together: ways[(ways.indexOf(state.together) + 1) % ways.length] });
}
