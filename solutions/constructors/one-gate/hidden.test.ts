import { expect, expectTypeOf, test } from "vitest";
import { Slot } from "./one-gate";

const times = (slot: Slot) => [slot.start, slot.end];

function expectRefusal(build: () => unknown, what: string): void {
  expect(build, `${what} should be refused with a RangeError`).toThrow(RangeError);
}

/** Pairs of times, each of which breaks the rule in its own way. */
const badTimes = [
  [615, 555],
  [615, 615],
  [-25, 555],
  [615, 1441],
  [1500, 1555],
  [60.5, 555],
  [615, 777.25],
  [60.5, 90.5],
  [615, Number.NaN],
  [615, Number.POSITIVE_INFINITY],
];

/** The names of an object's properties, with those that its classes give it. */
function keysOf(object: object | null): PropertyKey[] {
  if (object === null || object === Object.prototype) return [];
  return [...Reflect.ownKeys(object), ...keysOf(Object.getPrototypeOf(object))];
}

/** Assigns to each property of `holder` and of the objects in it, reporting each path. */
function assignToAll(
  holder: object,
  path: string,
  report: (path: string) => void,
  depth = 2,
): void {
  for (const key of keysOf(holder)) {
    const place = `${path}.${String(key)}`;
    let old: unknown;
    try {
      old = Reflect.get(holder, key);
      if (typeof old !== "object")
        Reflect.set(holder, key, typeof old === "function" ? () => 300 : 300);
      else Reflect.set(holder, key, { start: 300, end: 400 });
    } catch {
      // Throwing is one way to leave the slot as it was.
    }
    report(place);
    if (old && typeof old === "object" && depth > 0)
      assignToAll(old, place, report, depth - 1);
  }
}

test("between accepts exactly the slots that keep the rule", () => {
  const edges = [-1, 0, 1, 700, 1439, 1440, 1441];
  for (const start of edges) {
    for (const end of edges) {
      const build = () => times(Slot.between(start, end));
      if (0 <= start && start < end && end <= 1440) expect(build()).toEqual([start, end]);
      else expectRefusal(build, `${start} to ${end}`);
    }
  }
});

test("fractions and unreadable times are refused", () => {
  expectRefusal(() => Slot.between(60.5, 90), "60.5 to 90");
  expectRefusal(() => Slot.lasting(60, 0.5), "60 to 60.5");
  expectRefusal(() => Slot.fromClock("noon", "13:00"), "noon to 13:00");
  expectRefusal(() => Slot.fromClock("12:00", "12:75"), "12:00 to 12:75");
  expectRefusal(() => Slot.shifted(Slot.between(60, 90), Number.NaN), "a shift by NaN");
  expectRefusal(() => Slot.between(60, 90.5), "60 to 90.5");
  expectRefusal(() => Slot.between(Number.NaN, 90), "NaN to 90");
  expectRefusal(() => Slot.lasting(60.5), "60.5 to 90.5");
  expectRefusal(() => Slot.lasting(60, Number.NaN), "a length of NaN");
  expectRefusal(() => Slot.fromClock("", "13:00"), "an empty text to 13:00");
  expectRefusal(() => Slot.fromClock("12:00", "late"), "12:00 to late");
  expectRefusal(() => Slot.shifted(Slot.between(60, 90), 0.25), "a shift by 0.25");
});

test("lasting keeps the length that it is given, and refuses 0", () => {
  expect(times(Slot.lasting(100, 5))).toEqual([100, 105]);
  expectRefusal(() => Slot.lasting(100, 0), "a length of 0");
  expectRefusal(() => Slot.lasting(100, -10), "a length of -10");
  expect(times(Slot.lasting(0, 1440))).toEqual([0, 1440]);
  expect(times(Slot.lasting(1439, 1))).toEqual([1439, 1440]);
  expect(times(Slot.lasting(1410, undefined))).toEqual([1410, 1440]);
});

