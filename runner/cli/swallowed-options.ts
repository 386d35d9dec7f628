import type { Command } from "commander";
import { npmScript } from "../terminal/suggested-command.ts";
import { notify } from "./output.ts";

/** People keep these in their npm settings, so finding one says nothing about what was typed. */
const NPM_SETTINGS = ["--yes"];

/** Without `--`, which PowerShell can drop, npm keeps the options for itself and passes on only the words. */
export function warnOfSwallowedOptions(command: Command): void {
  const script = npmScript();
  if (script === undefined) return;
  const help = command.createHelp();
  const swallowed = [...command.options, ...help.visibleGlobalOptions(command)]
    .filter((option) => `npm_config_${option.name().replaceAll("-", "_")}` in process.env)
    .map(({ long = "" }) => long)
    .filter((long) => !NPM_SETTINGS.includes(long) && !process.argv.some((arg) => arg.startsWith(long)));
  if (swallowed.length === 0) return;
  notify(
    `npm kept ${swallowed.join(" and ")} for itself, so kata runs without. Put -- after "npm ${script}"; in PowerShell, write npm.cmd for npm.`,
  );
}
