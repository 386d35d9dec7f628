import { distance } from "fastest-levenshtein";
import { KataError } from "../base/kata-error.ts";

/** The candidates that `typed` is most likely a slip for, best first. */
export function nearest(typed: string, candidates: readonly string[]): string[] {
  const wanted = typed.toLowerCase();
  function gapTo(name: string): number {
    const candidate = name.toLowerCase();
    if (wanted.length >= 3 && candidate.includes(wanted)) return 1;
    const toWords = candidate.split("-").map((word) => distance(wanted, word) + 1);
    return Math.min(distance(wanted, candidate), ...(wanted.length >= 4 ? toWords : []));
  }
  return candidates
    .filter((candidate) => gapTo(candidate) <= Math.max(2, wanted.length / 3))
    .sort((a, b) => gapTo(a) - gapTo(b))
    .slice(0, 3);
}

/** Finds an exercise by `id`, `track/id` or the path of its answer. */
export function findById<T extends { readonly id: string }>(exercises: readonly T[], typed: string): T {
  const id = typed.replace(/[\\/]+$/, "").replace(/^.*[\\/]|\.ts$/g, "");
  const found = exercises.find((exercise) => exercise.id === id);
  if (found) return found;
  const guesses = nearest(
    id,
    exercises.map((exercise) => exercise.id),
  );
  const guess = guesses.length > 0 ? ` Did you mean ${guesses.map((name) => `"${name}"`).join(" or ")}?` : "";
  throw new KataError(`There is no exercise "${typed}".${guess} "kata list" shows them all.`);
}
