// "kata/properties": checks for exercises in which the learner writes the properties.
import type { IRawProperty } from "fast-check";

type Law = Pick<IRawProperty<unknown>, "isAsync">;

export interface TrialSetup<Implementation, Laws = Record<string, Law>> {
  /** The learner's properties about one implementation, by name. The type may be an interface, which no record is. */
  properties(implementation: Implementation): Laws;
  /** Right implementations. A property earns nothing unless it holds on all of them. */
  readonly right: readonly Implementation[];
  /** Cases per property and implementation; 200 by default. */
  readonly runs?: number;
}

export interface Trial<Implementation> {
  /** Fails unless every property holds on every right implementation, with its premise met often enough. */
  holds(): void;
  /** Fails with the clue unless a sound property breaks on `faulty`. `by` narrows which properties count. */
  catches(faulty: Implementation, clue: string, options?: { readonly by?: readonly string[] }): void;
}

export declare function propertyTrial<
  Implementation,
  Laws extends object & { [Name in keyof Laws]: Law } = Record<string, Law>,
>(setup: TrialSetup<Implementation, Laws>): Trial<Implementation>;