test("every factory gives a real Slot, and shifting leaves the old one alone", () => {
  const old = Slot.fromClock("23:00", "24:00");
  const moved = Slot.shifted(old, -1380);
  for (const slot of [old, moved, Slot.between(1, 2), Slot.lasting(3)]) {
    expect(slot).toBeInstanceOf(Slot);
  }
  expect([times(old), times(moved)]).toEqual([
    [1380, 1440],
    [0, 60],
  ]);
  expect(times(Slot.shifted(moved, 1380))).toEqual([1380, 1440]);
  expect(times(Slot.fromClock("00:00", "00:01"))).toEqual([0, 1]);
  const factories = {
    between: () => Slot.between(1380, 1440),
    lasting: () => Slot.lasting(1380, 60),
    fromClock: () => Slot.fromClock("23:00", "24:00"),
    shifted: () => Slot.shifted(old, 0),
  };
  for (const [name, build] of Object.entries(factories)) {
    expect(times(build()), name).toEqual([1380, 1440]);
    expect(new Set([old, build(), build()]).size, `different slots, from ${name}`).toBe(
      3,
    );
  }
});

test("a refusal gives both times, in minutes", () => {
  const slot = Slot.between(600, 645);
  const refusals: [string, () => Slot, number, number][] = [
    ["fromClock", () => Slot.fromClock("10:15", "09:15"), 615, 555],
    ["fromClock", () => Slot.fromClock("10:15", "10:15"), 615, 615],
    ["fromClock", () => Slot.fromClock("10:15", "25:00"), 615, 1500],
    ["fromClock", () => Slot.fromClock("10:15", "00:00"), 615, 0],
    ["fromClock", () => Slot.fromClock("noon", "09:15"), Number.NaN, 555],
    ["fromClock", () => Slot.fromClock("10:15", "noon"), 615, Number.NaN],
    ["lasting", () => Slot.lasting(1425), 1425, 1455],
    ["shifted", () => Slot.shifted(slot, -617), -17, 28],
    ["shifted", () => Slot.shifted(slot, -700), -100, -55],
    ["shifted", () => Slot.shifted(slot, 796), 1396, 1441],
    ["shifted", () => Slot.shifted(slot, 1440), 2040, 2085],
    ["shifted", () => Slot.shifted(slot, 0.5), 600.5, 645.5],
  ];
  for (const [start, end] of badTimes) {
    refusals.push(["between", () => Slot.between(start, end), start, end]);
    refusals.push(["lasting", () => Slot.lasting(start, end - start), start, end]);
  }
  for (const [factory, build, start, end] of refusals) {
    const what = `${factory}, for ${start} to ${end}`;
    expectRefusal(build, `${what},`);
    expect(build, what).toThrow(String(start));
    expect(build, what).toThrow(String(end));
  }
});

test("plain JavaScript cannot get bad times past the constructor", () => {
  for (const [start, end] of [...badTimes, [Number.NaN, 555]]) {
    const build = () => Reflect.construct(Slot, [start, end]);
    expect(build, `new Slot(${start}, ${end}) should throw`).toThrow(Error);
  }
});

test("a slot's times cannot be changed afterwards", () => {
  const slot = Slot.between(720, 780);
  expectTypeOf(slot.end).toEqualTypeOf<number>();
  void (() => {
    // @ts-expect-error start cannot be assigned
    slot.start = 0;
    // @ts-expect-error end cannot be assigned
    slot.end = 0;
  });
  const slots = [
    Slot.between(120, 600),
    Slot.lasting(120, 480),
    Slot.fromClock("02:00", "10:00"),
    Slot.shifted(Slot.between(60, 540), 60),
  ];
  try {
    slots.push(Reflect.construct(Slot, [120, 600]));
  } catch {
    // A constructor may turn away every call from outside.
  }
  for (const each of slots) {
    assignToAll(each, "slot", (place) => {
      expect(times(each), `the times, after assigning to ${place}`).toEqual([120, 600]);
    });
  }
});

test("copying every public member does not make a Slot", () => {
  expectTypeOf(Slot.lasting(0)).toEqualTypeOf<Slot>();
  // @ts-expect-error an object with all of a slot's public members is still no Slot
  void ((copy: Pick<Slot, keyof Slot>): Slot => copy);
  expectTypeOf(Slot.fromClock("09:00", "10:00")).toExtend<Slot>();
  expectTypeOf(Slot.shifted(Slot.lasting(0), 1)).toExtend<Slot>();
});
