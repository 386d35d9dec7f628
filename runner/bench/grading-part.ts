import { mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../base/installation.ts";
import { writeWhole } from "../base/write-files.ts";
import { isRight, loadKnownAnswers } from "../catalog/known-answers.ts";
import { timeTscThenVitest } from "./baseline.ts";
import { type Part, type Subject, variant } from "./context.ts";
import { timedWithSpeed } from "./drift.ts";
import { launcher, median, runNode, treeMegabytes } from "./measure.ts";

/** Spread evenly over the first eight tracks, and named so that a new exercise does not change what is measured. */
const CHOSEN =
  `setter-overflow shadowed-source town-picker params-emitter same-type-pair promotion-rules nested-set
  tie-the-knot two-definitions grouping-laws`.split(/\s+/);
const EXERCISES = CHOSEN.length;

/** Half of the answers are right ones, and half are the starter and the known mistakes. */
function writeClass(folder: string, chosen: readonly Subject[], students: number): void {
  for (const [column, { exercise }] of chosen.entries()) {
    const known = loadKnownAnswers(packageRoot(), exercise);
    const halves = [known.filter(isRight), known.filter((answer) => !isRight(answer))];
    for (let student = 0; student < students; student++) {
      const half = halves[(student + column) % 2] ?? [];
      const text = half[Math.floor(student / 2) % half.length]?.text ?? "";
      writeWhole(join(folder, `student-${student}`, `${exercise.id}.ts`), variant(text, student));
    }
  }
}

interface Graded {
  readonly ms: number;
  readonly speed: number;
  readonly peakMegabytes: number;
}

export function choose(subjects: readonly Subject[]): Subject[] {
  return subjects.filter(({ exercise }) => CHOSEN.includes(exercise.id));
}

async function gradeClass(chosen: readonly Subject[], scratch: string, students: number): Promise<Graded> {
  const folder = mkdtempSync(join(scratch, "class-"));
  const ids = chosen.map(({ exercise }) => exercise.id).join(",");
  await runNode([launcher(), "assign", "--exercises", ids, "--title", "Benchmark", "--out", "set"], folder);
  writeClass(join(folder, "submissions"), chosen, students);

  let peakMegabytes = 0;
  let sampler: NodeJS.Timeout | undefined;
  const grade = "grade submissions --assignment set/teacher/assignment.json --out out".split(" ");
  const timing = await timedWithSpeed(() =>
    runNode([launcher(), ...grade], folder, (pid) => {
      sampler = setInterval(() => {
        peakMegabytes = Math.max(peakMegabytes, treeMegabytes(pid));
      }, 250);
    }).finally(() => clearInterval(sampler)),
  );
  const graded: { score: number }[] = JSON.parse(
    readFileSync(join(folder, "out", "grades.json"), "utf8"),
  ).students;
  if (graded.length !== students || graded.some(({ score }) => score === 0))
    throw new Error("The class was not graded in full.");
  return { ...timing, peakMegabytes };
}

function describe(students: number, { ms, peakMegabytes }: Graded): string {
  const rate = ((students * EXERCISES * 1000) / ms).toFixed(1);
  return `Grading ${students} students × ${EXERCISES} exercises: ${(ms / 1000).toFixed(0)} s, ${rate} answers a second, peak ${peakMegabytes.toFixed(0)} MB`;
}

/** Kept for the comparison with the large class. */
let small: Graded | undefined;

export const grading: Part = async (subjects, scratch, { students, isQuick }) => {
  const chosen = choose(subjects);
  const baseline: number[] = [];
  for (const [index, { exercise, reference }] of chosen.entries()) {
    // Half of the baseline comes before the class and half after, so that a steady drift favours neither.
    if (index === EXERCISES / 2) small = await gradeClass(chosen, scratch, students);
    for (let run = 0; run < (isQuick ? 1 : 3); run++)
      baseline.push(await timeTscThenVitest(scratch, exercise, reference));
  }
  if (!small) return [];
  const times = (median(baseline) * students * EXERCISES) / small.ms;
  return [
    describe(students, small),
    `  tsc then vitest run: ${(1000 / median(baseline)).toFixed(2)} a second, so ${times.toFixed(1)} times as fast`,
    `  exercises: ${chosen.map(({ exercise }) => exercise.id).join(", ")}`,
  ];
};

export const largeClass: Part = async (subjects, scratch, { students }) => {
  small ??= await gradeClass(choose(subjects), scratch, students);
  const large = await gradeClass(choose(subjects), scratch, students * 10);
  const [times, drift] = [large.ms / small.ms, large.speed / small.speed];
  return [
    describe(students * 10, large),
    `  ${times.toFixed(2)} times as long as ${students} students, on a machine running ${drift.toFixed(2)} times as fast`,
    `  with that drift taken out: ${(times * drift).toFixed(2)} times as long`,
  ];
};
