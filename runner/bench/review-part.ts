import { join } from "node:path";
import { packageRoot } from "../base/installation.ts";
import { writeWhole } from "../base/write-files.ts";
import { loadPoorAnswers } from "../catalog/review-file.ts";
import { type Part, variant } from "./context.ts";
import { launcher, median, runNode, timed } from "./measure.ts";

/** A poor answer of every other exercise, and the reference of the rest. */
export const reviews: Part = async (subjects, scratch) => {
  const times: number[] = [];
  for (const [index, { exercise, reference }] of subjects.filter(({ isSampled }) => isSampled).entries()) {
    const [poor] = index % 2 === 0 ? loadPoorAnswers(packageRoot(), exercise) : [];
    const file = join(scratch, `${exercise.id}.ts`);
    writeWhole(file, variant(poor?.text ?? reference, index));
    times.push(await timed(() => runNode([launcher(), "review", "--file", file, "--json"], scratch)));
  }
  return [
    `kata review from a cold process, with its verdict (${times.length} passing answers)`,
    `  median: ${median(times).toFixed(0)} ms; slowest: ${Math.max(...times).toFixed(0)} ms`,
  ];
};
