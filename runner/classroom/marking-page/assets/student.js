// @ts-nocheck: this runs in a browser, whose types would otherwise leak into the whole runner.
// Finding a student by name, and setting their extension, scores and note.

import { $, button, element, highlight } from "./dom.js";
import { commitAll, field, fieldsIn } from "./fields.js";
import { go } from "./moves.js";
import { lastFailure } from "./saving.js";
import { nameOf, state, studentWith } from "./state.js";

const MATCHES_SHOWN = 12;
const dialog = $("#student");
let shownId;

const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function show(...children) {
  dialog.lastElementChild.replaceChildren(...children.filter(Boolean));
  if (!dialog.open) dialog.showModal();
  dialog.querySelector("input").focus();
}

export function drawStudent() {
  const student = dialog.open && studentWith(shownId);
  if (!student) return;
  const { score, maxScore, lateness, doubt } = state.decided[student.index];
  const total =
    maxScore === undefined
      ? "No work was graded. A score here still goes to the gradebook."
      : `Total: ${score ?? "?"} / ${maxScore}.`;
  $("#standing").textContent = lastFailure() ?? [total, lateness, doubt].filter(Boolean).join(" ");
  $("#standing").className = lastFailure() ? "outdated" : "diagnosis";
  for (const row of fieldsIn(dialog)) row.refresh();
}

/** `isNamed` where the teacher has asked for them by name. */
export function openStudent(student, { isNamed = false, isShared = false } = {}) {
  if (!commitAll(document)) return;
  shownId = student.id;
  const onEnter = (row) => fieldsIn(dialog)[fieldsIn(dialog).indexOf(row) + 1]?.control.focus();
  const box = (label, place, placeholder) => field(label, student, isShared, place, { placeholder, onEnter });
  const scores = state.class.exercises.map(({ id, points }, exercise) => {
    const look = () => {
      if (!commitAll(dialog)) return;
      dialog.close();
      go({ view: "answers", student: student.id, exercise, together: "alone" });
    };
    const answer = student.answers[exercise];
    return element(
      "div",
      { className: "with-link" },
      box(id, { field: "scores", name: id, most: points }, answer?.score ?? ""),
      answer && button("See the answer", look, "link"),
    );
  });
  const name = isNamed && !isShared ? student.name : nameOf(student, isShared);
  const other = () => openStudent(student, { isNamed, isShared: !isShared });
  show(
    element(
      "h2",
      {},
      element("bdi", {}, name),
      !isShared && (isNamed || !state.hidesNames) && student.id !== name && element("small", {}, student.id),
      student.group !== undefined &&
        button(isShared ? "This member alone" : "The whole group", other, "link"),
    ),
    element("p", { id: "standing" }),
    element(
      "h3",
      {},
      "Time ",
      element("small", {}, state.class.deadline ?? "The assignment has no due date."),
    ),
    box("Extension to", { field: "due" }, "YYYY-MM-DD hh:mm"),
    box("Or days late", { field: "daysLate" }),
    element("h3", {}, "Points ", element("small", {}, "An empty box keeps what the checks gave.")),
    ...scores,
    ...state.class.marks.map(({ name: mark, maxScore }) =>
      box(mark, { field: "marks", name: mark, most: maxScore }),
    ),
    box("Final score, with no penalty", { field: "score", most: state.decided[student.index].maxScore }),
    box("Note to the student", { field: "note" }),
  );
  drawStudent();
}

export function findStudent() {
  if (!commitAll(document)) return;
  shownId = undefined;
  const input = element("input", {
    placeholder: "A name or an id",
    ariaLabel: "A name or an id",
    className: "search",
  });
  const list = element("ul", { className: "choices" });
  let chosen = 0;
  input.oninput = () => {
    const words = folded(input.value).split(/[\s,]+/);
    const matches = state.class.students.filter(({ id, name, group = "" }) =>
      words.every((word) => folded(`${name} ${id} ${group}`).includes(word)),
    );
    const items = matches
      .slice(0, MATCHES_SHOWN)
      .map((student) =>
        element(
          "li",
          { onclick: () => openStudent(student, { isNamed: true }) },
          element("bdi", {}, student.name),
          student.id !== student.name && element("small", {}, ` ${student.id}`),
        ),
      );
    list.replaceChildren(...items);
    chosen = highlight(list, 0);
  };
  input.onkeydown = (event) => {
    const offset = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (offset) chosen = highlight(list, Math.max(0, chosen + offset));
    else if (event.key === "Enter" && !event.isComposing) list.children[chosen]?.click();
    else return;
    event.preventDefault();
  };
  show(element("h2", {}, "Find a student"), input, list);
  input.oninput();
}

dialog.querySelector("form").onsubmit = () => commitAll(dialog);
dialog.onclose = () => {
  if (!dialog.open) dialog.lastElementChild.replaceChildren();
};
