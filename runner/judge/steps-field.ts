import { printable } from "../base/printable.ts";
import type { Exercise } from "../catalog/schemas.ts";

/** A part of an exercise. Steps only group checks: they change neither a check's place nor the score. */
export interface StepResult {
  readonly name: string;
  /** The names of its checks. In a student's folder, where some are hidden, there may be none. */
  readonly checks: readonly string[];
}

/** The `steps` field of a verdict, which an exercise without steps lacks. */
export function stepsField(
  { steps }: Exercise,
  checks: readonly { readonly name: string }[],
): { steps?: StepResult[] } {
  const names = new Set(checks.map(({ name }) => name));
  if (!steps) return {};
  return {
    steps: steps.map((step) => ({
      name: printable(step.name),
      checks: step.checks.filter((name) => names.has(name)),
    })),
  };
}
