// @ts-nocheck: this runs in a browser, whose types would otherwise leak into the whole runner.
// Draws the page whenever its state changes, and looks for changes made elsewhere.
import { drawAnswers } from "./answers.js";
import { drawClass, finish } from "./class.js";
import { isWriting } from "./code.js";
import { $ } from "./dom.js";
import { fieldsIn } from "./fields.js";
import { drawKeys, hideNames } from "./keys.js";
import { go, goToLeft } from "./moves.js";
import { drawTroubles, hasUnsaved, recoverUnsaved, refresh } from "./saving.js";
import { batches, isLeft, state } from "./state.js";
import { drawStudent, findStudent } from "./student.js";

const LOOK_EVERY_MS = 2000;
let isStarted = false;

function statusText() {
  if (state.pending.length > 0) return "Saving…";
  if (hasUnsaved()) return "Not saved";
  return [
    state.remark,
    state.isUpToDate ? "The results are up to date" : "Saved. Finish rewrites the results",
  ]
    .filter(Boolean)
    .join(". ");
}

function draw() {
  if (!isStarted) recoverUnsaved();
  isStarted = true;
  for (const view of ["class", "answers"]) {
    $(`#${view}`).hidden = view !== state.view;
    $(`#to-${view}`).ariaPressed = view === state.view;
  }
  const all = batches().flat();
  const left = all.filter(isLeft).length;
  $("#left").textContent = left > 0 ? `${left} of ${all.length} left to mark` : "Nothing left to mark";
  $("#left").style.setProperty("--done", `${100 - (100 * left) / (all.length || 1)}%`);
  $("#status").textContent = statusText();
  $("#hide-names").checked = state.hidesNames;
  drawTroubles();
  if (state.view === "class") drawClass();
  else drawAnswers();
  drawStudent();
  drawKeys();
}

const clicks = {
  "to-class": () => go({ view: "class" }),
  "to-answers": () => go({ view: "answers" }),
  find: findStudent,
  left: goToLeft,
  finish,
  "hide-names": ({ target }) => hideNames(target.checked),
};
for (const [id, action] of Object.entries(clicks)) {
  $(`#${id}`).onclick = (event) => {
    // After a click with the mouse, Enter should comment and not click again.
    if (event.detail > 0) event.target.blur();
    if (state.class) action(event);
  };
}

// Drawing can take the focus from a box, which saves it and changes the state again, so it is never done in the midst of that.
document.addEventListener("state", () => queueMicrotask(draw));
addEventListener("focus", refresh);
addEventListener("beforeunload", (event) => {
  if (hasUnsaved() || isWriting() || fieldsIn(document).some((row) => row.isTyped())) event.preventDefault();
});

async function keepLooking() {
  if (!document.hidden || !state.class) await refresh();
  setTimeout(keepLooking, LOOK_EVERY_MS);
}
keepLooking();
