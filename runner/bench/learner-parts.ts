import { join } from "node:path";
import { writeWhole } from "../base/write-files.ts";
import { answerName } from "../catalog/folders.ts";
import { timeTscThenVitest, timeWarmReruns } from "./baseline.ts";
import { type Part, variant } from "./context.ts";
import { describePairs, launcher, median, type Pair, runNode, timed } from "./measure.ts";
import { Sitting } from "./sitting.ts";

const SAVES = 7;
const WARM_UP_SAVES = 2;
/** Each takes ten times as long as a save, and varies less. */
const RERUNS = 3;

export const saves: Part = async (subjects, scratch) => {
  const sitting = new Sitting(scratch);
  const pairs: Pair[] = [];
  for (const { exercise, reference, isSampled } of subjects) {
    await sitting.opened(exercise);
    if (!isSampled) {
      sitting.next();
      continue;
    }
    const answers = Array.from({ length: WARM_UP_SAVES + SAVES }, (_, serial) => variant(reference, serial));
    const ours: number[] = [];
    for (const answer of answers) ours.push(await sitting.save(exercise, answer));
    const theirs = await timeWarmReruns(scratch, exercise, answers.slice(0, WARM_UP_SAVES + RERUNS));
    pairs.push({
      id: exercise.id,
      ours: median(ours.slice(WARM_UP_SAVES)),
      theirs: median(theirs.slice(WARM_UP_SAVES)),
    });
    sitting.next();
  }
  sitting.close();
  return describePairs("From a save to the verdict on screen", "a warm Vitest rerun", pairs);
};

export const cold: Part = async (subjects, scratch) => {
  const workspace = join(scratch, "cold");
  const kata = (...args: string[]): Promise<number> =>
    timed(() => runNode([launcher(), ...args, "--workspace", workspace], scratch));
  await kata("list");
  // A command's first run after an update also compiles it.
  const [first] = subjects;
  if (first) {
    writeWhole(join(workspace, answerName(first.exercise)), first.reference);
    await kata("check", first.exercise.id);
  }
  const pairs: Pair[] = [];
  const [lists, helps]: [number[], number[]] = [[], []];
  for (const { exercise, reference } of subjects.filter(({ isSampled }) => isSampled)) {
    writeWhole(join(workspace, answerName(exercise)), reference);
    const ours = await kata("check", exercise.id);
    pairs.push({ id: exercise.id, ours, theirs: await timeTscThenVitest(scratch, exercise, reference) });
    lists.push(await kata("list"));
    helps.push(await kata("--help"));
  }
  return [
    ...describePairs("kata check from a cold process", "tsc then vitest run", pairs),
    `  kata list: ${median(lists).toFixed(0)} ms; kata --help: ${median(helps).toFixed(0)} ms`,
  ];
};

export const sitting: Part = async ([subject], scratch, { savesInSitting }) => {
  if (!subject) return [];
  const fifth = savesInSitting / 5;
  const course = new Sitting(scratch);
  await course.opened(subject.exercise);
  const rows = [`${savesInSitting} saves of ${subject.exercise.id} in one sitting (medians)`];
  for (let first = 0; first < savesInSitting; first += fifth) {
    const [times, sizes]: [number[], number[]] = [[], []];
    for (let serial = first; serial < first + fifth; serial++) {
      times.push(await course.save(subject.exercise, variant(subject.reference, serial)));
      sizes.push(course.megabytes);
    }
    rows.push(
      `  saves ${first + 1} to ${first + fifth}: ${median(times).toFixed(0)} ms, ${median(sizes).toFixed(0)} MB`,
    );
  }
  course.close();
  return rows;
};
