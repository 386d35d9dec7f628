import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { Scene } from "./given";
import { byName, makeScene } from "./scene-fields";

/** Its parameters and its fields share neither names nor types. */
class Lamp {
  readonly received: unknown[];

  constructor(label: string, watts: number, lit: boolean) {
    this.received = [label, watts, lit];
  }
}

class Fog {
  constructor(
    readonly depth: number,
    readonly colour = "grey",
    readonly density = 0.5,
  ) {}
}

/** Keeps its arguments, however many it is given. */
class Recorder {
  readonly received: unknown[];

  constructor(...received: unknown[]) {
    this.received = received;
  }
}

/** As a caller in plain JavaScript would see it. */
const untyped = byName as unknown as <Instance>(
  Class: new (...params: never[]) => Instance,
  names: string[],
) => (fields: object) => Instance;

test("values reach any constructor in the order of the names", () => {
  const names = [..."zyxwvuts", "X", "1", "0", "", "length", "constructor"];
  const values = [0, "", false, null, undefined, Number.NaN, " a ", [1, 2], {}, () => 1];
  fc.assert(
    fc.property(fc.shuffledSubarray(names), fc.nat(9), (order, first) => {
      const wanted = order.map((_, at) => values[(first + at) % values.length]);
      const entries = order.map((name, at) => [name, wanted[at]]).reverse();
      const { received } = untyped(Recorder, [...order])(Object.fromEntries(entries));
      for (const [at, value] of wanted.entries()) {
        expect(received[at], `the argument for "${order[at]}"`).toBe(value);
      }
    }),
    {
      numRuns: 25,
      examples: [
        [[], 0],
        [["z"], 7],
        [names, 0],
        [names, 6],
      ],
    },
  );
  const lamp = untyped(Lamp, ["label", "watts", "lit"]);
  expect(lamp({ lit: false, label: "", watts: 0 }).received).toEqual(["", 0, false]);
});

test("keys that are not among the names are ignored", () => {
  const fog = untyped(Fog, ["depth", "colour", "density"]);
  expect(fog({ id: 7, depth: 3, colour: "blue", density: 1 })).toEqual(
    new Fog(3, "blue", 1),
  );
  expect(fog({ depth: 3, id: 7 })).toEqual(new Fog(3));
  expect(untyped(Recorder, ["a"])({ a: 1, b: 2 }).received).toEqual([1]);
  expect(untyped(Recorder, [])({ b: 2 }).received).toEqual([]);
});

test("each call builds a new instance, through the constructor", () => {
  const lamp = byName(Lamp, ["label", "watts", "lit"]);
  const fields = { label: "Key", watts: 60, lit: true };
  const [first, second] = [lamp(fields), lamp(fields)];
  expect(first).toBeInstanceOf(Lamp);
  expect(first.received).toEqual(["Key", 60, true]);
  expect(first === second, "two calls gave one object").toBe(false);
  let built = 0;
  class Serial {
    readonly number = ++built;
  }
  const serial = untyped(Serial, []);
  expect([serial({}).number, serial({}).number], "the constructor's calls").toEqual([
    1, 2,
  ]);
});

test("a field that is left out gets its default, and later ones keep their places", () => {
  const fog = untyped(Fog, ["depth", "colour", "density"]);
  expect(fog({ depth: 3, density: 0 })).toEqual(new Fog(3, "grey", 0));
  expect(fog({ depth: 4 })).toEqual(new Fog(4));
  expect(fog({ depth: 5, colour: "" })).toEqual(new Fog(5, ""));
  expect(fog({ depth: 6, colour: null }).colour, "a colour given as null").toBe(null);
});

test("a repeated name is refused at once, and named", () => {
  const repeats: [string, string[]][] = [
    ["watts", ["watts", "label", "watts"]],
    ["watts", ["label", "watts", "watts"]],
    ["label", ["label", "label", "watts"]],
    ["label", ["label", "label", "label"]],
    ["", ["", "watts", ""]],
    ["__proto__", ["__proto__", "watts", "__proto__"]],
  ];
  for (const [name, names] of repeats) {
    const adapt = () => untyped(Lamp, [...names]);
    expect(adapt, `${JSON.stringify(names)} must be refused`).toThrow(Error);
    expect(adapt).toThrow(new RegExp(name));
  }
  expect(() => untyped(Fog, ["depth", "colour", "colour"])).toThrow(/colour/);
  const long = ["depth", "watts", ..."abcdef", "watts", "label"];
  expect(() => untyped(Recorder, long)).toThrow(/watts/);
});

