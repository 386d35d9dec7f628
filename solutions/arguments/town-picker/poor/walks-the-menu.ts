import type { Choice } from "./given";

function walk([town, ...rest]: readonly string[], n: bigint): Choice {
  if (town === undefined) return { refused: "too-high" };
  return n === 1n ? { town } : walk(rest, n - 1n);
}

export const pickTown = (towns: readonly string[], typed: string): Choice => {
  const text = typed.trim();
  if (text === "" || [...text].some((digit) => !"0123456789".includes(digit))) {
    return { refused: "not-digits" };
  }
  return BigInt(text) === 0n ? { refused: "too-low" } : walk(towns, BigInt(text));
};
