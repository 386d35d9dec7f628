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

// These numbers add up without rounding, so the order of adding does not matter.
const lists = fc.array(fc.integer({ min: -99, max: 99 }).map((n) => n / 2));
const edges = [
  [3, 0, 3, -7],
  [2 ** 40, 1],
  [2 ** -40, 2 ** -41],
  [1, Infinity],
  [1, Number.NaN, 2],
  Array.from({ length: 1234 }, (_, at) => at),
];
const runs = { numRuns: 30, examples: edges.map((list): [number[]] => [list]) };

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
      expect(Object.isExtensible(list), "the list can still grow").toBe(true);
      list.push(1);
      expect(sumList(list), "after the list grew").toBe(totalOf(numbers) + 1);
    }),
    runs,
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
  // @ts-expect-error the first argument must be a number too
  const _first = () => sum("1");
  // @ts-expect-error sum takes numbers, not a list of them
  const _list = () => sum([1, 2]);
});

test("sum and a chain of adds agree on any numbers", () => {
  fc.assert(
    fc.property(lists, (numbers) => {
      expect(sum(...numbers)).toBe(totalOf(numbers));
      expect(follow(start, [...numbers.map((n) => add(n)), stop])).toBe(totalOf(numbers));
    }),
    runs,
  );
});

test("a chain of 100,000 adds does not overflow", () => {
  const steps = new Array<unknown>(100_000).fill(add(1));
  expect(follow(follow(start, steps), [stop])).toBe(100_000);
});

test("items are collected in order, and an array stays one item", () => {
  const steps = [item("a"), item([1, 2]), item(undefined), stop];
  expect(follow(collect, steps)).toStrictEqual(["a", [1, 2], undefined]);
  const values = [0, "", false, null, Number.NaN, 0, [], {}, stop, ...Array(30).keys()];
  const held = follow(collect, [
    ...values.map((value) => item(value)),
    stop,
  ]) as unknown[];
  expect(held).toEqual(values);
  expect(
    values.filter((value, at) => !Object.is(held[at], value)),
    "items that were copied",
  ).toEqual([]);
});

test("chains and steps can be used again", () => {
  const five = add(5);
  const soFar = follow(start, [five, five, five]);
  expect([follow(soFar, [add(1), stop]), follow(soFar, [stop])]).toEqual([16, 15]);
  const one = follow(collect, [item("a")]);
  const ends = [follow(one, [item("b"), stop]), follow(one, [item("c"), stop])];
  expect(ends.map(String)).toEqual(["a,b", "a,c"]);
  expect(follow(collect, [stop]), "what collect holds afterwards").toEqual([]);
  const again = item("z");
  expect(follow(one, [again, again, stop])).toEqual(["a", "z", "z"]);
  expect(follow(collect, [again, stop])).toEqual(["z"]);
  expect(follow(one, [stop]), "what a used chain holds afterwards").toEqual(["a"]);
  expect(follow(start, [stop]), "what start holds afterwards").toBe(0);
  const own = chain(["a"]);
  expect(follow(own, [again, stop])).toEqual(["a", "z"]);
  const six = follow(start, [add(1), five]);
  const oneZ = follow(one, [again]);
  follow(start, [five]);
  follow(collect, [again]);
  expect(
    [follow(six, [stop]), follow(oneZ, [stop])],
    "what chains hold once their last steps have been used again",
  ).toEqual([6, ["a", "z"]]);
  expect(follow(own, [stop]), "what a chain of your own holds afterwards").toEqual(["a"]);
});

test("a chain calls its step once with the very value, and gives what the step gives", () => {
  for (const value of [0, "", false, null, undefined, [1], {}, () => 1, start]) {
    const calls: unknown[] = [];
    const step = (held: unknown) => calls.push(held);
    const holding = chain(value);
    expect([follow(holding, [step]), follow(holding, [step])]).toEqual([1, 2]);
    expect(calls[0], "what the step was given").toBe(value);
    expect(follow(holding, [stop]), "what stop gave").toBe(value);
    expect(follow(start, [() => value]), "what the chain gave").toBe(value);
  }
});

test("a step of your own can end the chain, or go on with another type", () => {
  const text = start(add(7))((n) => `${n.toFixed(1)} kg`);
  expectTypeOf(text).toEqualTypeOf<string>();
  const letters = chain(text)((held) => chain(held.length))(add(1))(stop);
  expectTypeOf(letters).toEqualTypeOf<number>();
  expect([text, letters]).toEqual(["7.0 kg", 7]);
  const when = new Date(0);
  expectTypeOf(start(stop)).toExtend<number>();
  expectTypeOf(chain(when)(stop)).toEqualTypeOf<Date>();
  expectTypeOf(chain(when)((held) => [held])).toExtend<readonly Date[]>();
  expectTypeOf(start(() => when)).toEqualTypeOf<Date>();
  expectTypeOf(collect(() => when)).toEqualTypeOf<Date>();
  expectTypeOf(collect(item(when))((held) => held[0])).toEqualTypeOf<Date>();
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
  const _more = (note: string | null | undefined, pair: [number, boolean]) => {
    const nested = chain(pair)(item(note))(item(pair))(stop);
    type Nested = readonly [
      number,
      boolean,
      string | null | undefined,
      [number, boolean],
    ];
    expectTypeOf<Readonly<typeof nested>>().toEqualTypeOf<Nested>();
    const nine = chain(four)(keptStep)(keptStep)(keptStep)(keptStep)(item(when))(stop);
    type Nine = readonly [...Wanted, number, number, number, number, Date];
    expectTypeOf<Readonly<typeof nine>>().toEqualTypeOf<Nine>();
  };
});

test("a step that does not fit the value so far does not compile", () => {
  expectTypeOf(start(add(1))(stop)).toEqualTypeOf<number>();
  const _refused = () => {
    // @ts-expect-error add needs a number so far, not a tuple
    collect(add(1));
    // @ts-expect-error item needs a tuple so far, not a number
    start(item(1));
    // @ts-expect-error add needs a number so far, not a tuple of one
    collect(item(1))(add(1));
    // @ts-expect-error item needs a tuple so far, not a total
    start(add(1))(item(1));
    // @ts-expect-error add needs a number so far, not text
    chain("1")(add(1));
    // @ts-expect-error item needs a tuple so far, not text
    chain("ab")(item("c"));
    // @ts-expect-error this step needs text, and the chain holds a number
    start((text: string) => text);
    // @ts-expect-error this step needs a number, and the chain may hold text
    chain([1, "a"][0])((n: number) => n);
    // @ts-expect-error a step is a function
    start(1);
    // @ts-expect-error only a number can be added
    start(add("1"));
    // @ts-expect-error nothing can follow stop
    start(stop)(add(1));
  };
});
