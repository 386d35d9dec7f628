const MB = 1024 * 1024;

/** Times are processor time, so that a busy machine slows a verdict down without changing it. */
export const LIMITS = {
  outputCharacters: 8000,
  checksPerExercise: 30,
  parseMs: 1500,
  compilerMs: 4000,
  compilerBytes: 450 * MB,
  /** Shared by all the checks of one answer; see `allowanceFor`. */
  runMs: 4500,
  leastCheckMs: 150,
  /** When even the sandbox's own limits fail to stop an answer, its process is ended. */
  runCutOffMs: 8000,
  heapMegabytes: 192,
  sandboxBytes: 400 * MB,
  /** A sandbox that holds this much is replaced, so that one check's garbage is never charged to a later one. */
  bloatedBytes: 128 * MB,
  /** A process that gets no processor time at all is given up on after this much real time. */
  stalledMs: 120_000,
} as const;

/** A check may use a third of the time that is left, so that looping checks never starve the later ones. */
export function allowanceFor(spentMs: number): number {
  return Math.max(LIMITS.leastCheckMs, (LIMITS.runMs - spentMs) / 3);
}

export const DEFAULT_SEED = 20_240_229;
