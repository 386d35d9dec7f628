import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { removeTree } from "../../base/file-tree.js";
import { loadExercise, openPack } from "../../catalog/pack.ts";
import { Judge } from "../../judge/index.ts";
import { treeOf } from "../../tutor/evidence/parts.ts";
import { watch } from "../../tutor/evidence/run/watch.ts";
import { runHints } from "../../tutor/hints/run/run-hints.ts";
import { tryTraps } from "../../tutor/hints/run/trap-trials.ts";
import { nextFailure } from "../../verdict/next-failure.ts";
import { SHORT_LIMITS } from "../judge/fixture.ts";
import { thorough } from "../kata.ts";
import { writePack } from "./pack.ts";

const RIGHT = `export class Till {
  #cash: number;
  constructor(cash: number, readonly name = "main") {
    this.#cash = checked(cash);
  }
  get cash(): number {
    return this.#cash;
  }
  set cash(value: number) {
    this.#cash = checked(value);
  }
  get label(): string {
    return this.name + this.#cash;
  } add(sum: number): void { this.cash += sum; }
}
function checked(cash: number): number {
  if (!(cash >= 0)) throw new RangeError("bad cash: " + cash);
  return cash;
}
export function sorted(coins: number[]): number[] {
  const out: number[] = [];
  for (let i = 0; i < coins.length; i++) out.push(coins[i]);
  return out.sort((a, b) => a - b);
}
export function tip(bill: { total: number; rate?: number }): number {
  const rate = bill.rate ?? 10;
  return (bill.total * rate) / 100;
}
export function size(words: string[]): string {
  if (words.length === 0) return "none";
  return words[0].length > 3 ? "long" : "short";
}
export class Rack {
  #slots = new Map<string, { name: string }>();
  add(name: string): void {
    this.#slots.set(name, { name });
  }
  names(): string[] {
    return [...this.#slots.values()].map(({ name }) => name);
  }
}
export function open(cash: number): Till {
  return new Till(cash);
}
export function packs(goods: (string | string[])[]): unknown[] {
  const all: unknown[] = [];
  for (const good of goods) {
    all.push(good);
  }
  return all;
}
export function coin(value: number): { metal: string } {
  return { metal: metalOf(value).toUpperCase() };
}
function metalOf(value: number): string {
  if (value > 50) return "gold";
  if (value > 5) return "silver";
  return "tin";
}
const taken = new Set(["main"]);
export function reserve(name: string): void {
  if (taken.has(name)) throw new Error("taken");
}
export function pick(own: string | undefined, shop: { suggest(): string }): string {
  return own ?? shop.suggest();
}
export function later(prices: number[]): () => number {
  const [first] = prices;
  return () => first;
}
export function nonEmpty(goods: unknown[]): void {
  if (goods.length === 0) throw new RangeError("empty");
}
`;

const CHECKS = `import { expect, test } from "vitest";
import { coin, later, nonEmpty, open, packs, pick, Rack, reserve, size, sorted, Till, tip } from "./shop";

test("a till may be empty", () => {
  expect(new Till(0).cash).toBe(0);
});
test("a till has a name", () => {
  expect(new Till(5).name).toBe("main");
  expect(new Till(5, "bar").name).toBe("bar");
});
test("bad cash is refused by its amount", () => {
  expect(() => new Till(-2)).toThrow(RangeError);
  expect(() => new Till(-2)).toThrow("-2");
  expect(() => new Till(Number.NaN)).toThrow(RangeError);
});
test("a refusal changes nothing", () => {
  const till = new Till(5);
  expect(() => { till.cash = -1; }).toThrow(RangeError);
  expect(till.cash).toBe(5);
});
test("the label follows the cash", () => {
  const till = new Till(5);
  till.cash = 7;
  expect(till.label).toBe("main7");
});
test("coins come back sorted", () => {
  const coins = [5, 1, 2];
  expect(sorted(coins)).toEqual([1, 2, 5]);
  expect(coins).toEqual([5, 1, 2]);
  expect(sorted([9])).toEqual([9]);
});
test("a tip is a share of the bill", () => {
  expect(tip({ total: 50 })).toBe(5);
  expect(tip({ total: 50, rate: 0 })).toBe(0);
});
test("the first word has a size", () => {
  expect(size(["tea"])).toBe("short");
  expect(size([])).toBe("none");
});
test("a rack keeps all its goods", () => {
  const rack = new Rack();
  rack.add("tea");
  rack.add("toast");
  expect(rack.names()).toEqual(["tea", "toast"]);
});
test("a real till is opened", () => {
  expect(open(1)).toBeInstanceOf(Till);
});
test("a pack stays a pack", () => {
  expect(packs([["a", "b"], "c"])).toEqual([["a", "b"], "c"]);
});
test("a coin has a metal", () => {
  expect(coin(10).metal.toLowerCase()).toBe("silver");
});
test("the main name is taken", () => {
  expect(() => reserve("main")).toThrow();
});
test("the shop is asked only when needed", () => {
  const asked: string[] = [];
  pick("tea", { suggest: () => String(asked.push("suggest")) });
  expect(asked).toEqual([]);
});
test("a price is fixed at once", () => {
  const prices = [4];
  const price = later(prices);
  prices[0] = 9;
  expect(price()).toBe(4);
});
test("anything is a good", () => {
  nonEmpty([undefined]);
});
test("a debt is refused each time", () => {
  const till = new Till(5);
  expect(() => till.add(-6)).toThrow(RangeError);
  till.add(1);
  expect(() => till.add(-7)).toThrow(RangeError);
});
test("the cash is guarded", () => {
  const till = new Till(5);
  Reflect.set(till, "_cash", 8);
  expect(till.cash).toBe(5);
});
`;

