import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { removeTree } from "../../base/file-tree.js";
import { loadExercise, openPack } from "../../catalog/pack.ts";
import { Judge, typesAt } from "../../judge/index.ts";
import { treeOf } from "../../tutor/evidence/parts.ts";
import { typeLeads } from "../../tutor/types/type-leads.ts";
import { nextFailure } from "../../verdict/next-failure.ts";
import { write } from "../kata.ts";

const RIGHT = `export class Box {
  #sealed = true;
  readonly label: string = "";
  again(): this { return this; }
}
export function pair<T>(first: T, second: NoInfer<T>): T[] { return [first, second]; }
export function count(items: readonly number[]): number { return items.length; }
export function size(value: string): "text";
export function size(value: unknown): string;
export function size(value: unknown): string { return "text"; }
export type Wide<T> = [T] extends [string] ? string : [T] extends [number] ? number : boolean;
export function state(): { now: "on" | "off" } { return { now: "on" }; }
export function only<T, K extends keyof T>(whole: T, key: K): Pick<T, K> { return whole; }
export function wrap<T>(value: T): { value: T } { return { value }; }
export function span(from?: number, to?: number): number { return 0; }
export type Given<T> = Exclude<T, undefined>;
export type Arity<P extends unknown[]> = Required<P>["length"];
export function width<R extends readonly unknown[]>(row: R & (number extends R["length"] ? never : unknown)) {}
export type Run<K> = [K] extends ["a" | "b"] ? () => void : null;
export type Held<X extends { it?: unknown }> = X extends { it?: infer V } ? V : never;
export const none: { items: [] } = { items: [] };
export interface Sheet { rows: number[] }
export function sheet(rows: number[]): Sheet { return { rows }; }
export function turn<A, B>(item: A, by: (item: A) => B): B[] { return [by(item)]; }
export const names = [1].map((one) => String(one));
export function first(list: readonly { at: 1 }[]): 1;
export function first(list: readonly { at: 2 }[]): 2;
export function first(list: readonly { at: number }[]): number { return 1; }
interface Pets { cat: "purr"; dog: "bark" }
export function teach<K extends keyof Pets>(pet: K, say: () => NoInfer<Pets[K]>) {}
export type Size<T extends { size: unknown }> = T extends { set: infer Patch extends { size?: unknown } } ? T["size"] : never;
export function visit<T>(item: T, see: (both: [T, T]) => void) {}
export type Kept<T extends unknown[]> = T extends string[]
  ? { [K in keyof T]: string }
  : never;
export class Base {}
`;
const CHECKS = `import { expectTypeOf, test } from "vitest";
import { type Arity, Base, Box, count, first, names, turn, type Given, type Held, none, sheet, only, pair, type Run, size, span, state, type Wide, width, wrap, teach, type Size, visit, type Kept } from "./box";
class Crate extends Box { lid = 1; }
test("mixed", () => {
  // @ts-expect-error
  pair(1, null);
});
test("fixed", () => {
  // @ts-expect-error
  new Box().label = "a";
});
test("alike", () => {
  // @ts-expect-error
  const _box: Box = { label: "", again: () => new Box() };
});
test("frozen", () => { count([1] as readonly number[]); });
test("label", () => { expectTypeOf(new Box().label).toEqualTypeOf<string>(); });
test("again", () => { expectTypeOf(new Crate().again()).toEqualTypeOf<Crate>(); });
test("size", () => { expectTypeOf(size("a")).toEqualTypeOf<"text">(); });
test("whole", () => { expectTypeOf<Wide<"a" | true>>().toEqualTypeOf<boolean>(); });
test("number", () => { expectTypeOf<Wide<1>>().toEqualTypeOf<number>(); });
test("state", () => { expectTypeOf(state().now).toEqualTypeOf<"on" | "off">(); });
test("only", () => {
  // @ts-expect-error
  only({ a: 1, b: 2 }, "a").b;
});
test("wrap", () => { wrap(1); wrap(1).value = 2; });
test("span", () => { span(undefined, 2); });
test("given", () => { expectTypeOf<Given<1 | null | undefined>>().toEqualTypeOf<1 | null>(); });
test("arity", () => {
  // @ts-expect-error
  const _arity: Arity<[1, 2?]> = 1;
});
test("width", () => {
  width([1] as const);
  // @ts-expect-error
  width([1].slice());
});
test("held", () => { expectTypeOf<Held<{ it?: 1 }>>().toEqualTypeOf<1>(); });
test("none", () => { expectTypeOf<[...typeof none.items, 1]>().toEqualTypeOf<[1]>(); });
test("sheet", () => { const _plain: { rows: number[] } = sheet([]); });
test("turn", () => { expectTypeOf(turn(1, (one) => one > 0)).toEqualTypeOf<boolean[]>(); });
test("names", () => { expectTypeOf(names[0]).toEqualTypeOf<string>(); });
test("first", () => { first([] as { at: 1 }[]); });
test("teach", () => {
  teach("cat", () => "purr" as const);
  // @ts-expect-error
  teach("cat", () => "bark" as const);
});
test("patch", () => { expectTypeOf<Size<{ size: 1; set: { size: 2 } }>>().toEqualTypeOf<1>(); });
test("visit", () => { visit(1, (both) => expectTypeOf(both.length).toEqualTypeOf<2>()); });
declare function copy<T extends unknown[]>(items: T): [...T];
test("kept", () => { const _kept = (kept: Kept<["a"]>) => expectTypeOf(copy(kept)).toEqualTypeOf<[string]>(); });
test("base", () => { class _Own extends Base {} });
test("grown", () => { class _Own extends Base { grown(): _Own { return this; } } });
test("run", () => {
  const _run = (run: Run<"b">) => run();
  // @ts-expect-error
  const _other = (run: Run<"c">) => run();
});
`;

