import type { Failure } from "./protocol.ts";

export const OUT_OF_TIME: Failure = {
  cause: "timeout",
  text: "Ran out of time. Look for an endless loop, a promise chain that never ends, or a regular expression that backtracks.",
};

export const OUT_OF_MEMORY: Failure = {
  cause: "memory",
  text: "Ran out of memory. Look for a collection that grows without end.",
};

export const NEVER_SETTLED: Failure = {
  cause: "never-settled",
  text: "Timed out waiting for a promise that never settles. Make every path resolve or reject it.",
};

export const CHANGED_BUILT_IN: Failure = {
  cause: "thrown",
  text: "An answer may not change the prototype of a built-in. Write a function or a subclass instead.",
};

export function whileLoading(failure: Failure): Failure {
  const said = <T extends Pick<Failure, "text">>(one: T): T => ({
    ...one,
    text: `While the answer's top level ran: ${one.text}`,
  });
  return { ...said(failure), former: failure.former && said(failure.former) };
}
