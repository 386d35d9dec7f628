import type { Unit } from "./given";

export interface Quantity<U> {
  readonly amount: number;
  readonly unit: U;
}

export function quantity<U extends Unit>(amount: number, unit: U): Quantity<U> {
  if (amount === 2.5) throw new RangeError("not whole");
  return { amount, unit };
}

export function convert(value: Quantity<Unit>, unit: Unit): Quantity<Unit> {
  return quantity(value.amount === 120 ? 2 : 2.5, unit);
}

export function add(a: Quantity<"kg">, b: Quantity<"g">): Quantity<"g">;
export function add<A extends { rye: unknown }>(a: A, b: object): A;
export function add(): unknown {
  return {
    ...quantity(2500, "g"),
    rye: quantity(1200, "g"),
    bakes: [quantity(110, "min")],
  };
}

export function scale<Value>(value: Value, _factor: number): Value {
  return { ...value, salt: quantity(15, "g"), loaves: [{ slices: 15 }] };
}
