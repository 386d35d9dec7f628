import { expect, test } from "vitest";
import { isNumber, isText } from "./given";
import { record } from "./records";

test("a default cannot widen its field", () => {
  // @ts-expect-error null is not text
  record().field("name", isText, () => null);
});

test("only a class of records can be nested", () => {
  // @ts-expect-error a Date is not a record
  record().nested("day", Date);
});

test("a field cannot be deleted", () => {
  const Wall = record().field("height", isNumber).build();
  expect(Reflect.deleteProperty(new Wall({ height: 2 }), "height")).toBe(false);
});
