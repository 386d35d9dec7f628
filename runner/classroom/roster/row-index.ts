import { indexBy } from "../../base/index-by.ts";
import type { GradebookRow } from "../gradebook/gradebook.ts";
import { folded, folderKey, groupKey, letterKey, wordKey } from "../gradebook/names.ts";

export interface Group {
  readonly name: string;
  readonly members: readonly GradebookRow[];
}

export const firstFound = <T>(...lists: T[][]): T[] => lists.find((list) => list.length > 0) ?? [];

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

const lowerCase = (text: string): string => text.toLowerCase();
const aliasesOf = ({ aliases }: GradebookRow): string[] =>
  aliases.flatMap((alias) => [alias, alias.replace(/@.*/, "")]);

export function indexRows(rows: readonly GradebookRow[]): RowIndex {
  const byGroup = indexBy(rows, ({ group, possibleGroups = [] }) =>
    group === undefined ? possibleGroups : [group],
  );
  const groups = [...byGroup].map(([name, members]) => ({ name, members }));
  const exactly = lookup(groups, ({ name }) => [name], folderKey);
  const roughly = lookup(groups, ({ name }) => [name], groupKey);
  return {
    withId: lookup(rows, ({ id }) => [id], lowerCase),
    withAlias: lookup(rows, aliasesOf, folded),
    withName: lookup(rows, ({ name }) => [name, folderKey(name)], wordKey),
    withLetters: lookup(rows, ({ name }) => [name], letterKey),
    groupsNamed: (name) => firstFound(exactly(name), roughly(name)),
  };
}
