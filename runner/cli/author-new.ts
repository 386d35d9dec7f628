import { scaffoldExercise } from "../authoring/scaffold.ts";
import { isInstalled } from "../base/installation.ts";
import { KataError } from "../base/kata-error.ts";
import type { Exercise } from "../catalog/schemas.ts";
import { shownPath } from "../terminal/layout.ts";
import { kata, quoted } from "../terminal/suggested-command.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { printRows } from "./output.ts";
import { packFolder } from "./places.ts";

export function run(options: CommonOptions & Pick<Exercise, "kind">, name: string): ExitCode {
  if (options.pack === undefined && isInstalled()) {
    throw new KataError(
      "The installed course cannot be changed. Add --pack DIR to write in a pack of your own.",
    );
  }
  const root = packFolder(options);
  const { id, visible, secret } = scaffoldExercise(root, name, options.kind);
  printRows([
    `What a learner sees:  ${shownPath(visible)}`,
    `What stays secret:    ${shownPath(secret)}`,
    `Edit them, then run:  ${kata(`author verify ${id} --pack ${quoted(shownPath(root))}`)}`,
  ]);
  return 0;
}
