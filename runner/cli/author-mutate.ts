import { mutateExercises } from "../authoring/mutate/mutate.ts";
import { selectFolders } from "../authoring/selection.ts";
import { renderMutations } from "../terminal/author-reports.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { print, printJson, showProgress } from "./output.ts";
import { packFolder } from "./places.ts";

export async function run(options: CommonOptions & { json?: boolean }, names: string[]): Promise<ExitCode> {
  const root = packFolder(options);
  const exercises = await mutateExercises(root, selectFolders(root, names), showProgress("Mutated"));
  const passed = exercises.every(
    ({ survivors, stale }) => stale.length === 0 && survivors.every(({ why }) => why),
  );
  if (options.json) printJson({ passed, exercises });
  else print(renderMutations(exercises));
  return passed ? 0 : 1;
}
