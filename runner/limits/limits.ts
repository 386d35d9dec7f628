const MB = 1024 * 1024;

/** Times are processor time, so that a busy machine slows a verdict down without changing it. */
export const LIMITS = {
  outputCharacters: 8000,
  checksPerExercise: 500,
  /** Enough to hold a cycle of calls twice over. */
  longStackFrames: 40,
  parseMs: 1500,
  compilerMs: 4000,
  compilerBytes: 450 * MB,
  /** Shared by all the checks of one answer; see `allowanceFor`. */
  runMs: 4500,
  leastCheckMs: 150,
  /** The most that a check's own time-out option can give it. */
  longestCheckMs: 10_000,
  /** The shared time is meant for this many checks. See `ownTimeFor`. */
  fewChecks: 30,
  quickCheckMs: 50,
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
export function allowanceFor(leftMs: number, ownMs = 0, timeoutMs?: number): number {
  return Math.max(LIMITS.leastCheckMs, timeoutMs ?? Math.max(ownMs, leftMs / 3));
}

/** A module that is loaded again after a check was stopped has as long as it had at first. */
export const LOAD_MS = allowanceFor(LIMITS.runMs);

/**
 * What each check may use without drawing on the shared time. Imported checks were not written to be quick, so they
 * get 15 s between them, up to half a second each.
 */
export function ownTimeFor(checkCount: number, isImported = false): number {
  if (isImported) return Math.max(LIMITS.quickCheckMs, Math.min(500, 15_000 / checkCount));
  return checkCount > LIMITS.fewChecks ? LIMITS.quickCheckMs : 0;
}

/** The charged time after which no more checks are run. */
export function cutOffFor(checks: readonly { readonly timeoutMs?: number | undefined }[]): number {
  const askedMs = checks.reduce((sum, { timeoutMs = 0 }) => sum + timeoutMs, 0);
  const forMany = Math.max(0, checks.length - LIMITS.fewChecks) * LIMITS.quickCheckMs;
  return LIMITS.runCutOffMs + forMany + Math.min(askedMs, 3 * LIMITS.longestCheckMs);
}

/** How many exercises a judge can move between without preparing one again. */
export const EXERCISES_KEPT_WARM = 12;

export const DEFAULT_SEED = 20_240_229;
