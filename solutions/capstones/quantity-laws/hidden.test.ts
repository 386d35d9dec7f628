import { propertyTrial } from "kata/properties";
import { test } from "vitest";
import {
  isMeasure,
  KIND,
  type Kind,
  type Library,
  type Measure,
  type Pile,
  SIZE,
  UNITS,
  type Unit,
  worth,
} from "./given";
import { properties } from "./quantity-laws";

const FINEST = { length: "inch", weight: "ounce" } as const;

const kindOf = (measure: Measure) => KIND[measure.unit];
const inUnit = (amount: number, unit: Unit) => ({ count: amount / SIZE[unit], unit });
const flat = (pile: Pile): Measure[] => (isMeasure(pile) ? [pile] : pile.flatMap(flat));

function worthIn(pile: Pile, kind: Kind): number {
  if (isMeasure(pile)) return kindOf(pile) === kind ? worth(pile) : 0;
  return pile.reduce((sum: number, item) => sum + worthIn(item, kind), 0);
}

function eachMeasure(
  pile: Pile,
  change: (one: Measure, depth: number) => Pile,
  depth = 0,
): Pile {
  return isMeasure(pile)
    ? change(pile, depth)
    : pile.map((item) => eachMeasure(item, change, depth + 1));
}

function eachList(pile: Pile, change: (list: Pile[]) => Pile[]): Pile {
  return isMeasure(pile) ? pile : change(pile.map((item) => eachList(item, change)));
}

/** The largest unit in which all of these worths are whole. */
function largestFor(kind: Kind, worths: number[]): Unit {
  const fits = (unit: Unit) =>
    KIND[unit] === kind && worths.every((amount) => amount % SIZE[unit] === 0);
  return UNITS.findLast(fits) ?? FINEST[kind];
}

/** Works in the largest unit that the units given are all multiples of. */
const right: Library = {
  plus: (a, b) => (kindOf(a) === kindOf(b) ? right.total([a, b], kindOf(a)) : undefined),
  times: (pile, factor) =>
    eachMeasure(pile, ({ count, unit }) => ({ count: count * factor, unit })),
  total(pile, kind) {
    const parts = flat(pile).filter((one) => kindOf(one) === kind);
    const sizes = parts.map(({ unit }) => SIZE[unit]);
    return inUnit(worthIn(parts, kind), largestFor(kind, sizes));
  },
};

/** Chooses units by worth, shares what it can, and writes the unit first. */
const tidy: Library = {
  plus(a, b) {
    if (kindOf(a) !== kindOf(b)) return undefined;
    if (a.unit !== b.unit) return tidy.total([a, b], kindOf(a));
    return b.count === 0 ? a : { unit: a.unit, count: a.count + b.count };
  },
  times: (pile, factor) =>
    factor === 1
      ? pile
      : eachMeasure(pile, ({ count, unit }) => ({ unit, count: count * factor })),
  total(pile, kind) {
    const amount = worthIn(pile, kind);
    const unit = largestFor(kind, [amount]);
    return { unit, count: amount / SIZE[unit] };
  },
};

function promised(amount: number): number {
  if (Number.isInteger(amount) && amount >= 0) return amount;
  throw new RangeError(`Nothing is promised for a count or a factor of ${amount}.`);
}

function checked<P extends Pile>(pile: P): P {
  for (const { count } of flat(pile)) promised(count);
  return pile;
}

/** As `tidy`, but refuses negative numbers and fractions, which no promise covers. */
const strict: Library = {
  plus: (a, b) => tidy.plus(checked(a), checked(b)),
  times: (pile, factor) => tidy.times(checked(pile), promised(factor)),
  total: (pile, kind) => tidy.total(checked(pile), kind),
};

/** Every law runs every case here, which takes a while when piles are large. */
const ROOMY = { timeout: 4000 };

// Twice the usual cases, so that a generator which only just reaches a fault still finds it.
const trial = propertyTrial({ properties, right: [right], runs: 400 });

/** A `plus` whose sums within a kind go through `spoil`. */
function badSum(
  spoil: (sum: Measure, a: Measure, b: Measure) => Measure | undefined,
): Library {
  return {
    ...right,
    plus(a, b) {
      const sum = right.plus(a, b);
      return sum && spoil(sum, a, b);
    },
  };
}

function badTimes(spoil: (result: Pile, pile: Pile, factor: number) => Pile): Library {
  return {
    ...right,
    times: (pile, factor) => spoil(right.times(pile, factor), pile, factor),
  };
}

