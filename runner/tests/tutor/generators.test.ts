import { afterAll, expect, test } from "vitest";
import { findEntry, loadExercise, openPack } from "../../catalog/pack.ts";
import { Judge } from "../../judge/index.ts";
import { Tree } from "../../syntax/tree.ts";
import { generatorHints } from "../../tutor/generators/generator-hints.ts";
import { generatorTrials, poolTrials } from "../../tutor/generators/generator-trials.ts";
import { provenPitfallHints } from "../../tutor/hints/pitfall-hints.ts";
import { changed } from "../../tutor/types/trial.ts";
import { nextFailure } from "../../verdict/next-failure.ts";
import { root } from "../kata.ts";

const judge = new Judge();
afterAll(() => judge.close());
const pack = openPack(root);

async function hintFor(id, change = (starter) => starter, source = generatorHints) {
  const exercise = loadExercise(pack, findEntry(pack, id));
  const [suite, text] = [await judge.prepare(exercise), change(exercise.starter)];
  const verdict = await judge.judge(suite, text);
  const { signal } = new AbortController();
  const failed = nextFailure(verdict);
  return (await source({ suite, judge, text, tree: Tree.of(text), verdict, failed, rights: [], signal }))[0];
}

test.each([
  ["{ minLength: 1, maxLength: 3 }", "nested(a, b) === flat(a, b)", 3, "from drawing the empty string"],
  ["{ maxLength: 3 }", "!nested(a, b) || flat(a, b)", 5, "a case in which `nested(a, b)` is false"],
])(
  "a fault that survived is put down to the generator or to the law: %s, %s",
  async (options, law, line, why) => {
    const answer = `import fc from "fast-check";
import type { Definitions } from "./given";
const text = fc.string(${options});
export function properties({ nested, flat }: Definitions) {
  return { agree: fc.property(text, text, (a, b) => ${law}) };
}`;
    expect(await hintFor("two-definitions", () => answer)).toMatchObject({
      tells: "cause",
      lines: [line],
      text: expect.stringContaining(why),
    });
  },
);

const agreeing = (generators, property) => `import fc from "fast-check";
import type { Definitions } from "./given";
${generators}
export function properties({ nested, flat }: Definitions) {
  return { agree: fc.property(${property}) };
}`;

