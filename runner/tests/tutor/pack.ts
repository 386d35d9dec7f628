// A teacher's pack in the first format: whole files for mistakes, and nothing written for the tutor.
import { join } from "node:path";
import { kata, scratch, write } from "../kata.ts";

export const RIGHT = `import { Shelf } from "./given";

export function total(prices: readonly number[], from = 0): number {
  let sum = 0;
  for (let i = from; i < prices.length; i++) {
    sum += prices[i];
  }
  return sum;
}

export function shelve(items: string[], label?: string): Shelf {
  if (items.length > 3) throw new RangeError("too many");
  return new Shelf([...items], label ?? "new");
}
`;

export const STARTER = `import { Shelf } from "./given";

export function total(prices: readonly number[], from = 0): number {
  // TODO: add them up.
  throw new Error("not written");
}

export function shelve(items: string[], label?: string): Shelf {
  // TODO: whose array is this?
  return new Shelf(items, "");
}
`;

/** The right answer with some of its text replaced. Each pair must apply. */
export function edited(...pairs) {
  return pairs.reduce((text, [from, to]) => {
    if (!text.includes(from)) throw new Error(`The answer has no ${from}`);
    return text.replace(from, to);
  }, RIGHT);
}

export const FILES = {
  "exercises/basics/shop/exercise.yaml":
    "version: 1\ntitle: Shop\nlevel: 1\norder: 1\nconcept: Sums\norigin: C\n",
  "exercises/basics/shop/README.md": "# Shop\n",
  "exercises/basics/shop/starter.ts": STARTER,
  "exercises/basics/shop/given.ts":
    "export class Shelf { constructor(readonly items: string[], readonly label: string) {} }\n",
  "exercises/basics/shop/hints.yaml": `ladder: [A nudge., The concept.]
diagnoses:
  - { id: last-only, failing: [prices add up], text: Each price replaces the sum. }
  - { id: empty-is-missing, failing: [a label is kept], text: An empty label is replaced. }
`,
  "exercises/basics/shop/examples.test.ts": `import { expect, test } from "vitest";
import { shelve, total } from "./shop";

test("prices add up", () => {
  const prices = [1, 2, 4];
  expect(total(prices)).toBe(7);
});

test("a shelf has a list of its own", () => {
  const items = ["tea"];
  const shelf = shelve(items);
  items.push("jam");
  expect(shelf.items).toEqual(["tea"]);
});
`,
  "solutions/basics/shop/solution.ts": RIGHT,
  "solutions/basics/shop/README.md": "# Why\n",
  "solutions/basics/shop/mistakes/last-only.ts": edited(["sum +=", "sum ="]),
  "solutions/basics/shop/mistakes/empty-is-missing.ts": edited(["??", "||"]),
  "solutions/basics/shop/hidden.test.ts": `import { expect, test } from "vitest";
import { shelve, total } from "./shop";

test("a sum may start later", () => {
  // SECRET_COMMENT
  expect(total([9001, 20, 300], 1)).toBe(320);
});

test("a label is kept", () => {
  for (const label of ["SECRET_LABEL", ""]) expect(shelve([], label).label).toBe(label);
  expect(shelve([]).label).toBe("new");
});

test("a shelf holds three items, and no more", () => {
  expect(shelve(["a", "b", "c"]).items).toHaveLength(3);
  expect(() => shelve(["a", "b", "c", "d"])).toThrow(RangeError);
});
`,
};

export function writePack(folder, changes = {}) {
  for (const [name, text] of Object.entries({ ...FILES, ...changes })) write(join(folder, name), text);
  return folder;
}

export function shop(changes) {
  const home = scratch();
  const pack = writePack(join(home, "pack"), changes);
  const options = ["--pack", pack, "--workspace", join(home, "work")];
  const answer = join(home, "work/basics/shop/shop.ts");
  const run = (...args) => kata([...args, ...options], { cwd: home });
  const onFile = (command, text, ...flags) =>
    run(command, "shop", "--file", write(join(home, "my.ts"), text), ...flags);
  return { home, pack, options, run, onFile, save: (text) => write(answer, text) };
}