const folder = writePack(mkdtempSync(join(tmpdir(), "kata-run-")), {
  "exercises/basics/shop/starter.ts": RIGHT.replace("?? 10", "?? 0"),
  "exercises/basics/shop/hints.yaml": "ladder: [A nudge., The concept.]\n",
  "exercises/basics/shop/examples.test.ts": CHECKS,
  "solutions/basics/shop/solution.ts": RIGHT,
  "solutions/basics/shop/hidden.test.ts": `import { expect, test } from "vitest";
import { tip } from "./shop";
test("no bill, no tip", () => { expect(tip({ total: 0 })).toBe(0); });
`,
});
const pack = openPack(folder);
const judge = new Judge("process", SHORT_LIMITS);
const suite = await judge.prepare(loadExercise(pack, pack.entries[0]));
afterAll(() => {
  judge.close();
  removeTree(folder);
});

async function storyOf(changes, rights = []) {
  let text = RIGHT;
  for (let at = 0; at < changes.length; at += 2) {
    expect(text).toContain(changes[at]);
    text = text.replace(changes[at], changes[at + 1]);
  }
  const verdict = await judge.judge(suite, text);
  const subject = {
    suite,
    judge,
    text,
    tree: treeOf(text),
    verdict,
    failed: nextFailure(verdict),
    rights,
    signal: new AbortController().signal,
  };
  const run = await watch(subject);
  await tryTraps(subject, run);
  const [hint] = runHints(run, undefined);

  return hint;
}

const SETTER = "this.#cash = checked(value);";