const folder = mkdtempSync(join(tmpdir(), "kata-traces-"));
for (const [path, text] of Object.entries({
  "exercises/basics/box/exercise.yaml":
    "version: 1\ntitle: Box\nlevel: 1\norder: 1\nconcept: Types\norigin: C\n",
  "exercises/basics/box/README.md": "# Box\n",
  "exercises/basics/box/hints.yaml": "ladder: [A nudge.]\n",
  "exercises/basics/box/starter.ts": "export {};\n",
  "exercises/basics/box/examples.test.ts": CHECKS,
  "solutions/basics/box/solution.ts": RIGHT,
  "solutions/basics/box/hidden.test.ts": `import { expect, test } from "vitest";
import { count } from "./box";
test("empty", () => { expect(count([])).toBe(0); });
`,
}))
  write(join(folder, path), text);
const pack = openPack(folder);
const judge = new Judge();
const suite = await judge.prepare(loadExercise(pack, pack.entries[0]));
afterAll(() => {
  judge.close();
  removeTree(folder);
});

async function leadsFor(from, to, overrides = {}) {
  const text = RIGHT.replace(from, to);
  const verdict = await judge.judge(suite, text);
  const { signal } = new AbortController();
  const subject = { suite, judge, text, tree: treeOf(text), verdict, failed: nextFailure(verdict), signal };
  return typeLeads({ ...subject, rights: [RIGHT], ...overrides });
}

