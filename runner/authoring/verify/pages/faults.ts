export interface Faults {
  readonly problems: readonly string[];
  /** What was left unproved without being wrong. */
  readonly notes: readonly string[];
}

export const NO_FAULTS: Faults = { problems: [], notes: [] };

export function allFaults(faults: readonly Faults[]): Faults {
  return {
    problems: faults.flatMap(({ problems }) => problems),
    notes: faults.flatMap(({ notes }) => notes),
  };
}
