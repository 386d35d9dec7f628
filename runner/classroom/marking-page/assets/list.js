// @ts-nocheck: this runs in a browser, whose types would otherwise leak into the whole runner.
// The list of the class beside an answer, which shows the batches and who is left to mark.
import { $, element } from "./dom.js";
import { go, TOGETHER } from "./moves.js";
import { batches, isLeft, nameOf, state, valueFor } from "./state.js";

/** All that a student's row shows. */
function rowOf(student, batch) {
  const { id, points } = state.class.exercises[state.exercise];
  const { score, status, diagnosis } = student.answers[state.exercise];
  const given = valueFor(student, { field: "scores", name: id });
  const now = given ?? score;
  const hasScore = given !== null || status === "passed" || status === "failed";
  const reason = state.together === "diagnosis" && diagnosis !== null ? diagnosis : "the same answer";
  return {
    id: student.id,
    name: nameOf(student),
    classes: [
      isLeft(student) && "left",
      batch.length > 1 && "batched",
      student.id === state.student && "chosen",
    ],
    heading: batch.length > 1 && batch[0] === student && `${batch.length} with ${reason}`,
    score: hasScore ? `${now}${given === null ? "" : "*"}` : "–",
    tone: !hasScore ? "absent" : now >= points ? "full" : now > 0 ? "part" : "zero",
    status,
  };
}

function rowView({ id, name, classes, heading, score, tone, status }, shows) {
  return element(
    "li",
    { shows, className: classes.filter(Boolean).join(" "), onclick: () => go({ student: id }) },
    heading && element("small", {}, heading),
    element("bdi", {}, name),
    element("b", { className: tone, title: status }, score),
  );
}

function drawChoice(select, options, chosen) {
  if (select.length === 0) select.append(...options.map(([value, text]) => new Option(text, value)));
  select.value = chosen;
}

/** Replaces only the rows that have changed, since a move or a mark changes two of some hundreds. */
export function drawList() {
  const list = $("#queue ol");
  const items = [...list.children];
  const rows = batches().flatMap((batch) => batch.map((student) => rowOf(student, batch)));
  for (const [index, row] of rows.entries()) {
    const shows = JSON.stringify(row);
    if (!items[index]) list.append(rowView(row, shows));
    else if (items[index].shows !== shows) items[index].replaceWith(rowView(row, shows));
  }
  for (const item of items.slice(rows.length)) item.remove();
  drawChoice(
    $("#exercise"),
    state.class.exercises.map(({ id }, index) => [index, id]),
    state.exercise,
  );
  drawChoice($("#together"), Object.entries(TOGETHER), state.together);
}

for (const [name, read] of [
  ["exercise", Number],
  ["together", String],
]) {
  $(`#${name}`).onchange = ({ target }) => {
    target.blur();
    go({ [name]: read(target.value) });
  };
}
