import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { RuleError } from "./given";
import { guard, type Rules } from "./guarded-fields";

const range = (initial = { low: 1, high: 5, step: 1 }) =>
  guard(initial, {
    step: (step) => step > 0,
    low: (low, { high }) => low <= high,
  });

/** The key of the rule that refused a write, if one did. */
function refusedBy(write: () => unknown): string | undefined {
  try {
    write();
    return undefined;
  } catch (error) {
    if (error instanceof RuleError) return error.key;
    throw error;
  }
}

test("after any writes, the good ones have happened and the first failing rule has refused the rest", () => {
  const value = fc.integer({ min: -1, max: 6 });
  const changes = fc.record(
    { low: value, high: value, step: value },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(fc.array(changes, { maxLength: 5 }), fc.boolean(), (writes, assigns) => {
      const { fields, update } = range();
      let model = { low: 1, high: 5, step: 1 };
      for (const write of writes) {
        const next = { ...model, ...write };
        const broken = next.step <= 0 ? "step" : next.low > next.high ? "low" : undefined;
        const single = assigns && Object.keys(write).length === 1;
        const key = refusedBy(() =>
          single ? Object.assign(fields, write) : update(write),
        );
        expect(key, "the rule that refused the write").toBe(broken);
        if (!broken) model = next;
        expect({ low: fields.low, high: fields.high, step: fields.step }).toEqual(model);
      }
    }),
    {
      numRuns: 30,
      examples: [
        [[{ low: 6, step: 0 }], true],
        [[{ high: 0 }], true],
        [[{ high: 0, step: 2 }], true],
        [[{ high: 0 }, { step: 0 }, { low: 0 }, {}], false],
        [[{ low: 4 }, { high: 3, step: 2 }, { low: 0, high: 2 }, { low: 3 }], true],
      ],
    },
  );
});

test("a rule sees the new record, and one that throws changes nothing", () => {
  const { fields, update } = guard(
    { size: 1, spare: 0 },
    {
      size: (size, record) => {
        if (size === 13) throw new SyntaxError("unlucky");
        return record.size === size;
      },
    },
  );
  fields.size = 2;
  expect(() => Object.assign(fields, { size: 13 })).toThrow();
  expect([fields.size, fields.spare]).toEqual([2, 0]);
  expect(() => update({ spare: 9, size: 13 })).toThrow();
  expect([fields.size, fields.spare]).toEqual([2, 0]);
  update({ size: 3 });
  expect(() => Object.assign(fields, { size: 13 })).toThrow();
  fields.spare = 1;
  expect([fields.size, fields.spare]).toEqual([3, 1]);
  let seen = {};
  const watched = guard(
    { size: 1, spare: 0 },
    {
      size: (_size, record) => {
        seen = { ...record };
        return true;
      },
    },
  );
  expect(seen, "the record at the start").toStrictEqual({ size: 1, spare: 0 });
  watched.fields.spare = 2;
  expect(seen, "the record in an assignment").toStrictEqual({ size: 1, spare: 2 });
  watched.update({ size: 3 });
  expect(seen, "the record in an update").toStrictEqual({ size: 3, spare: 2 });
});

test("the start and every write face the whole table, in order, up to the first rule that fails", () => {
  expect(refusedBy(() => range({ low: 6, high: 5, step: 0 }))).toBe("step");
  expect(refusedBy(() => range({ low: 6, high: 5, step: 1 }))).toBe("low");
  let isOpen = true;
  const start = () =>
    guard(
      { a: 0, b: 0, c: 0, d: 0, spare: 0 },
      {
        d: () => true,
        c: () => true,
        b: () => isOpen,
        a: () => {
          if (!isOpen) throw new SyntaxError("a rule was asked after one had failed");
          return true;
        },
      },
    );
  const { fields, update } = start();
  isOpen = false;
  const routes = {
    "the start": start,
    "an assignment": () => Object.assign(fields, { a: 1 }),
    "an assignment of the same value": () => Object.assign(fields, { spare: 0 }),
    "an update": () => update({ a: 1, spare: 1 }),
    "an update to the same value": () => update({ spare: 0 }),
  };
  for (const [name, route] of Object.entries(routes)) {
    expect(refusedBy(route), `the rule that refused ${name}`).toBe("b");
  }
});

