// @ts-nocheck: this runs in a browser, whose types would otherwise leak into the whole runner.
// One answer, with its verdict and marks.
import { drawComments, showCode, showLines } from "./code.js";
import { $, button, counted, element, showMarkup } from "./dom.js";
import { commitAll, field, fieldsIn } from "./fields.js";
import { drawList } from "./list.js";
import { current, goBy, neighbour } from "./moves.js";
import { save } from "./saving.js";
import { ask, batches, batchOf, entryOf, membersOf, nameOf, state, targetOf, valueIn } from "./state.js";

const ANSWERS_KEPT = 40;

const fetched = new Map();
/** Which answer is on show. `turn` tells a reply that has come too late. */
const drawn = { answer: "", turn: 0 };

function fetchAnswer({ index }) {
  const query = { stamp: state.class.stamp, student: index, exercise: state.exercise };
  const key = JSON.stringify(query);
  if (!fetched.has(key)) {
    const onFailure = ({ message }) => {
      fetched.delete(key);
      return { failure: message };
    };
    fetched.set(key, ask("answer", query).catch(onFailure));
  }
  const answer = fetched.get(key);
  if (fetched.size > ANSWERS_KEPT) fetched.delete(fetched.keys().next().value);
  return answer;
}

export const focusField = (selector) => $(`#fields ${selector}`)?.focus();

function showFields(student) {
  const { id, points } = state.class.exercises[state.exercise];
  const isShared = student.group !== undefined;
  const others = () => batchOf(student).filter((other) => other.id !== student.id);
  function onEnter(row) {
    const next = row.nextElementSibling?.querySelector("[name=marks]");
    if (next) return next.focus();
    row.control.blur();
    goBy(1);
  }
  const marks = state.class.marks.map(({ name, maxScore }) =>
    field(name, student, isShared, { field: "marks", name, most: maxScore }, { others, onEnter }),
  );
  const placeholder = student.answers[state.exercise].score ?? "?";
  const score = field(
    "This exercise",
    student,
    isShared,
    { field: "scores", name: id, most: points },
    { others, placeholder, onEnter: (row) => row.control.blur() },
  );
  $("#fields").replaceChildren(...marks, score, element("p", { className: "aside" }));
}

function warningsOn(student) {
  const members = membersOf(student);
  const outdated = new Map(members.flatMap(({ index }) => state.decided[index].outdated));
  const confirm = () =>
    save(
      members.map((member) => ({
        ...targetOf(member, false),
        field: "checked",
        was: null,
        value: member.code,
      })),
    );
  const { length } = batchOf(student);
  const ownMarks = (student.group === undefined ? [] : members).flatMap((member) =>
    state.class.marks.flatMap(({ name }) => {
      const own = valueIn(entryOf(member, false), { field: "marks", name });
      return own === null
        ? []
        : `${nameOf(member, false)} has ${own} for ${name}, in place of the group's mark.`;
    }),
  );
  return [
    length > 1 &&
      element(
        "p",
        { className: "diagnosis" },
        `What you give here goes to all ${counted(length, "answer")} in this batch.`,
      ),
    outdated.size > 0 &&
      element(
        "div",
        { className: "outdated" },
        [...outdated].map(([text, change]) => element("p", {}, `“${text}” is from before ${change}.`)),
        button(outdated.size > 1 ? "They still hold" : "It still holds", confirm),
      ),
    ...ownMarks.map((text) => element("p", { className: "aside" }, text)),
  ].filter(Boolean);
}

async function showAnswer(student) {
  const turn = ++drawn.turn;
  commitAll($("#fields"));
  // Nothing of the last answer may stay under this student's name.
  showCode(student, state.class.exercises[state.exercise].id);
  $("#verdict").replaceChildren();
  showFields(student);
  $("#queue .chosen")?.scrollIntoView({ block: "nearest" });
  const { lines, remarked, verdict, failure } = await fetchAnswer(student);
  if (drawn.turn !== turn) return;
  if (failure) {
    drawn.answer = "";
    $("#verdict").textContent = failure;
    return;
  }
  showLines(lines, remarked);
  showMarkup($("#verdict"), verdict);
  $("#side").scrollTop = 0;
  for (const other of [1, 2, -1].map(neighbour)) if (other) fetchAnswer(other);
}

export function drawAnswers() {
  const wanted = current();
  const student = wanted?.answers.length > 0 ? membersOf(wanted)[0] : batches()[0]?.[0];
  state.student = student?.id;
  drawList();
  if (!student) return;
  // A grading that leaves this answer as it was must not disturb what is being typed.
  const key = JSON.stringify([student, state.exercise, state.class.marks]);
  if (key !== drawn.answer) {
    drawn.answer = key;
    showAnswer(student);
  }
  const names =
    student.group !== undefined && !state.hidesNames
      ? membersOf(student)
          .map(({ name }) => name)
          .join(" · ")
      : "";
  $("#paper h2").replaceChildren(
    element("bdi", {}, nameOf(student)),
    element("small", {}, names),
    element("small", { className: "title" }, state.class.exercises[state.exercise].title),
  );
  $("#warnings").replaceChildren(...warningsOn(student));
  const { score, maxScore, lateness = "" } = state.decided[student.index];
  $("#fields .aside").textContent =
    `Total${student.group === undefined ? "" : ` for ${nameOf(student, false)}`}: ${score ?? "?"} / ${maxScore}. ${lateness}`;
  for (const row of fieldsIn($("#fields"))) row.refresh();
  drawComments();
}
