import { configureGlobal, type RunDetails, readConfigureGlobal, stringify } from "fast-check";

/** A property that failed, with its shrunk input apart from the reason. */
export class PropertyFailure extends Error {
  readonly counterexample: string | undefined;
  /** How fast-check finds the counterexample again. */
  readonly path: string | undefined;

  constructor(message: string, details?: RunDetails<unknown>) {
    super(message, { cause: details?.errorInstance ?? undefined });
    this.counterexample = details?.counterexample ? counterexampleOf(details) : undefined;
    this.path = details?.counterexamplePath ?? undefined;
  }
}

/** One of the learner's properties that earns nothing, because of how it fares on a right implementation. */
export class FalseLaw extends PropertyFailure {
  readonly law: string;

  constructor(law: string, message: string, details?: RunDetails<unknown>) {
    super(`"${law}" ${message}`, details);
    this.law = law;
  }
}

export function counterexampleOf({ counterexample }: RunDetails<unknown>): string {
  return (Array.isArray(counterexample) ? counterexample : [counterexample]).map(stringify).join(", ");
}

/** Used by the judge and under real Vitest alike, so that both draw the same cases. */
export function seedProperties(seed: number, shrinks = true): void {
  configureGlobal({
    seed,
    endOnFailure: !shrinks,
    reporter(details) {
      if (!details.failed) return;
      const reason = details.counterexample ? "" : "Too few generated cases meet the property's premise.";
      throw new PropertyFailure(reason, details);
    },
  });
}

/** True while variants of an answer are screened, when all that matters is whether a check can pass. */
export function isScreening(): boolean {
  return readConfigureGlobal().endOnFailure === true;
}