test.each([
  [
    "the branch of a false law",
    "const text = fc.constantFrom('a  b', '');",
    "text, text, (a, b) => (a === b ? flat(a, b) : a.length > 0)",
    [5],
    /`b = "a {2}b"`.*`a === b` is `false`, so line 5 demands `a.length > 0`.*`a.length` is `0`/,
  ],
  [
    "the demand of a false law, before the helper that finds it false",
    "const text = fc.string({ maxLength: 1 }), both = (p: boolean, q: boolean) => p && q;",
    "text, text, (a, b) => both(nested(a, b), flat(a, b))",
    [5, 3],
    /On line 5, `both\(nested.*On line 3, `p` is `false`/,
  ],
  [
    "the use of a generator that is narrow on purpose",
    "const full = fc.string({ minLength: 1, maxLength: 3 }), any = fc.string({ maxLength: 3 });",
    "any, full, (a, b) => nested(a, b) === flat(a, b) && nested(b, a) === flat(b, a)",
    [5],
    /from `full`.*such as `any` draws/,
  ],
  [
    "inputs that are never given",
    "const text = fc.array(fc.boolean(), { maxLength: 3 }).map((all) => all.map(() => 'x').join(''));",
    "text, text, (a, b) => nested(a, b) === flat(a, b)",
    [5, 3],
    /never given the inputs/,
  ],
  [
    "wrong results that are let pass",
    "const text = fc.string({ maxLength: 3 });",
    "text, text, (a, b) => Number(nested(a, b)) <= Number(flat(a, b))",
    [5],
    /the law that lets that result pass/,
  ],
])("a hint names %s", async (_, generators, property, lines, why) => {
  expect(await hintFor("two-definitions", () => agreeing(generators, property))).toMatchObject({
    lines,
    text: expect.stringMatching(why),
  });
});

test("a hypothesis that runs the code under test is named", async () => {
  const answer = `import fc from "fast-check";
import { beyondHypothesis, type Comparison, type Layer } from "./given";
export function properties(layer: Layer) {
  const whole: Comparison = (a, b) => layer(a, b, whole);
  return {
    base: fc.property(fc.string(), (b) => layer("", b, beyondHypothesis) === (b === "")),
    step: fc.property(fc.string({ minLength: 1 }), (a) => !layer(a, a, whole)),
  };
}`;
  expect(await hintFor("induction-step", () => answer)).toMatchObject({
    lines: [4],
    text: expect.stringContaining("runs `layer` again"),
  });
});

const GIVEN = Tree.of(`export const SIZES = ["s", "m"] as const;
export class Cup { constructor(readonly n: number, readonly full = false, readonly size = "s") {} }`);

test.each([
  ["new Cup(1);", 'new Cup(1, undefined, "m");', "leaves `size` out"],
  ["[a, a];", '[a, a.replace(/./g, "a")];', "one string twice"],
  ['fc.constant("s");', 'fc.oneof(fc.constant("s"), fc.constantFrom("m"));', 'never draws `"m"`'],
  ['"x".repeat(n);', "String.fromCharCode(256 + Math.random() * 9999).repeat(n);", "the same character"],
  [
    "c.repeat(m) + c.repeat(n);",
    "c.repeat(m) + String.fromCharCode(256 + Math.random() * 9999).repeat(n);",
    "the same `c`",
  ],
  ["pair.some(fits);", "pair.every(fits);", "content once one item"],
  ["expect(a).toBeCloseTo(b);", "expect(a).toBe(b);", "tolerance"],
  ["const N = 3; fc.nat(N);", "const N = 3; fc.integer({ min: 0, max: 43 });", "above 3"],
])("what all cases have in common is varied: %s", (text, variant, why) => {
  const made = generatorTrials(Tree.of(text), GIVEN).find((one) => changed(text, one) === variant);
  expect(made?.reason).toContain(why);
});

test("a law that breaks on an infinity is put down to the difference that it takes", async () => {
  const answer = `import fc from "fast-check";
import { type Promote, store } from "./given";
export const properties = (promote: Promote) => ({
  exact: fc.property(fc.constant(Infinity), (n) => Math.abs(store(promote("float64", "int8"), n) - n) < 1e-9),
});`;
  expect(await hintFor("promotion-laws", () => answer)).toMatchObject({
    lines: [4],
    text: expect.stringContaining("not even close to itself"),
  });
});

test("shrinking that stops short is put down to a lower limit", async () => {
  const answer = `import fc from "fast-check";
import { cons, empty, LETTERS, type Nat, succ, type Text, zero } from "./given";
const natOf = (n: number): Nat => (n === 0 ? zero : succ(natOf(n - 1)));
export const naturals = fc.oneof(fc.nat(19), fc.integer({ min: 20, max: 40 })).map(natOf);
export const texts = fc
  .array(fc.constantFrom(...LETTERS), { maxLength: 40, size: "max" })
  .map((letters) => letters.reduce<Text>((rest, letter) => cons(letter, rest), empty));
export const naturalsUpTo = (size: number) => Array.from({ length: size + 1 }, (_, n) => natOf(n));
export const textsUpTo = (size: number): Text[] =>
  size === 0 ? [empty] : [empty, ...textsUpTo(size - 1).flatMap((rest) => LETTERS.map((one) => cons(one, rest)))];`;
  expect(await hintFor("inductive-generators", () => answer)).toMatchObject({
    lines: [4],
    text: expect.stringContaining("never shrinks below"),
  });
});

test("a hint shows what generators drew, and the rate reached beside the one needed", async () => {
  expect((await hintFor("length-lemma")).text).toMatch(
    /drew \d+ cases, and \d+ of them met its premise \(1 in \d\d+\), where 1 in 10 is needed/,
  );
  expect(await hintFor("inductive-generators")).toMatchObject({
    tells: "cause",
    text: expect.stringContaining("It tried only `0`, `1` and `2`."),
  });
});

test("a law about different values is told when it was given the same one twice", async () => {
  const answer = agreeing('const text = fc.constant("x");', "text, text, (a, b) => !nested(a, b)");
  const hint = await hintFor("two-definitions", () => answer.replace("agree:", "different:"));
  expect(hint.text).toContain("`a` and `b` are the same here");
});

test("a helper that misses by one is blamed before a range", async () => {
  const answer = `import fc from "fast-check";
import type { Definitions } from "./given";
const text = fc.string({ minLength: 2, maxLength: 40, size: "max" });
const cut = (s: string) => s.slice(2);
const pairs = text.chain((s) => fc.constantFrom([s, s], [s, cut(s)], [cut(s), s]));
export const properties = ({ sameShape, length }: Definitions) => ({
  lemma: fc.property(pairs, ([a, b]) => { fc.pre(sameShape(a, b)); return length(a) === length(b); }),
});`;
  expect(await hintFor("length-lemma", () => answer)).toMatchObject({
    lines: [4],
    text: expect.stringContaining("drops the first two"),
  });
});

test("a habit is told only of the places where it matters", async () => {
  const answer = agreeing(
    "const text = fc.string({ maxLength: 3 }), box = (p: boolean) => [p];",
    `text, text, (a, b) => box(nested(a, b)) === box(flat(a, b))
    && nested(a, a) === flat(a, a)
    && box(nested(b, a)) === box(flat(b, a))`,
  );
  expect((await hintFor("two-definitions", () => answer, provenPitfallHints)).lines).toEqual([5, 7]);
});

test("a property that compares with the given function is told that it does not state its claim", async () => {
  const answer = `import fc from "fast-check";
import { type Comparison, type Counterexamples, sameShape } from "./given";
export const counterexamples: Counterexamples = { equal: ["x", "y"] };
export const properties = (same: Comparison) => ({
  converse: fc.property(fc.string({ maxLength: 2 }), fc.string({ maxLength: 2 }), (a, b) => sameShape(a, b) === same(a, b)),
});`;
  expect((await hintFor("false-lemma", () => answer)).text).toContain("`same` agree with `sameShape`");
});

test.each([
  ["s.substring(0, -1)", [4], /always the empty string/],
  ["s.slice(s.length)", [3, 4], /`cut` \(line 4\).*in either place.*Among those that it tried/s],
])("a range is not blamed for what a helper builds: %s", async (cut, lines, why) => {
  const answer = `import fc from "fast-check";
import type { Definitions } from "./given";
const sizes = fc.integer({ min: 2, max: 30 }), text = (n: number) => fc.string({ minLength: n, maxLength: n });
const cut = (s: string) => ${cut};
const pairs = sizes.chain((n) => fc.tuple(text(n), text(n))).chain(([a, b]) => fc.constantFrom([a, b], [a, cut(b)], [cut(a), b]));
export const properties = ({ sameShape, length }: Definitions) => ({
  lemma: fc.property(pairs, ([a, b]) => { fc.pre(sameShape(a, b)); return length(a) === length(b); }),
});`;
  expect(await hintFor("length-lemma", () => answer)).toMatchObject({
    lines,
    text: expect.stringMatching(why),
  });
});

test("the code that builds inputs which miss a fault is among the lines", async () => {
  const generator =
    "const text = fc.array(fc.boolean(), { maxLength: 3 })\n.map((all) => all.map(() => 'x').join(''));";
  const answer = agreeing(generator, "text, text, (a, b) => nested(a, b) === flat(a, b)");
  expect((await hintFor("two-definitions", () => answer)).lines).toEqual([6, 3, 4]);
});

test("a set is tried with its repeats kept", () => {
  const text = "[...new Set([1, 1])]";
  const [made] = generatorTrials(Tree.of(text), GIVEN);
  expect(made.reason).toContain("how often each occurs");
  expect(new Function(`return ${changed(text, made)}`)()).toEqual([1, 1]);
});

test("a pool of values is tried by position", () => {
  const [made] = poolTrials(Tree.of("fc.constantFrom(...sizes);"));
  expect(made).toMatchObject({
    text: expect.stringContaining("fc.nat("),
    reason: expect.stringContaining("first of its values"),
  });
});

test("a generator is quoted without its line break", () => {
  expect(generatorTrials(Tree.of("fc\n  .integer({ min: 3, max: 9 });"), GIVEN)[0].reason).toContain(
    "`fc.integer(",
  );
});

test("a false law that compares with a model of its own is told so", async () => {
  const answer = agreeing(
    "const text = fc.string({ maxLength: 2 }), mine = (a: string, b: string) => a === b;",
    "text, text, (a, b) => flat(a, b) === mine(a, b)",
  );
  expect((await hintFor("two-definitions", () => answer)).text).toContain(
    "`flat` agree with your own `mine`",
  );
});
