import { propertyTrial } from "kata/properties";
import { test } from "vitest";
import { FIELDS, type Field, type Fruit, type GroupBy, type Tree } from "./given";
import { properties } from "./grouping-laws";

type Piles = [key: string, fruit: Fruit[]][];
type Split = (fruit: readonly Fruit[], field: Field, level: number) => Piles;

function grouping(split: Split): GroupBy {
  const from = (
    level: number,
    fruit: readonly Fruit[],
    fields: readonly Field[],
  ): Tree => {
    const field = fields[level];
    if (field === undefined) return { type: "leaf", fruit };
    const groups = split(fruit, field, level).map(([key, pile]) => ({
      key,
      tree: from(level + 1, pile, fields),
    }));
    return { type: "branch", groups };
  };
  return (fruit, fields) => from(0, fruit, fields);
}

function byMap(fruit: readonly Fruit[], field: Field): Piles {
  const piles = new Map<string, Fruit[]>();
  for (const one of fruit) piles.set(one[field], [one, ...(piles.get(one[field]) ?? [])]);
  return [...piles].reverse();
}

/** Starts a new pile whenever the key changes, which is right only for sorted fruit. */
function byRuns(fruit: readonly Fruit[], field: Field): Piles {
  const piles: Piles = [];
  for (const one of fruit) {
    const last = piles.at(-1);
    if (last?.[0] === one[field]) last[1].push(one);
    else piles.push([one[field], [one]]);
  }
  return piles;
}

const reversing = grouping(byMap);
const sorting = grouping((fruit, field) =>
  byRuns(
    fruit
      .map((one) => ({ ...one }))
      .sort((a, b) => Number(a[field] > b[field]) - Number(a[field] < b[field])),
    field,
  ),
);

const fruitIn = (tree: Tree): readonly Fruit[] =>
  tree.type === "leaf" ? tree.fruit : tree.groups.flatMap((group) => fruitIn(group.tree));

/** Right, except under the first or the last of the top level's two groups. */
function lopsided(side: "first" | "last", faulty: GroupBy): GroupBy {
  return (fruit, fields) => {
    const tree = reversing(fruit, fields);
    if (tree.type === "leaf" || tree.groups.length < 2) return tree;
    const at = side === "first" ? 0 : 1;
    const { key, tree: below } = tree.groups[at];
    const group = { key, tree: faulty(fruitIn(below), fields.slice(1)) };
    return { ...tree, groups: tree.groups.with(at, group) };
  };
}

/** Right, except in how it splits at one level. */
const wrongAt = (wrong: number, split: Split) =>
  grouping((fruit, field, level) =>
    (level === wrong ? split : byMap)(fruit, field, level),
  );

const inOnePile: Split = (fruit, field) =>
  byMap(fruit, field)
    .slice(0, 1)
    .map(([key]) => [key, [...fruit]]);

const singly: Split = (fruit, field) => fruit.map((one) => [one[field], [one]]);

const trial = propertyTrial({ properties, right: [reversing], runs: 150 });

test("your laws hold on groupings that reorder and copy", () => {
  trial.holds();
  propertyTrial({ properties, right: [sorting], runs: 40 }).holds();
});

test("catches a grouping that merges equal fruit", () => {
  const faulty: GroupBy = (fruit, fields) => {
    const distinct = new Map(fruit.map((one) => [one.kind + one.farm + one.grade, one]));
    return reversing([...distinct.values()], fields);
  };
  trial.catches(faulty, "Every sort of fruit that went in comes out, but only once.");
});

test("catches a grouping that repeats one fruit in place of another", () => {
  const faulty: GroupBy = (fruit, fields) => {
    const label = (one: Fruit) => one.kind + one.farm + one.grade;
    const labels = fruit.map(label);
    for (const [at, repeat] of fruit.entries()) {
      if (labels.indexOf(labels[at]) === at) continue;
      const inSameLeaf = (one: Fruit) =>
        fields.every((field) => one[field] === repeat[field]);
      const other = fruit.find((one) => inSameLeaf(one) && label(one) !== labels[at]);
      if (other) return reversing(fruit.with(at, other), fields);
    }
    return reversing(fruit, fields);
  };
  trial.catches(
    faulty,
    "Each leaf has the right total, and the right sorts. How many are there of each?",
  );
});

test("catches a grouping that adds a fruit or loses one", () => {
  trial.catches(
    (fruit, fields) => reversing([...fruit, ...fruit.slice(0, 1)], fields),
    "Nothing is lost, but one fruit comes out twice.",
  );
  const losing =
    (when: (count: number, levels: number) => boolean): GroupBy =>
    (fruit, fields) =>
      reversing(when(fruit.length, fields.length) ? fruit.slice(1) : fruit, fields);
  trial.catches(
    losing((_, levels) => levels === 0),
    "It loses one only when there are no fields.",
  );
  trial.catches(
    losing((count, levels) => levels === 1 && count >= 4),
    "It loses one only with one field, and four or more fruit.",
  );
  trial.catches(
    losing((count, levels) => levels >= 3 && count >= 5),
    "It loses one only with three fields, and five or more fruit.",
  );
});

