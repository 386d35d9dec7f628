import { parseArgs } from "node:util";
import { printable } from "../base/printable.ts";

const SCRIPTS = new Map([
  ["kata", "run kata"],
  ["start", "start"],
]);

/** What was typed after `npm`, if one of its scripts started the runner. */
export function npmScript(): string | undefined {
  return SCRIPTS.get(process.env.npm_lifecycle_event ?? "");
}

function commandPrefix(): string {
  // PowerShell takes a bare `npm` for npm.ps1, which it blocks by default. Every Windows shell runs npm.cmd.
  const suffix = process.platform === "win32" ? ".cmd" : "";
  if (process.env.npm_lifecycle_event === "npx") return `npx${suffix} kata`;
  return npmScript() ? `npm${suffix} ${npmScript()} --` : "kata";
}

/** Quotes an argument so that a shell reads it as it stands. */
export function quoted(argument: string): string {
  if (/^[\w./:-]+$/.test(argument)) return argument;
  const text = printable(argument);
  return process.platform === "win32" || !/["$`\\!]/.test(text)
    ? `"${text}"`
    : `'${text.replaceAll("'", "'\\''")}'`;
}

/** A command for the user to run next: started as they started this one, on the same workspace and pack. */
export function kata(args: string): string {
  const options = { workspace: { type: "string" }, pack: { type: "string" } } as const;
  const { values } = parseArgs({ options, strict: false });
  const carried = Object.keys(options).flatMap((name) => {
    const value = values[name];
    return typeof value === "string" && !args.includes(`--${name}`) ? [`--${name}`, quoted(value)] : [];
  });
  return [commandPrefix(), args, ...carried].join(" ");
}
