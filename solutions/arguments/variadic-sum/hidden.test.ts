import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { add, chain, collect, item, start, stop, sum, sumList } from "./variadic-sum";

/** A chain with its types set aside, so that behaviour is judged apart from them. */
type Untyped = (step: unknown) => unknown;

function follow(first: unknown, steps: readonly unknown[]): unknown {
  return steps.reduce((current, step) => {
    if (typeof current !== "function") {
      throw new Error(
        `A step gave ${JSON.stringify(current)}, so the chain cannot go on`,
      );
    }
    return (current as Untyped)(step);
  }, first);
}

const lists = fc.array(fc.integer({ min: -99, max: 99 }).map((n) => n / 2));

function totalOf(numbers: readonly number[]): number {
  let total = 0;
  for (const n of numbers) total += n;
  return total;
}

test("sumList adds a list and leaves it as it was", () => {
  expect(sumList([])).toBe(0);
  fc.assert(
    fc.property(lists, (numbers) => {
      const list = [...numbers];
      expect(sumList(list)).toBe(totalOf(numbers));
      expect(list).toEqual(numbers);
    }),
  );
});

test("sum takes numbers, and sumList takes one list of them", () => {
  const list: readonly number[] = [1, 2];
  expectTypeOf(sum(...list)).toEqualTypeOf<number>();
  expectTypeOf(sumList(list)).toEqualTypeOf<number>();
  // @ts-expect-error text is not a number
  const _text = () => sum(1, "2");
  // @ts-expect-error a list of text is not a list of numbers
  const _texts = () => sumList(["1"]);
});

test("sum and a chain of adds agree on any numbers", () => {
  fc.assert(
    fc.property(lists, (numbers) => {
      expect(sum(...numbers)).toBe(totalOf(numbers));
      expect(follow(start, [...numbers.map((n) => add(n)), stop])).toBe(totalOf(numbers));
    }),
  );
});

test("a chain of 100,000 adds does not overflow", () => {
  const steps = new Array<unknown>(100_000).fill(add(1));
  expect(follow(follow(start, steps), [stop])).toBe(100_000);
});

test("items are collected in order, and an array stays one item", () => {
  const steps = [item("a"), item([1, 2]), item(undefined), stop];
  expect(follow(collect, steps)).toStrictEqual(["a", [1, 2], undefined]);
});

test("chains and steps can be used again", () => {
  const five = add(5);
  const soFar = follow(start, [five, five, five]);
  expect([follow(soFar, [add(1), stop]), follow(soFar, [stop])]).toEqual([16, 15]);
  const one = follow(collect, [item("a")]);
  const ends = [follow(one, [item("b"), stop]), follow(one, [item("c"), stop])];
  expect(ends.map(String)).toEqual(["a,b", "a,c"]);
  expect(follow(collect, [stop]), "what collect holds afterwards").toEqual([]);
});

test("a step of your own can end the chain, or go on with another type", () => {
  const text = start(add(7))((n) => `${n.toFixed(1)} kg`);
  expectTypeOf(text).toEqualTypeOf<string>();
  const letters = chain(text)((held) => chain(held.length))(add(1))(stop);
  expectTypeOf(letters).toEqualTypeOf<number>();
  expect([text, letters]).toEqual(["7.0 kg", 7]);
});

test("each item adds exactly its own type to the tuple", () => {
  const [size, tags, when] = [Number("3"), ["new"], new Date(0)];
  const none = collect(stop);
  expectTypeOf<Readonly<typeof none>>().toEqualTypeOf<readonly []>();
  const four = collect(item(size))(item(tags))(item(when))(item(size))(stop);
  type Wanted = readonly [number, string[], Date, number];
  expectTypeOf<Readonly<typeof four>>().toEqualTypeOf<Wanted>();
  const keptStep = item(size);
  const twice = collect(keptStep)(keptStep)(stop);
  expectTypeOf<Readonly<typeof twice>>().toEqualTypeOf<readonly [number, number]>();
});

test("a step that does not fit the value so far does not compile", () => {
  expectTypeOf(start(add(1))(stop)).toEqualTypeOf<number>();
  const _refused = () => {
    // @ts-expect-error add needs a number so far, not a tuple
    collect(add(1));
    // @ts-expect-error item needs a tuple so far, not a number
    start(item(1));
    // @ts-expect-error only a number can be added
    start(add("1"));
    // @ts-expect-error nothing can follow stop
    start(stop)(add(1));
  };
});