test.each([
  [
    "a boundary",
    ["cash >= 0", "cash > 0"],
    17,
    /`cash > 0` is false \(`cash` is `0`\), so line 17 throws.*boundary/,
  ],
  ["a guard that NaN slips past", ["!(cash >= 0)", "cash < 0"], 17, /must be refused.*`NaN` is neither/],
  [
    "a route with no guard",
    [SETTER, "this.#cash = value;"],
    10,
    /assigns `-1` to `cash`.*meets no `throw`.*line 17/,
  ],
  ["a message that lacks a value", ['"bad cash: " + cash', '"bad cash"'], 17, /to mention `-2`/],
  ["a falsy value", ["?? 10", "|| 10"], 26, /`bill.rate` is `0`, which counts as false/],
  [
    "a write before a throw",
    [SETTER, "this.#cash = value; checked(value);"],
    10,
    /from `5` to `-1`.*undoes nothing/,
  ],
  [
    "a loop that is one short",
    ["i < coins.length", "i < coins.length - 1"],
    22,
    /stops after 2 rounds.*`2` is missing/,
  ],
  [
    "a changed input",
    ["return out.sort", "return coins.sort"],
    23,
    /very object that the caller passed as `coins`/,
  ],
  ["a wrong default", ['name = "main"', 'name = "till"'], 3, /`"till"` is used as the default/],
  [
    "a wrong formula",
    ["/ 100", "/ 10"],
    27,
    /is `50` \(`bill.total` is `50` and `rate` is `10`\).*wants `5`/,
  ],
  [
    "a read of undefined",
    ["words.length === 0", "words.length > 9"],
    31,
    /`words\[0\]` is `undefined`, where `words` is `\[\]`/,
  ],
  ["a line never reached", ["words[0].length > 3", "words[0].length >= 3"], 31, /never comes to `"short"`/],
  [
    "a stored value that goes stale",
    [
      "#cash: number;",
      "#cash: number; #label: string;",
      "checked(cash);",
      "checked(cash); this.#label = name + cash;",
      "this.name + this.#cash",
      "this.#label",
    ],
    4,
    /leaves `this.#label` as it was/,
  ],
  [
    "state left by an earlier call",
    [
      "export function sorted",
      "const out: number[] = []; export function sorted",
      "  const out: number[] = [];\n",
      "\n",
    ],
    20,
    /made only once, on line 20/,
  ],
  ["a setter that calls itself", [SETTER, "this.cash = checked(value);"], 10, /inside its own setter/],
  [
    "a call at the top level",
    ['"short";\n}', '"short";\n}\nnew Till(-3);'],
    33,
    /Line 33 runs `new Till\(-3\)`/,
  ],
  [
    "an assertion that only prints",
    ['if (!(cash >= 0)) throw new RangeError("bad cash: " + cash)', "console.assert(cash >= 0)"],
    17,
    /only prints/,
  ],
  ["an error that is not thrown", ["throw new RangeError", "new RangeError"], 17, /never thrown/],
  [
    "a bad value that is evened out",
    [
      'if (!(cash >= 0)) throw new RangeError("bad cash: " + cash);\n  return cash',
      "const least = Math.max(cash, 0);\n  return least",
    ],
    17,
    /makes do with `0`/,
  ],
  [
    "a guard that asks a helper",
    [
      "!(cash >= 0)",
      "isBad(cash)",
      "export function sorted",
      "function isBad(n: number) { return n < -5; } export function sorted",
    ],
    20,
    /decided in `isBad`: on line 20, `n < -5` is false/,
  ],
  [
    "a name that a guard was never told of",
    [
      'new Set(["main"])',
      "new Set<string>()",
      'Error("taken");',
      'Error("taken");\n  if (name === "main") return;',
    ],
    63,
    /special case on line 63/,
  ],
  [
    "a lookalike of an instance",
    ["return new Till(cash)", "return { cash } as Till"],
    43,
    /makes a plain object/,
  ],
  [
    "an item that is taken apart",
    [
      "all.push(good);",
      "if (Array.isArray(good)) for (const one of good) all.push(one);\n    else all.push(good);",
    ],
    48,
    /takes `\["a", "b"\]` apart/,
  ],
  [
    "a last resort",
    ['if (value > 5) return "silver"', 'if (value > 20) return "brass"'],
    58,
    /falls through to line 58/,
  ],
  [
    "a right value in the other branch",
    [
      "return (bill.total * rate) / 100",
      "const share = (bill.total * rate) / 100; return rate > 20 ? share : rate * 2",
    ],
    27,
    /`5` was at hand in `share`/,
  ],
  [
    "a loop over nothing",
    [
      'if (words.length === 0) return "none";\n  return words[0].length > 3 ? "long" : "short"',
      'let last = "";\n  for (const word of words) last = word ? "short" : "none";\n  return last',
    ],
    30,
    /`words` is empty, so that loop never runs/,
  ],
  [
    "a fallback that is worked out first",
    [
      "own ?? shop.suggest();",
      "orElse(own, shop.suggest()); function orElse(a: string | undefined, b: string) { return a ?? b; }",
    ],
    65,
    /before `orElse` begins/,
  ],
  ["a late read of the caller's list", ["() => first", "() => prices[0]"], 69, /only later/],
  ["an item that is undefined", ["goods.length === 0", "goods[0] === undefined"], 72, /from no item at all/],
  [
    "a field that is open to all",
    [
      "#cash: number",
      "private _cash: number",
      "#cash = checked(cash",
      "_cash = checked(cash",
      "return this.#cash",
      "return this._cash",
      "#cash = checked(value",
      "_cash = checked(value",
      "+ this.#cash",
      "+ this._cash",
    ],
    4,
    /code outside did/,
  ],
  [
    "a guard behind a variable",
    ["if (!(cash >= 0))", "const isBad = cash < -5; if (isBad)"],
    17,
    /`isBad` stands for `cash < -5`/,
  ],
  [
    "a pattern with no anchors",
    ["words[0].length > 3", "/[aeiou]+/.test(words[0])"],
    31,
    /not tied to both ends/,
  ],
  [
    "an object in a message",
    ['"bad cash: " + cash', '"bad cash: " + new Set([cash])'],
    17,
    /shows only as `\[object Set\]`/,
  ],
  [
    "a guard in a loop over nothing",
    ["if (!(cash >= 0)) throw", "for (let i = 0; i < cash; i++) if (cash < 0) throw"],
    17,
    /runs no round.*never tested/,
  ],
  [
    "a guard that leaves before its throw",
    ["if (!(cash >= 0)) throw", "if (cash >= -5) return cash; throw"],
    17,
    /`cash >= -5` is true.*only guard/,
  ],
  [
    "a loop variable with the wrong value",
    ['if (words.length === 0) return "none";', "for (const word of words) return word;"],
    30,
    /the loop gives `word`/,
  ],
  ...(thorough
    ? [
        [
          "an endless loop",
          ["i++", "", "out.push(coins[i])", "out[i] = 0"],
          22,
          /nothing in the loop changes/,
        ],
      ]
    : []),
])("%s is told from the run, with no right answer at hand", async (_, changes, line, story) => {
  const hint = await storyOf(changes);
  expect(hint.text).toMatch(story);
  expect(hint.lines.slice(0, 3)).toContain(line);
});

