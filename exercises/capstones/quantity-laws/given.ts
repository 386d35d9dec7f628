export const KINDS = ["length", "weight"] as const;
export type Kind = (typeof KINDS)[number];

export const UNITS = ["inch", "hand", "span", "foot", "ounce", "pound"] as const;
export type Unit = (typeof UNITS)[number];

export const KIND: Readonly<Record<Unit, Kind>> = {
  inch: "length",
  hand: "length",
  span: "length",
  foot: "length",
  ounce: "weight",
  pound: "weight",
};

/** In inches for a length, and in ounces for a weight. */
export const SIZE: Readonly<Record<Unit, number>> = {
  inch: 1,
  hand: 4,
  span: 9,
  foot: 12,
  ounce: 1,
  pound: 16,
};

export interface Measure {
  readonly count: number;
  readonly unit: Unit;
}

export type Pile = Measure | readonly Pile[];

export interface Library {
  readonly plus: (a: Measure, b: Measure) => Measure | undefined;
  readonly times: (pile: Pile, factor: number) => Pile;
  readonly total: (pile: Pile, kind: Kind) => Measure;
}

export function isMeasure(pile: Pile): pile is Measure {
  return !Array.isArray(pile);
}

export function worth({ count, unit }: Measure): number {
  return count * SIZE[unit];
}
