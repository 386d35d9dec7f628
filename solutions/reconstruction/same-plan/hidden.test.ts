import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { VAGUE } from "./given";
import { BayesianPlan, Plan } from "./same-plan";

test("any prior lasts through any number of resizes", () => {
  const priors = fc.record({ mean: fc.integer(), spread: fc.nat() });
  const count = fc.integer({ min: 1, max: 500 });
  const steps = fc.array(fc.tuple(count, count), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(priors, steps, (prior, sizes) => {
      let plan: Plan = new BayesianPlan(1, 1, prior);
      for (const [groups, size] of sizes) {
        plan = plan.resize(groups, size);
        expect([plan.groups, plan.size]).toEqual([groups, size]);
        expect(Reflect.get(plan, "prior"), "the prior after resize").toBe(prior);
      }
    }),
    {
      numRuns: 30,
      examples: [
        [{ ...VAGUE }, [[1, 1]]],
        [
          { mean: 0, spread: 0 },
          [
            [0, 0],
            [2.5, 1e6],
          ],
        ],
      ],
    },
  );
  const [low, high] = [
    { mean: 1, spread: 1 },
    { mean: 9, spread: 1 },
  ];
  const plans = [new BayesianPlan(1, 1, low), new BayesianPlan(1, 1, high)];
  const resized = plans.map((plan) => plan.resize(2, 2));
  for (const [first, second] of [plans, resized]) {
    expect(Reflect.get(first, "prior"), "the prior of one of two plans").toBe(low);
    expect(Reflect.get(second, "prior"), "the prior of the other").toBe(high);
  }
});

test("a plan that was given no prior still has the vague one", () => {
  const next = new BayesianPlan(3, 8).resize(6, 9);
  expect(Reflect.get(next, "prior"), "the prior after resize").toBe(VAGUE);
});

test("a subclass of Plan comes back as that subclass", () => {
  class Survey extends Plan {}
  const next = new Survey(3, 8).resize(6, 9);
  expect(next).toBeInstanceOf(Survey);
  expect([next.groups, next.size]).toEqual([6, 9]);
  class Census extends Survey {}
  for (const Class of [Plan, Survey, Census, BayesianPlan]) {
    const plan: Plan = new Class(3, 8);
    for (const [groups, size] of [
      [3, 8],
      [3, 9],
      [6, 8],
      [0, 0],
    ]) {
      const resized = plan.resize(groups, size);
      expect(resized.constructor).toBe(Class);
      expect([resized.groups, resized.size]).toEqual([groups, size]);
      expect(resized === plan, "resize gave the old plan").toBe(false);
      expect(resized === plan.resize(groups, size), "two calls gave one plan").toBe(
        false,
      );
    }
  }
});

test("the constructor runs again for the new plan", () => {
  class Survey extends Plan {
    readonly people = this.groups * this.size;
  }
  class Trial extends BayesianPlan {
    readonly expected = this.size * this.prior.mean;
  }
  const survey = new Survey(3, 8).resize(6, 9);
  expect(Reflect.get(survey, "people"), "a field set to groups * size").toBe(54);
  const trial = new Trial(3, 8, { mean: 2, spread: 1 }).resize(6, 9);
  expect(Reflect.get(trial, "expected"), "a field set to size * prior.mean").toBe(18);
  class Capped extends Plan {
    constructor(groups: number, size: number) {
      super(groups, Math.min(size, 10));
    }
  }
  expect(new Capped(3, 8).resize(6, 99).size, "a size that the constructor caps").toBe(
    10,
  );
  class Hopeful extends Trial {
    constructor(groups: number, size: number, prior = { mean: 7, spread: 1 }) {
      super(groups, Math.min(size, 10), prior);
    }
  }
  for (const plan of [new Hopeful(3, 8), new Hopeful(3, 8, VAGUE)]) {
    const next = plan.resize(6, 99);
    expect(next.constructor).toBe(Hopeful);
    expect(next.size, "a size that the constructor caps").toBe(10);
    expect(Reflect.get(next, "prior"), "the prior, in a class with its own default").toBe(
      plan.prior,
    );
  }
});

test("a resized subclass is typed as that subclass", () => {
  class Survey extends Plan {
    readonly postal = true;
  }
  class Trial extends BayesianPlan {
    readonly blind = true;
  }
  expectTypeOf(new Survey(3, 8).resize(6, 9)).toEqualTypeOf<Survey>();
  expectTypeOf(new Trial(3, 8).resize(6, 9)).toEqualTypeOf<Trial>();
  class Rerun extends Trial {
    readonly attempt = 2;
  }
  expectTypeOf(new Rerun(3, 8).resize(6, 9).resize(1, 2)).toEqualTypeOf<Rerun>();
  expectTypeOf(new Plan(3, 8).resize(6, 9)).toEqualTypeOf<Plan>();
});

test("only a Bayesian plan has a prior in its type", () => {
  expectTypeOf(new BayesianPlan(3, 8).resize(6, 9).prior.mean).toEqualTypeOf<number>();
  // @ts-expect-error a plain Plan has no prior
  new Plan(3, 8).resize(6, 9).prior;
});
