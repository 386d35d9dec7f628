import { type ImportOptions, importExercise } from "../authoring/import/import-exercise.ts";
import { verifyExercises } from "../authoring/verify/verify.ts";
import { renderProofs } from "../terminal/author-reports.ts";
import { packToWriteIn, printPlaces } from "./author-new.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { print, printJson } from "./output.ts";
import { withJudge } from "./with-judge.ts";

export async function run(
  options: CommonOptions & ImportOptions & { json?: boolean },
  name: string,
): Promise<ExitCode> {
  const root = packToWriteIn(options);
  const { folders, notes } = await withJudge((judge) => importExercise(root, name, options, judge));
  const exercises = await verifyExercises(root, [folders], { seeds: 0, onProgress() {} });
  exercises[0]?.notes.unshift(...notes);
  const passed = exercises.every(({ problems }) => problems.length === 0);
  if (options.json) {
    printJson({ passed, exercises });
  } else {
    print(`${renderProofs(exercises)}\n`);
    printPlaces(root, folders, passed ? "After any change, run:" : "Mend them, then run:");
  }
  return passed ? 0 : 1;
}