test("a right answer's run shows that a write is missing, and none of its code is quoted", async () => {
  const { text, lines } = await storyOf(
    [SETTER, "checked(value);", "return this.name + this.#cash", "return this.name + this.cash"],
    [RIGHT],
  );
  expect(text).toMatch(/assigns `7` to `cash`.*ends without changing anything/);
  expect(text).not.toContain("#cash =");
  expect(lines).toContain(9);
});

test.each([
  ["overwritten", "this.#slots.set(name[0], { name });", /under the key `t`.*earlier entry is lost/],
  [
    "filtered out",
    "this.#list = this.#list.filter((old) => old[0] !== name[0]); this.#list.push(name);",
    /removes `"tea"` from `this.#list`/,
  ],
])("an entry that is %s is found where a right answer loses none", async (how, add, story) => {
  const list = [
    "#slots = new",
    "#list: string[] = []; #slots = new",
    "[...this.#slots.values()].map(({ name }) => name)",
    "this.#list",
  ];
  const { text, lines } = await storyOf(
    ["this.#slots.set(name, { name });", add, ...(how === "overwritten" ? [] : list)],
    [RIGHT],
  );
  expect(text).toMatch(story);
  expect(lines).toContain(36);
});

test.each([
  [
    "a right test at its boundary",
    ["this.#cash = checked(cash)", "this.#cash = cash >= 0 ? checked(cash) + 1 : checked(cash) + 1"],
    /boundary/,
  ],
  [
    "a right test of a zero",
    ["return (bill.total * rate)", "if (!rate) return 1; return (bill.total * rate + Number(!rate))"],
    /test of truth/,
  ],
  [
    "a `case 0`",
    ["const rate =", "switch (bill.total) { case 0: return 0; default: return bill.total; } const rate ="],
    /test of truth/,
  ],
])("%s is not called a trap", async (_, changes, moral) => {
  const hint = await storyOf(changes);
  expect(hint.text).not.toMatch(moral);
});

test.each([
  ["a push before a wrong sort", ["a - b", "b - a"], /ahead of/],
  [
    "a spread that lacks the field",
    [
      "return { metal: metalOf(value).toUpperCase() }",
      'const more = { size: 1 }; return { metal: "x", ...more }',
    ],
    /overwrites/,
  ],
])("%s is not blamed", async (_, changes, blame) => {
  expect((await storyOf(changes, [RIGHT]))?.text ?? "").not.toMatch(blame);
});

test("a call that goes wrong is traced to the refused one before it", async () => {
  const { text } = await storyOf(
    ["this.cash += sum;", "this.#cash += 2 * sum; checked(this.#cash);"],
    [RIGHT],
  );
  expect(text).toMatch(/sum = -6.*undoes nothing/);
});

test("a right answer's run shows which value had to be refused", async () => {
  const { text } = await storyOf(["!(cash >= 0)", "cash < -5"], [RIGHT]);
  expect(text).toMatch(/It is `-2` that is not allowed.*`cash < -5` is false/);
});

test("the verdict names the top-level call that threw, beside the throw", async () => {
  const { checks } = await judge.judge(suite, `${RIGHT}new Till(-3);\n`);
  expect(checks[0].problems).toMatchObject([
    { line: 17, text: expect.stringContaining("called from line 74: new Till(-3);") },
  ]);
});
