import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { Room, rebuild } from "./given";
import { setIn } from "./nested-set";

/** For paths that only untyped code could pass. */
const setUntyped = (...args: unknown[]): unknown => Reflect.apply(setIn, undefined, args);

class Safe<T> {
  readonly colour = "grey";
  readonly #content: T;
  readonly #calls: unknown[];

  constructor(content: T, calls: unknown[] = []) {
    this.#content = content;
    this.#calls = calls;
  }
  get content(): T {
    return this.#content;
  }
  get owner(): string {
    return "bank";
  }
  [rebuild](changes: { content: T }): Safe<T> {
    this.#calls.push(changes);
    return new Safe(changes.content, this.#calls);
  }
}

test("any path through objects and arrays changes that place and no other", () => {
  const steps = fc.array(fc.constantFrom("a", "b", "0", "1"), {
    minLength: 1,
    maxLength: 6,
  });
  const build = ([step, ...rest]: string[], leaf: number, other: object): unknown => {
    if (step === undefined) return leaf;
    const level = step === "a" || step === "b" ? { a: other, b: other } : [other, other];
    return Object.assign(level, { [step]: build(rest, leaf, other) });
  };
  fc.assert(
    fc.property(steps, fc.nat(), (path, value) => {
      const other = new Room("shed", { width: 1, depth: 1 });
      const next = setUntyped(build(path, -1, other), path.join("."), value);
      expect(next).toStrictEqual(build(path, value, other));
    }),
    { numRuns: 30, examples: [[[..."a0b1".repeat(6)], 5]] },
  );
  for (const key of [
    "0",
    "",
    " a",
    "a[0]",
    "length",
    "constructor",
    "__proto__",
    "rebuild",
  ]) {
    const next = setUntyped({ inner: { [key]: 1, other: 2 } }, `inner.${key}`, 5);
    const inner = Reflect.get(next as object, "inner");
    expect(Object.entries(inner), `the fields after setting "${key}"`).toEqual([
      [key, 5],
      ["other", 2],
    ]);
    expect(Object.getPrototypeOf(inner)).toBe(Object.prototype);
  }
  const [shared, tag] = [{ n: 1 }, Symbol("tag")];
  const root = { list: Array(12).fill(shared), twin: shared, [tag]: shared };
  const next = setUntyped(root, "list.11.n", 2) as typeof root;
  expect(
    next.list.map((item) => item === shared),
    "which items are shared",
  ).toEqual([...Array(11).fill(true), false]);
  expect(next.twin, "the same object, off the path").toBe(shared);
  expect(next[tag], "a field whose key is a symbol").toBe(shared);
  for (const value of [{ m: 2 }, [1], () => 1]) {
    expect(
      (setUntyped(root, "twin", value) as typeof root).twin,
      "the value itself",
    ).toBe(value);
  }
  class Stack extends Array<number> {}
  expect([...(setUntyped(Stack.of(1, 2), "1", 5) as Stack)]).toEqual([1, 5]);
});

test("the old value is left as it was", () => {
  const build = () => ({
    grid: [[1, 2]],
    room: new Room("den", { width: 2, depth: 3 }),
  });
  const old = build();
  setIn(old, "grid.0.1", 9);
  setIn(old, "room.size.depth", 9);
  expect(old).toStrictEqual(build());
  setIn(old, "grid", []);
  setIn(old.grid, "0", []);
  setIn(old, "room.name", "study");
  expect(old).toStrictEqual(build());
});

test("each hook on the path is called once, with only the changed field", () => {
  const calls: unknown[] = [];
  const next = setIn(new Safe(new Safe(1, calls), calls), "content.content", 2);
  expect(calls.length, "the number of hook calls").toBe(2);
  expect(calls[0]).toEqual({ content: 2 });
  expect(Object.keys(calls[1] as object)).toEqual(["content"]);
  expect(next.content.content).toBe(2);
  class Strongbox<T> extends Safe<T> {}
  setUntyped([new Strongbox(1, calls)], "0.content", undefined);
  expect(calls.slice(2), "the calls of an inherited hook").toStrictEqual([
    { content: undefined },
  ]);
});

test("a hook wins even on a plain object or an array", () => {
  const hook = { [rebuild]: () => "from the hook" };
  expect(setUntyped({ x: 1, ...hook }, "x", 2)).toBe("from the hook");
  expect(setUntyped(Object.assign([1], hook), "0", 2)).toBe("from the hook");
  const echo = { [rebuild]: (changes: object) => changes };
  const root = { list: Object.assign([1, { x: 1, y: 1, ...echo }], echo) };
  expect(
    setUntyped(root, "list.1.x", 2),
    "with hooks that return their changes",
  ).toStrictEqual({ list: { 1: { x: 2 } } });
  expect(setUntyped({ x: 1, [rebuild]: () => null }, "x", 2)).toBe(null);
});

test("setting the value that is already there gives the root itself", () => {
  const calls: unknown[] = [];
  const root = { safes: [new Safe({ gold: 3, silver: Number.NaN }, calls)] };
  expect(setIn(root, "safes.0.content.gold", 3) === root, "3 over 3").toBe(true);
  const next = setIn(root, "safes.0.content.silver", Number.NaN);
  expect(next === root, "NaN over NaN").toBe(true);
  expect(calls.length, "the number of hook calls").toBe(0);
  const item = { n: 0 };
  const plain = { list: [item], none: undefined, pattern: /a/ };
  expect(setUntyped(plain, "list.0", item), "an object over itself").toBe(plain);
  expect(setUntyped(plain, "none", undefined), "undefined over undefined").toBe(plain);
  expect(setUntyped(plain, "pattern.source", "a"), "no level needs rebuilding").toBe(
    plain,
  );
  expect(setUntyped(plain, "list.0", { n: 0 }), "an equal object").not.toBe(plain);
  expect(setUntyped(item, "n", -0), "-0 over 0").toEqual({ n: -0 });
  expect(setUntyped(plain, "none", null), "null over undefined").not.toBe(plain);
});

test("an instance with no hook is refused with a TypeError that names the step", () => {
  class Boiler {
    readonly dial = { heat: 60 };
  }
  const call = () => setUntyped({ boiler: new Boiler() }, "boiler.dial.heat", 70);
  expect(call).toThrow(TypeError);
  expect(call).toThrow(/dial/);
  const others = [new Date(0), new Map(), Object.create(null), Object.create({})];
  for (const other of [new Boiler(), ...others]) {
    const level = Object.assign(other, { knob: 1 });
    for (const set of [
      () => setUntyped(level, "knob", 2),
      () => setUntyped([level], "0.knob", 2),
    ]) {
      expect(set, "only Object.prototype makes an object plain").toThrow(TypeError);
      expect(set).toThrow(/knob/);
    }
  }
});

test("a step that is not there is refused with a RangeError that names it", () => {
  const root = {
    list: [{ x: 1 }],
    count: 4,
    none: null,
    safe: new Safe(1),
    unset: undefined,
    word: "abc",
    flag: true,
    day: new Date(0),
    gaps: Array(3),
  };
  for (const [path, step] of [
    ["list.1", "1"],
    ["list.7.x", "7"],
    ["list.0.zeta", "zeta"],
    ["cellar.door", "cellar"],
    ["count.digits", "digits"],
    ["none.inner", "inner"],
    ["safe.lock", "lock"],
    ["list.-1", "-1"],
    ["list.00", "00"],
    ["list.first", "first"],
    ["gaps.2", "2"],
    ["count.toFixed", "toFixed"],
    ["unset.inner", "inner"],
    ["word.length", "length"],
    ["flag.raised", "raised"],
    ["day.hour", "hour"],
  ]) {
    const call = () => setUntyped(root, path, 0);
    expect(call, `setting "${path}" must throw a RangeError`).toThrow(RangeError);
    expect(call, `the error for "${path}" must name "${step}"`).toThrow(step);
    expect(
      () => setUntyped(root, path, undefined),
      `setting "${path}" to undefined`,
    ).toThrow(RangeError);
  }
  expect(() => setUntyped(null, "inner", 0)).toThrow(RangeError);
  expect(setUntyped({}, "valueOf", 1), "an inherited key is there").toEqual({
    valueOf: 1,
  });
});

test("a field that holds undefined, null or 0 is there, and can be set to those", () => {
  for (const empty of [undefined, null, 0, "", false, NaN]) {
    expect(setUntyped({ x: [empty] }, "x.0", 5)).toStrictEqual({ x: [5] });
    expect(setUntyped({ x: empty }, "x", 5)).toStrictEqual({ x: 5 });
    expect(setUntyped({ x: 5 }, "x", empty)).toStrictEqual({ x: empty });
  }
});

interface Estate {
  readonly status: "let" | "sold";
  readonly listed: boolean;
  readonly agent: { readonly name: string; readonly phone: string | null };
  readonly floors: readonly (readonly Room[])[];
  readonly vault: Safe<{ readonly coins: readonly number[] }>;
}

type Deep = { a: { b: { c: { d: { e: { f: { g: { h: number[] } } } } } } } };

interface Garden {
  readonly shed: { readonly tools: number };
  readonly plot: { readonly acres: number };
  readonly gate: "open" | "shut";
  [rebuild](changes: { shed?: { tools: number }; gate?: string; pond?: number }): Garden;
}

test("a path may end at any level, and takes exactly the type that is there", () => {
  const _calls = (estate: Estate, room: Room, deep: Deep) => {
    expectTypeOf(setIn(estate, "status", "sold")).toEqualTypeOf<Estate>();
    setIn(estate, "listed", false);
    setIn(estate, "agent.phone", null);
    setIn(estate, "floors.1", [room]);
    setIn(estate, "floors.1.12", room);
    setIn(estate, "floors.0.3.size", { width: 1, depth: 2 });
    setIn(estate, "vault.content.coins.0", 5);
    // @ts-expect-error "lost" is not a status
    setIn(estate, "status", "lost");
    // @ts-expect-error a name cannot be null
    setIn(estate, "agent.name", null);
    // @ts-expect-error a size needs its depth
    setIn(estate, "floors.0.3.size", { width: 1 });
    // @ts-expect-error a room's name is a string, even if its hook may omit it
    setIn(estate, "floors.0.3.name", undefined);
    // @ts-expect-error coins are numbers
    setIn(estate, "vault.content.coins.0", "gold");
    setIn(estate, "agent.phone", "555");
    expectTypeOf(setIn(deep, "a.b.c.d.e.f.g.h.0", 1)).toEqualTypeOf<Deep>();
    expectTypeOf(setIn([room], "0.size.depth", 1)).toEqualTypeOf<Room[]>();
    // @ts-expect-error the items are numbers, however far down they are
    setIn(deep, "a.b.c.d.e.f.g.h.0", "one");
    // @ts-expect-error there is no z, however far down it is
    setIn(deep, "a.b.c.d.e.f.g.z", [1]);
    // @ts-expect-error a floor is a list of rooms, not one room
    setIn(estate, "floors.1", room);
    // @ts-expect-error an item is never undefined
    setIn(estate, "floors.1.0", undefined);
    // @ts-expect-error listed is a boolean
    setIn(estate, "listed", "let");
    // @ts-expect-error there is no fax, whatever the value
    setIn(estate, "agent.fax", undefined);
    // @ts-expect-error there is no owner, whatever the value
    setIn(estate, "owner.name", undefined);
    // @ts-expect-error the empty path is not the root
    setIn(estate, "", estate);
    // @ts-expect-error a path does not end in a dot
    setIn(estate, "agent.", estate.agent);
  };
});

test("arrays take only indexes, primitives no steps, and hooks only their fields", () => {
  const _calls = (
    estate: Estate,
    deep: Deep,
    garden: Garden,
    ledger: { total: bigint; count: number },
  ) => {
    expectTypeOf(setIn(estate, "floors.0.0.name", "den")).toEqualTypeOf<Estate>();
    // @ts-expect-error length is not an index
    setIn(estate, "floors.length", 0);
    // @ts-expect-error "first" is not an index
    setIn(estate, "floors.first", []);
    // @ts-expect-error there are no steps into a string
    setIn(estate, "agent.name.length", 0);
    // @ts-expect-error this hook does not take an owner
    setIn(estate, "vault.owner", "me");
    // @ts-expect-error the first step is misspelt
    setIn(estate, "agnet.name", "Kim");
    // @ts-expect-error length is not an index of a mutable array either
    setIn(deep, "a.b.c.d.e.f.g.h.length", 0);
    // @ts-expect-error a method is not an index
    setIn(estate, "floors.join", () => "");
    // @ts-expect-error "first" is not an index in the middle of a path either
    setIn(estate, "floors.first.0.name", "den");
    // @ts-expect-error "1st" is not an index
    setIn(estate, "floors.1st", []);
    // @ts-expect-error a string takes no index
    setIn(estate, "agent.name.0", "K");
    // @ts-expect-error there are no steps into a number
    setIn(ledger, "count.toFixed", () => "");
    // @ts-expect-error there are no steps into a bigint
    setIn(ledger, "total.toString", () => "");
    // @ts-expect-error there are no steps into a boolean
    setIn(estate, "listed.valueOf", () => true);
    setIn(garden, "shed.tools", 3);
    setIn(garden, "gate", "shut");
    // @ts-expect-error this hook does not take a plot, so nothing in it can be set
    setIn(garden, "plot.acres", 2);
    // @ts-expect-error the hook takes a pond, but a garden has none
    setIn(garden, "pond", 1);
    // @ts-expect-error the hook takes any string, but a gate is open or shut
    setIn(garden, "gate", "ajar");
  };
});
