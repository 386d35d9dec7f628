import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { append, type Chain, fromArray, toArray } from "./wrap-chain";

/** Counts down from `length - 1` to 0, built without the answer's help. */
function countdown(length: number): Chain<number> {
  let chain: unknown = null;
  for (let value = 0; value < length; value++) chain = { value, inner: chain };
  return chain as Chain<number>;
}

test("the empty chain is null", () => {
  const nothing: number[] = [];
  const none = fromArray(nothing);
  expect(none).toBe(null);
  expect(toArray(none)).toEqual([]);
});

test("null, undefined and 0 are values like any other", () => {
  const falsy = [0, -0, Number.NaN, null, "", undefined, false];
  for (const value of [...falsy, [2, 3], countdown(1), () => 1]) {
    const values: unknown[] = [value, 1, value, value];
    const chain = fromArray([...values]);
    expect(toArray(chain)).toStrictEqual(values);
    expect(toArray(chain)[0], "the very value, not a copy").toBe(value);
    expect(toArray(fromArray([value]))).toStrictEqual([value]);
    const whole = append(chain, fromArray([...values]));
    expect(toArray(whole)).toStrictEqual([...values, ...values]);
    expect(whole?.value, "the very value, after append").toBe(value);
  }
});

test("fromArray leaves its array as it was", () => {
  for (const length of [1, 3, 200]) {
    const make = () => Array.from({ length }, (_, index) => length - index);
    const values = make();
    expect(toArray(fromArray(values))).toHaveLength(length);
    expect(values.join()).toBe(make().join());
    expect(Object.isExtensible(values), "the array can still grow").toBe(true);
  }
});

test("a chain built from 100,000 values holds them all, in order", () => {
  const values: number[] = [];
  while (values.length < 100_000) values.push(values.length);
  let link: Chain<number> = fromArray(values);
  let found = 0;
  for (; link?.value === found; link = link.inner) found++;
  expect(found).toBe(100_000);
  expect(link === null, "the chain ends in null").toBe(true);
});

test("a chain of 100,000 links can be walked", () => {
  const values = toArray(countdown(100_000));
  expect([values.length, values[0], values.at(-1)]).toEqual([100_000, 99_999, 0]);
  expect(
    values.every((value, at) => value === 99_999 - at),
    "all are in order",
  ).toBe(true);
});

test("any two chains can be appended, from empty ones to 100,000 links", () => {
  const lists = fc.array(fc.nat(9), { maxLength: 4 });
  fc.assert(
    fc.property(lists, lists, (front, back) => {
      const whole = append(fromArray([...front]), fromArray([...back]));
      expect(toArray(whole)).toEqual([...front, ...back]);
    }),
    {
      numRuns: 30,
      examples: [
        [[], []],
        [[1, 2], []],
      ],
    },
  );
  const [long, short] = [countdown(100_000), countdown(2)];
  let link: Chain<number> = append(long, short);
  let next = 99_999;
  for (; next >= 0 && link?.value === next; next--) link = link.inner;
  expect(99_999 - next, "values of the front, in order").toBe(100_000);
  expect(link === short, "the result ends in the back").toBe(true);
  expect(
    append(countdown(2), long)?.inner?.inner === long,
    "so it does for a long back",
  ).toBe(true);
  expect(toArray(long).length, "links in the long chain afterwards").toBe(100_000);
});

test("append ends in the back chain itself", () => {
  const back = countdown(3);
  expect(append(countdown(2), back)?.inner?.inner).toBe(back);
  expect(append(countdown(0), back)).toBe(back);
  expect(append(countdown(1), back)?.inner).toBe(back);
  expect(append(countdown(1), countdown(0))?.inner).toBe(null);
  expect(append(back, back)?.inner?.inner?.inner).toBe(back);
});

test("append changes neither chain", () => {
  for (const length of [1, 2, 9]) {
    const [front, back] = [countdown(length), countdown(3)];
    append(front, back);
    expect(front, "the front").toEqual(countdown(length));
    expect(back, "the back").toEqual(countdown(3));
    expect([front, back].some(Object.isFrozen), "a chain was frozen").toBe(false);
    expect(toArray(front), "a second walk of the front").toEqual(toArray(front));
  }
});

test("a literal is a chain, if it has an end and the right values", () => {
  const accept = (chain: Chain<number>) => chain;
  accept(null);
  const two = accept({ value: 1, inner: { value: 2, inner: null } });
  expectTypeOf(two?.inner?.value).toEqualTypeOf<number | undefined>();
  // @ts-expect-error the last link must say that it is the last
  accept({ value: 1 });
  // @ts-expect-error the end is null, not undefined
  accept({ value: 1, inner: undefined });
  // @ts-expect-error an inner link holds the same type of value
  accept({ value: 1, inner: { value: "2", inner: null } });
  // @ts-expect-error an inner link must have an end too
  accept({ value: 1, inner: { value: 2, inner: { value: 3 } } });
  // @ts-expect-error a link must have a value
  accept({ inner: null });
  // @ts-expect-error the empty chain is null, not undefined
  accept(undefined);
  const mixed: Chain<string | null> = { value: "a", inner: { value: null, inner: null } };
  void mixed;
});

test("links are read-only, and the functions keep the type of the values", () => {
  void ((
    chain: Chain<string>,
    words: string[],
    gaps: (Date | null | undefined)[],
    numbers: Chain<number>,
  ) => {
    expectTypeOf(fromArray(words)?.value).toEqualTypeOf<string | undefined>();
    expectTypeOf(append(chain, chain)?.value).toEqualTypeOf<string | undefined>();
    expectTypeOf(toArray(chain)[0]).toEqualTypeOf<string>();
    expectTypeOf(toArray(append(fromArray(gaps), fromArray(gaps)))[0]).toEqualTypeOf<
      Date | null | undefined
    >();
    // @ts-expect-error a chain with numbers at the front is not a chain of strings
    chain = append(numbers, chain);
    // @ts-expect-error a chain with numbers at the back is not a chain of strings
    chain = append(chain, numbers);
    // @ts-expect-error an empty array gives null
    fromArray(words).value;
    // @ts-expect-error two empty chains give null
    append(numbers, numbers).value;
    const [built, joined] = [fromArray(words), append(numbers, numbers)];
    if (!chain?.inner || !built || !joined) return;
    // @ts-expect-error an inner link is read-only too
    chain.inner.value = "other";
    // @ts-expect-error the links from fromArray are read-only
    built.inner = null;
    // @ts-expect-error the links from append are read-only
    joined.inner = null;
    // @ts-expect-error a link's value is read-only
    chain.value = "other";
    // @ts-expect-error a link's inner chain is read-only
    chain.inner = chain;
  });
});
