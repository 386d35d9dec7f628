import { expect, test } from "vitest";
import { seaLevel } from "./one-field-record";

test("a write to one sea level does not reach the next", () => {
  Reflect.set(seaLevel(), "bar", 2);
  expect(seaLevel().bar).toBe(1);
});
