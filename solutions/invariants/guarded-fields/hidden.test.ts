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
    fc.property(fc.array(changes, { maxLength: 5 }), (writes) => {
      const { fields, update } = range();
      let model = { low: 1, high: 5, step: 1 };
      for (const write of writes) {
        const next = { ...model, ...write };
        const broken = next.step <= 0 ? "step" : next.low > next.high ? "low" : undefined;
        const single = Object.keys(write).length === 1;
        const key = refusedBy(() =>
          single ? Object.assign(fields, write) : update(write),
        );
        expect(key, "the rule that refused the write").toBe(broken);
        if (!broken) model = next;
        expect({ low: fields.low, high: fields.high, step: fields.step }).toEqual(model);
      }
    }),
    {
      numRuns: 50,
      examples: [[[{ low: 6, step: 0 }]], [[{ high: 0 }]], [[{ high: 0, step: 2 }]]],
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
  expect(() => Object.assign(fields, { size: 13 })).toThrow(SyntaxError);
  expect(() => update({ spare: 9, size: 13 })).toThrow(SyntaxError);
  expect([fields.size, fields.spare]).toEqual([2, 0]);
});

test("no field can be added or deleted", () => {
  const { fields, update } = range();
  for (const key of ["colour", "toString"]) {
    const add = () => Object.assign(fields, { [key]: 1 });
    expect(add, `assigning ${key} should throw a TypeError`).toThrow(TypeError);
    const change = () => update({ high: 9, [key]: 1 });
    expect(change, `updating ${key} should throw a TypeError`).toThrow(TypeError);
    expect(change, "the error should name the unknown field").toThrow(key);
  }
  const loose: { high?: number } = fields;
  expect(() => delete loose.high, "delete should throw a TypeError").toThrow(TypeError);
  expect(fields.high).toBe(5);
});

test("defineProperty cannot get a bad value in", () => {
  const { fields } = range();
  try {
    Object.defineProperty(fields, "step", { value: -1 });
  } catch {
    // Any refusal will do.
  }
  expect(fields.step, "step, after it was defined as -1").toBe(1);
});

test("the fields list and spread like the record", () => {
  const { fields, update } = range();
  update({ low: 7, high: 8 });
  expect(Object.keys(fields)).toEqual(["low", "high", "step"]);
  expect({ ...fields }).toEqual({ low: 7, high: 8, step: 1 });
  fields.step = 2;
  expect(JSON.stringify(fields)).toBe('{"low":7,"high":8,"step":2}');
});

test("the fields and the initial record do not affect each other", () => {
  const initial = { low: 1, high: 5, step: 1 };
  const { fields } = range(initial);
  initial.step = -1;
  expect(fields.step, "fields.step, after a write to initial").toBe(1);
  fields.high = 6;
  expect(initial.high, "initial.high, after a write to fields").toBe(5);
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
});
