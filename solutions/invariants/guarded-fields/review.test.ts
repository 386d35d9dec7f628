import { expect, test } from "vitest";
import { guard } from "./guarded-fields";

test("one write asks a rule once", () => {
  let asked = 0;
  const { fields, update } = guard(
    { seats: 40, booked: 30 },
    { seats: () => ++asked > 0 },
  );
  asked = 0;
  fields.seats = 41;
  update({ seats: 42, booked: 31 });
  expect(asked).toBe(2);
});
