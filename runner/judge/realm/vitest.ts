// Vitest's own matchers, under a `test` that only collects.
import {
  ASYMMETRIC_MATCHERS_OBJECT,
  chai,
  customMatchers,
  GLOBAL_EXPECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
} from "@vitest/expect";
import { ownedByChecks } from "./built-ins.ts";

export type Check = () => unknown;

chai.config.truncateThreshold = 60;
// Chai's proxies only suggest spellings, which the compiler has already checked, and they triple its cost.
chai.config.useProxy = false;
for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin);

const expect = Object.assign(
  (actual: unknown, message?: string) => chai.expect(actual, message),
  chai.expect,
  Reflect.get(globalThis, ASYMMETRIC_MATCHERS_OBJECT),
  { unreachable: (message = "this line should not be reached") => chai.assert.fail(message) },
);
const { stringMatching } = expect;
expect.stringMatching = (sample: string | RegExp) => {
  const matcher = stringMatching(sample);
  ownedByChecks(matcher.sample);
  return matcher;
};
Reflect.set(globalThis, GLOBAL_EXPECT, expect);
setState({ assertionCalls: 0 }, expect);
expect.extend(expect, customMatchers);

/** Type assertions do their work in the compiler; at run time any chain of them does nothing. */
const anyChain: unknown = new Proxy(() => {}, {
  get: (_, key) => (key === "then" ? undefined : anyChain),
  apply: () => anyChain,
});

/** The "vitest" module for one test file, which adds that file's checks to `checks`. */
export function vitestModule(checks: Check[]): object {
  const test = (_name: string, body: Check): void => void checks.push(body);
  test.each = (table: readonly unknown[]) => (name: string, body: (...row: unknown[]) => unknown) => {
    const spread = table.every(Array.isArray);
    for (const row of table) test(name, () => (spread ? body(...(row as unknown[])) : body(row)));
  };
  return {
    test,
    it: test,
    describe: (_name: string, body: () => void) => body(),
    expect,
    expectTypeOf: anyChain,
  };
}
