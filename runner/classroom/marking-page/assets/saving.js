// @ts-nocheck: this runs in a browser, whose types would otherwise leak into the whole runner.
// Sends edits one request at a time, and shows each that was not saved until the teacher has settled it.
import { $, button, counted, element } from "./dom.js";
import { announce, ask, nameOf, state, studentWith } from "./state.js";

/** Well under the server's limit, even at three bytes a character. */
const CHARACTERS_PER_REQUEST = 250_000;
const LABELS = {
  score: "the final score",
  due: "the extension",
  daysLate: "days late",
  note: "the note",
  checked: "that it still holds",
  comments: "a comment",
};

/** Each has an `edit`, and the server's outcome for it. */
let failures = [];
/** Why the overrides cannot be read just now. */
let problem = "";
/** Requests go in turn, so that an older reply never replaces a newer one. */
let turn = Promise.resolve();
let shown = "";

const inTurn = (work) => (turn = turn.then(work));
const known = () => ({ stamp: state.class?.stamp ?? "", version: state.version });
const storageKey = ({ id }) => `unsaved ${state.class.id} ${id}`;

export const lastFailure = () =>
  failures.at(-1) && `Not saved. ${failures.at(-1).reason ?? "Close this to see why."}`;
export const hasUnsaved = () => state.pending.length > 0 || failures.length > 0;

/** The browser keeps an edit until it is saved, in case the tab is closed or the server stops. */
function keep(edit) {
  try {
    localStorage.setItem(storageKey(edit), JSON.stringify(edit));
  } catch {
    // With the browser's storage full, the edit is still in this tab.
  }
}

function forget(edits) {
  for (const edit of edits) localStorage.removeItem(storageKey(edit));
  failures = failures.filter(({ edit }) => !edits.includes(edit));
}

function take(news) {
  const isChanged = news.decided !== undefined || news.isUpToDate !== state.isUpToDate || problem !== "";
  if (news.class)
    state.class = {
      ...news.class,
      students: news.class.students.map((student, index) => ({ ...student, index })),
    };
  Object.assign(state, {
    decided: news.decided ?? state.decided,
    version: news.version,
    isUpToDate: news.isUpToDate,
  });
  problem = "";
  return isChanged;
}

/** Takes in what has changed in another tab, an editor or a grading. It also waits for the edits before it. */
export function refresh() {
  return inTurn(async () => {
    try {
      if (take(await ask("news", known()))) announce();
    } catch (error) {
      problem = error.message;
      drawTroubles();
    }
  });
}

async function sendPending() {
  while (state.pending.length > 0) {
    let size = 0;
    const edits = state.pending.filter((edit, index) => {
      size += JSON.stringify(edit).length;
      return index === 0 || size < CHARACTERS_PER_REQUEST;
    });
    const reply = await ask("edits", known(), edits).catch(({ message }) => ({
      outcomes: edits.map(() => ({ is: "failed", reason: message })),
    }));
    if (reply.version) take(reply);
    state.pending = state.pending.slice(edits.length);
    forget(edits.filter((_, index) => reply.outcomes[index].is === "saved"));
    failures.push(
      ...reply.outcomes.flatMap((outcome, index) =>
        outcome.is === "saved" ? [] : { ...outcome, edit: edits[index] },
      ),
    );
    announce();
  }
}

export function save(edits) {
  const placeOf = ({ student, isShared, field, name }) => JSON.stringify([student, isShared, field, name]);
  const retyped = new Set(edits.filter(({ field }) => field !== "comments").map(placeOf));
  forget(failures.map(({ edit }) => edit).filter((edit) => retyped.has(placeOf(edit))));
  for (const edit of edits.map((one) => ({ ...one, id: crypto.randomUUID(), at: Date.now() }))) {
    keep(edit);
    state.pending.push(edit);
  }
  inTurn(sendPending);
  announce();
}

/** Offers again what an earlier visit could not save. */
export function recoverUnsaved() {
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(storageKey({ id: "" })));
  const edits = keys.map((key) => JSON.parse(localStorage[key])).sort((a, b) => a.at - b.at);
  failures = edits.map((edit) => ({ is: "failed", reason: "This is left from an earlier visit.", edit }));
}

const quoted = (value) =>
  value === null ? "nothing" : typeof value === "number" ? value : `“${value.text ?? value}”`;

function describe({ edit, is, theirs }) {
  const student = studentWith(edit.student);
  const what = `${student ? nameOf(student, edit.isShared) : edit.student}, ${edit.name ?? LABELS[edit.field]}`;
  if (is !== "clash")
    return `${what}: ${edit.value === null ? `removing ${quoted(edit.was)}` : quoted(edit.value)}`;
  const other =
    edit.field === "comments" ? "it has been changed or removed" : `the file now has ${quoted(theirs)}`;
  return `${what}: you gave ${quoted(edit.value)}, but ${other}`;
}

function troubleView(alike) {
  const [{ is, reason }] = alike;
  const [cause, again, drop] = {
    clash: ["It was changed meanwhile, in another tab or an editor.", "Use mine", "Keep theirs"],
    regraded: ["Other answers have been graded since you looked.", "Save anyway", "Discard"],
  }[is] ?? [reason, "Try again", "Discard"];
  const discard = () => {
    forget(alike.map(({ edit }) => edit));
    announce();
  };
  const retry = () => {
    discard();
    save(alike.map(({ edit, theirs = edit.was, code = edit.code }) => ({ ...edit, was: theirs, code })));
  };
  return element(
    "div",
    {},
    element("p", {}, element("b", {}, `${counted(alike.length, "change")} not saved. `), cause),
    element(
      "ul",
      {},
      alike.map((failure) => element("li", {}, describe(failure))),
    ),
    button(again, retry, "main"),
    button(drop, discard),
  );
}

export function drawTroubles() {
  const now = JSON.stringify([problem, state.hidesNames, failures.map(({ edit }) => edit.id)]);
  if (now === shown) return;
  shown = now;
  const causeOf = ({ is, reason }) => reason ?? is;
  const causes = [...new Set(failures.map(causeOf))];
  $("#troubles").replaceChildren(
    ...(problem && !causes.includes(problem) ? [element("div", {}, element("p", {}, problem))] : []),
    ...causes.map((cause) => troubleView(failures.filter((failure) => causeOf(failure) === cause))),
  );
}