test("undefined and other empty values are judged and written like any other", () => {
  for (const value of [undefined, null, 0, "", false, Number.NaN]) {
    const initial: { free: unknown; kept: unknown } = { free: "a", kept: "a" };
    const start = (record = initial) => guard(record, { kept: (kept) => kept === "a" });
    expect(refusedBy(() => start({ free: "a", kept: value }))).toBe("kept");
    const { fields, update } = start();
    expect(refusedBy(() => update({ kept: value }))).toBe("kept");
    expect(refusedBy(() => Object.assign(fields, { kept: value }))).toBe("kept");
    update({ free: value });
    expect(fields.free, "after an update").toBe(value);
    expect(refusedBy(() => update({ free: "b", kept: "b" }))).toBe("kept");
    expect(fields.free, "after a refused update").toBe(value);
    fields.free = "b";
    fields.free = value;
    expect(fields.free, "after an assignment").toBe(value);
  }
});

test("a field may have any name, with a rule or without", () => {
  for (const key of ["", "0", "valueOf", "constructor", "hasOwnProperty"]) {
    const initial: Record<string, number> = { [key]: 1 };
    const free = guard({ ...initial }, {});
    free.fields[key] = 2;
    free.update({ [key]: free.fields[key] + 1 });
    expect(free.fields[key], `the field "${key}"`).toBe(3);
    const { fields, update } = guard(initial, { [key]: (n: number) => n > 0 });
    expect(refusedBy(() => Object.assign(fields, { [key]: 0 }))).toBe(key);
    expect(refusedBy(() => update({ [key]: 0 }))).toBe(key);
  }
});

test("no field can be added or deleted", () => {
  const { fields, update } = range();
  for (const key of ["colour", "toString", "constructor", ""]) {
    for (const value of [1, undefined]) {
      const add = () => Object.assign(fields, { [key]: value });
      expect(add, `assigning "${key}" should throw a TypeError`).toThrow(TypeError);
      const change = () => update({ high: 9, [key]: value });
      expect(change, `updating "${key}" should throw a TypeError`).toThrow(TypeError);
      expect(change, "the error should name the unknown field").toThrow(new RegExp(key));
    }
  }
  expect(() => update(JSON.parse('{ "__proto__": {} }'))).toThrow(TypeError);
  const loose: Record<string, number> = fields;
  for (const key of ["low", "high", "step"]) {
    expect(() => delete loose[key], "delete should throw a TypeError").toThrow(TypeError);
  }
  expect([fields.low, fields.high, fields.step, loose.colour]).toEqual([
    1,
    5,
    1,
    undefined,
  ]);
});

test("update refuses an unknown field before it asks any rule", () => {
  let asked = 0;
  const { update } = guard({ size: 1 }, { size: (size) => ++asked > 0 && size > 0 });
  asked = 0;
  for (const changes of [
    { size: 2, colour: 1 },
    { size: 0, colour: 1 },
    { colour: 1, size: 0 },
  ]) {
    expect(() => update(changes)).toThrow(TypeError);
    expect(() => update(changes)).toThrow("colour");
  }
  expect(asked, "the number of times that the rule was asked").toBe(0);
});

test("defineProperty cannot get a bad value in", () => {
  const attempts: [string, PropertyDescriptor][] = [
    ["step", { value: -1 }],
    ["step", { value: undefined }],
    ["step", { value: -1, writable: true, enumerable: true, configurable: true }],
    ["step", { get: () => -1 }],
    ["high", { value: 0 }],
    ["colour", { value: 1, writable: true, enumerable: true, configurable: true }],
  ];
  for (const [key, descriptor] of attempts) {
    const { fields } = range();
    const before = Reflect.get(fields, key);
    try {
      Object.defineProperty(fields, key, descriptor);
    } catch {
      // Any refusal will do.
    }
    expect(Reflect.get(fields, key), `${key}, after it was defined`).toBe(before);
  }
});

test("the fields list and spread like the record", () => {
  const { fields, update } = range();
  update({ low: 7, high: 8 });
  expect(Object.keys(fields)).toEqual(["low", "high", "step"]);
  expect({ ...fields }).toEqual({ low: 7, high: 8, step: 1 });
  fields.step = 2;
  expect(JSON.stringify(fields)).toBe('{"low":7,"high":8,"step":2}');
  expect(["high" in fields, "colour" in fields], "high and colour, by in").toEqual([
    true,
    false,
  ]);
  const blank = guard({ note: undefined, size: 0 }, {}).fields;
  expect({ ...blank }).toStrictEqual({ note: undefined, size: 0 });
});

