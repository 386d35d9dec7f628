import { packageRoot } from "../base/installation.ts";
import { loadKnownAnswers } from "../catalog/known-answers.ts";
import { type Part, variant } from "./context.ts";
import { median } from "./measure.ts";
import { Sitting } from "./sitting.ts";

/** One known mistake of each exercise, the first of the first, the second of the second and so on. */
export const hints: Part = async (subjects, scratch) => {
  const sitting = new Sitting(scratch);
  const times: { id: string; ms: number }[] = [];
  for (const [index, { exercise, isSampled }] of subjects.entries()) {
    await sitting.opened(exercise);
    if (isSampled) {
      const mistakes = loadKnownAnswers(packageRoot(), exercise).filter(({ role }) => role === "mistake");
      const answer = variant(mistakes[index % mistakes.length]?.text ?? "", index);
      times.push({ id: exercise.id, ms: await sitting.hint(exercise, answer) });
    }
    sitting.next();
  }
  sitting.close();
  const [slowest] = times.toSorted((a, b) => b.ms - a.ms);
  return [
    `From the key to the hint on screen, in the open course (${times.length} wrong answers)`,
    `  median: ${median(times.map(({ ms }) => ms)).toFixed(0)} ms; slowest: ${slowest?.ms.toFixed(0)} ms, in ${slowest?.id}`,
  ];
};
