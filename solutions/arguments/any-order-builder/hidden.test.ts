import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { builder } from "./any-order-builder";

interface Box {
  width: number;
  height: number;
  label: string;
}

interface Letter {
  readonly to: string;
  stamp: number | undefined;
  note?: string;
}

const box = () => builder<Box>().set("label", "Tea").set("height", 2).set("width", 3);

/** A builder with its types set aside, so that behaviour is judged apart from them. */
interface Untyped {
  set(key: PropertyKey, value: unknown): Untyped;
  derive(key: PropertyKey, compute: (soFar: object) => unknown): Untyped;
  build(): Record<PropertyKey, unknown>;
}

const untyped = () => builder<Partial<Box>>() as unknown as Untyped;

/** Changes, adds and deletes a field, as far as it is allowed to. */
function spoil(fields: object): void {
  try {
    Reflect.set(fields, "width", 99);
    Reflect.set(fields, "depth", 99);
    Reflect.deleteProperty(fields, "label");
  } catch {
    // An object may defend itself by throwing.
  }
}

test("every builder in a tree of shared builders keeps its own fields", () => {
  const keys = fc.constantFrom<string>("width", "height", "label", "depth");
  const steps = fc.array(fc.tuple(fc.nat(), keys, fc.nat(3), fc.boolean()));
  fc.assert(
    fc.property(steps, (steps) => {
      const builders = [untyped()];
      const wanted: object[] = [{}];
      for (const [choice, key, value, derived] of steps) {
        const at = choice % builders.length;
        const from = builders[at];
        builders.push(derived ? from.derive(key, () => value) : from.set(key, value));
        wanted.push({ ...wanted[at], [key]: value });
      }
      expect(builders.map((each) => each.build())).toStrictEqual(wanted);
    }),
    {
      numRuns: 40,
      examples: [
        [Array.from({ length: 40 }, (_, at) => [at, `key ${at}`, at, at % 2 === 0])],
      ],
    },
  );
});

test("the last value given to a field wins", () => {
  const built = box()
    .derive("height", ({ width }) => width * 10)
    .set("width", 5)
    .derive("label", ({ label, width }) => `${label} ${width}`)
    .build();
  expect(built).toEqual({ label: "Tea 5", height: 30, width: 5 });
  for (const value of [undefined, null, 0, ""]) {
    const set = untyped().set("note", "Hi").set("note", value);
    expect(set.build(), "set again").toStrictEqual({ note: value });
    const derived = untyped()
      .set("note", "Hi")
      .derive("note", () => value);
    expect(derived.build(), "derived after it was set").toStrictEqual({ note: value });
    const reset = untyped()
      .derive("note", () => "Hi")
      .set("note", value);
    expect(reset.build(), "set after it was derived").toStrictEqual({ note: value });
  }
});

test("set stores any value just as it is", () => {
  const onClick = () => "clicked";
  const button = builder<{ onClick: () => string; tabs: number; icon: null }>()
    .set("onClick", onClick)
    .set("tabs", 0)
    .set("icon", null);
  expect(button.build()).toStrictEqual({ onClick, tabs: 0, icon: null });
  const blank = builder<{ stamp: number | undefined }>().set("stamp", undefined);
  expect(blank.build()).toStrictEqual({ stamp: undefined });
  for (const value of [undefined, false, -0, Number.NaN, " a ", [1], { a: 1 }, onClick]) {
    const both = untyped()
      .set("given", value)
      .derive("derived", () => value)
      .build();
    expect(Object.keys(both).sort()).toEqual(["derived", "given"]);
    expect(both.given, "the very value that was set").toBe(value);
    expect(both.derived, "the very value that was derived").toBe(value);
    if (value instanceof Object)
      expect(Object.isExtensible(value), "the value is left unlocked").toBe(true);
  }
});

test("a field may have any key, even a symbol", () => {
  for (const key of [Symbol("id"), 0, "", "a.b", "toString", "build"]) {
    const half = untyped().set(key, 1);
    const whole = half.derive("next", (soFar) => Reflect.get(soFar, key) + 1);
    expect(whole.build(), `after setting ${String(key)}`).toEqual({ [key]: 1, next: 2 });
    const derived = untyped().derive(key, () => 3);
    expect(derived.build(), `after deriving ${String(key)}`).toEqual({ [key]: 3 });
  }
  const _typed = () => {
    const id = Symbol("id");
    const empty = builder<{ 0: string; [id]: number }>();
    empty
      .set(0, "first")
      .derive(id, () => 1)
      .build();
    empty
      .derive(0, () => "first")
      .set(id, 1)
      .build();
  };
});

test("derive computes once, straight away, from the fields so far", () => {
  const seen: unknown[] = [];
  const half = builder<Box>()
    .set("width", 4)
    .derive("height", (soFar) => seen.push({ ...soFar }));
  expect(seen, "the calls before build").toStrictEqual([{ width: 4 }]);
  const whole = half.set("label", "Rice");
  whole.build();
  whole.build();
  expect(seen, "the calls after two builds").toHaveLength(1);
  const look = (soFar: object) => seen.push({ ...soFar });
  untyped()
    .derive("a", look)
    .set("b", undefined)
    .set("c", 0)
    .set("c", "")
    .derive("a", look);
  expect(seen.slice(1)).toStrictEqual([{}, { a: 2, b: undefined, c: "" }]);
});

