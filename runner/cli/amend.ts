import { PackError } from "../base/kata-error.ts";
import { openPack } from "../catalog/pack.ts";
import { type AmendOptions, amend } from "../classroom/assignment/amend.ts";
import { renderAmended, renderFlaws, renderUnchanged } from "../terminal/classroom-assignment.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { printRows, showProgress } from "./output.ts";

export async function run(options: CommonOptions & AmendOptions): Promise<ExitCode> {
  const pack = options.pack === undefined ? undefined : openPack(options.pack);
  const amending = await amend(pack, { ...options, onProgress: showProgress("Judged") });
  if (amending.outcome === "refused") throw new PackError(renderFlaws(amending.flaws).join("\n"));
  printRows(amending.outcome === "written" ? renderAmended(amending) : renderUnchanged());
  return 0;
}
