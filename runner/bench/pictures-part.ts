import { packageRoot } from "../base/installation.ts";
import { loadKnownAnswers } from "../catalog/known-answers.ts";
import { Judge } from "../judge/index.ts";
import { pictured } from "../tutor/pictures/pictures.ts";
import { nextFailure } from "../verdict/next-failure.ts";
import type { Part } from "./context.ts";
import { median } from "./measure.ts";

/** Each known mistake, on a judge that stays open as the course's does. */
export const pictures: Part = async (subjects, _, { isQuick }) => {
  const judge = new Judge();
  const [drawn, all]: [number[], number[]] = [[], []];
  for (const { exercise, isSampled } of subjects) {
    if (isQuick && !isSampled && exercise.id !== "grid-of-cells") continue;
    const suite = await judge.prepare(exercise);
    for (const { text } of loadKnownAnswers(packageRoot(), exercise).filter(
      ({ role }) => role === "mistake",
    )) {
      const verdict = await judge.judge(suite, text);
      const shown = verdict.checks.filter((check) => check === nextFailure(verdict));
      const start = performance.now();
      const isDrawn = (await pictured(judge, suite, text, verdict, shown)) !== verdict;
      all.push(performance.now() - start);
      if (isDrawn) drawn.push(performance.now() - start);
    }
  }
  judge.close();
  return [
    `From a verdict to its picture (${drawn.length} of ${all.length} known mistakes have one)`,
    `  median: ${median(drawn).toFixed(0)} ms; slowest: ${Math.max(...drawn).toFixed(0)} ms`,
    `  looking for one, averaged over all: ${(all.reduce((sum, ms) => sum + ms, 0) / all.length).toFixed(1)} ms`,
  ];
};
