import { KataError } from "../base/kata-error.ts";
import { LIMITS } from "./limits.ts";

/** Something went wrong that is neither the answer's doing nor the exercise's, so it must not become a verdict. */
export class MachineFailure extends KataError {
  constructor(cause: string, remedy = "Check that the machine has memory free, and try again.") {
    super(`No verdict could be given: ${cause}. This says nothing about the answer. ${remedy}`);
  }
}

export function stalled(who: string): MachineFailure {
  const cause = `the ${who} got almost no processor time for ${LIMITS.stalledMs / 1000} s`;
  return new MachineFailure(cause, "Try again when the machine is less busy.");
}

/** The processes that failed are replaced when they are next needed, so a second try starts afresh. */
export async function withOneRetry<T>(work: () => Promise<T>, mayRetry: () => boolean): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof MachineFailure && mayRetry()) return work();
    throw error;
  }
}
