import { PackError } from "../base/kata-error.ts";
import { openPack } from "../catalog/pack.ts";
import { type AssignOptions, assign } from "../classroom/assignment/assign.ts";
import { renderAssignment, renderFlaws } from "../terminal/classroom-assignment.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { printRows, showProgress } from "./output.ts";
import { packFolder } from "./places.ts";

export async function run(options: CommonOptions & AssignOptions): Promise<ExitCode> {
  const pack = openPack(packFolder(options));
  const assigning = await assign(pack, { ...options, onProgress: showProgress("Judged") });
  if (assigning.outcome === "refused") throw new PackError(renderFlaws(assigning.flaws).join("\n"));
  printRows(renderAssignment(assigning, pack, options.out));
  return 0;
}
