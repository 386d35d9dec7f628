import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { Dirichlet, type Distribution, Gamma, MvNormal, Normal } from "./given";
import { means, Priors } from "./mixed-distributions";

class Coin {
  readonly form = "univariate";
  constructor(readonly chance: number) {}
  mean(): number {
    return this.chance;
  }
}

class Corner {
  readonly form = "multivariate";
  constructor(readonly at: number[]) {}
  mean(): number[] {
    return this.at;
  }
}

test("means gives each mean in order, and nothing for an empty list", () => {
  const none: Normal[] = [];
  expect(means(none)).toEqual([]);
  expect(means([])).toEqual([]);
  const coin = new Coin(0.25);
  const repeated = Object.freeze([coin, new Normal(0, 1), coin, new Normal(-3, 1)]);
  expect(means(repeated)).toEqual([0.25, 0, 0.25, -3]);
  fc.assert(
    fc.property(fc.array(fc.nat(99)), (values) => {
      const list = values.map((v) => (v % 2 ? new Normal(v, 1) : new Gamma(v, 1)));
      expect(means(list)).toEqual(values);
    }),
    { numRuns: 30 },
  );
});

test("multivariate distributions mix, and their means are lists", () => {
  const result = means([new MvNormal([1, 2], 1), new Dirichlet([1, 3])]);
  expect(result).toEqual([
    [1, 2],
    [0.25, 0.75],
  ]);
  expectTypeOf(result[0]).toEqualTypeOf<readonly number[]>();
  const uneven = [new Corner([3, 1, 2]), new Corner([]), new MvNormal([7], 1)];
  expect(means(uneven)).toEqual([[3, 1, 2], [], [7]]);
});

test("a read-only list in a variable is judged by its form, whatever its classes", () => {
  const single: readonly (Coin | Gamma)[] = [new Coin(0.5), new Gamma(2, 2)];
  const several: readonly Dirichlet[] = [new Dirichlet([1])];
  expect(means(single)).toEqual([0.5, 4]);
  expectTypeOf(means(single)[0]).toEqualTypeOf<number>();
  expectTypeOf(means(several)[0]).toEqualTypeOf<readonly number[]>();
  const _calls = (mixed: readonly (Coin | Dirichlet)[]) => {
    // @ts-expect-error this list may hold both forms
    means(mixed);
  };
  const _more = (
    unknown: Distribution[],
    scalars: Distribution<"univariate">[],
    vectors: Distribution<"multivariate">[],
    coin: Coin,
    corner: Corner,
  ) => {
    expectTypeOf(means(scalars)[0]).toEqualTypeOf<number>();
    expectTypeOf(means(vectors)[0]).toEqualTypeOf<readonly number[]>();
    expectTypeOf(means([corner])[0]).toExtend<readonly number[]>();
    // @ts-expect-error this list may hold both forms
    means(unknown);
    // @ts-expect-error the forms are mixed, with a multivariate first
    means([corner, coin]);
    // @ts-expect-error the last item is of another form
    means([coin, coin, coin, corner]);
  };
});

test("a stray form is found anywhere in the list, and both forms are named", () => {
  const [one, many] = [new Coin(0.5), new Dirichlet([1, 1])];
  for (const mixed of [
    [many, one, one],
    [one, one, many, one],
    [many, many, many, one],
    [one, many, many],
    [many, one, many],
    [one, one, many, many],
    [one, new Corner([0.5])],
    [new Corner([]), new Coin(0)],
    [...Array(40).fill(one), many],
  ]) {
    const call = () => Reflect.apply(means, undefined, [mixed]);
    expect(call).toThrow(TypeError);
    expect(call).toThrow(/univariate/i);
    expect(call).toThrow(/multivariate/i);
  }
});

test("get gives back the very prior that went in", () => {
  const table = { bias: new Coin(0.4), shares: new Dirichlet([1, 2]) };
  expect(new Priors(table).get("bias")).toBe(table.bias);
  expect(new Priors(table).get("shares")).toBe(table.shares);
  const odd = new Priors({ constructor: table.bias, "": table.shares, get: table.bias });
  expect(odd.get("constructor")).toBe(table.bias);
  expect(odd.get("")).toBe(table.shares);
  expect(odd.get("get")).toBe(table.bias);
});

