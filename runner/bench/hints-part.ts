import { join } from "node:path";
import { packageRoot } from "../base/installation.ts";
import { writeWhole } from "../base/write-files.ts";
import { loadKnownAnswers } from "../catalog/known-answers.ts";
import { type Part, variant } from "./context.ts";
import { launcher, median, runNode, timed } from "./measure.ts";

/** One known mistake of each exercise, the first of the first, the second of the second and so on. */
export const hints: Part = async (subjects, scratch) => {
  const times: number[] = [];
  for (const [index, { exercise }] of subjects.filter(({ isSampled }) => isSampled).entries()) {
    const mistakes = loadKnownAnswers(packageRoot(), exercise).filter(({ role }) => role === "mistake");
    const file = join(scratch, `${exercise.id}.ts`);
    writeWhole(file, variant(mistakes[index % mistakes.length]?.text ?? "", index));
    times.push(await timed(() => runNode([launcher(), "hint", "--file", file, "--json"], scratch)));
  }
  return [
    `kata hint from a cold process, with its verdict and its search (${times.length} wrong answers)`,
    `  median: ${median(times).toFixed(0)} ms; slowest: ${Math.max(...times).toFixed(0)} ms`,
  ];
};