test.each([
  [
    "which argument decided T",
    "NoInfer<T>",
    "T",
    6,
    "`T` became `number | null`, decided by `first` (given `1`) and `second` (given `null`)",
  ],
  ["a missing readonly", "readonly label", "label", 3, "nothing marks `label` as read-only"],
  [
    "a class that any look-alike fits",
    '#sealed = true;\n  readonly label: string = "";\n  again(): this',
    '\n  readonly label: string = "";\n  again(): Box',
    1,
    "compared by their members",
  ],
  [
    "a parameter that refuses",
    "items: readonly number[]",
    "items: number[]",
    7,
    "a read-only value cannot be given",
  ],
  ["an optional field", "label: string", "label?: string", 3, "the `?` makes `label` optional"],
  ["a forgotten subclass", "again(): this", "again(): Box", 4, "the subclass is forgotten"],
  ["overloads in the wrong order", /(.*: "text";\n)(.*\n)/, "$2$1", 8, "first overload that fits"],
  [
    "a conditional type that distributes",
    "[T] extends [string]",
    "T extends string",
    11,
    "so it distributes",
  ],
  ["a widened literal", ': { now: "on" | "off" } {', " {", 12, 'from the one value `"on"`'],
  [
    "an intersection that offers too much",
    "Pick<T, K> {",
    "Pick<T, K> & Partial<T> {",
    13,
    "offers all that",
  ],
  ["a constraint that keeps literals", "wrap<T>", "wrap<T extends number | object>", 14, "literal type"],
  ["a constraint that refuses", "wrap<T>", "wrap<T extends object>", 14, "falls outside it"],
  [
    "overloads that hide the body's signature",
    "export function span",
    "export function span(): number; export function span(a: number, b: number): number;\nexport function span",
    15,
    "never the signature of the body on line 16",
  ],
  ["a null that is lost", "Exclude<T, undefined>", "NonNullable<T>", 16, "`null` as well as `undefined`"],
  ["the length of a tuple with optional elements", "Required<P>", "P", 17, "union of every length"],
  [
    "a demand that is missing",
    /row: R & .*unknown\)\)/,
    "row: R)",
    18,
    "whose length the compiler does not know",
  ],
  [
    "a lookup of an optional property",
    "X extends { it?: infer V } ? V : never",
    'X["it"]',
    20,
    "brings `undefined`",
  ],
  ["an array for the empty tuple", "{ items: [] } =", "{ items: unknown[] } =", 21, "not the empty tuple"],
  [
    "a member of a result that does not fit",
    "{ rows: number[] }",
    "{ rows: readonly number[] }",
    22,
    "is read-only",
  ],
  [
    "one type parameter for both ends of a callback",
    "<A, B>(item: A, by: (item: A) => B): B[]",
    "<A>(item: A, by: (item: A) => A): A[]",
    24,
    "one `A` for what goes in and what comes out",
  ],
  [
    "an any that is handed on",
    "export const names = [1].map((one) => String(one));",
    "const ALL = [1]; const name = (one: number) => [one].reduce<any>(String, 0); export const names = ALL.map(name);",
    25,
    "is given `any` as a type argument",
  ],
  [
    "unions that list too few members",
    /export function first.*\n.*\n/,
    `type One = { at: 3 } | { at: 4 }; type Two = { at: 2 } | { at: 5 };
    export function first(list: readonly One[]): 1; export function first(list: readonly Two[]): 2;`,
    26,
    "The overloads take `One` (line 26) and `Two` (line 26)",
  ],
  ["a look-up of every key", "Pets[K]", "Pets[keyof Pets]", 30, "looks up every key in `keyof Pets` at once"],
  ["a look-up in an inferred part", 'T["size"]', 'Patch["size"]', 31, "only what `infer` picked out of `T`"],
  ["an array for a tuple", "both: [T, T]", "both: T[]", 32, "Only a tuple type keeps those"],
  [
    "satisfies for an annotation",
    ': { now: "on" | "off" } { return { now: "on" }',
    ' { return { now: "on" satisfies "on" | "off" }',
    12,
    "from the value alone, which gives `string`",
  ],
  [
    "a type parameter for the subclass",
    "class Base {",
    "class Base<T extends Base<T>> {",
    36,
    "pass itself as a type argument",
  ],
  [
    "a look-up of an alias for every key",
    /export const names = .*/,
    "type Key = keyof Both<1>; interface Both<T> { a: string; b: T } type Any<T> = Both<T>[Key]; export const names: Any<1>[] = [];",
    25,
    "looks up every key in `Key` at once",
  ],
])("a type check is traced to its declaration: %s", async (_, from, to, line, words) => {
  const [lead] = await leadsFor(from, to);
  expect(lead).toMatchObject({ basis: "trace", tells: "cause", text: expect.stringContaining(words) });
  expect(lead.lines[0]).toBe(line);
  expect(lead.lines.length).toBeLessThanOrEqual(5);
});

test("where no change mends a conditional type, the branch that it took is told", async () => {
  const [lead] = await leadsFor("? number :", "? bigint :");
  expect(lead).toMatchObject({ tells: "story", lines: [11] });
  expect(lead.text).toMatch(/the branch `bigint` .* `\[T\] extends \[number\]` holds/);
});

test("the branch is also found where the check takes only arrays", async () => {
  const [lead] = await leadsFor("{ [K in keyof T]: string }", "T");
  expect(lead.text).toContain("On line 34, the branch `T`");
});

test("where code is refused through a conditional type, the test that decided it is told", async () => {
  const [lead] = await leadsFor('["a" | "b"]', '["a"]');
  expect(lead.text).toContain('On line 19, the test `[K] extends ["a"]` does not hold in this case');
});

