import { selectFolders } from "../authoring/selection.ts";
import { verifyExercises } from "../authoring/verify/verify.ts";
import { renderProofs } from "../terminal/author-reports.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { print, printJson, showProgress } from "./output.ts";
import { packFolder } from "./places.ts";

const OTHER_SEEDS = 50;

export async function run(
  options: CommonOptions & { seeds?: boolean; json?: boolean },
  names: string[],
): Promise<ExitCode> {
  const root = packFolder(options);
  const exercises = await verifyExercises(root, selectFolders(root, names), {
    seeds: options.seeds ? OTHER_SEEDS : 0,
    onProgress: showProgress("Judged"),
  });
  const passed = exercises.every(({ problems }) => problems.length === 0);
  if (options.json) printJson({ passed, exercises });
  else print(renderProofs(exercises));
  return passed ? 0 : 1;
}
