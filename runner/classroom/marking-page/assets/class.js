// @ts-nocheck: this runs in a browser, whose types would otherwise leak into the whole runner.
// The class report, with the scores as they are now, and Finish.

import { $, counted, element, showMarkup } from "./dom.js";
import { go } from "./moves.js";
import { hasUnsaved, refresh } from "./saving.js";
import { ask, state } from "./state.js";
import { openStudent } from "./student.js";

let drawn = "";
let isFinishing = false;

export async function drawClass() {
  const key = `${state.version} ${state.hidesNames}`;
  if (key === drawn) return;
  // Names must not stay on show while the view without them is on its way.
  if (state.hidesNames && !drawn.endsWith("true")) $("#class").replaceChildren();
  drawn = key;
  try {
    const markup = await ask("class", { hidesNames: state.hidesNames });
    if (drawn === key) showMarkup($("#class"), markup);
  } catch {
    // The next look for news tells the cause.
    drawn = "";
  }
}

$("#class").onclick = (event) => {
  const link = event.target.closest("tr")?.querySelector("a");
  const work = event.target.closest("[data-work]")?.dataset.work;
  if (!link || !(work || event.target.closest("a"))) return;
  event.preventDefault();
  const student = state.class.students[Number(link.hash.slice(1))];
  if (work) go({ view: "answers", student: student.id, exercise: Number(work.split("-")[1]) });
  else openStudent(student);
};

function tell(title, ...more) {
  $("#summary > div").replaceChildren(element("h2", {}, title), ...more);
  if (!$("#summary").open) $("#summary").showModal();
}

export async function finish() {
  go({});
  tell("Rewriting the results…");
  if (isFinishing) return;
  isFinishing = true;
  try {
    await refresh();
    if (hasUnsaved() || $(".fault:not(:empty)")?.parentElement.isTyped())
      throw new Error("Some changes are not saved. Settle those first.");
    const { summary, students, waiting } = await ask("finish", {}, {});
    await refresh();
    const text =
      waiting > 0
        ? `${waiting} of ${counted(students, "grade")} will not go to the gradebook yet.`
        : `No grade is waiting.`;
    const details = element(
      "details",
      { open: !state.hidesNames },
      element("summary", {}, "The summary, with names"),
      element("pre", {}, summary),
    );
    tell(
      "The results are rewritten",
      element("p", { className: waiting > 0 ? "outdated" : "diagnosis" }, text),
      details,
    );
    $("#summary pre").scrollTop = $("#summary pre").scrollHeight;
  } catch ({ message }) {
    tell("The results were not rewritten", element("p", { className: "outdated" }, message));
  }
  isFinishing = false;
}