test("where code gets through a conditional type, the test that it passed is told", async () => {
  const [lead] = await leadsFor(
    "NoInfer<Pets[K]>) {}",
    "Sound<K>) {}\ntype Sound<K> =\n  K extends string ? string : unknown;",
  );
  expect(lead.text).toContain("`K extends string` (line 32)");
});

test("it needs no right answer, and quotes none", async () => {
  const [lead] = await leadsFor("NoInfer<T>", "T", { rights: [] });
  expect(lead).toMatchObject({ tells: "cause", lines: [6] });
  expect(lead.text).not.toContain("NoInfer");
});

test("with no time left for trials, the declaration is still named", async () => {
  const [lead] = await leadsFor("NoInfer<T>", "T", { signal: AbortSignal.abort() });
  expect(lead).toMatchObject({ lines: [6], text: expect.stringContaining("`T` has no constraint") });
});

test("when the compiler cannot be asked, there is no hint", async () => {
  const closed = new Judge();
  closed.close();
  expect(await leadsFor("NoInfer<T>", "T", { judge: closed })).toEqual([]);
});

test("the judge gives the type of an expression as text", async () => {
  const question = typesAt("a.ts", [{ start: 10, end: 18 }]);
  expect(await judge.askCompiler({}, "a.ts", 'const a = [1, "x"];', question)).toEqual([
    "(string | number)[]",
  ]);
});

const GUARDED = "export function teach<K extends keyof Pets>(pet: K, say: () => NoInfer<Pets[K]>) {}";
const FITS = "\ntype Fits<K, S, Yes, No> =\n  [S] extends [Pets[keyof Pets]] ? Yes : No;";

test.each([
  ["pet: K, say: () => S, ...ok: Fits<K, S, [], [never]>", "comes to `[]` and so asks for nothing"],
  [
    "this: Fits<K, S, unknown, never>, pet: K, say: () => S",
    "never>` (line 30), which for this call comes to `unknown`",
  ],
  ["pet: K & (S extends string ? unknown : never), say: () => S", 'which for this call comes to `"cat"`'],
])("a guard elsewhere in the signature is told with what it came to: %s", async (parameters, words) => {
  const [lead] = await leadsFor(
    GUARDED,
    `export function teach<K extends keyof Pets, S>(${parameters}) {}${FITS}`,
  );
  expect(lead.text).toContain(words);
  expect(lead.text).not.toMatch(/because|no constraint|All that is asked/);
});

test("a guard that lets code through by its second branch is named", async () => {
  const [lead] = await leadsFor(
    GUARDED,
    "export function teach<K, S>(pet: K, say: () => S, ...ok: Ok<S>) {}\ntype Ok<S> =\n  [S] extends [never] ? [never] : [];",
  );
  expect(lead.text).toContain("second branch of `[S] extends [never]` (line 32)");
  expect(lead.lines).toContain(32);
});

test("a test in the return type is said to refuse nothing", async () => {
  const [lead] = await leadsFor(
    GUARDED,
    "export declare function teach<K extends keyof Pets, S>(pet: K, say: () => S): S extends Pets[K] ? 1 : never;",
  );
  expect(lead.text).toContain("only the type of the result");
});

test("an inferred return type that leaves a type parameter out is said to", async () => {
  const [lead] = await leadsFor(": B[] { return [by(item)]; }", " { return [String(by(item))]; }");
  expect(lead.text).toContain("does not depend on `A` and `B`");
});

test.each([
  "pet: K, say: () => S, ...ok: [Odd<K>] extends [never] ? [] : [never]",
  "pet: K & ([Odd<K>] extends [never] ? unknown : never), say: () => S",
])("a guard that refuses a right call is traced to the alias that decides it: %s", async (parameters) => {
  const [lead] = await leadsFor(
    GUARDED,
    `export function teach<K extends keyof Pets, S>(${parameters}) {}\ntype Odd<K> = K extends "dog" ? never : [K];`,
  );
  expect(lead.text).toContain('`Odd` (line 31), and for this call `Odd<K>` comes to `["cat"]`');
  expect(lead.lines[0]).toBe(31);
});

test("an override that cannot meet `this` is not put down to a lost type", async () => {
  const [lead] = await leadsFor(
    "class Base {}",
    "class Base { grown(): this { return Object.create(this); } }",
  );
  expect(lead.text).toContain("`this` promises the very class");
});
