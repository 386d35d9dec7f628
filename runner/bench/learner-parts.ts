import { join } from "node:path";
import { writeWhole } from "../base/write-files.ts";
import { answerName } from "../workspace/layout.ts";
import { timeTscThenVitest, timeWarmReruns } from "./baseline.ts";
import { type Part, variant } from "./context.ts";
import { describePairs, launcher, median, type Pair, runNode, timed } from "./measure.ts";
import { Sitting } from "./sitting.ts";

const SAVES = 7;
const WARM_UP_SAVES = 2;
const LONG_SITTING = 1000;

export const saves: Part = async (subjects, scratch) => {
  const sitting = new Sitting(scratch);
  const pairs: Pair[] = [];
  for (const { exercise, reference } of subjects) {
    await sitting.opened(exercise);
    const answers = Array.from({ length: WARM_UP_SAVES + SAVES }, (_, serial) => variant(reference, serial));
    const ours: number[] = [];
    for (const answer of answers) ours.push(await sitting.save(exercise, answer));
    const theirs = await timeWarmReruns(scratch, exercise, answers);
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
  const pairs: Pair[] = [];
  const [lists, helps]: [number[], number[]] = [[], []];
  for (const { exercise, reference } of subjects) {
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

export const sitting: Part = async ([subject], scratch) => {
  if (!subject) return [];
  const course = new Sitting(scratch);
  await course.opened(subject.exercise);
  const rows = [`${LONG_SITTING} saves of ${subject.exercise.id} in one sitting (medians)`];
  for (let first = 0; first < LONG_SITTING; first += 200) {
    const [times, sizes]: [number[], number[]] = [[], []];
    for (let serial = first; serial < first + 200; serial++) {
      times.push(await course.save(subject.exercise, variant(subject.reference, serial)));
      sizes.push(course.megabytes);
    }
    rows.push(
      `  saves ${first + 1} to ${first + 200}: ${median(times).toFixed(0)} ms, ${median(sizes).toFixed(0)} MB`,
    );
  }
  course.close();
  return rows;
};
