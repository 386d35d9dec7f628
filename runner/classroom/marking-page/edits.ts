// One change that the page asks for, and what it does to an entry of the overrides.
import { isDeepStrictEqual } from "node:util";
import * as z from "zod";
import { KataError } from "../../base/kata-error.ts";
import type { Assignment } from "../model/assignment.ts";
import { parseDue } from "../model/deadline.ts";
import { marksOf } from "../model/marks.ts";
import { type Comment, commentSchema, type Override } from "../roster/overrides.ts";
import type { Data } from "./yaml-splicer.ts";

const LONGEST_TEXT = 10_000;

const target = z.object({
  student: z.string(),
  /** It is for the entry of the student's group. */
  isShared: z.boolean(),
  /** The answers that the teacher was looking at. */
  code: z.string(),
});

/** `was` is what the teacher saw there, and null stands for nothing. */
const changing = <T extends z.ZodType>(value: T): { was: z.ZodNullable<T>; value: z.ZodNullable<T> } => ({
  was: value.nullable(),
  value: value.nullable(),
});

export const editSchema = z.discriminatedUnion("field", [
  target.extend({ field: z.enum(["marks", "scores"]), name: z.string(), ...changing(z.number()) }),
  target.extend({ field: z.enum(["score", "daysLate"]), ...changing(z.number()) }),
  target.extend({ field: z.enum(["due", "note", "checked"]), ...changing(z.string()) }),
  target.extend({
    field: z.literal("comments"),
    ...changing(commentSchema),
    /** The line's code, where the comment was written on another student's answer. */
    beside: z.string().optional(),
  }),
]);

export type Edit = z.infer<typeof editSchema>;

export function isSameComment(a: Comment | null, b: Comment | null): boolean {
  return a !== null && b !== null && a.exercise === b.exercise && a.line === b.line && a.text === b.text;
}

/** Throws for a value that grading would refuse. */
export function checkEdit(edit: Edit, assignment: Assignment): void {
  const { field, value } = edit;
  const refuse = (reason: string): never => {
    throw new KataError(reason);
  };
  const exercise =
    edit.field === "comments" ? edit.value?.exercise : edit.field === "scores" ? edit.name : undefined;
  if (exercise !== undefined && !assignment.exercises.some(({ id }) => id === exercise))
    refuse(`"${exercise}" is not in this assignment.`);
  if (edit.field === "marks" && edit.value !== null) {
    const { maxScore } =
      marksOf(assignment).find(({ name }) => name === edit.name) ??
      refuse(`This assignment has no mark "${edit.name}".`);
    if (edit.value > maxScore) refuse(`${edit.name} is out of ${maxScore}. Give from 0 to ${maxScore}.`);
  }
  if (typeof value === "number" && value < 0) refuse("Give 0 or more.");
  if (field === "daysLate" && !Number.isSafeInteger(value ?? 0)) refuse("Give a whole number of days.");
  if (field === "due" && value !== null)
    parseDue(value, assignment.deadline?.timeZone ?? "UTC", "The extension");
  const text = typeof value === "object" ? value?.text : value;
  if (typeof text === "string" && text.length > LONGEST_TEXT)
    refuse(`Shorten it to ${LONGEST_TEXT} characters.`);
}

/** The same comment for another answer: at the nearest line with the same code, or else on the whole answer. */
export function placed(
  { exercise, line = 0, text }: Comment,
  code: string,
  lines: readonly string[],
): Comment {
  const [nearest] = lines
    .flatMap((other, index) => (other.trim() === code.trim() && /\w/.test(code) ? index + 1 : []))
    .sort((a, b) => Math.abs(a - line) - Math.abs(b - line));
  return nearest === undefined ? { exercise, text } : { exercise, line: nearest, text };
}

/** What the entry has in the edit's place. For a comment, that is either of the edit's two, or none. */
export function valueUnder(edit: Edit, override: Override): Edit["value"] {
  if (edit.field === "comments")
    return (
      [edit.was, edit.value].find((one) => override.comments?.some((other) => isSameComment(one, other))) ??
      null
    );
  if (!("name" in edit)) return override[edit.field] ?? null;
  return new Map(Object.entries(override[edit.field] ?? {})).get(edit.name) ?? null;
}

/** An edit that is `done` was perhaps saved by a request whose reply was lost. */
export function standingOf(edit: Edit, override: Override): "done" | "due" | "clash" {
  const now = valueUnder(edit, override);
  if (isDeepStrictEqual(now, edit.value)) return "done";
  return isDeepStrictEqual(now, edit.was) || edit.field === "checked" ? "due" : "clash";
}

/** The entry after the edit. */
export function withEdit(override: Override, edit: Edit): Override {
  if (edit.field === "comments") {
    const comments = [...(override.comments ?? [])];
    const index = comments.findIndex((comment) => isSameComment(comment, edit.was));
    comments.splice(index < 0 ? comments.length : index, 1, ...(edit.value ? [edit.value] : []));
    return { ...override, comments };
  }
  const value = edit.value ?? undefined;
  return {
    ...override,
    [edit.field]: "name" in edit ? { ...override[edit.field], [edit.name]: value } : value,
  };
}

/** Makes the file's own `data` follow from `before` to `after`, leaving as it is written whatever is the same in both. */
export function follow(data: unknown, before: unknown, after: unknown): unknown {
  if (isDeepStrictEqual(before, after)) return data;
  if (typeof after !== "object" || after === null) return after;
  if (Array.isArray(after)) {
    const [old, written] = [before, data].map((list): unknown[] => (Array.isArray(list) ? list : []));
    const items = after.map((item, index) => {
      const kept = old?.indexOf(item) ?? -1;
      if (kept >= 0) return written?.[kept];
      return old?.length === after.length
        ? follow(written?.[index], old[index], item)
        : follow(undefined, undefined, item);
    });
    return items.length > 0 ? items : undefined;
  }
  const map: Data = data instanceof Map ? data : new Map();
  const [old, now] = [new Map(Object.entries(before ?? {})), new Map(Object.entries(after))];
  for (const key of new Set([...old.keys(), ...now.keys()])) {
    const value = follow(map.get(key), old.get(key), now.get(key));
    if (value === undefined) map.delete(key);
    else map.set(key, value);
  }
  // The overrides may have no empty entry.
  return map.size > 0 ? map : undefined;
}
