/** A unit's size is how many of the finest unit of its kind it holds. */
export const UNITS = {
  mm: { kind: "length", size: 1 },
  cm: { kind: "length", size: 10 },
  m: { kind: "length", size: 1000 },
  km: { kind: "length", size: 1_000_000 },
  g: { kind: "mass", size: 1 },
  kg: { kind: "mass", size: 1000 },
  s: { kind: "time", size: 1 },
  min: { kind: "time", size: 60 },
  h: { kind: "time", size: 3600 },
} as const;

export type Unit = keyof typeof UNITS;

/** Each unit comes before the larger ones of its kind. */
export const FINEST_FIRST = ["mm", "cm", "m", "km", "g", "kg", "s", "min", "h"] as const;

export const remake = Symbol("remake");

export type Change = <Part>(part: Part) => Part;

export interface Remakeable {
  /** Gives a new value like this one, made from `change(part)` for each of its parts. */
  [remake](change: Change): Remakeable;
}
