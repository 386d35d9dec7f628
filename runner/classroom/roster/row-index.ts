import type { GradebookRow } from "../gradebook/gradebook.ts";
import { folded, folderKey, groupKey, letterKey, wordKey } from "../gradebook/names.ts";

export function indexBy<T>(items: Iterable<T>, keysOf: (item: T) => readonly string[]): Map<string, T[]> {
  const index = new Map<string, T[]>();
  for (const item of items) {
    for (const key of new Set(keysOf(item))) {
      if (key !== "" && !index.get(key)?.push(item)) index.set(key, [item]);
    }
  }
  return index;
}

export interface Group {
  readonly name: string;
  readonly members: readonly GradebookRow[];
}

type Lookup<T> = (text: string) => T[];

/** The ways to find students in a class. Each gives all that fit. */
export interface RowIndex {
  readonly withId: Lookup<GradebookRow>;
  readonly withAlias: Lookup<GradebookRow>;
  readonly withName: Lookup<GradebookRow>;
  /** For a name whose words are run together. */
  readonly withLetters: Lookup<GradebookRow>;
  readonly groupsNamed: Lookup<Group>;
}

function lookup<T>(
  items: readonly T[],
  textsOf: (item: T) => readonly string[],
  keyOf: (text: string) => string,
): Lookup<T> {
  const index = indexBy(items, (item) => textsOf(item).map(keyOf));
  return (text) => index.get(keyOf(text)) ?? [];
}

export function indexRows(rows: readonly GradebookRow[]): RowIndex {
  const byGroup = indexBy(rows, ({ group, possibleGroups = [] }) =>
    group === undefined ? possibleGroups : [group],
  );
  const groups = [...byGroup].map(([name, members]) => ({ name, members }));
  const [exactly, roughly] = [folderKey, groupKey].map((keyOf) =>
    lookup(groups, ({ name }) => [name], keyOf),
  );
  return {
    withId: lookup(
      rows,
      ({ id }) => [id],
      (id) => id.toLowerCase(),
    ),
    withAlias: lookup(
      rows,
      ({ aliases }) => aliases.flatMap((alias) => [alias, alias.replace(/@.*/, "")]),
      folded,
    ),
    withName: lookup(rows, ({ name }) => [name, folderKey(name)], wordKey),
    withLetters: lookup(rows, ({ name }) => [name], letterKey),
    groupsNamed: (name) =>
      [exactly, roughly].map((find) => find?.(name) ?? []).find((found) => found.length > 0) ?? [],
  };
}
