// @ts-nocheck: this runs in a browser, whose types would otherwise leak into the whole runner.
// A box for one value of the overrides. It remembers what the teacher saw in it, so that a clash can be told.
import { counted, element } from "./dom.js";
import { save } from "./saving.js";
import { entryOf, state, targetOf, valueIn } from "./state.js";

const DATE = /^\d{4}-\d\d-\d\d([T ]+\d\d?:\d\d.*)?$/;

/** The value that was typed, or what is wrong with it. */
function read(text, { field, most }) {
  if (text === "") return { value: null };
  if (field === "note") return { value: text };
  if (field === "due")
    return DATE.test(text) ? { value: text } : { fault: "Write it like 2031-03-21 or 2031-03-21 17:00." };
  if (field === "daysLate")
    return /^\d{1,4}$/.test(text) ? { value: Number(text) } : { fault: "Give a whole number." };
  const value = /^(\d{1,6}|\d{0,6}[.,]\d\d?)$/.test(text) ? Number(text.replace(",", ".")) : Number.NaN;
  if (field === "marks") return value <= most ? { value } : { fault: `Give from 0 to ${most}.` };
  return value >= 0 ? { value } : { fault: "Give a number like 7.5." };
}

/** The same edit for the rest of a batch, other than those who were given something else on their own. */
function editsForOthers(others, { field, name, was, value }) {
  const edits = others.map((other) => {
    const target = targetOf(other);
    return { ...target, field, name, was: valueIn(entryOf(other, target.isShared), { field, name }), value };
  });
  const taken = edits.filter((edit) => [null, was, value].includes(edit.was));
  const kept = edits.length - taken.length;
  state.remark =
    others.length === 0
      ? ""
      : `Given to ${taken.length + 1}${kept > 0 ? `; ${counted(kept, "other")} had their own, which stays` : ""}`;
  return taken;
}

/**
 * `place` has the override's `field`, and for a mark or an exercise its `name` and the `most` that it is out of.
 * `others` gives the students who are marked together with this one.
 */
export function field(
  label,
  student,
  isShared,
  place,
  { placeholder = "", others = () => [], onEnter } = {},
) {
  const input = element(place.field === "note" ? "textarea" : "input", {
    autocomplete: "off",
    maxLength: 10_000,
    name: place.field,
  });
  const fault = element("small", { className: "fault" });
  const outOf = place.most !== undefined && element("small", {}, `/ ${place.most}`);
  const row = element("label", { className: "field" }, element("span", {}, label), input, outOf, fault);
  let seen = null;
  const isTyped = () => input.value.trim() !== String(seen ?? "").trim();

  function show() {
    seen = valueIn(entryOf(student, isShared), place);
    input.value = seen ?? "";
    input.placeholder = (isShared ? null : valueIn(entryOf(student, true), place)) ?? placeholder;
    fault.textContent = seen > place.most ? `That is more than ${place.most}.` : "";
  }

  /** False if what was typed cannot be used. */
  row.commit = (isConfirmed = false) => {
    // Enter on a value that is there already passes it on to the rest of the batch.
    if (!isTyped() && !(isConfirmed && seen !== null && others().length > 0)) return true;
    const { value, fault: why } = read(input.value.trim(), place);
    fault.textContent = why ?? "";
    if (why) return false;
    const edit = { ...targetOf(student, isShared), field: place.field, name: place.name, was: seen, value };
    seen = value;
    input.value = value ?? "";
    save([edit, ...editsForOthers(others(), edit)]);
    return true;
  };
  row.isTyped = isTyped;
  row.refresh = () => {
    const isInUse = document.activeElement === input && document.hasFocus();
    if (!isTyped() && !isInUse) show();
  };
  input.onfocus = () => input.tagName === "INPUT" && input.select();
  input.onblur = () => row.commit() && queueMicrotask(row.refresh);
  input.onkeydown = (event) => {
    if (event.isComposing) return;
    if (event.key === "Escape") {
      if (!row.commit()) {
        event.preventDefault();
        show();
      }
      input.blur();
    } else if (event.key === "Enter" && !event.shiftKey) {
      event.preventDefault();
      if (row.commit(true)) onEnter?.(row);
    }
  };
  show();
  return row;
}

export const fieldsIn = (place) => [...place.querySelectorAll(".field")];

/** Saves what is typed. If a box has something unusable, goes to it and gives false. */
export function commitAll(place) {
  const faulty = fieldsIn(place).find((row) => !row.commit());
  faulty?.control.focus();
  return !faulty;
}
