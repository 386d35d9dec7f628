import fc from "fast-check";
import {
  isMeasure,
  KIND,
  KINDS,
  type Kind,
  type Library,
  type Measure,
  type Pile,
  UNITS,
  worth,
} from "./given";

const counts = fc.nat(9);
const kinds = fc.constantFrom(...KINDS);
const measures = fc.record({ count: counts, unit: fc.constantFrom(...UNITS) });

function pilesUpTo(depth: number): fc.Arbitrary<Pile> {
  if (depth === 0) return measures;
  const lists = fc.array(pilesUpTo(depth - 1), { maxLength: 3 });
  // Lists are drawn twice as often as measures, or few piles would be deep.
  return fc.oneof(measures, lists, lists);
}

const piles = pilesUpTo(3);

function measuresIn(pile: Pile): Measure[] {
  return isMeasure(pile) ? [pile] : pile.flatMap(measuresIn);
}

/** All that is promised of a sum whose unit is the library's to choose. */
function isSumOf(
  parts: readonly Measure[],
  kind: Kind,
  sum: Measure | undefined,
): boolean {
  return (
    sum !== undefined &&
    KIND[sum.unit] === kind &&
    Number.isInteger(sum.count) &&
    worth(sum) === parts.reduce((soFar, part) => soFar + worth(part), 0)
  );
}

function isScaled(before: Pile, factor: number, after: Pile): boolean {
  if (isMeasure(before)) {
    return (
      isMeasure(after) &&
      after.unit === before.unit &&
      after.count === before.count * factor
    );
  }
  return (
    !isMeasure(after) &&
    after.length === before.length &&
    before.every((item, index) => isScaled(item, factor, after[index]))
  );
}

function leavesAlone<Args extends unknown[]>(call: (...args: Args) => unknown) {
  return (...args: Args): boolean => {
    const before = JSON.stringify(args);
    call(...args);
    return JSON.stringify(args) === before;
  };
}

export function properties({ plus, times, total }: Library) {
  return {
    "plus adds within a kind, and only there": fc.property(measures, measures, (a, b) =>
      KIND[a.unit] === KIND[b.unit]
        ? isSumOf([a, b], KIND[a.unit], plus(a, b))
        : plus(a, b) === undefined,
    ),
    "plus keeps a shared unit": fc.property(
      measures,
      counts,
      (a, count) => plus(a, { count, unit: a.unit })?.unit === a.unit,
    ),
    "plus ignores order": fc.property(measures, measures, (a, b) => {
      const [one, other] = [plus(a, b), plus(b, a)];
      return one?.count === other?.count && one?.unit === other?.unit;
    }),
    "times scales each measure in its place": fc.property(piles, counts, (pile, factor) =>
      isScaled(pile, factor, times(pile, factor)),
    ),
    "total adds up one kind": fc.property(piles, kinds, (pile, kind) => {
      const parts = measuresIn(pile).filter(({ unit }) => KIND[unit] === kind);
      return isSumOf(parts, kind, total(pile, kind));
    }),
    "plus changes nothing": fc.property(measures, measures, leavesAlone(plus)),
    "times changes nothing": fc.property(piles, counts, leavesAlone(times)),
    "total changes nothing": fc.property(piles, kinds, leavesAlone(total)),
  };
}
