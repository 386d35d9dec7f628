import { readPrimer } from "../catalog/lessons.ts";
import { openPack } from "../catalog/pack.ts";
import { terminalWidth } from "../terminal/layout.ts";
import { renderMarkdown } from "../terminal/markdown.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { printRows } from "./output.ts";
import { packFolder } from "./places.ts";

export function run(options: CommonOptions): ExitCode {
  const primer = readPrimer(openPack(packFolder(options)).root);
  printRows(renderMarkdown(primer ?? "This pack has no primer.", terminalWidth()));
  return 0;
}
