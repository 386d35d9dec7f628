import { printable } from "../base/printable.ts";
import type { Exercise } from "../catalog/schemas.ts";
import type { StepResult } from "../verdict/verdict.ts";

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