test("the fields and the initial record do not affect each other", () => {
  const initial = { low: 1, high: 5, step: 1 };
  const { fields, update } = range(initial);
  const twin = range(initial).fields;
  Object.assign(initial, { step: -1, colour: 1 });
  expect(fields.step, "fields.step, after a write to initial").toBe(1);
  fields.high = 6;
  expect(initial.high, "initial.high, after a write to fields").toBe(5);
  const changes = { low: 2, high: 7, step: 2 };
  update(changes);
  expect(initial.low, "initial.low, after an update").toBe(1);
  changes.step = -1;
  expect(fields.step, "fields.step, after a write to the changes").toBe(2);
  expect([twin.low, twin.high], "another guard of the same record").toEqual([1, 5]);
  const late = { low: 2, colour: 2 };
  expect(() => update(late), "a key that initial gained later").toThrow(TypeError);
  const thawed = range(Object.freeze({ low: 1, high: 5, step: 1 })).fields;
  thawed.high = 6;
  expect(thawed.high, "a field of a frozen record, once assigned").toBe(6);
});

test("a field holds the very value that it was given, even undefined", () => {
  const initial: { due: Date; note: string | undefined } = {
    due: new Date(0),
    note: undefined,
  };
  const { fields, update } = guard(initial, {});
  expect(fields.due, "a shallow copy holds the same Date").toBe(initial.due);
  update({ note: "late" });
  expect(fields.note).toBe("late");
  update({ note: undefined });
  expect(fields.note, "after an update to undefined").toBe(undefined);
  const tags = ["new"];
  const record: { list: unknown; box: unknown } = { list: tags, box: initial };
  const held = guard(record, {});
  expect(held.fields.list, "a shallow copy holds the same array").toBe(tags);
  expect(held.fields.box, "a shallow copy holds the same object").toBe(initial);
  held.fields.box = tags;
  held.update({ list: initial });
  expect(held.fields.box, "the very array that was assigned").toBe(tags);
  expect(held.fields.list, "the very object that was in the update").toBe(initial);
  expect(Object.isExtensible(tags), "the array is left unlocked").toBe(true);
});

test("the fields and update take their types from the initial record", () => {
  const { fields, update } = guard(
    { name: "Ola", tags: ["new"], paid: false },
    { tags: (tags) => tags.length < 3 },
  );
  expectTypeOf(fields).branded.toEqualTypeOf<{
    name: string;
    tags: string[];
    paid: boolean;
  }>();
  update({ paid: true, name: "" });
  expect([fields.paid, fields.name]).toEqual([true, ""]);
  void (() => {
    // @ts-expect-error paid is a Boolean
    update({ paid: "yes" });
    // @ts-expect-error colour is not a field
    update({ colour: "red" });
    // @ts-expect-error the rule for name is given a string
    guard({ name: "Ola", age: 3 }, { name: (name: number) => name > 0 });
    // @ts-expect-error a rule returns a Boolean
    guard({ name: "Ola" }, { name: (name) => name });
    // @ts-expect-error a rule may only read the record
    guard({ age: 3 }, { age: (_age, record) => record.age++ > 0 });
    // @ts-expect-error a rule with a misspelt key would never guard anything
    guard({ name: "Ola" }, { nmae: () => true });
  });
});

test("a table of rules is held to the keys and types of the record", () => {
  type Pet = { name: string; age: number };
  const table = (rules: Rules<Pet>) => rules;
  table({});
  table({
    age: (_age, pet) => {
      expectTypeOf(pet.name).toEqualTypeOf<string>();
      // @ts-expect-error a rule may only read the record
      pet.name = "Rex";
      return true;
    },
  });
  // @ts-expect-error a pet has no colour
  table({ colour: () => true });
  // @ts-expect-error the rule for age is given a number
  table({ age: (age: string) => age !== "" });
  // @ts-expect-error a rule returns a Boolean
  table({ name: (name) => name });
  // @ts-expect-error a rule must give an answer
  table({ name: () => undefined });
  // @ts-expect-error a rule answers at once
  table({ name: async () => true });
  // @ts-expect-error a rule must take every value of its field
  table({ age: (age: 1) => age === 1 });
  type Visit = { paid: boolean; vet: string | null; note?: string };
  const _visit: Rules<Visit> = {
    paid: (paid, visit) => {
      expectTypeOf(paid).toEqualTypeOf<boolean>();
      expectTypeOf(visit.paid).toEqualTypeOf<boolean>();
      expectTypeOf(visit.note).toEqualTypeOf<string | undefined>();
      return paid;
    },
    vet: (vet) => {
      expectTypeOf(vet).toEqualTypeOf<string | null>();
      return true;
    },
    note: (note) => {
      expectTypeOf(note).toEqualTypeOf<string | undefined>();
      return true;
    },
  };
});
