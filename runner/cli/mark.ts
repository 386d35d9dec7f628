import { spawn } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
import type { Grading } from "../classroom/grade.ts";
import { type MarkOptions, openMarkingPage } from "../classroom/marking-page/open.ts";
import { renderGrading } from "../terminal/classroom-grading.ts";
import { renderMarkingPage } from "../terminal/classroom-marking.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { printRows } from "./output.ts";

const OPENERS: Partial<Record<NodeJS.Platform, readonly string[]>> = {
  darwin: ["open"],
  win32: ["rundll32", "url.dll,FileProtocolHandler"],
};

function openInBrowser(url: string): void {
  const [program = "xdg-open", ...args] = OPENERS[process.platform] ?? [];
  spawn(program, [...args, url], { stdio: "ignore", detached: true })
    // The address has been printed, which is all that a computer with no browser can use.
    .on("error", () => {})
    .unref();
}

/** The server keeps the process alive until it is stopped. */
export async function run(
  options: CommonOptions & Omit<MarkOptions, "onFinished"> & { hideNames?: boolean; open: boolean },
): Promise<ExitCode> {
  function onFinished(grading: Grading): string {
    const rows = renderGrading(grading, options.out);
    printRows(["", ...rows]);
    return stripVTControlCharacters(rows.join("\n"));
  }
  const { url, ticketUrl, graded } = await openMarkingPage({ ...options, onFinished });
  const ending = options.hideNames ? "#hide-names" : "";
  printRows(renderMarkingPage(graded, url + ending));
  if (options.open && process.stdout.isTTY) openInBrowser(ticketUrl + ending);
  return 0;
}
