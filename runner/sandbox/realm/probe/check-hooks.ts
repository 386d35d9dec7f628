// Called by the code that judge/probe/checks.ts inserts into a test file. A hook that is given a value returns it.
import { keep, type Named, noteChange } from "./changes.ts";
import { isObject, membersOf, shapeOf } from "./objects.ts";
import { now } from "./position.ts";

const MOST_SEARCHED = 400;

/** What one statement of a check did. */
export interface Statement {
  readonly variables: () => Record<string, unknown>;
  readonly aliases: readonly string[];
  /** The variables that it depends on, and those that it declares. */
  readonly uses: readonly string[];
  readonly declares: readonly string[];
  readonly results: Named[];
  readonly compared: [Named, Named][];
  readonly repeated: object[];
  readonly found: object[];
  assertion?: { matcher: string; received: Named; expected?: Named };
}

/** The last few, the latest last. */
export const statements: Statement[] = [];
const lefts: unknown[] = [];
let lastSought: unknown;

export function statement(
  variables: Statement["variables"],
  aliases: string[],
  uses: string[],
  declares: string[],
): void {
  lefts.length = 0;
  keep(statements, {
    variables,
    aliases,
    uses,
    declares,
    results: [],
    compared: [],
    repeated: [],
    found: [],
  });
}

export function result<T>(name: string, value: T): T {
  keep(statements.at(-1)?.results, [name, value]);
  return value;
}

export function received<T>(matcher: string, name: string, value: T): T {
  const last = statements.at(-1);
  if (last && now.recorder.isWatching) last.assertion = { matcher, received: [name, value] };
  return value;
}

export function expected<T>(name: string, value: T): T {
  const assertion = statements.at(-1)?.assertion;
  if (assertion && now.recorder.isWatching) assertion.expected = [name, value];
  return value;
}

export function left<T>(value: T): T {
  lefts.push(value);
  return value;
}

export function right<T>(leftName: string, name: string, value: T): T {
  const other = lefts.pop();
  if (isObject(other) && isObject(value))
    keep(statements.at(-1)?.compared, [
      [leftName, other],
      [name, value],
    ]);
  return value;
}

/** The items for a new Set. */
export function gathered<T>(items: T): T {
  if (!now.recorder.isWatching || !isObject(items) || shapeOf(items).kind !== "Array") return items;
  const seen = new Set<unknown>();
  for (const { value } of membersOf(items, MOST_SEARCHED, () => "").members) {
    if (isObject(value) && seen.has(value)) keep(statements.at(-1)?.repeated, value);
    seen.add(value);
  }
  return items;
}

export function sought<T>(item: T): T {
  lastSought = item;
  return item;
}

export function searched<T>(isThere: T): T {
  if (isThere === true && isObject(lastSought)) keep(statements.at(-1)?.found, lastSought);
  return isThere;
}

export function touched<T>(through: string, owner: T): T {
  noteChange(owner, through);
  return owner;
}
