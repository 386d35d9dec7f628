// `describe`, `test` and the hooks, which only take notes. Vitest's own runner cannot be stopped at one check and
// taken up at the next, and would be paid for again in every answer's realm.
import { clip, printable } from "../../../base/printable.ts";
import { unusedName } from "../../../base/unused-name.ts";
import { enter, leave, statementOffset } from "./sites.ts";
import { rowsOf, titleOf } from "./titles.ts";

export type Body = (...args: unknown[]) => unknown;
const HOOKS = ["beforeAll", "beforeEach", "afterEach", "afterAll"] as const;

interface Options {
  readonly skip?: boolean;
  readonly todo?: boolean;
  readonly fails?: boolean;
  readonly timeout?: number;
}

interface Definition {
  readonly title: string;
  readonly body: Body;
  readonly options: Options;
  /** The offset of the statement that made it. */
  readonly at: number;
}

export type Group = Record<(typeof HOOKS)[number], Body[]>;

export interface Check extends Definition {
  /** Outermost first, starting with the file. */
  readonly groups: readonly Group[];
}

type Define = (title: unknown, options: Options, body: Body | undefined) => void;

const MODIFIERS = ["skip", "todo", "fails", "concurrent", "sequential"];

let open: { readonly group: Group; readonly members: (Definition & { isGroup: boolean })[] } | undefined;

function openGroup(what: string): NonNullable<typeof open> {
  if (!open) throw new Error(`${what} cannot be called while a check is running. Move it out of the check.`);
  return open;
}

const textOf = (title: unknown): string => (typeof title === "function" ? title.name : String(title));

/** Reads `(body, timeout)` and `(options, body)`. */
function optionsAndBody(first: unknown, second: unknown): [Options, Body | undefined] {
  const [options, body] = typeof first === "function" ? [second, first] : [first, second];
  return [typeof options === "number" ? { timeout: options } : Object(options), body as Body | undefined];
}

function definer(define: Define, preset: Options = {}): object {
  const call = (title: unknown, first: unknown, second: unknown): void => {
    const [options, body] = optionsAndBody(first, second);
    define(title, { ...preset, ...options }, body);
  };
  const overTable =
    (spreads: boolean) =>
    (table: readonly unknown[], ...cells: unknown[]) =>
    (title: unknown, first: unknown, second: unknown): void => {
      const [options, body] = optionsAndBody(first, second);
      const rows = rowsOf(table, cells);
      const argumentsOf = (row: unknown, context: unknown): unknown[] =>
        spreads ? (rows.every(Array.isArray) ? (row as unknown[]) : [row]) : [row, context];
      rows.forEach((row, index) => {
        const bound = body && ((context: unknown) => body(...argumentsOf(row, context)));
        call(titleOf(textOf(title), row, index), options, bound);
      });
    };
  for (const name of MODIFIERS)
    Object.defineProperty(call, name, { get: () => definer(define, { ...preset, [name]: true }) });
  return Object.assign(call, {
    each: overTable(true),
    for: overTable(false),
    skipIf: (condition: unknown) => definer(define, { ...preset, skip: preset.skip || Boolean(condition) }),
    runIf: (condition: unknown) => definer(define, { ...preset, skip: preset.skip || !condition }),
  });
}

function definerOf(isGroup: boolean): object {
  return definer((title, options, body) => {
    const { members } = openGroup(isGroup ? "describe" : "test");
    // What is skipped is no check: it can neither earn a point nor cost one.
    if (!body || options.skip || options.todo) return;
    members.push({ title: textOf(title), body, options, at: statementOffset(), isGroup });
  });
}

export const test = definerOf(false);
export const describe = definerOf(true);
export const hooks = Object.fromEntries(
  HOOKS.map((name) => [name, (body: Body) => void openGroup(name).group[name].push(body)]),
);

/** Runs a test file, and then each group's body, as Vitest does. Returns the checks in order, by full name. */
export async function collect(file: () => Promise<void>): Promise<Map<string, Check>> {
  const checks = new Map<string, Check>();
  async function read(body: Body, titles: string[], above: Group[], inherited: Options): Promise<void> {
    const level: typeof open = {
      group: { beforeAll: [], beforeEach: [], afterEach: [], afterAll: [] },
      members: [],
    };
    const groups = [...above, level.group];
    open = level;
    try {
      await body(test);
    } finally {
      open = undefined;
    }
    for (const member of level.members) {
      const [path, options] = [[...titles, member.title], { ...inherited, ...member.options }];
      if (member.isGroup) {
        enter(member.at);
        await read(member.body, path, groups, options);
        leave(member.at);
        continue;
      }
      const name =
        printable(
          clip(
            path
              .join(" > ")
              .replace(/\s*\n\s*/g, " ")
              .trim(),
            1000,
          ),
        ) || "(no name)";
      checks.set(unusedName(name, checks), { ...member, options, groups });
    }
  }
  await read(file, [], [], {});
  return checks;
}
