import { chai } from "@vitest/expect";
import { describe, hooks, test } from "./collector.ts";
import { expect } from "./expect.ts";
import { onTestFinished } from "./run-check.ts";

/** Can be read, called, constructed and taken apart without end, and does nothing. */
export const anything: object = new Proxy((() => {}).bind(undefined), {
  get(_, key) {
    if (key === "then") return undefined;
    if (key === Symbol.iterator) return () => Array(8).fill(anything).values();
    return key === Symbol.toPrimitive ? () => 1 : anything;
  },
  set: () => true,
  apply: () => anything,
  construct: () => anything,
});

/** Few checks use `vi`, so its libraries are loaded when one first does. */
const vi = new Proxy({}, { get: (_, key) => require("./vi.ts").vi[key] });

/** What a test file gets from "vitest". Type assertions do their work in the compiler. */
export const vitestModule = {
  ...hooks,
  test,
  it: test,
  describe,
  suite: describe,
  onTestFinished,
  expect,
  assert: chai.assert,
  expectTypeOf: anything,
  assertType: anything,
  vi,
  vitest: vi,
};
