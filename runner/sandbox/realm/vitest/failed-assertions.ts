// A check goes on after an assertion fails, through `finally` blocks and hooks, which may change the values. So the
// first failure is described on the spot. There may be hundreds more while a property shrinks.
import { chai } from "@vitest/expect";
import type { Failure } from "../../protocol/protocol.ts";
import { type AssertionFailure, describeAssertion } from "../values/assertion.ts";
import { inputsAt, siteOf } from "./sites.ts";

const subjects = new WeakMap<object, unknown>();
let first: { readonly error: unknown; readonly message: string; readonly failure: Failure } | undefined;

export function forgetFailedAssertions(): void {
  first = undefined;
}

function describeSafely(error: AssertionFailure): Failure | undefined {
  try {
    return describeAssertion(error, subjects.get(error));
  } catch {
    return undefined;
  }
}

/** Must come before the built-ins are locked. */
export function noteFailedAssertions(): void {
  const { assert } = chai.Assertion.prototype;
  chai.Assertion.prototype.assert = function (...args) {
    try {
      assert.apply(this, args);
    } catch (error) {
      if (error instanceof chai.AssertionError) {
        subjects.set(error, this._obj);
        const failure = first ? undefined : describeSafely(error);
        if (failure)
          first = { error, message: error.message, failure: { ...failure, inputs: inputsAt(siteOf()) } };
      }
      throw error;
    }
  };
}

/** The values as they were when the assertion failed. Undefined when they cannot be read. */
export function assertionAsItFailed(error: AssertionFailure): Failure | undefined {
  // A matcher may reword its error, and a soft one is thrown anew at the end of its check, from another statement.
  if (first?.message !== error.message) return describeSafely(error);
  if (first.error === error) return first.failure;
  return subjects.has(error) ? describeSafely(error) : { ...first.failure, inputs: undefined };
}
