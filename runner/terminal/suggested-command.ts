import { parseArgs } from "node:util";
import { printable } from "../base/printable.ts";

const STARTED_BY = new Map([
  ["kata", "npm run kata --"],
  ["npx", "npx kata"],
]);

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
  const start = STARTED_BY.get(process.env.npm_lifecycle_event ?? "") ?? "kata";
  return [start, args, ...carried].join(" ");
}
