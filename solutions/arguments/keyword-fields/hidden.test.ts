import { expect, expectTypeOf, test } from "vitest";
import { type Fields, optional, required } from "./given";
import { keywords } from "./keyword-fields";

/** As a caller in plain JavaScript would see it. */
const untyped = (fields: Fields) =>
  (keywords as unknown as (fields: unknown) => (given: object) => object)(fields);

const parcel = {
  street: required<string>(),
  grams: required<number>(),
  fragile: optional(() => true),
  labels: optional((): string[] => []),
};

function expectRefusal(call: () => unknown, key: string): void {
  expect(call, `the call must be refused, because of "${key}"`).toThrow(TypeError);
  expect(call, `the error must name "${key}"`).toThrow(new RegExp(key));
}

test("whichever required field is missing, it is the one named", () => {
  const send = untyped(parcel);
  send({ street: "Quay", grams: 2 });
  expectRefusal(() => send({ street: "Quay" }), "grams");
  expectRefusal(() => send({ grams: 2, fragile: false }), "street");
  expectRefusal(() => send({ street: "Quay", fragile: false, labels: [] }), "grams");
  const late = untyped({ rush: optional(() => false), ...parcel, town: required() });
  expectRefusal(() => late({ street: "Quay", grams: 2 }), "town");
});

test("an unknown key is refused even when nothing is missing", () => {
  const send = untyped(parcel);
  const whole = { street: "Quay", grams: 2, fragile: false, labels: [] };
  for (const colour of ["red", undefined, null, 0, false, "", () => 1]) {
    expectRefusal(() => send({ street: "Quay", grams: 2, colour }), "colour");
    expectRefusal(() => send({ colour, ...whole }), "colour");
  }
  for (const key of ["", "7", "Grams", "gram", "_id"]) {
    expectRefusal(() => send({ ...whole, [key]: 1 }), key);
  }
  expectRefusal(() => untyped({})({ colour: "red" }), "colour");
});

test("an unknown key is named even when a field is missing too", () => {
  const send = untyped(parcel);
  for (const colour of ["red", undefined]) {
    expectRefusal(() => send({ street: "Quay", colour }), "colour");
    expectRefusal(() => send({ street: undefined, grams: 2, colour }), "colour");
    expectRefusal(() => send({ colour, fragile: true, labels: [] }), "colour");
  }
});

test("undefined counts as left out", () => {
  const send = untyped(parcel);
  const sent = send({ street: "Quay", grams: 2, fragile: undefined });
  expect(sent).toEqual({ street: "Quay", grams: 2, fragile: true, labels: [] });
  expectRefusal(() => send({ street: undefined, grams: 2 }), "street");
});

test("null, zero, false and empty text are kept, and no default is made for them", () => {
  let made = 0;
  const make = untyped({ first: required(), second: optional(() => ++made) });
  for (const value of [null, 0, false, "", -0, Number.NaN, " a ", [], {}, () => 1]) {
    const record = make({ first: value, second: value });
    expect(record).toEqual({ first: value, second: value });
    for (const kept of Object.values(record)) expect(kept, "the very value").toBe(value);
  }
  expect(made, "defaults that were made and not needed").toBe(0);
});

test("each record that needs a default gets a fresh one", () => {
  let issued = 0;
  const make = untyped({ serial: optional(() => ++issued) });
  const records = [make({}), make({ serial: 50 }), make({})];
  expect(records).toEqual([{ serial: 1 }, { serial: 50 }, { serial: 2 }]);
  const send = untyped(parcel);
  const given = { street: "Quay", grams: 2 };
  const labels = [send(given), send(given)].map((sent) => Reflect.get(sent, "labels"));
  expect(labels[0] === labels[1], "two records share one default").toBe(false);
  for (const value of [undefined, null, 0, false, "", new Date(0), () => 1]) {
    const record = untyped({ extra: optional(() => value) })({});
    expect(Object.keys(record), `the fields, with a default of ${value}`).toEqual([
      "extra",
    ]);
    expect(Reflect.get(record, "extra"), "the default that was made").toBe(value);
  }
  const two = untyped({ serial: optional(() => ++issued), rush: optional(() => false) });
  expect([two({ serial: 50 }), two({ rush: true })]).toEqual([
    { serial: 50, rush: false },
    { serial: 3, rush: true },
  ]);
});

