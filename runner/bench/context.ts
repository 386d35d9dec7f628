import type { Exercise } from "../catalog/schemas.ts";

export interface Subject {
  readonly exercise: Exercise;
  readonly reference: string;
  /** False for the exercises that the quick form passes over. */
  readonly isSampled: boolean;
}

export interface Size {
  /** In the small class. The large one has ten times as many. */
  readonly students: number;
  readonly savesInSitting: number;
  readonly isQuick: boolean;
}

/** One part of the benchmark. It returns the lines of its report. */
export type Part = (subjects: readonly Subject[], scratch: string, size: Size) => Promise<string[]>;

/** Makes an answer distinct in its code, so that no cache can know it. */
export function variant(answer: string, serial: number): string {
  return `${answer}\nexport const serialNumber = ${serial};\n`;
}
