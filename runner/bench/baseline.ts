// What a learner or teacher would use instead: the same checks under `tsc` and Vitest, with their defaults.
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { createVitest } from "vitest/node";
import { prepareProject, writeAnswer } from "../authoring/verify/real-tools.ts";
import { dependencyFolder } from "../base/installation.ts";
import { writeWhole } from "../base/write-files.ts";
import type { Exercise } from "../catalog/schemas.ts";
import { sourcesBeside, testFilesOf } from "../judge/suite/test-files.ts";
import { runNode, timed } from "./measure.ts";

function projectFor(scratch: string, exercise: Exercise, answer: string): string {
  const folder = mkdtempSync(join(scratch, "baseline-"));
  prepareProject(folder);
  writeAnswer(
    join(folder, "exercise"),
    { exercise, sources: sourcesBeside(exercise, testFilesOf(exercise)) },
    answer,
  );
  return folder;
}

export function timeTscThenVitest(scratch: string, exercise: Exercise, answer: string): Promise<number> {
  const folder = projectFor(scratch, exercise, answer);
  return timed(async () => {
    await runNode([join(dependencyFolder("typescript"), "bin", "tsc")], folder);
    await runNode([join(dependencyFolder("vitest"), "vitest.mjs"), "run"], folder);
  });
}

/** Vitest gets a worker for each test file, and is not charged for types or for the delay of its watcher. */
export async function timeWarmReruns(
  scratch: string,
  exercise: Exercise,
  answers: readonly string[],
): Promise<number[]> {
  const root = projectFor(scratch, exercise, "");
  const path = join(root, "exercise", `${exercise.id}.ts`);
  const vitest = await createVitest("test", { root, watch: false, maxWorkers: 2, reporters: [{}] });
  try {
    await vitest.standalone();
    const specifications = await vitest.globTestSpecifications();
    const times: number[] = [];
    for (const answer of answers) {
      writeWhole(path, answer);
      vitest.invalidateFile(path);
      times.push(
        await timed(async () => {
          const { testModules } = await vitest.runTestSpecifications(specifications);
          if (testModules.length === 0 || !testModules.every((module) => module.ok()))
            throw new Error(`${exercise.id} failed under Vitest`);
        }),
      );
    }
    return times;
  } finally {
    await vitest.close();
  }
}
