import { propertyTrial } from "kata/properties";
import { test } from "vitest";
import { isMeasure, KIND, type Kind, type Library, type Pile, worth } from "./given";
import { properties } from "./quantity-laws";

function worthIn(pile: Pile, kind: Kind): number {
  if (isMeasure(pile)) return KIND[pile.unit] === kind ? worth(pile) : 0;
  return pile.reduce((sum: number, item) => sum + worthIn(item, kind), 0);
}

const right: Library = {
  plus(a, b) {
    if (a.unit === b.unit) return { count: a.count + b.count, unit: a.unit };
    return KIND[a.unit] === KIND[b.unit] ? right.total([a, b], KIND[a.unit]) : undefined;
  },
  times: (pile, factor) =>
    isMeasure(pile)
      ? { count: pile.count * factor, unit: pile.unit }
      : pile.map((item) => right.times(item, factor)),
  total: (pile, kind) => ({
    count: worthIn(pile, kind),
    unit: kind === "length" ? "inch" : "ounce",
  }),
};

const trial = propertyTrial({ properties, right: [right], runs: 150 });

test("your properties hold on a right library", () => {
  trial.holds();
});

test("catches a plus that adds counts of different units", () => {
  const plus: Library["plus"] = (a, b) => {
    const sum = right.plus(a, b);
    return sum && { count: a.count + b.count, unit: sum.unit };
  };
  trial.catches({ ...right, plus }, "A hand and a foot make 2 inches.");
});

test("catches a times that leaves lists as they were", () => {
  const times: Library["times"] = (pile, factor) =>
    isMeasure(pile) ? right.times(pile, factor) : pile;
  trial.catches({ ...right, times }, "It is right for a bare measure.");
});

test("catches a total that counts both kinds", () => {
  const total: Library["total"] = (pile, kind) => ({
    ...right.total(pile, kind),
    count: worthIn(pile, "length") + worthIn(pile, "weight"),
  });
  trial.catches({ ...right, total }, "A foot and a pound make 28 inches.");
});
