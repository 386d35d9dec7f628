import { propertyTrial } from "kata/properties";
import { test } from "vitest";
import { properties } from "./bag-laws";
import { type Bag, type Bags, ITEMS, type Item } from "./given";

type Table = Record<Item, number>;

/** A library whose bags work out their three counts once, and keep them in a table. */
function tabling(onNew?: (bag: Bag, table: Table) => void): Bags {
  function tabulate(count: Bag): Bag {
    const table = { apple: count("apple"), pear: count("pear"), plum: count("plum") };
    const bag: Bag = (item) => table[item];
    onNew?.(bag, table);
    return bag;
  }
  return {
    empty: tabulate(() => 0),
    add: (bag, added) => tabulate((item) => bag(item) + Number(item === added)),
    union: (left, right) => tabulate((item) => left(item) + right(item)),
  };
}

const tabled = tabling();

const tables = new WeakMap<Bag, Table>();
const exposed = tabling((bag, table) => {
  // Bags with nothing in them stay out of reach, so that no fault outlives its case.
  if (ITEMS.some(bag)) tables.set(bag, table);
});

const listOf = (bag: Bag) => ITEMS.flatMap((item) => Array<Item>(bag(item)).fill(item));
const bagOf =
  (list: readonly Item[]): Bag =>
  (item) =>
    list.filter((held) => held === item).length;

const listed: Bags = {
  empty: bagOf([]),
  add: (bag, item) => bagOf([item, ...listOf(bag)]),
  union: (left, right) => bagOf([...listOf(right), ...listOf(left)]),
};

const OWN = Symbol("made by this library");
const made = new Map<string, Bag>();

/** Equal bags are one and the same function. */
function shared(count: Bag): Bag {
  const counts = ITEMS.map(count);
  const bag =
    made.get(counts.join()) ??
    Object.assign((item: Item) => counts[ITEMS.indexOf(item)], { [OWN]: true });
  made.set(counts.join(), bag);
  return bag;
}

function own(bag: Bag): Bag {
  if (OWN in bag) return bag;
  throw new TypeError("This library understands only the bags that it made itself.");
}

const sharing: Bags = {
  empty: shared(() => 0),
  add: (bag, added) => shared((item) => own(bag)(item) + Number(item === added)),
  union: (left, right) => shared((item) => own(left)(item) + own(right)(item)),
};

const trial = propertyTrial({ properties, right: [tabled], runs: 200 });

test("your laws hold for bags that keep a list or a table", () => {
  trial.holds();
  propertyTrial({ properties, right: [listed, sharing], runs: 50 }).holds();
});

test("catches an empty bag that is not empty", () => {
  for (const stray of ITEMS) {
    trial.catches(
      { ...tabled, empty: (item) => Number(item === stray) },
      "Its `add` and `union` are right, but one count is off from the start.",
    );
  }
});

test("catches an add that puts in something other than one of the item", () => {
  for (const doubled of ITEMS) {
    const add: Bags["add"] = (bag, added) =>
      tabled.add(added === doubled ? tabled.add(bag, added) : bag, added);
    trial.catches(
      { ...tabled, add },
      "One of the items goes in twice. Try each, and count.",
    );
  }
  trial.catches(
    {
      ...tabled,
      add: (bag, added) => tabled.add(bag, added === "plum" ? "pear" : added),
    },
    "The bag grows by one, but not always by the item that was added.",
  );
});

test("catches an add that forgets the other items", () => {
  const add: Bags["add"] = (bag, added) => (item) => (item === added ? bag(item) + 1 : 0);
  trial.catches({ ...tabled, add }, "The count of the item just added is always right.");
});

test("catches an add that puts in another item too", () => {
  const pairs = [
    ["apple", "pear"],
    ["pear", "apple"],
    ["pear", "plum"],
  ] as const;
  for (const [wanted, extra] of pairs) {
    const add: Bags["add"] = (bag, added) =>
      tabled.add(added === wanted ? tabled.add(bag, extra) : bag, added);
    trial.catches(
      { ...tabled, add },
      "Nothing is lost. Are all the other counts the same?",
    );
  }
});

test("catches an add that cannot count past three", () => {
  const add: Bags["add"] = (bag, added) =>
    bag(added) >= 3 ? bag : tabled.add(bag, added);
  trial.catches({ ...tabled, add }, "It takes a fourth of one item to see it.");
});

test("catches a union that loses what only one bag holds", () => {
  for (const [side, name] of ["left", "right"].entries()) {
    const union: Bags["union"] =
      (...both) =>
      (item) =>
        both[side](item) && both[0](item) + both[1](item);
    trial.catches(
      { ...tabled, union },
      `It is right about each item that the ${name} bag holds.`,
    );
  }
  const hasMore = (one: Bag, other: Bag) =>
    ITEMS.some((item) => one(item) && !other(item));
  const union: Bags["union"] = (left, right) =>
    hasMore(left, right) && hasMore(right, left)
      ? tabled.empty
      : tabled.union(left, right);
  trial.catches(
    { ...tabled, union },
    "It fails only when each bag holds an item that the other lacks.",
  );
});

test("catches a union that holds what neither bag put in", () => {
  for (const extra of ITEMS) {
    trial.catches(
      { ...tabled, union: (left, right) => tabled.add(tabled.union(left, right), extra) },
      "Nothing is lost, but there is one too many of one item.",
    );
  }
  trial.catches(
    { ...tabled, union: (left, right) => (item) => left(item) + right(item) || 1 },
    "It is right about each item that either bag holds.",
  );
  const swap = { apple: "plum", pear: "pear", plum: "apple" } as const;
  trial.catches(
    { ...tabled, union: (left, right) => (item) => left(swap[item]) + right(swap[item]) },
    "The total is right, but not the count of each item.",
  );
});

test("catches an add that changes the old bag", () => {
  const changes: ((table: Table, added: Item) => void)[] = [
    (table, added) => table[added]++,
    (table, added) =>
      Object.assign(table, { apple: 0, pear: 0, plum: 0, [added]: table[added] }),
    // Only an item that the bag lacked shows this one.
    (table, added) => Object.assign(table, { [added]: table[added] || 1 }),
  ];
  for (const change of changes) {
    const add: Bags["add"] = (bag, added) => {
      const result = exposed.add(bag, added);
      const table = tables.get(bag);
      if (table) change(table, added);
      return result;
    };
    trial.catches(
      { ...exposed, add },
      "The new bag is right. Ask the old one again afterwards, about every item.",
    );
  }
});

test("catches a union that changes one of its bags", () => {
  const changes: ((table: Table, other: Bag) => void)[] = [
    (table) => table.pear++,
    (table) => Object.assign(table, { apple: 0 }),
    (table) => Object.assign(table, { plum: 0 }),
    // Only an item that this bag lacked shows this one.
    (table, other) => {
      for (const item of ITEMS) table[item] ||= other(item);
    },
  ];
  for (const side of [0, 1]) {
    for (const change of changes) {
      const union: Bags["union"] = (...both) => {
        const result = exposed.union(...both);
        const table = tables.get(both[side]);
        if (table) change(table, both[1 - side]);
        return result;
      };
      trial.catches(
        { ...exposed, union },
        "The new bag is right. Are both of the old ones, for every item?",
      );
    }
  }
});