test("each field has the type of its own parameter", () => {
  const lamp = byName(Lamp, ["a", "b", "c"]);
  expectTypeOf(lamp({ a: "Key", b: 60, c: true })).toEqualTypeOf<Lamp>();
  const _refused = (
    Wide: new (
      ...params: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, string | null, number[]]
    ) => Lamp,
  ) => {
    // @ts-expect-error the first parameter is a string
    lamp({ a: 60, b: 60, c: true });
    // @ts-expect-error the second parameter is a number
    lamp({ a: "Key", b: "Key", c: true });
    // @ts-expect-error the third parameter is a Boolean
    lamp({ a: "Key", b: 60, c: 60 });
    // @ts-expect-error undefined is not a number
    lamp({ a: "Key", b: undefined, c: true });
    // @ts-expect-error null is not a number
    lamp({ a: "Key", b: null, c: true });
    const wide = byName(Wide, [
      "a",
      "b",
      "c",
      "d",
      "e",
      "f",
      "g",
      "h",
      "i",
      "j",
      "k",
      "l",
    ]);
    const ten = { a: 0, b: 1, c: 2, d: 3, e: 4, f: 5, g: 6, h: 7, i: 8, j: 9 } as const;
    wide({ ...ten, k: null, l: [1] });
    wide({ ...ten, k: "Key", l: [] });
    // @ts-expect-error the first parameter takes only 0
    wide({ ...ten, a: 1, k: null, l: [1] });
    // @ts-expect-error the twelfth parameter is an array of numbers
    wide({ ...ten, k: null, l: ["1"] });
  };
});

test("an optional parameter makes an optional field", () => {
  const fog = byName(Fog, ["depth", "colour", "density"]);
  expectTypeOf(fog({ depth: 3 })).toEqualTypeOf<Fog>();
  const _others = (
    Haze: new (depth?: number) => Fog,
    Mist: new (depth: number | undefined, note: unknown) => Fog,
  ) => {
    fog({ depth: 3, colour: "blue" });
    fog({ depth: 3, density: 1 });
    byName(Haze, ["depth"])({});
    // @ts-expect-error depth has no default
    fog({ colour: "blue" });
    // @ts-expect-error an optional field still has the type of its parameter
    fog({ depth: 3, colour: 1 });
    // @ts-expect-error the last optional field has its own type too
    fog({ depth: 3, density: "thick" });
    // @ts-expect-error an optional field may be left out, but may not be null
    fog({ depth: 3, colour: null });
    // @ts-expect-error height is not one of the names
    fog({ depth: 3, height: 1 });
    const mist = byName(Mist, ["depth", "note"]);
    mist({ depth: undefined, note: 1 });
    // @ts-expect-error a parameter that takes undefined is not thereby optional
    mist({ note: 1 });
    // @ts-expect-error a parameter of type unknown is not thereby optional
    mist({ depth: 3 });
  };
});

test("too few names or too many do not compile", () => {
  expectTypeOf(byName(Fog, ["depth", "colour", "density"])).returns.toEqualTypeOf<Fog>();
  const _refused = (Bare: new () => Fog) => {
    byName(Bare, [])({});
    // @ts-expect-error no parameters need no names
    byName(Bare, ["depth"]);
    // @ts-expect-error three parameters need three names, not none
    byName(Lamp, []);
    // @ts-expect-error optional parameters make no room for a fourth name
    byName(Fog, ["depth", "colour", "density", "height"]);
    // @ts-expect-error both optional parameters need names
    byName(Fog, ["depth"]);
    // @ts-expect-error three parameters need three names, not two
    byName(Lamp, ["label", "watts"]);
    // @ts-expect-error three parameters need three names, not four
    byName(Lamp, ["label", "watts", "lit", "colour"]);
    // @ts-expect-error an optional parameter needs a name too
    byName(Fog, ["depth", "colour"]);
  };
});

test("makeScene is typed like the fields of a Scene", () => {
  const most = { title: "Dock", width: 640, height: 480, samples: 4, near: 1 };
  const scene = makeScene({ ...most, far: 90 });
  expectTypeOf(scene).toEqualTypeOf<Scene>();
  expect(scene).toBeInstanceOf(Scene);
  const _refused = () => {
    // @ts-expect-error far is missing
    makeScene(most);
    // @ts-expect-error far is a number
    makeScene({ ...most, far: "90" });
    // @ts-expect-error the title is a string
    makeScene({ ...most, far: 90, title: 1 });
    // @ts-expect-error a scene has no depth
    makeScene({ ...most, far: 90, depth: 1 });
  };
});
