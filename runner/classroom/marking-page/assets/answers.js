// @ts-nocheck: this runs in a browser, whose types would otherwise leak into the whole runner.
// One exercise across the class: the list of students, and one answer with its verdict and marks.
import { closeEditor, drawComments, showCode, showLines } from "./code.js";
import { $, button, counted, element, showMarkup } from "./dom.js";
import { commitAll, field, fieldsIn } from "./fields.js";
import { save } from "./saving.js";
import {
  announce,
  ask,
  batches,
  batchOf,
  entryOf,
  isLeft,
  membersOf,
  nameOf,
  state,
  studentWith,
  targetOf,
  valueFor,
  valueIn,
} from "./state.js";

const ANSWERS_KEPT = 40;
const TOGETHER = {
  alone: "One at a time",
  answer: "Same answers together",
  diagnosis: "Same diagnosis together",
};

const fetched = new Map();
/** Says which answer is on show, and what the list was drawn from. */
const drawn = { answer: "", turn: 0, list: [] };

const current = () => studentWith(state.student);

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

/** Changes the state, once what is typed has been saved. */
export function go(change) {
  closeEditor();
  if (!commitAll(document)) return;
  Object.assign(state, change);
  announce();
}

function neighbour(step) {
  const all = batches();
  return all[all.findIndex((batch) => batch.includes(current())) + step]?.[0];
}

export function goBy(step) {
  const next = neighbour(step);
  go(next ? { student: next.id } : { remark: `That was the ${step > 0 ? "last" : "first"} answer` });
}

export function goToLeft() {
  const all = batches().flat();
  const at = state.view === "answers" ? all.indexOf(current()) + 1 : 0;
  const next = [...all.slice(at), ...all.slice(0, at)].find(isLeft);
  go(next ? { view: "answers", student: next.id } : { remark: "Nothing is left to mark" });
}

export function goToExercise(step) {
  const { length } = state.class.exercises;
  go({ exercise: (state.exercise + step + length) % length });
}

export function switchTogether() {
  const ways = Object.keys(TOGETHER);
  go({ together: ways[(ways.indexOf(state.together) + 1) % ways.length] });
}

export const focusField = (selector) => $(`#fields ${selector}`)?.focus();

function listItem(student, batch) {
  const { id, points } = state.class.exercises[state.exercise];
  const { score, status, diagnosis } = student.answers[state.exercise];
  const given = valueFor(student, { field: "scores", name: id });
  const now = given ?? score;
  const hasScore = given !== null || status === "passed" || status === "failed";
  const tone = !hasScore ? "absent" : now >= points ? "full" : now > 0 ? "part" : "zero";
  const reason = state.together === "diagnosis" && diagnosis !== null ? diagnosis : "the same answer";
  return element(
    "li",
    {
      student,
      className: `${isLeft(student) ? "left" : ""} ${batch.length > 1 ? "batched" : ""}`,
      onclick: () => go({ student: student.id }),
    },
    batch.length > 1 && batch[0] === student && element("small", {}, `${batch.length} with ${reason}`),
    element("bdi", {}, nameOf(student)),
    element("b", { className: tone, title: status }, hasScore ? `${now}${given === null ? "" : "*"}` : "–"),
  );
}

function drawList() {
  const from = [state.decided, state.pending.length, state.exercise, state.together, state.hidesNames];
  if (from.some((part, index) => part !== drawn.list[index])) {
    drawn.list = from;
    $("#queue ol").replaceChildren(
      ...batches().flatMap((batch) => batch.map((student) => listItem(student, batch))),
    );
    $("#exercise").replaceChildren(
      ...state.class.exercises.map(({ id }, index) => new Option(id, index, false, index === state.exercise)),
    );
    $("#together").replaceChildren(
      ...Object.entries(TOGETHER).map(([way, text]) => new Option(text, way, false, way === state.together)),
    );
  }
  for (const item of $("#queue ol").children)
    item.classList.toggle("chosen", item.student.id === state.student);
}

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

for (const [name, read] of [
  ["exercise", Number],
  ["together", String],
]) {
  $(`#${name}`).onchange = ({ target }) => {
    target.blur();
    go({ [name]: read(target.value) });
  };
}
