import fc from "fast-check";
import {
  isMeasure,
  KIND,
  KINDS,
  type Library,
  type Measure,
  type Pile,
  UNITS,
  worth,
} from "./given";

// Every input is frozen, so a library that writes to one throws.
const small = fc.integer({ min: 0, max: 20 });
const kinds = fc.constantFrom(...KINDS);
const measures: fc.Arbitrary<Measure> = fc
  .tuple(small, fc.constantFrom(...UNITS))
  .map(([count, unit]) => Object.freeze({ count, unit }));

function listsOf(items: fc.Arbitrary<Pile>): fc.Arbitrary<readonly Pile[]> {
  return fc
    .array(fc.oneof(measures, items), { maxLength: 4 })
    .map((list) => Object.freeze(list));
}

const lists = listsOf(listsOf(listsOf(measures)));

function text(pile: Pile | undefined): string {
  if (pile === undefined) return "nothing";
  return isMeasure(pile) ? `${pile.count} ${pile.unit}` : `[${pile.map(text)}]`;
}

/** Each law about a list speaks only of its items, as the step of an induction does. */
export function properties({ plus, times, total }: Library) {
  return {
    plus: fc.property(measures, measures, (a, b) => {
      const sum = plus(a, b);
      if (text(sum) !== text(plus(b, a))) return false;
      if (sum === undefined) return KIND[a.unit] !== KIND[b.unit];
      if (a.unit === b.unit && sum.unit !== a.unit) return false;
      return (
        [a, b].every(({ unit }) => KIND[unit] === KIND[sum.unit]) &&
        sum.count % 1 === 0 &&
        worth(sum) === worth(a) + worth(b)
      );
    }),
    timesMeasure: fc.property(
      measures,
      small,
      (one, n) => text(times(one, n)) === text({ ...one, count: one.count * n }),
    ),
    timesList: fc.property(
      lists,
      small,
      (list, n) => text(times(list, n)) === text(list.map((item) => times(item, n))),
    ),
    totalMeasure: fc.property(
      measures,
      kinds,
      (one, kind) =>
        worth(total(one, kind)) === (KIND[one.unit] === kind ? worth(one) : 0),
    ),
    totalList: fc.property(lists, kinds, (list, kind) => {
      const all = total(list, kind);
      let left = worth(all);
      for (const item of list) left -= worth(total(item, kind));
      return left === 0 && KIND[all.unit] === kind && all.count % 1 === 0;
    }),
  };
}