test("catches a grouping that changes one field of the fruit", () => {
  for (const field of FIELDS) {
    const traded = (fruit: readonly Fruit[]) =>
      fruit.map((one, at) => ({ ...one, [field]: fruit[fruit.length - 1 - at][field] }));
    const faulty: GroupBy = (fruit, fields) =>
      reversing(fields.includes(field) ? fruit : traded(fruit), fields);
    trial.catches(
      faulty,
      `Unless grouped by ${field}, the fruit trade ${field}s. Compare whole fruit.`,
    );
  }
});

test("catches a grouping that misfiles some fruit at the third level", () => {
  trial.catches(
    wrongAt(2, inOnePile),
    "Two levels are right. At the third, one group takes in its neighbour.",
  );
});

test("catches a grouping that misfiles fruit in other places", () => {
  for (const side of ["first", "last"] as const) {
    trial.catches(
      lopsided(side, (fruit, fields) =>
        (fields.length > 1 ? wrongAt(0, inOnePile) : reversing)(fruit, fields),
      ),
      `Only the middle one of three levels is wrong, and only under the ${side} group.`,
    );
  }
  trial.catches(
    (fruit, fields) =>
      (fields.length > 1 ? wrongAt(0, inOnePile) : reversing)(fruit, fields),
    "The top level is wrong, but only when there are levels below it.",
  );
  for (const side of [0, 1]) {
    const strays: Split = (fruit, field) => {
      const piles = byMap(fruit, field);
      if (piles.length < 2 || piles[side][1].length < 2 || piles[1 - side][1].length < 2)
        return piles;
      piles[side][1].splice(1, 0, ...piles[1 - side][1].splice(1));
      return piles;
    };
    trial.catches(
      (fruit, fields) => wrongAt(fields.length - 1, strays)(fruit, fields),
      "In one leaf, strays lie between fruit that belong there. Look at every fruit of every group.",
    );
  }
  trial.catches(
    (fruit, fields) => reversing(fruit, fields.toReversed()),
    "Every key is true of its fruit, but is it from that level's field?",
  );
  for (const at of [0, 1]) {
    const swapped = (fields: readonly Field[]) =>
      fields.length < 3 ? fields : fields.toSpliced(at, 2, fields[at + 1], fields[at]);
    trial.catches(
      (fruit, fields) => reversing(fruit, swapped(fields)),
      `With three fields, levels ${at + 1} and ${at + 2} trade places. Is each key from its own level's field?`,
    );
  }
});

test("catches a grouping that makes two groups with one key", () => {
  trial.catches(
    wrongAt(0, byRuns),
    "At the top, it groups only fruit that arrive next to each other.",
  );
  for (const level of [1, 2]) {
    trial.catches(
      wrongAt(level, singly),
      "Its top level is right. At one below, no fruit share a group.",
    );
  }
  for (const side of ["first", "last"] as const) {
    trial.catches(
      lopsided(side, grouping(singly)),
      `Keys repeat only under the ${side} group.`,
    );
  }
  const halving = grouping((fruit, field) => {
    const piles = byMap(fruit, field);
    if (piles.length !== 1 || fruit.length < 2) return piles;
    return [
      [piles[0][0], fruit.slice(0, 1)],
      [piles[0][0], fruit.slice(1)],
    ];
  });
  trial.catches(halving, "No branch has more than two groups, but two may share a key.");
});

test("catches a grouping that stops a level early", () => {
  trial.catches(
    (fruit, fields) =>
      reversing(fruit, new Set(fields).size === 3 ? fields.slice(0, 2) : fields),
    "Every key that is there is right. With three different fields, how deep are the leaves?",
  );
  trial.catches(
    lopsided("last", (fruit, fields) => reversing(fruit, fields.slice(0, -1))),
    "Some leaves are deep enough. Are they all?",
  );
});

test("catches a grouping that goes a level too far", () => {
  trial.catches(
    lopsided("first", (fruit, fields) => reversing(fruit, [...fields, "kind"])),
    "No leaf comes too early, but some come too late.",
  );
});

test("catches a grouping that is wrong with no fields", () => {
  trial.catches(
    (fruit, fields) =>
      reversing(fruit, fields.length === 0 && fruit.length > 0 ? ["kind"] : fields),
    "Given fruit and no fields, it picks one of its own.",
  );
});