function badTotal(spoil: (sum: Measure, pile: Pile, kind: Kind) => Measure): Library {
  return { ...right, total: (pile, kind) => spoil(right.total(pile, kind), pile, kind) };
}

const totalOf = (view: (pile: Pile) => Pile) =>
  badTotal((_, pile, kind) => right.total(view(pile), kind));

const oneMore = (one: Measure) => ({ ...one, count: one.count + 1 });
const isEmpty = (pile: Pile) => !isMeasure(pile) && pile.length === 0;
const otherKind = (one: Measure) =>
  inUnit(worth(one), kindOf(one) === "length" ? "ounce" : "inch");

test("your properties hold on libraries that choose other units", ROOMY, () => {
  propertyTrial({ properties, right: [strict], runs: 100 }).holds();
  trial.holds();
});

test("catches a sum of the wrong worth", () => {
  for (const kind of ["length", "weight"]) {
    trial.catches(
      badSum((sum, a, b) =>
        kindOf(a) === kind && a.unit !== b.unit ? oneMore(sum) : sum,
      ),
      `It is out by one for two different units of ${kind}.`,
    );
  }
  trial.catches(
    badSum((sum, a, b) =>
      sum.unit === a.unit || sum.unit === b.unit ? sum : { ...sum, count: sum.count - 1 },
    ),
    "It falls short when neither unit is a multiple of the other.",
  );
});

test("catches a sum whose count is a fraction", () => {
  trial.catches(
    badSum((sum, a, b) =>
      a.unit === b.unit
        ? sum
        : inUnit(worth(sum), kindOf(a) === "length" ? "hand" : "pound"),
    ),
    "The worth is right, but an inch and a hand make 1.25 hands.",
  );
});

test("catches a sum of the wrong kind", () => {
  trial.catches(
    badSum((sum, a, b) => (a.unit === b.unit ? sum : otherKind(sum))),
    "The worth is right, but an ounce and a pound make 17 inches.",
  );
});

test("catches a plus that refuses a count of 0", () => {
  trial.catches(
    badSum((sum, a, b) => (a.count && b.count ? sum : undefined)),
    "It gives `undefined` when either count is 0.",
  );
});

test("catches a plus that leaves a shared unit", () => {
  trial.catches(
    badSum((sum) => inUnit(worth(sum), FINEST[kindOf(sum)])),
    "A foot and a foot make 24 inches.",
  );
});

test("catches a plus that depends on order", () => {
  trial.catches(
    badSum((sum, a, b) =>
      SIZE[a.unit] > SIZE[b.unit]
        ? inUnit(worth(sum), FINEST[kindOf(a)])
        : tidy.plus(a, b),
    ),
    "Each sum is worth enough, but swapping a hand and a foot changes its unit.",
  );
});

test("catches a plus that mixes kinds", () => {
  for (const kind of ["length", "weight"]) {
    const plus: Library["plus"] = (a, b) =>
      right.plus(a, b) ?? (kindOf(a) === kind ? a : undefined);
    trial.catches(
      { ...right, plus },
      `It allows mixed kinds when the ${kind} comes first.`,
    );
  }
  const plus: Library["plus"] = (a, b) => right.plus(a, b) ?? { count: 0, unit: "inch" };
  trial.catches({ ...right, plus }, "Mixed kinds make 0 inches, either way round.");
  trial.catches(
    { ...right, plus: (a, b) => right.plus(a, b) ?? inUnit(worth(a) + worth(b), "inch") },
    "An inch and a pound make 17 inches, either way round.",
  );
});

test("catches a times that mishandles 0 or a bare measure", () => {
  trial.catches(
    badTimes((result, pile, factor) => (factor === 0 ? pile : result)),
    "It takes a factor of 0 for 1.",
  );
  trial.catches(
    badTimes((result) => (isMeasure(result) ? [result] : result)),
    "A bare measure comes back in a list.",
  );
});

test("catches a times that changes a unit", () => {
  trial.catches(
    badTimes((result) =>
      eachMeasure(result, (one) => inUnit(worth(one), FINEST[kindOf(one)])),
    ),
    "Every worth is right, but twice a foot is 24 inches.",
  );
  trial.catches(
    badTimes((result) =>
      eachMeasure(result, ({ count, unit }) => ({ count, unit: FINEST[KIND[unit]] })),
    ),
    "Every count is right, but twice a foot is 2 inches.",
  );
});