test("inherited names are neither known fields nor given values", () => {
  for (const key of ["toString", "constructor", "hasOwnProperty", "__proto__"]) {
    expectRefusal(() => untyped(parcel)({ street: "Quay", grams: 2, [key]: 1 }), key);
  }
  for (const key of ["toString", "constructor", "hasOwnProperty"]) {
    const needed = untyped({ [key]: required<number>() });
    expectRefusal(() => needed({}), key);
    expect(Object.entries(needed({ [key]: 2 }))).toEqual([[key, 2]]);
    expect(Object.entries(untyped({ [key]: optional(() => 1) })({}))).toEqual([[key, 1]]);
  }
  const priced = untyped({ price: optional(() => 1) });
  expect(priced(Object.create({ price: 9, colour: "red" }))).toEqual({ price: 1 });
  expect(priced(Object.assign(Object.create(null), { price: 9 }))).toEqual({ price: 9 });
  expectRefusal(
    () => untyped({ seat: required() })(Object.create({ seat: "4F" })),
    "seat",
  );
});

test("the object passed in is neither changed nor given back", () => {
  const send = untyped(parcel);
  const partial = { street: "Quay", grams: 2 };
  const whole = { ...partial, fragile: false, labels: [] };
  for (const original of [partial, { ...partial, fragile: undefined }, whole]) {
    const given = { ...original };
    const objects = new Set([given, send(given), send(given)]);
    expect(given).toStrictEqual(original);
    expect(Object.isExtensible(given), "the argument can still grow").toBe(true);
    expect(objects.size, "different objects, among the argument and two results").toBe(3);
  }
  expect(Object.isExtensible(whole.labels), "an array in it can still grow").toBe(true);
});

test("the result has every field, each with its own type", () => {
  const sent = keywords(parcel)({ street: "Quay", grams: 2, fragile: true, labels: [] });
  expectTypeOf<keyof typeof sent>().toEqualTypeOf<keyof typeof parcel>();
  expectTypeOf(sent.grams).toEqualTypeOf<number>();
  expectTypeOf(sent.fragile).toEqualTypeOf<boolean>();
  expectTypeOf(sent.labels).toEqualTypeOf<string[]>();
  const noted = keywords({ note: required<string | null>() })({ note: "Ring" });
  expectTypeOf(noted.note).toEqualTypeOf<string | null>();
});

test("a field that was left to its default is in the result's type too", () => {
  const sent = keywords(parcel)({ street: "Quay", grams: 2 });
  expectTypeOf(sent.fragile).toEqualTypeOf<boolean>();
  expectTypeOf(sent.labels).toEqualTypeOf<string[]>();
  const blank = keywords({
    note: optional((): string | undefined => undefined),
    rush: optional((): boolean | null => null),
  })({});
  expectTypeOf(blank.note).toEqualTypeOf<string | undefined>();
  expectTypeOf(blank.rush).toEqualTypeOf<boolean | null>();
  expectTypeOf(blank).toExtend<{ note: unknown; rush: unknown }>();
});

test("every required field must be given, whatever its type", () => {
  const make = keywords({
    grams: required<number>(),
    note: required<string | null | undefined>(),
    contents: required<unknown>(),
    fragile: optional(() => true),
    rush: optional(() => false),
  });
  const made = make({ grams: 2, note: null, contents: "tea", rush: true });
  expectTypeOf(made.grams).toEqualTypeOf<number>();
  const _refused = () => {
    // @ts-expect-error grams is required
    make({ note: "Ring", contents: "tea" });
    // @ts-expect-error note is required, though its type has undefined in it
    make({ grams: 2, contents: "tea" });
    // @ts-expect-error contents is required, though its type is unknown
    make({ grams: 2, note: "Ring" });
  };
});

test("an unknown key or a value of the wrong type does not compile", () => {
  const send = keywords(parcel);
  const sent = send({ street: "Quay", grams: 2, fragile: false, labels: [] });
  expectTypeOf(sent.street).toEqualTypeOf<string>();
  const _refused = () => {
    // @ts-expect-error colour is not a field
    send({ street: "Quay", grams: 2, colour: "red" });
    // @ts-expect-error a required field has its own type
    send({ street: "Quay", grams: "two" });
    // @ts-expect-error an optional field has the type of its default
    send({ street: "Quay", grams: 2, fragile: "yes" });
    // @ts-expect-error an optional field does not take the type of another
    send({ street: "Quay", grams: 2, fragile: [] });
    // @ts-expect-error null is not a Boolean
    send({ street: "Quay", grams: 2, fragile: null });
    // @ts-expect-error undefined is not a number
    send({ street: "Quay", grams: undefined });
    // @ts-expect-error labels are strings
    send({ street: "Quay", grams: 2, labels: [1] });
    // @ts-expect-error colour is not a field, where all are required
    keywords({ grams: parcel.grams })({ grams: 2, colour: "red" });
    // @ts-expect-error colour is not a field, where all are optional
    keywords({ fragile: parcel.fragile })({ fragile: true, colour: "red" });
  };
});
