import { printable } from "../base/printable.ts";
import { decodeText } from "../base/text.ts";
import { highlightTypeScript } from "../terminal/highlight.ts";
import { shownPath } from "../terminal/layout.ts";
import { askToConfirm } from "../terminal/prompts.ts";
import { hasLeftPassedVersion, passedVersion, restorePassedVersion } from "../workspace/passed-version.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { print } from "./output.ts";
import { exerciseFor } from "./places.ts";

export async function run(
  options: CommonOptions & { show?: boolean; yes?: boolean },
  id?: string,
): Promise<ExitCode> {
  const { workspace, exercise } = await exerciseFor(options, id);
  const { text } = decodeText(passedVersion(workspace, exercise));
  const question = `Go back to the version of ${exercise.id} that passed? Your answer is kept as a backup.`;
  if (options.show) {
    print(highlightTypeScript(printable(text.trimEnd())));
  } else if (!hasLeftPassedVersion(workspace, exercise)) {
    print(`Your answer to ${exercise.id} is the version that passed already.`);
  } else if (options.yes || (await askToConfirm(question))) {
    const backup = await restorePassedVersion(workspace, exercise);
    print(
      `${exercise.id} is back at the version that passed.${backup ? ` Your answer is kept as ${shownPath(backup)}` : ""}`,
    );
  }
  return 0;
}
