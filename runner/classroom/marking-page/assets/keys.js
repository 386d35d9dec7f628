// @ts-nocheck: this runs in a browser, whose types would otherwise leak into the whole runner.
// One table drives both the keys and the line that lists them.
import { focusField } from "./answers.js";
import { commentAtCursor, editAtCursor, moveCursor } from "./code.js";
import { $, element } from "./dom.js";
import { go, goBy, goToExercise, goToLeft, switchTogether } from "./moves.js";
import { state, studentWith } from "./state.js";
import { findStudent, openStudent } from "./student.js";

export function hideNames(hidesNames) {
  sessionStorage.hidesNames = hidesNames;
  go({ hidesNames });
}

const next = () => goBy(1);
const previous = () => goBy(-1);
/** The digit then goes into the box. */
const toMark = Object.fromEntries(
  [..."0123456789"].map((digit) => [digit, () => focusField("[name=marks]")]),
);

/** The view in which they work, how they are listed, and what each does. */
const KEYS = [
  ["answers", "← →", "answer", { ArrowRight: next, ArrowLeft: previous, j: next, k: previous }],
  ["answers", "[ ]", "exercise", { "]": () => goToExercise(1), "[": () => goToExercise(-1) }],
  [
    "answers",
    "↑ ↓",
    "line",
    {
      ArrowDown: () => moveCursor(1),
      ArrowUp: () => moveCursor(-1),
      PageDown: () => moveCursor(10),
      PageUp: () => moveCursor(-10),
    },
  ],
  ["answers", "c", "comment", { c: commentAtCursor, Enter: commentAtCursor }],
  ["answers", "e", "edit it", { e: editAtCursor }],
  ["answers", "0–9", "mark", { ...toMark, m: () => focusField("[name=marks]") }],
  ["answers", "s", "score", { s: () => focusField("[name=scores]") }],
  ["answers", "t", "together", { t: switchTogether }],
  ["answers", "x", "extension", { x: () => openStudent(studentWith(state.student)) }],
  ["answers", "a", "class", { a: () => go({ view: "class" }) }],
  ["class", "a", "answers", { a: () => go({ view: "answers" }) }],
  ["any", "n", "next to mark", { n: goToLeft }],
  ["any", "/", "find", { "/": findStudent }],
  ["any", "h", "hide names", { h: () => hideNames(!state.hidesNames) }],
];

const inForce = () => KEYS.filter(([view]) => view === "any" || view === state.view);

export function drawKeys() {
  $("#keys").replaceChildren(
    ...inForce().map(([, keys, text]) => element("span", {}, element("kbd", {}, keys), ` ${text}`)),
  );
}

document.addEventListener("keydown", (event) => {
  const { key, target, ctrlKey, metaKey, altKey } = event;
  const isForTarget =
    target.matches("textarea, select, input:not([type=checkbox])") ||
    (key === "Enter" && target.matches("button, a, summary"));
  // On many keyboards, a bracket needs Alt or AltGr.
  const isShortcut = (ctrlKey || metaKey || altKey) && !(/^[[\]]$/.test(key) && !metaKey);
  const action = inForce().find(([, , , actions]) => Object.hasOwn(actions, key))?.[3][key];
  if (!action || !state.class || isForTarget || isShortcut || $("dialog[open]")) return;
  if (!/^\d$/.test(key)) event.preventDefault();
  state.remark = "";
  action();
});
