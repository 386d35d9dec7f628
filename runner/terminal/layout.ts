import { isAbsolute, relative } from "node:path";
import stringWidth from "fast-string-width";
import { wrapAnsi } from "fast-wrap-ansi";
import { printable } from "../base/printable.ts";

/** Longer lines of prose are hard to read, however wide the terminal is. */
export const PROSE_WIDTH = 100;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export function terminalWidth(): number {
  return process.stdout.columns || Number(process.env.COLUMNS) || PROSE_WIDTH;
}

/** Wraps each line to `width` under its own indentation. `first` leads the first row, and the rest align to it. */
export function wrap(text: string, width: number, first = ""): string[] {
  const lead = stringWidth(first);
  const room = Math.max(width - lead, 8);
  const rows = text.split("\n").flatMap((raw) => {
    const line = raw.replaceAll("\t", "  ");
    if (stringWidth(line) <= room) return line;
    const indent = " ".repeat(Math.min(line.length - line.trimStart().length, room / 2));
    return wrapAnsi(line.trimStart(), room - indent.length, { hard: true })
      .split("\n")
      .map((row) => indent + row);
  });
  return rows.map((row, index) => ((index === 0 ? first : " ".repeat(lead)) + row).trimEnd());
}

export function pad(text: string, width: number): string {
  return text + " ".repeat(Math.max(0, width - stringWidth(text)));
}

export function sideBySide(left: readonly string[], right: readonly string[], leftWidth: number): string[] {
  return Array.from({ length: Math.max(left.length, right.length) }, (_, row) =>
    `${pad(left[row] ?? "", leftWidth)} │ ${right[row] ?? ""}`.trimEnd(),
  );
}

/** Joins blocks of rows with one empty row between those that have any. */
export function stack(...blocks: readonly (readonly string[])[]): string[] {
  return blocks
    .filter((block) => block.length > 0)
    .flatMap((block, index) => (index === 0 ? block : ["", ...block]));
}

/** A path as the user would type it from where they are. */
export function shownPath(path: string): string {
  const near = relative(process.cwd(), path);
  return printable(near === "" || near.startsWith("..") || isAbsolute(near) ? path : near);
}
