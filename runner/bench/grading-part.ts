import { mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../base/installation.ts";
import { writeWhole } from "../base/write-files.ts";
import { isRight, loadKnownAnswers } from "../catalog/known-answers.ts";
import { timeTscThenVitest } from "./baseline.ts";
import { type Part, type Subject, variant } from "./context.ts";
import { launcher, median, runNode, timed, treeMegabytes } from "./measure.ts";

const EXERCISES = 10;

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

/** Grades a class on ten exercises spread evenly over the course. */
export function grading(students: number): Part {
  return async (subjects, scratch) => {
    const stride = subjects.length / EXERCISES;
    const chosen = Array.from(
      { length: EXERCISES },
      (_, i) => subjects[Math.floor((i + 0.5) * stride)] ?? [],
    ).flat();
    const folder = mkdtempSync(join(scratch, "class-"));
    const ids = chosen.map(({ exercise }) => exercise.id).join(",");
    await runNode([launcher(), "assign", "--exercises", ids, "--title", "Benchmark", "--out", "set"], folder);
    writeClass(join(folder, "submissions"), chosen, students);

    let peak = 0;
    let sampler: NodeJS.Timeout | undefined;
    const grade = [
      launcher(),
      "grade",
      "submissions",
      "--assignment",
      "set/teacher/assignment.json",
      "--out",
      "out",
    ];
    const ms = await timed(() =>
      runNode(grade, folder, (pid) => {
        sampler = setInterval(() => {
          peak = Math.max(peak, treeMegabytes(pid));
        }, 250);
      }).finally(() => clearInterval(sampler)),
    );
    const graded: { score: number; maxScore: number }[] = JSON.parse(
      readFileSync(join(folder, "out", "grades.json"), "utf8"),
    ).students;
    if (graded.length !== students || graded.some(({ score }) => score === 0))
      throw new Error("The class was not graded in full.");

    const baseline: number[] = [];
    for (const { exercise, reference } of chosen)
      baseline.push(await timeTscThenVitest(scratch, exercise, reference));
    const [ours, theirs] = [(students * EXERCISES * 1000) / ms, 1000 / median(baseline)];
    return [
      `Grading ${students} students × ${EXERCISES} exercises (${ids})`,
      `  ${(ms / 1000).toFixed(0)} s, ${ours.toFixed(1)} answers a second against ${theirs.toFixed(2)}: ${(ours / theirs).toFixed(1)} times`,
      `  peak memory of all processes: ${peak.toFixed(0)} MB`,
    ];
  };
}
