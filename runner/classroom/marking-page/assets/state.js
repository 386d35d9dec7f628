// @ts-nocheck: this runs in a browser, whose types would otherwise leak into the whole runner.
// What the page knows, and what follows from it.

export const state = {
  /** From the server: the graded class, and for each of its students what the overrides say. */
  class: undefined,
  decided: [],
  version: "",
  isUpToDate: true,
  /** Edits on their way to the server, the oldest first. */
  pending: [],
  view: "class",
  /** The answer on show: a student's id, and an exercise's place. */
  student: undefined,
  exercise: 0,
  together: "alone",
  hidesNames: location.hash === "#hide-names" || sessionStorage.hidesNames === "true",
  /** What came of the last action, where that is more than "saved". */
  remark: "",
};

export const announce = () => document.dispatchEvent(new Event("state"));

export async function ask(name, query = {}, body = undefined) {
  const request = body && {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
  };
  const response = await fetch(`${name}?${new URLSearchParams(query)}`, request).catch(() => {
    throw new Error(
      'The page cannot reach "kata mark". If it has stopped, run it again and open its new address.',
    );
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

export const studentWith = (id) => state.class.students.find((student) => student.id === id);

export const isSameComment = (a, b) =>
  a?.exercise === b?.exercise && a?.line === b?.line && a?.text === b?.text;

function withEdit(entry, { field, name, was, value }) {
  if (field !== "comments")
    return { ...entry, [field]: name === undefined ? value : { ...entry[field], [name]: value } };
  const others = (entry.comments ?? []).filter(
    (comment) => !isSameComment(comment, was) && !isSameComment(comment, value),
  );
  return { ...entry, comments: value ? [...others, value] : others };
}

/** A student's own entry, or their group's, as it will be once the pending edits are saved. */
export function entryOf(student, isShared) {
  const isFor = (edit) =>
    edit.isShared === isShared &&
    (edit.student === student.id || (isShared && edit.group && edit.group === student.group));
  return state.pending
    .filter(isFor)
    .reduce(withEdit, state.decided[student.index][isShared ? "shared" : "own"]);
}

export function valueIn(entry, { field, name }) {
  if (name === undefined) return entry[field] ?? null;
  return Object.hasOwn(entry[field] ?? {}, name) ? entry[field][name] : null;
}

export const valueFor = (student, place) =>
  valueIn(entryOf(student, false), place) ?? valueIn(entryOf(student, true), place);

/** The start of an edit for a student's work, which for a group goes in the group's entry. */
export function targetOf({ id, code, group }, isShared = group !== undefined) {
  return { student: id, code, group, isShared };
}

export const membersOf = (student) =>
  student.group === undefined
    ? [student]
    : state.class.students.filter(({ group }) => group === student.group);

export function nameOf(student, isShared = student.group !== undefined) {
  if (state.hidesNames) return `${isShared ? "Group" : "Student"} ${student.number}`;
  return isShared ? (student.group ?? `${student.name}'s group`) : student.name;
}

/** Whether a mark is missing or too high, or something was decided about earlier answers. */
export function isLeft(student) {
  return membersOf(student).some((member) => {
    const hasScore = valueFor(member, { field: "score" }) !== null;
    const isOpen = ({ name, maxScore }) =>
      (valueFor(member, { field: "marks", name }) ?? (hasScore ? 0 : Infinity)) > maxScore;
    return state.class.marks.some(isOpen) || state.decided[member.index].outdated.length > 0;
  });
}

/** Answers that are marked together have the same key. */
function keyOf(student) {
  const { same, diagnosis } = student.answers[state.exercise];
  if (state.together === "alone" || same === undefined) return `student ${student.index}`;
  return state.together === "diagnosis" && diagnosis !== null ? `diagnosis ${diagnosis}` : `answer ${same}`;
}

/** Those who handed in, with one student for each group, in batches that are marked together. The largest are first. */
export function batches() {
  const groups = new Set();
  const isFirst = ({ group }) => group === undefined || (!groups.has(group) && groups.add(group));
  const students = state.class.students.filter((student) => student.answers.length > 0 && isFirst(student));
  if (state.hidesNames) students.sort((a, b) => a.number - b.number);
  const byKey = new Map(students.map((student) => [keyOf(student), []]));
  for (const student of students) byKey.get(keyOf(student)).push(student);
  return [...byKey.values()].sort((a, b) => b.length - a.length);
}

export const batchOf = (student) =>
  batches().find((batch) => batch.some(({ id }) => id === student.id)) ?? [student];
