import { selectFolders } from "../authoring/selection.ts";
import { proveDrills } from "../authoring/verify/drills.ts";
import { printable } from "../base/printable.ts";
import { loadExercise, readEntry } from "../catalog/pack.ts";
import { renderTemplate } from "../terminal/drill-proof-view.ts";
import { terminalWidth } from "../terminal/layout.ts";
import { style } from "../terminal/style.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { print, printRows } from "./output.ts";
import { packFolder } from "./places.ts";
import { withJudge } from "./with-judge.ts";

export function run(options: CommonOptions & { all?: boolean }, names: string[]): Promise<ExitCode> {
  return withJudge(async (judge) => {
    const root = packFolder(options);
    const summary: string[] = [];
    let exitCode: ExitCode = 0;
    for (const folders of selectFolders(root, names)) {
      const exercise = loadExercise({ root, handout: undefined }, readEntry(folders));
      const { problems, templates } = await proveDrills(root, exercise, judge);
      for (const template of templates)
        printRows([
          ...renderTemplate(exercise.id, template, options.all ? Infinity : 2, terminalWidth()),
          "",
        ]);
      if (problems.length > 0) exitCode = 1;
      summary.push(
        `${problems.length > 0 ? style.bad("FAIL") : style.good("ok  ")} ${exercise.id} (templates: ${templates.length})`,
        ...problems.map((problem) => printable(problem).replace(/^/gm, "    ")),
      );
    }
    print(summary.join("\n"));
    return exitCode;
  });
}