test("with adds or replaces one prior and leaves the old priors alone", () => {
  const [coin, gamma, normal] = [new Coin(0.4), new Gamma(1, 1), new Normal(3, 1)];
  const old = new Priors({ bias: coin, wait: gamma });
  const next = old.with("wait", normal).with("extra", gamma);
  expect(next.get("wait"), "the replaced prior").toBe(normal);
  expect(next.get("extra"), "the added prior").toBe(gamma);
  expect(next.get("bias"), "the untouched prior").toBe(coin);
  expect(old.get("wait"), "the prior in the old table").toBe(gamma);
  expect(next).toBeInstanceOf(Priors);
  expect(Object.is(old.with("bias", coin), old), "with gave the old priors").toBe(false);
  const twin = new Coin(0.4);
  expect(old.with("bias", twin).get("bias"), "an equal prior").toBe(twin);
  const [first, second] = [old.with("extra", coin), old.with("extra", normal)];
  expect(first.with("extra", gamma).get("extra"), "a prior added, then replaced").toBe(
    gamma,
  );
  expect(first.get("extra"), "one of two additions to the same priors").toBe(coin);
  expect(second.get("extra"), "the other addition").toBe(normal);
  const unknownName = () => {
    try {
      return Reflect.apply(old.get, old, ["extra"]);
    } catch {
      // What an unknown name does at run time is up to the answer.
    }
  };
  expect([coin, gamma, normal], "a name added since, in the old priors").not.toContain(
    unknownName(),
  );
  const odd = old.with("__proto__", normal).with("toString", gamma).with("", coin);
  expect(odd.get("__proto__")).toBe(normal);
  expect(odd.get("toString")).toBe(gamma);
  expect(odd.get("")).toBe(coin);
});

test("every name keeps its exact type through a chain of changes", () => {
  const next = new Priors({ bias: new Coin(0.4), wait: new Gamma(1, 1) })
    .with("shares", new MvNormal([0], 1))
    .with("wait", new Dirichlet([1, 2]));
  expectTypeOf(next.get("bias")).toEqualTypeOf<Coin>();
  expectTypeOf(next.get("shares")).toEqualTypeOf<MvNormal>();
  expectTypeOf(next.get("wait")).toEqualTypeOf<Dirichlet>();
  const again = next.with("shares", new Coin(0.5)).with("wait", new Corner([1]));
  expectTypeOf(again.get("bias")).toEqualTypeOf<Coin>();
  expectTypeOf(again.get("shares")).toEqualTypeOf<Coin>();
  expectTypeOf(again.get("wait")).toEqualTypeOf<Corner>();
  class Penny extends Coin {
    readonly year = 1971;
  }
  const penny = new Priors({}).with("bias", new Coin(0.5)).with("bias", new Penny(0.5));
  expectTypeOf(penny.get("bias")).toEqualTypeOf<Penny>();
  expectTypeOf(penny.with("bias", new Coin(0.5)).get("bias")).toEqualTypeOf<Coin>();
});

test("unknown names, and priors that are not distributions, do not compile", () => {
  const priors = new Priors({ bias: new Coin(0.4) });
  expectTypeOf(priors.get("bias")).toEqualTypeOf<Coin>();
  const _calls = () => {
    // @ts-expect-error there is no prior called "bais"
    priors.get("bais");
    // @ts-expect-error adding one name does not add every name
    priors.with("wait", new Gamma(1, 1)).get("weight");
    // @ts-expect-error a number in the table is not a distribution
    new Priors({ bias: 0.4 });
    // @ts-expect-error a number passed to with is not a distribution
    priors.with("bias", 0.4);
    // @ts-expect-error every object has a toString, but it is no prior
    priors.get("toString");
    // @ts-expect-error an empty table has no names
    new Priors({}).get("bias");
    const formless = { mean: () => 1 };
    const meanless = { form: "univariate" } as const;
    // @ts-expect-error a distribution needs a form
    new Priors({ bias: new Coin(0.4), wait: formless });
    // @ts-expect-error a distribution needs a mean
    new Priors({ wait: meanless });
    // @ts-expect-error undefined is not a distribution
    new Priors({ wait: undefined });
    // @ts-expect-error a distribution needs a form
    priors.with("wait", formless);
    // @ts-expect-error a distribution needs a mean
    priors.with("wait", meanless);
    // @ts-expect-error undefined is not a distribution
    priors.with("wait", undefined);
  };
});
