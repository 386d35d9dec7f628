import type { Choice } from "./given";

export function pickTown(towns: readonly string[], typed: string): Choice {
  const n = /^\s*[0-9]+\s*$/.test(typed) ? Number.parseInt(typed, 10) : Number.NaN;
  // Each case is compared with `true`, so here a case can be a condition.
  switch (true) {
    case Number.isNaN(n):
      return { refused: "not-digits" };
    case n === 0:
      return { refused: "too-low" };
    case n > towns.length:
      return { refused: "too-high" };
    default:
      return { town: towns[n - 1] };
  }
}
