import { scaffoldExercise } from "../authoring/scaffold/scaffold.ts";
import { isInstalled } from "../base/installation.ts";
import { KataError } from "../base/kata-error.ts";
import type { ExerciseFolders } from "../catalog/folders.ts";
import type { Exercise } from "../catalog/schemas.ts";
import { shownPath } from "../terminal/layout.ts";
import { kata, quoted } from "../terminal/suggested-command.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { printRows } from "./output.ts";
import { packFolder } from "./places.ts";

export function packToWriteIn(options: CommonOptions): string {
  if (options.pack === undefined && isInstalled()) {
    throw new KataError(
      "The installed course cannot be changed. Add --pack DIR to write in a pack of your own.",
    );
  }
  return packFolder(options);
}

export function printPlaces(
  root: string,
  { id, visible, secret }: ExerciseFolders,
  whatToDoNext: string,
): void {
  const rows = {
    "What a learner sees:": shownPath(visible),
    "What stays secret:": shownPath(secret),
    [whatToDoNext]: kata(`author verify ${id} --pack ${quoted(shownPath(root))}`),
  };
  printRows(Object.entries(rows).map(([label, value]) => label.padEnd(23) + value));
}

export function run(options: CommonOptions & Pick<Exercise, "kind">, name: string): ExitCode {
  const root = packToWriteIn(options);
  printPlaces(root, scaffoldExercise(root, name, options.kind), "Edit them, then run:");
  return 0;
}
