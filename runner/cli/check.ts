// The rest of this command is loaded only once the judge's processes are starting.
import { KataError } from "../base/kata-error.ts";
import type { Options } from "./checking.ts";
import type { ExitCode } from "./command.ts";
import { withJudge } from "./with-judge.ts";

export async function run(options: Options, id?: string): Promise<ExitCode> {
  if (options.all && id !== undefined) throw new KataError(`Give either "${id}" or --all, not both.`);
  const passed = options.all
    ? await (await import("./checking.ts")).checkMany(options)
    : await withJudge(async (judge) => (await import("./checking.ts")).checkNamed(options, id, judge));
  return passed ? 0 : 1;
}
