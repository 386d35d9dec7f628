import { chai } from "@vitest/expect";
import { stringify } from "@vitest/utils/display";
import { clip } from "../../base/printable.ts";
import type { Failure } from "../protocol/protocol.ts";
import { FalseLaw, PropertyFailure } from "./properties/property-settings.ts";
import { TimedOut } from "./vitest/run-check.ts";
import { siteOf } from "./vitest/sites.ts";

const MOST_CHARACTERS = 1000;

function show(value: unknown): string {
  try {
    const text = stringify(value, 6, { callToJSON: false, printBasicPrototype: false, maxWidth: 20 });
    const withHoles = text.replace(/\n *(?=,\n)/g, "\n<empty>");
    return clip(withHoles.replace(/,\n\s*([\]}])/g, " $1").replace(/\n\s*/g, " "), MOST_CHARACTERS);
  } catch {
    return "a value that cannot be shown";
  }
}

/** Vitest writes zero as +0, which no learner expects. */
function plainZeros(text: string): string {
  return text.replace(/(?<=^|[ [])\+0(?=$|[ ,\]])/g, "0");
}

function describeAssertion(
  error: Error & { actual?: unknown; expected?: unknown; showDiff?: boolean },
): Failure {
  // Advice on which matcher to use is for the check's author, and a custom message hides that nothing was thrown.
  const message = String(error.message).replace(
    / \/\/ Object\.is equality$|\s*If it should pass with deep equality.*/s,
    "",
  );
  const nothingThrown =
    error.showDiff === false && !("actual" in error) && !message.endsWith("but it didn't");
  const text = plainZeros(clip(message, MOST_CHARACTERS)) + (nothingThrown ? " (nothing was thrown)" : "");
  const [expected, received] = [show(error.expected), show(error.actual)];
  // When nothing was thrown, `toThrow` reports null against undefined, which says nothing.
  const compared = error.showDiff && expected !== received && !/to throw an error$/.test(text);
  return compared ? { cause: "assertion", text, expected, received } : { cause: "assertion", text };
}

function describe(thrown: unknown): Failure {
  if (thrown instanceof PropertyFailure) {
    const { cause, counterexample, message } = thrown;
    const returnedFalse = cause instanceof Error && cause.message === "Property failed by returning false";
    const reason: Failure =
      cause === undefined || returnedFalse ? { cause: "assertion", text: "" } : describe(cause);
    const text = `${message} ${reason.text}`.trim() || "The property does not hold.";
    return {
      ...reason,
      text: clip(text, MOST_CHARACTERS),
      falseLaw: thrown instanceof FalseLaw ? thrown.law : undefined,
      counterexample: counterexample && clip(counterexample, MOST_CHARACTERS),
    };
  }
  if (thrown instanceof TimedOut) return { cause: "never-settled", text: thrown.message };
  if (thrown instanceof chai.AssertionError) return describeAssertion(thrown);
  if (!(thrown instanceof Error))
    return { cause: "thrown", text: `Threw ${show(thrown)}, which is not an Error.` };
  const text = clip(`${thrown.name}: ${thrown.message}`, MOST_CHARACTERS);
  const overflowed = text === "RangeError: Maximum call stack size exceeded";
  return { cause: overflowed ? "stack-overflow" : "thrown", text, stack: String(thrown.stack).slice(-8000) };
}

function describeSite(thrown: unknown): Pick<Failure, "site" | "inputs"> {
  const ofProperty = thrown instanceof PropertyFailure;
  const site = siteOf(ofProperty ? thrown.cause : thrown);
  // A property's counterexample is its inputs as they were before the check could change them.
  const inputs = Object.entries((!ofProperty && site?.inputs()) || {})
    .filter(([, value]) => typeof value !== "function")
    .map(([name, value]) => `${name} = ${show(value)}`);
  return { site: site?.offset, inputs: clip(inputs.join(", "), MOST_CHARACTERS) || undefined };
}

/** Turns anything that was thrown into plain strings. Reading it may itself throw. */
export function describeFailure(thrown: unknown): Failure {
  try {
    return { ...describe(thrown), ...describeSite(thrown) };
  } catch {
    return {
      cause: "thrown",
      text: "Threw a value that throws again when it is read, as a throwing getter does.",
    };
  }
}
