import { indexBy } from "../../base/index-by.ts";
import { KataError } from "../../base/kata-error.ts";
import { clip } from "../../base/printable.ts";
import { nearest } from "../../catalog/suggestion.ts";
import { folderKey } from "../gradebook/names.ts";
import type { Notice } from "../model/notice.ts";
import type { Override, Overrides } from "./overrides.ts";
import type { Student } from "./student.ts";

/** Each guess at what a key was meant to be reads the whole class. */
const MOST_GUESSES = 25;

/** What an entry's key can name a student by. */
type Named = Pick<Student, "id" | "name" | "group" | "otherId"> & {
  readonly row?: { readonly group?: string | undefined } | undefined;
};

export interface Matched extends Pick<Student, "override" | "groupOverride"> {
  /** The keys of the entries that they come from. */
  readonly ownKey: string | undefined;
  readonly groupKey: string | undefined;
}

/** The gradebook may list a group for a student who handed in alone. */
export function groupOf({ group, row }: Named): string | undefined {
  return group ?? row?.group;
}

function merged(shared: Override | undefined, own: Override | undefined): Override | undefined {
  if (!shared || !own) return own ?? shared;
  const scores = (shared.scores ?? own.scores) && { ...shared.scores, ...own.scores };
  const files = (shared.files ?? own.files) && { ...shared.files, ...own.files };
  const marks = (shared.marks ?? own.marks) && { ...shared.marks, ...own.marks };
  const comments = (shared.comments ?? own.comments) && [...(shared.comments ?? []), ...(own.comments ?? [])];
  return { ...shared, ...own, scores, files, marks, comments };
}

/** Gives each override to the student whose id it names, or else to the only one with that name, or to a group. */
export function matchOverrides(
  overrides: Overrides,
  students: readonly Named[],
  notices: Notice[],
): (student: Named) => Matched {
  const byId = new Map(students.toReversed().map((student) => [student.id, student]));
  const byName = indexBy(students, ({ name }) => [name]);
  const byFolded = indexBy(students, ({ id, name }) => [folderKey(id), folderKey(name)]);
  const groups = new Set(students.flatMap((student) => groupOf(student) ?? []));
  // Until a worksheet spells it out, a group goes by its folder's name.
  const groupsByFolder = indexBy(groups, (group) => [folderKey(group)]);
  const ofGroups = new Map<string | undefined, Override>();
  const byOtherId = new Map(students.map((student) => [student.otherId, student]));
  const groupKeys = new Map<string | undefined, string>();
  const ownKeys = new Map<Named, string>();
  let unmatched = 0;
  for (const [key, override] of overrides) {
    const withId = byId.get(key);
    const [group, ...alike] = groups.has(key)
      ? [key]
      : byName.has(key)
        ? []
        : (groupsByFolder.get(folderKey(key)) ?? []);
    if (!withId && group !== undefined && alike.length === 0) {
      ofGroups.set(group, { ...ofGroups.get(group), ...override });
      groupKeys.set(group, key);
      continue;
    }
    const other = byOtherId.get(key);
    if (other && other !== withId) {
      const entry = other.group ?? other.id;
      throw new KataError(
        `The overrides name "${key}", which is the number on the work of ${entry}${withId ? `, and also the id of ${withId.name}` : ""}. Write "${entry}"${withId ? ` or "${withId.name}"` : ""} in its place.`,
      );
    }
    const [student, ...namesakes] = withId
      ? [withId]
      : (byName.get(key) ?? byFolded.get(folderKey(key)) ?? []);
    if (!student) {
      const [guess] =
        unmatched++ < MOST_GUESSES ? nearest(clip(key, 100), [...byId.keys(), ...byName.keys()]) : [];
      const reason = `"${key}" is no student's id or name, so nothing was overridden. Use the id in grades.csv${guess ? `; "${guess}" is close` : ""}.`;
      notices.push({ kind: "unmatched", file: "overrides", reason });
    } else if (namesakes.length > 0) {
      const ids = [student, ...namesakes].map(({ id }) => id).join(" or ");
      throw new KataError(
        `The overrides name "${key}", but several students are called that. Use an id: ${ids}.`,
      );
    } else if (ownKeys.has(student)) {
      throw new KataError(
        `The overrides name ${student.name} both by id and by name. Merge the two entries.`,
      );
    } else {
      ownKeys.set(student, key);
    }
  }
  return (student) => {
    const groupOverride = ofGroups.get(groupOf(student));
    const ownKey = ownKeys.get(student);
    const override = merged(groupOverride, ownKey === undefined ? undefined : overrides.get(ownKey));
    return { override, groupOverride, ownKey, groupKey: groupKeys.get(groupOf(student)) };
  };
}
