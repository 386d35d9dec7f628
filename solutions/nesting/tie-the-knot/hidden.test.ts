import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import type { Knot } from "./given";
import { knot, ring, show } from "./tie-the-knot";

/** The last knot leads to number `back`. A walk that would never end is stopped. */
function lasso<T>(values: readonly T[], back: number, limit = 1000): Knot<T> {
  let steps = 0;
  const knots: Knot<T>[] = values.map((value, position) => ({
    value,
    get next() {
      if (++steps > limit) throw new Error(`show is still going after ${limit} steps`);
      return knots[position + 1] ?? knots[back];
    },
  }));
  return knots[0];
}

function walk<T>(start: Knot<T>, steps: number): Knot<T>[] {
  const passed = [start];
  for (let step = 0; step < steps; step++) passed.push(passed[step].next);
  return passed;
}

function knotAfter<T>(start: Knot<T>, steps: number): Knot<T> {
  let at = start;
  for (let step = 0; step < steps; step++) at = at.next;
  return at;
}

function wayInto(end: Knot<string>, steps: number): Knot<string> {
  let start = end;
  for (let step = 0; step < steps; step++) start = { value: "", next: start };
  return start;
}

/** An assignment to a knot may throw, or may do nothing. */
function tryToAssign(target: object, field: string, value: unknown): void {
  try {
    Object.assign(target, { [field]: value });
  } catch {}
}

test("any ring has one knot for each value, and then comes round", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(3), { minLength: 1, maxLength: 6 }), (values) => {
      const passed = walk(ring([...values]), values.length);
      expect(passed.map(({ value }) => value)).toEqual([...values, values[0]]);
      expect(new Set(passed).size, "different knots").toBe(values.length);
      expect(passed.at(-1) === passed[0], "the ring does not close").toBe(true);
    }),
    { numRuns: 30 },
  );
  for (const value of [undefined, null, "", false, -0, Number.NaN, [], () => 1]) {
    const rounds = [knot(value), ring([value]), ring([value, value])].map((first) =>
      walk(first, 2),
    );
    for (const each of rounds.flat()) expect(each.value).toBe(value);
    expect(
      rounds.map((round) => new Set(round).size),
      "different knots",
    ).toEqual([1, 1, 2]);
  }
});

test("an empty ring is refused with a RangeError that mentions empty", () => {
  expect(() => ring([])).toThrow(RangeError);
  expect(() => ring([])).toThrow(/empty/i);
});

test("no knot of a ring can be changed", () => {
  const stranger = lasso([0], 0);
  for (const first of [knot(1), ring([1]), ring([1, 2]), ring([1, 2, 3, 4, 5])]) {
    for (const each of walk(first, 4)) {
      const { value, next } = each;
      tryToAssign(each, "value", 0);
      tryToAssign(each, "next", stranger);
      expect(each.value).toBe(value);
      expect(each.next === next, "next was overwritten").toBe(true);
    }
  }
});

test("the array and the values remain the caller's", () => {
  const [song, other] = [{ plays: 0 }, { plays: 5 }];
  const songs = [song, other];
  const first = ring(songs);
  expect(songs, "the array afterwards").toEqual([song, other]);
  expect(knot(song).value).toBe(song);
  expect(ring([song]).value).toBe(song);
  songs.fill({ plays: -1 }).push({ plays: -1 });
  song.plays = 1;
  other.plays = 6;
  expect(walk(first, 2).map(({ value }) => value.plays)).toEqual([1, 6, 1]);
});

test("show does not mistake a repeated value for the cycle", () => {
  expect(show(lasso([7, 7, 8, 7], 0))).toBe("7 -> 7 -> 8 -> 7 -> #0");
  expect(show(ring([7, 7]))).toBe("7 -> 7 -> #0");
});

test("show ends when the cycle does not include the start", () => {
  expect(show(lasso(["p", "q"], 1))).toBe("p -> q -> #1");
  expect(show(lasso([1, 2, 3, 4, 5], 2))).toBe("1 -> 2 -> 3 -> 4 -> 5 -> #2");
  for (let length = 1; length <= 12; length++) {
    const values = Array.from({ length }, (_, position) => position);
    for (const back of values) {
      expect(show(lasso(values, back))).toBe(`${values.join(" -> ")} -> #${back}`);
    }
  }
  const songs = ring(["a", "b"]);
  expect(show(songs.next)).toBe("b -> a -> #0");
  expect(show({ value: "b", next: songs })).toBe("b -> a -> b -> #1");
});

test("show writes values as String does, and the same each time", () => {
  const start = lasso([null, undefined, 0, [1, 2], Symbol("hum")], 0);
  const text = "null -> undefined -> 0 -> 1,2 -> Symbol(hum) -> #0";
  expect([show(start), show(start)]).toEqual([text, text]);
  expect(show(lasso([null, Symbol("hum"), 1], 2))).toBe("null -> Symbol(hum) -> 1 -> #2");
  const tune = { toString: () => "tune", valueOf: () => 4 };
  expect(show(lasso(["", tune, {}, " -> ", 1n, ""], 0))).toBe(
    " -> tune -> [object Object] ->  ->  -> 1 ->  -> #0",
  );
  const notes = ["do"];
  const solo = knot(notes);
  expect(show(solo)).toBe("do -> #0");
  notes.push("re");
  expect(show(solo), "once the value has changed").toBe("do,re -> #0");
});

/** Searching a list at every knot is poor but right, and takes over a second. */
const ROOMY = { timeout: 6000 };

test("a ring of 50,000 knots can be built and shown", ROOMY, () => {
  const first = ring(`${"abcdefg".repeat(7142)}uvwxyz`.split(""));
  const last = knotAfter(first, 49_999);
  tryToAssign(last, "value", "");
  expect(last.next === first, "the ring does not close").toBe(true);
  const text = show(first);
  expect(text.slice(0, 11)).toBe("a -> b -> c");
  expect(text.slice(-12)).toBe("y -> z -> #0");
  const start = "a -> b -> c -> d -> e -> f -> g -> ".repeat(7142);
  const whole = `${start}u -> v -> w -> x -> y -> z -> #0`;
  expect(text === whole, "every value is written").toBe(true);
  const outside = wayInto(lasso(["end"], 0, 500_000), 20_000);
  expect(show(outside).slice(-13), "after a long way in").toBe("end -> #20000");
});

test("knots keep the type of their values, and are read-only to the compiler", () => {
  void ((word: string, dates: readonly Date[], start: Knot<unknown>) => {
    expectTypeOf(knot(word).next.next.value).toEqualTypeOf<string>();
    expectTypeOf(ring(dates).next.value).toEqualTypeOf<Date>();
    expectTypeOf(knot(word).value).toEqualTypeOf<string>();
    expectTypeOf(ring(dates).value).toEqualTypeOf<Date>();
    expectTypeOf(show(start)).toExtend<string>();
    // @ts-expect-error show takes a knot, which has a next
    show({ value: word });
    // @ts-expect-error the value of a knot is read-only
    knot(word).value = word;
    // @ts-expect-error the values of a ring are read-only
    ring(dates).value = dates[0];
    // @ts-expect-error the knot that you hand out is read-only
    knot(word).next = knot(word);
    // @ts-expect-error the ring that you hand out is read-only
    ring(dates).next = ring(dates);
  });
});
