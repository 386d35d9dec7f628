import { packageRoot } from "../base/installation.ts";
import { loadKnownAnswers } from "../catalog/known-answers.ts";
import { fittingIn, valuesIn } from "../classroom/similarity/fitted.ts";
import { forEachWithJudges } from "../judge/index.ts";
import type { Part } from "./context.ts";

export const fittedRates: Part = async (subjects) => {
  const results: { role: string; isFitted: boolean }[] = [];
  const sampled = subjects.filter(({ isSampled }) => isSampled);
  await forEachWithJudges(sampled, async ({ exercise, reference }, judge) => {
    const fitting = fittingIn(exercise, reference);
    for (const { role, text } of loadKnownAnswers(packageRoot(), exercise))
      results.push({
        role,
        isFitted:
          fitting(valuesIn(text), await judge.judge(await judge.prepare(exercise), text)) !== undefined,
      });
  });
  const rows = [...new Set(results.map(({ role }) => role))].sort().map((role) => {
    const own = results.filter((result) => result.role === role);
    return `  ${role}: ${own.filter(({ isFitted }) => isFitted).length} of ${own.length}`;
  });
  return ["Known answers that seem fitted to the visible checks", ...rows];
};
