// One exercise's answers, and how rare each of their fragments is in the class.
import type { Fragmenter } from "./fragments.ts";

/** An answer's distinct fragments, by ascending hash. */
export type Fingerprint = Int32Array;

export interface Overlap {
  /** The weight of the fragments that both have. */
  readonly shared: number;
  /** That, as a share of what the two have: from 0 to 1. */
  readonly share: number;
  /** The most that they could have shared. */
  readonly possible: number;
}

export interface Weighed {
  readonly fingerprint: Fingerprint;
  readonly weights: Float32Array;
  readonly total: number;
}

export function fingerprintOf(text: string, fragmenter: Fragmenter): Fingerprint {
  return Int32Array.from(new Set(fragmenter.fragmentsOf(text).map(({ hash }) => hash))).sort();
}

export class ExerciseIndex {
  readonly #writers = new Map<number, number>();
  #answers = 0;

  add(fingerprint: Fingerprint): void {
    if (fingerprint.length > 0) this.#answers++;
    for (const hash of fingerprint) this.#writers.set(hash, this.writersOf(hash) + 1);
  }

  writersOf(hash: number): number {
    return this.#writers.get(hash) ?? 0;
  }

  /** 1 for what at most two have written, less the more have, and 0 for what most of the class has. */
  weightFor(writers: number): number {
    const others = writers - 1;
    if (others <= 1) return 1;
    if (others >= 3 && others + 1 > this.#answers / 2) return 0;
    // Both the share of the class and the sheer number speak for an idiom.
    return Math.sqrt(Math.min(1 - Math.log(others) / Math.log(Math.max(this.#answers, 6)), 9 / others));
  }

  /** Call it once every answer is added. */
  weigh(fingerprint: Fingerprint): Weighed {
    const weights = new Float32Array(fingerprint.length);
    let total = 0;
    fingerprint.forEach((hash, at) => {
      weights[at] = this.weightFor(this.writersOf(hash));
      total += weights[at];
    });
    return { fingerprint, weights, total };
  }
}

export function overlapOf(first: Weighed, second: Weighed): Overlap {
  let [shared, at] = [0, 0];
  for (let own = 0; own < first.fingerprint.length; own++) {
    const hash = first.fingerprint[own] ?? 0;
    while ((second.fingerprint[at] ?? Infinity) < hash) at++;
    if (second.fingerprint[at] === hash) shared += first.weights[own] ?? 0;
  }
  return {
    shared,
    share: shared && Math.min(1, shared / Math.sqrt(first.total * second.total)),
    possible: Math.min(first.total, second.total),
  };
}
