import { expect, expectTypeOf, test } from "vitest";
import { Slot } from "./one-gate";

const times = (slot: Slot) => [slot.start, slot.end];

test("no factory lets a slot run past midnight", () => {
  const late = "a slot from 1430 to 1460 should be refused with a RangeError";
  expect(() => Slot.between(1430, 1460), `between: ${late}`).toThrow(RangeError);
  expect(() => Slot.lasting(1430), `lasting: ${late}`).toThrow(RangeError);
  expect(() => Slot.fromClock("23:50", "24:20"), `fromClock: ${late}`).toThrow(
    RangeError,
  );
  const slot = Slot.between(1400, 1430);
  expect(() => Slot.shifted(slot, 30), `shifted: ${late}`).toThrow(RangeError);
});

test("each factory builds the slot that it is asked for", () => {
  expect(times(Slot.between(720, 780))).toEqual([720, 780]);
  expect(times(Slot.lasting(540))).toEqual([540, 570]);
  expect(times(Slot.fromClock("09:00", "09:45"))).toEqual([540, 585]);
  expect(times(Slot.shifted(Slot.between(540, 585), 60))).toEqual([600, 645]);
});

test("new Slot does not compile outside the class", () => {
  expectTypeOf(Slot.between(540, 600).start).toEqualTypeOf<number>();
  // @ts-expect-error only the class itself may call its constructor
  void (() => new Slot(540, 600));
  void (() => {
    // biome-ignore format: the error may fall on either half of the line
    // @ts-expect-error not even a subclass may call it
    class Special extends Slot { other = new Slot(540, 600); }
    return Special;
  });
});

test("a look-alike is not a Slot", () => {
  const lunch = Slot.between(720, 780);
  expectTypeOf(lunch).toEqualTypeOf<Slot>();
  // @ts-expect-error a literal has not been through the gate
  times({ start: 600, end: 540 });
  // @ts-expect-error nor has an altered copy
  times({ ...lunch, end: 0 });
});
