// "kata/properties": checks for exercises in which the learner writes the properties.
import type { IRawProperty } from "fast-check";

export interface TrialSetup<Implementation> {
  /** The learner's properties about one implementation, by name. */
  properties(
    implementation: Implementation,
  ): Readonly<Record<string, Pick<IRawProperty<unknown>, "isAsync">>>;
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

export declare function propertyTrial<Implementation>(
  setup: TrialSetup<Implementation>,
): Trial<Implementation>;
