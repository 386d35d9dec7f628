import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { Square, update } from "./derived-fields";

const fields = ({ a, a2, label }: Square) => ({ a, a2, label });

test("the area keeps up through any series of updates", () => {
  const changes = fc.record(
    { a: fc.integer({ min: 1, max: 999 }), label: fc.string({ minLength: 1 }) },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(fc.array(changes, { maxLength: 5 }), (steps) => {
      let square = new Square(2, "start");
      for (const step of steps) {
        const { a = square.a, label = square.label } = step;
        square = update(square, step);
        expect(fields(square)).toEqual({ a, a2: a * a, label });
        expect(square).toBeInstanceOf(Square);
      }
    }),
    {
      numRuns: 30,
      examples: [[[{ a: 0.1 }, { label: " Mat " }, { a: 2 ** 40 }, { a: 2 ** -30 }, {}]]],
    },
  );
});

test("a side of 0 and an empty label are real changes", () => {
  const point = update(new Square(4, "rug"), { a: 0, label: "" });
  expect(fields(point)).toEqual({ a: 0, a2: 0, label: "" });
  const rug = new Square(4, "rug");
  expect(fields(update(rug, { a: 0 }))).toEqual({ a: 0, a2: 0, label: "rug" });
  expect(fields(update(rug, { label: "" }))).toEqual({ a: 4, a2: 16, label: "" });
  expect(fields(update(point, {}))).toEqual({ a: 0, a2: 0, label: "" });
});

test("a field that is missing or undefined keeps its old value", () => {
  const rug = new Square(4, "rug");
  for (const changes of [
    {},
    { a: undefined, label: undefined },
    { a: 4 },
    { label: "rug" },
    { a: 4, label: "rug" },
  ]) {
    const same = update(rug, changes);
    expect(fields(same)).toEqual({ a: 4, a2: 16, label: "rug" });
    expect(same === rug, "update gave the old square itself").toBe(false);
  }
  expect(fields(update(rug, { a: 5, label: undefined }))).toEqual({
    a: 5,
    a2: 25,
    label: "rug",
  });
  expect(fields(update(rug, { a: undefined, label: "mat" }))).toEqual({
    a: 4,
    a2: 16,
    label: "mat",
  });
  expect(update(rug, {}), "a second update").not.toBe(update(rug, {}));
});

test("the old square is left as it was", () => {
  for (const changes of [{ a: 1.5, label: "mat" }, { a: 1.5 }, { label: "mat" }]) {
    const rug = new Square(4, "rug");
    update(rug, changes);
    expect(fields(rug)).toEqual({ a: 4, a2: 16, label: "rug" });
  }
});

test("a new square has its area, and refuses a negative side", () => {
  expect(fields(new Square(1.5, "mat"))).toEqual({ a: 1.5, a2: 2.25, label: "mat" });
  expect(() => new Square(-0.5, "mat")).toThrow(RangeError);
  expect(() => new Square(-0.5, "mat")).toThrow("-0.5");
  expect(() => new Square(-Number.MIN_VALUE, "")).toThrow(RangeError);
  expect(fields(new Square(0, ""))).toEqual({ a: 0, a2: 0, label: "" });
  expect(new Square(-0, "dot").a2, "-0 is not negative").toBe(0);
});

test("the error for a negative side in an update gives the side", () => {
  for (const changes of [
    { a: -0.25 },
    { a: -4 },
    { a: -7, label: "mat" },
    { a: -Infinity },
  ]) {
    const call = () => update(new Square(4, "rug"), changes);
    expect(call).toThrow(RangeError);
    expect(call).toThrow(String(changes.a));
  }
});

test("an a2 that arrives anyway is refused by name", () => {
  for (const changes of [
    { a2: 1 },
    { a2: 0 },
    { a2: 16 },
    { a: 5, a2: 25 },
    { label: "mat", a2: 16 },
    { a: 5, label: "mat", a2: 1 },
    { a2: NaN },
    { a2: null },
    { a2: "16" },
    // A whole square has an a2 too, even where that is a getter of its class.
    new Square(5, "mat"),
  ]) {
    const call = () => Reflect.apply(update, undefined, [new Square(4, "rug"), changes]);
    expect(call).toThrow(TypeError);
    expect(call).toThrow(/a2/);
  }
});

test("no assignment can put a and a2 out of step", () => {
  for (const order of [
    ["a", "a2"],
    ["a2", "a"],
  ]) {
    for (const square of [
      new Square(4, "rug"),
      update(new Square(1, "rug"), { a: 4 }),
      update(new Square(4, "rug"), { label: "mat" }),
      update(new Square(0, ""), {}),
    ]) {
      expect(square.a2, "a2 at first").toBe(square.a * square.a);
      for (const value of [9, 0]) {
        for (const field of order) {
          try {
            Object.assign(square, { [field]: value });
          } catch {
            // Refusing is one of the right answers.
          }
          expect(square.a2, `a2 after assigning ${value} to ${field}`).toBe(
            square.a * square.a,
          );
        }
      }
    }
  }
});

test("setting a2, a misspelt field and a wrong type do not compile", () => {
  const rug = new Square(4, "rug");
  expectTypeOf(update(rug, { label: "mat" }).a2).toEqualTypeOf<number>();
  const _calls = () => {
    // @ts-expect-error a2 is read-only
    rug.a2 = 1;
    // @ts-expect-error there is no field called lable
    update(rug, { a: 2, lable: "mat" });
    // @ts-expect-error the side is a number
    update(rug, { a: "2" });
    // @ts-expect-error the label is a string
    update(rug, { label: 2 });
    // @ts-expect-error a2 cannot be set, even beside a label
    update(rug, { label: "mat", a2: 16 });
    const labelled = { label: "mat", a2: 16 };
    // @ts-expect-error a2 cannot be set through a variable, beside a label
    update(rug, labelled);
    const whole = { a: 4, label: "mat", a2: 16 };
    // @ts-expect-error a2 cannot be set through a variable, beside both fields
    update(rug, whole);
    const worded = { a: 4, a2: "16" };
    // @ts-expect-error a2 cannot be set, whatever its type
    update(rug, worded);
    // @ts-expect-error there is no field called side
    update(rug, { side: 2 });
    // @ts-expect-error null is not a side
    update(rug, { a: null });
    // @ts-expect-error null is not a label
    update(rug, { label: null });
  };
});
