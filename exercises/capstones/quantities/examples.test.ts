import { expect, expectTypeOf, test } from "vitest";
import { type Change, remake } from "./given";
import { add, convert, type Quantity, quantity, scale } from "./quantities";

const text = (q: { amount: number; unit: string }) => `${q.amount} ${q.unit}`;

test("a quantity has a whole amount and a unit", () => {
  expect(text(quantity(2, "kg"))).toBe("2 kg");
  expect(() => quantity(2.5, "kg")).toThrow(RangeError);
});

test("minutes become hours only when they fit", () => {
  expect(text(convert(quantity(120, "min"), "h"))).toBe("2 h");
  expect(() => convert(quantity(90, "min"), "h")).toThrow(RangeError);
});

test("kilograms and grams add up in grams", () => {
  expect(text(add(quantity(2, "kg"), quantity(500, "g")))).toBe("2500 g");
});

test("the compiler knows the unit of a sum", () => {
  const flour = add(quantity(2, "kg"), quantity(500, "g"));
  expectTypeOf(flour.unit).toEqualTypeOf<"g">();
  const _calls = () => {
    // @ts-expect-error a mass and a time have no sum
    add(flour, quantity(1, "h"));
  };
});

test("a recipe is scaled, and its loaves are made anew", () => {
  class Loaf {
    readonly slices: number;
    constructor(readonly dough: Quantity<"g">) {
      this.slices = dough.amount / 50;
    }
    [remake](change: Change): Loaf {
      return new Loaf(change(this.dough));
    }
  }
  const loaves = [new Loaf(quantity(500, "g"))];
  const more = scale({ name: "rye", salt: quantity(10, "g"), loaves }, 1.5);
  expect(more.name).toBe("rye");
  expect(text(more.salt)).toBe("15 g");
  expect(more.loaves[0].slices).toBe(15);
});

test("two orders are added place by place", () => {
  const monday = { rye: quantity(1, "kg"), bakes: [quantity(50, "min")] };
  const friday = { bakes: [quantity(1, "h")], rye: quantity(200, "g") };
  const both = add(monday, friday);
  expect(text(both.rye)).toBe("1200 g");
  expect(text(both.bakes[0])).toBe("110 min");
});