test("catches a times that changes the shape", () => {
  trial.catches(
    badTimes((result) => (isMeasure(result) ? result : flat(result))),
    "Lists inside a list are flattened.",
  );
  trial.catches(
    badTimes((result) =>
      eachList(result, (list) => list.filter((item) => !isEmpty(item))),
    ),
    "An empty list inside a list is dropped.",
  );
  trial.catches(
    badTimes((result) =>
      eachList(result, (list) => (list.length > 2 ? list.toReversed() : list)),
    ),
    "A list of three or more comes back in reverse.",
  );
  trial.catches(
    badTimes((result) =>
      eachList(result, (list) => (list.length > 2 ? [...list, []] : list)),
    ),
    "A list of three or more gains an item at its end.",
  );
});

test("catches a times that stops short of the bottom", () => {
  trial.catches(
    badTimes((_, pile, factor) =>
      eachMeasure(pile, (one, depth) => (depth < 3 ? right.times(one, factor) : one)),
    ),
    "A measure inside three lists is left as it was.",
  );
});

test("catches a total that miscounts part of the pile", () => {
  trial.catches(
    totalOf((pile) => (isMeasure(pile) ? [] : pile)),
    "A bare measure counts for nothing.",
  );
  trial.catches(
    totalOf((pile) => eachList(pile, (list) => list.slice(0, 2))),
    "Only the first two items of a list are counted.",
  );
  trial.catches(
    badTotal((sum, pile) => (/[[,]\[\]/.test(JSON.stringify(pile)) ? oneMore(sum) : sum)),
    "It is out by one when there is an empty list inside a list.",
  );
});

test("catches a total that stops short of the bottom", () => {
  trial.catches(
    totalOf((pile) => eachMeasure(pile, (one, depth) => (depth < 3 ? one : []))),
    "A measure inside three lists is left out.",
  );
});

test("catches a total of the right worth in a wrong unit", () => {
  for (const asked of ["length", "weight"]) {
    trial.catches(
      badTotal((sum, _, kind) =>
        kind === asked && sum.count === 0 ? otherKind(sum) : sum,
      ),
      `With no ${asked} in the pile, its total ${asked} is 0 of the other kind.`,
    );
  }
  trial.catches(
    badTotal((sum, _, kind) => inUnit(worth(sum), kind === "length" ? "hand" : "pound")),
    "Five inches come to 1.25 hands.",
  );
});

/** Changes a measure and keeps its worth, so that no law about worth notices in passing. */
const rewrite = (one: Measure) =>
  Object.assign(one, inUnit(worth(one), FINEST[kindOf(one)]));

test("catches a plus that changes an argument", () => {
  for (const [side, which] of ["first", "second"].entries()) {
    trial.catches(
      badSum((sum, ...both) => {
        if (both[0].unit !== both[1].unit) rewrite(both[side]);
        return sum;
      }),
      `It rewrites its ${which} argument in a finer unit.`,
    );
  }
});

test("catches a times that changes the pile", () => {
  trial.catches(
    badTimes((result, pile) => {
      if (!isMeasure(pile)) Object.assign(pile, result);
      return result;
    }),
    "It stores the scaled items in the list that it was given, too.",
  );
});

/** Writes to the lists alone, and leaves the total of this kind as it was. */
function blankOthers(pile: Pile, kind: Kind): void {
  if (isMeasure(pile)) return;
  for (const [index, item] of pile.entries()) {
    if (isMeasure(item) && kindOf(item) !== kind) Object.assign(pile, { [index]: [] });
    else blankOthers(item, kind);
  }
}

test("catches a total that changes the pile", () => {
  trial.catches(
    badTotal((sum, pile) => {
      if (!isMeasure(pile)) flat(pile).forEach(rewrite);
      return sum;
    }),
    "It rewrites the measures inside a list in inches or ounces.",
  );
  trial.catches(
    badTotal((sum, pile, kind) => {
      blankOthers(pile, kind);
      return sum;
    }),
    "It overwrites each measure of the other kind in a list with an empty list.",
  );
  // The last fault's case is shrunk, which is quick only if it shows again on a used pile.
  trial.catches(
    badTotal((sum, pile) => {
      for (const one of flat(pile)) Object.assign(one, oneMore(one));
      return sum;
    }),
    "It adds 1 to each measure that it has looked at.",
  );
});
