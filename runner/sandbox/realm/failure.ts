import { chai } from "@vitest/expect";
import { clip } from "../../base/printable.ts";
import type { Failure } from "../protocol/protocol.ts";
import { FalseLaw, PropertyFailure } from "./properties/property-settings.ts";
import { reported } from "./values/assertion.ts";
import { MOST_CHARACTERS, show } from "./values/show.ts";
import { assertionAsItFailed } from "./vitest/failed-assertions.ts";
import { TimedOut } from "./vitest/run-check.ts";
import { inputsAt, siteOf } from "./vitest/sites.ts";

/** In today's wording if `spellsOut`, and else in the former. */
function describe(thrown: unknown, spellsOut: boolean): Failure {
  if (thrown instanceof PropertyFailure) {
    const { cause, counterexample, message } = thrown;
    const returnedFalse = cause instanceof Error && cause.message === "Property failed by returning false";
    const reason: Failure =
      cause === undefined || returnedFalse ? { cause: "assertion", text: "" } : describe(cause, spellsOut);
    const text = `${message} ${reason.text}`.trim() || "The property does not hold.";
    return {
      ...reason,
      text: clip(text, MOST_CHARACTERS),
      falseLaw: thrown instanceof FalseLaw ? thrown.law : undefined,
      counterexample: counterexample && clip(counterexample, MOST_CHARACTERS),
    };
  }
  if (thrown instanceof TimedOut) return { cause: "never-settled", text: thrown.message };
  if (thrown instanceof chai.AssertionError)
    return (spellsOut && assertionAsItFailed(thrown)) || reported(thrown, spellsOut);
  if (!(thrown instanceof Error))
    return { cause: "thrown", text: `Threw ${show(thrown, spellsOut)}, which is not an Error.` };
  const text = clip(`${thrown.name}: ${thrown.message}`, MOST_CHARACTERS);
  const overflowed = text === "RangeError: Maximum call stack size exceeded";
  return { cause: overflowed ? "stack-overflow" : "thrown", text, stack: String(thrown.stack).slice(-8000) };
}

function describeWithInputs(thrown: unknown, spellsOut: boolean): Failure {
  const failure = describe(thrown, spellsOut);
  // A property's counterexample is its inputs.
  if (thrown instanceof PropertyFailure) return { ...failure, inputs: undefined };
  return { ...failure, inputs: failure.inputs ?? inputsAt(siteOf(thrown), spellsOut) };
}

/** Turns anything that was thrown into plain strings. Reading it may itself throw. */
export function describeFailure(thrown: unknown): Failure {
  try {
    const { text, received, inputs } = describeWithInputs(thrown, false);
    const failure = describeWithInputs(thrown, true);
    const isReworded = failure.text !== text || failure.received !== received || failure.inputs !== inputs;
    return {
      ...failure,
      site: siteOf(thrown instanceof PropertyFailure ? thrown.cause : thrown)?.offset,
      former: isReworded ? { text, received, inputs } : undefined,
    };
  } catch {
    return {
      cause: "thrown",
      text: "Threw a value that throws again when it is read, as a throwing getter does.",
    };
  }
}
