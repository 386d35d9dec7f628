// A law that says more than its own part must fail. Each case is the reference with one law overstated.
import { afterAll, expect, test } from "vitest";
import { findEntry, loadExercise, loadSolution, openPack } from "../catalog/pack.ts";
import { Judge } from "../judge/index.ts";
import { verdictOf } from "./judge/fixture.ts";
import { root } from "./kata.ts";

const pack = openPack(root);
const judge = new Judge();
afterAll(() => judge.close());

test.each([
  ["promotion-laws", "promote(a, promote(b, c))", "promote(a, promote(c, b))", "each law holds"],
  [
    "promotion-laws",
    "promote(a, b) === promote(b, a)",
    "$& && promote(a, promote(a, b)) === promote(a, b)",
    "each law holds",
  ],
  [
    "promotion-laws",
    "(kind) => promote(kind, kind) === kind",
    "kinds, (a, b) => promote(a, a) === a && promote(promote(a, b), b) === promote(a, b)",
    "each law holds",
  ],
  [
    "length-lemma",
    "return length(left) ===",
    "return left.length === right.length && length(left) ===",
    "your lemma holds in any unit",
  ],
  [
    "length-lemma",
    "return length(left) ===",
    "return length(left) >= left.length && length(left) ===",
    "your lemma holds in any unit",
  ],
  [
    "false-lemma",
    "fc.pre(a.length === b.length);",
    "if (a.length !== b.length) return same(a, b) === same(b, a);",
    "the claim converse",
  ],
  ["false-lemma", "same(a, b) === same(b, a)", "$& && same(a, a)", "the claim symmetric"],
  ["false-lemma", "return same(a + c, b + c)", "$& && same(c + a, c + b)", "the claim append"],
  [
    "bag-laws",
    "return alike(union(",
    "return union(left, right) !== left && alike(union(",
    "your laws hold for bags that keep",
  ],
  [
    "bag-laws",
    "const bag = bagOf(list);",
    "const bag: Bag = (item) => bagOf(list)(item);",
    "your laws hold for bags that keep",
  ],
  [
    "induction-step",
    "layer(left, right, assumedFor(",
    '(layer("", right, beyondHypothesis) || true) && $&',
    "step holds where only the base",
  ],
  [
    "rebuild-laws",
    "result.constructor === plot.constructor",
    "$& && result.unit === plot.unit",
    "keepsClass catches",
  ],
  ["rebuild-laws", "result.unit === plot.unit", "$& && isFresh(result)", "keepsMetadata catches"],
  [
    "rebuild-laws",
    "set(plot, side, last)),",
    "set(plot, side, last)) && set(plot, side, last)[side] === last,",
    "lastSetWins catches",
  ],
])("%s refuses %s as %s", async (id, law, overstated, check) => {
  const entry = findEntry(pack, id);
  const answer = loadSolution(pack, entry).code.replace(law, overstated);
  const { checks } = await verdictOf(judge, loadExercise(pack, entry), answer);
  const failed = checks.filter(({ status }) => status !== "passed").map(({ name }) => name);
  expect(failed[0]).toContain(check);
});