test("a write to a built object does not reach the builder", () => {
  const cases: [Untyped, object][] = [
    [untyped(), {}],
    [untyped().set("label", "Tea").set("width", 3), { label: "Tea", width: 3 }],
    [untyped().derive("width", () => 3), { width: 3 }],
  ];
  for (const [shared, fields] of cases) {
    const earlier = shared.set("height", 2);
    spoil(shared.build());
    spoil(shared.build());
    expect(shared.build()).toStrictEqual(fields);
    expect(earlier.build()).toStrictEqual({ ...fields, height: 2 });
    expect(shared.set("height", 4).build()).toStrictEqual({ ...fields, height: 4 });
    const first = shared.build();
    expect(shared.build() === first, "two builds gave one object").toBe(false);
  }
});

test("a write to soFar does not reach any builder", () => {
  const cases: [Untyped, object][] = [
    [untyped(), {}],
    [untyped().set("label", "Tea").set("width", 3), { label: "Tea", width: 3 }],
  ];
  for (const [shared, fields] of cases) {
    let kept = {};
    const next = shared.derive("height", (soFar) => {
      spoil(soFar);
      kept = soFar;
      return 7;
    });
    spoil(kept);
    expect(shared.build(), "the old builder").toStrictEqual(fields);
    expect(next.build(), "the new builder").toStrictEqual({ ...fields, height: 7 });
    const again = shared.derive("seen", (soFar) => ({ ...soFar }));
    expect(again.build().seen, "the next soFar").toStrictEqual(fields);
  }
});

test("an optional field may be left out", () => {
  const letter = builder<Letter>().set("stamp", undefined).set("to", "Ida");
  expectTypeOf(letter.build()).toEqualTypeOf<Letter>();
  expect(Object.keys(letter.build()).sort()).toEqual(["stamp", "to"]);
  expect(letter.set("note", "Hi").build().note).toBe("Hi");
  expect(builder<{ note?: string }>().build()).toStrictEqual({});
});

test("neither a repeated field nor an optional one stands in for a missing one", () => {
  const letter = builder<Letter>().set("to", "Ida").set("to", "Bo").set("note", "Hi");
  expectTypeOf(letter.derive("stamp", () => 2).build()).toEqualTypeOf<Letter>();
  // @ts-expect-error stamp is required, though its value may be undefined
  const _unstamped = () => letter.build();
  // @ts-expect-error nothing has been set
  const _empty = () => builder<Letter>().build();
  const stamped = builder<Letter>().derive("stamp", () => 2);
  // @ts-expect-error the letter is not addressed to anyone
  const _unaddressed = () => stamped.build();
  const parcel = builder<{ to: string; contents: unknown; grams: number | null }>();
  // @ts-expect-error contents is required, though its type is unknown
  const _hollow = () => parcel.set("to", "Ida").set("grams", 1).build();
  // @ts-expect-error grams is required, though its value may be null
  const _light = () => parcel.set("to", "Ida").set("contents", 1).build();
});

test("derive can read only the fields set so far", () => {
  const half = builder<Box>()
    .set("label", "Tea".trim())
    .derive("width", ({ label }) => label.length);
  half.derive("height", (soFar) => {
    expectTypeOf(soFar.label).toEqualTypeOf<string>();
    expectTypeOf(soFar.width).toEqualTypeOf<number>();
    // @ts-expect-error height has not been set yet
    const _early = () => soFar.height;
    return 1;
  });
  const _others = (stamp: number | undefined) => {
    // @ts-expect-error nothing has been set yet
    builder<Box>().derive("height", (soFar) => soFar.width);
    const labelled = builder<Box>().set("label", "Tea");
    // @ts-expect-error width has not been set yet, though label has
    labelled.derive("height", (soFar) => soFar.width ?? 0);
    builder<Letter>()
      .set("stamp", stamp)
      .derive("to", (soFar) => {
        expectTypeOf(soFar.stamp).toEqualTypeOf<number | undefined>();
        expectTypeOf(soFar).not.toExtend<{ note: string }>();
        return "Ida";
      });
    builder<Letter>()
      .set("note", "Hi")
      .derive("to", (soFar) => soFar.note ?? "Ida");
  };
});

test("an unknown key or a value of the wrong type does not compile", () => {
  expectTypeOf(box().build()).toEqualTypeOf<Box>();
  const _refused = () => {
    // @ts-expect-error a box has no depth
    builder<Box>().set("depth", 1);
    // @ts-expect-error a box has no depth to derive
    builder<Box>().derive("depth", () => 1);
    // @ts-expect-error width is a number, though another field is a string
    builder<Box>().set("width", "wide");
    // @ts-expect-error a derived label must be a string
    builder<Box>().derive("label", () => 1);
    // @ts-expect-error undefined is not a width
    builder<Box>().set("width", undefined);
    // @ts-expect-error undefined is not a derived width either
    builder<Box>().derive("width", () => undefined);
    // @ts-expect-error null is not a width
    builder<Box>().set("width", null);
    // @ts-expect-error a field that is set again keeps its type
    box().set("width", "wide");
    // @ts-expect-error a field that is derived again keeps its type
    box().derive("label", () => 1);
    // @ts-expect-error a finished box has no depth either
    box().set("depth", 1);
    // @ts-expect-error an optional field has a type too
    builder<Letter>().set("note", 1);
    // @ts-expect-error a derived optional field has a type too
    builder<Letter>().derive("note", () => 1);
    // @ts-expect-error a size is one of two words
    builder<{ size: "small" | "large" }>().set("size", "huge");
  };
});
