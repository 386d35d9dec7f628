// Vitest's own matchers, and what its runner adds to them: counted, soft and unawaited assertions.
import {
  ASYMMETRIC_MATCHERS_OBJECT,
  addCustomEqualityTesters,
  ChaiStyleAssertions,
  chai,
  customMatchers,
  GLOBAL_EXPECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
  setState,
} from "@vitest/expect";
import { ownedByChecks } from "../../v8/built-ins.ts";
import { forgetFailedAssertions, noteFailedAssertions } from "./failed-assertions.ts";

/** One check's assertions. The matchers themselves fill `promises` and `result`. */
interface Assertions {
  calls: number;
  wanted?: number | "some";
  promises?: Promise<unknown>[];
  result?: { errors?: { message: string }[] };
  readonly watched: WatchedPromise[];
}

let current: Assertions = { calls: 0, watched: [] };

chai.config.truncateThreshold = 60;
for (const plugin of [JestExtend, JestChaiExpect, ChaiStyleAssertions, JestAsymmetricMatchers])
  chai.use(plugin);
noteFailedAssertions();

function assertion(actual: unknown, message?: string, soft = false): object {
  current.calls++;
  const made = chai.expect(actual, message);
  chai.util.flag(made, "vitest-test", current);
  if (soft) chai.util.flag(made, "soft", true);
  return made;
}

function addMatchers(matchers: object): void {
  Reflect.get(chai.expect, "extend").call(chai.expect, expect, matchers);
}

export const expect = Object.assign(
  (actual: unknown, message?: string) => assertion(actual, message),
  chai.expect,
  Reflect.get(globalThis, ASYMMETRIC_MATCHERS_OBJECT),
  {
    soft: (actual: unknown, message?: string) => assertion(actual, message, true),
    assertions: (count: number) => void Object.assign(current, { wanted: count }),
    hasAssertions: () => void Object.assign(current, { wanted: current.wanted ?? "some" }),
    extend: addMatchers,
    addEqualityTesters: addCustomEqualityTesters,
    assert: chai.assert,
    unreachable: (message = "this line should not be reached") => chai.assert.fail(message),
  },
);
const { stringMatching } = expect;
expect.stringMatching = (sample: string | RegExp) => {
  const matcher = stringMatching(sample);
  ownedByChecks(matcher.sample);
  return matcher;
};
Reflect.set(globalThis, GLOBAL_EXPECT, expect);
setState({ assertionCalls: 0 }, expect);
addMatchers(customMatchers);

/** Knows whether anything has waited for it to the end. */
class WatchedPromise extends Promise<unknown> {
  isHeard = false;

  // biome-ignore lint/suspicious/noThenProperty: this is how waiting is noticed
  override then<A, B>(
    onValue?: ((value: unknown) => A | PromiseLike<A>) | null,
    onError?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    const hear = (): void => void Object.assign(this, { isHeard: true });
    super.then(hear, hear);
    return super.then(onValue, onError);
  }
}

/** An assertion that its check forgot to await would otherwise fail only after the check had passed. */
export function watchAssertion(result: unknown): unknown {
  if (!(result instanceof Promise)) return result;
  const watched = new WatchedPromise((resolve) => resolve(result));
  current.watched.push(watched);
  return watched;
}

export function startAssertions(): void {
  current = { calls: 0, watched: [] };
  forgetFailedAssertions();
}

/** For the end of a check's own function. */
export async function settleAssertions(): Promise<void> {
  const { promises = [], watched } = current;
  for (const promise of [...promises, ...watched.filter(({ isHeard }) => !isHeard)]) await promise;
  const { calls, wanted = calls } = current;
  if (wanted === "some" ? calls === 0 : calls !== wanted) {
    const count = wanted === "some" ? "at least 1" : wanted;
    chai.assert.fail(`expected the check to reach ${count} of its assertions, but it reached ${calls}`);
  }
}

export function firstSoftFailure(): Error | undefined {
  const error = current.result?.errors?.[0];
  // Vitest has turned the values into text by now, and its message shows them.
  return error && new chai.AssertionError(error.message, { actual: undefined });
}
