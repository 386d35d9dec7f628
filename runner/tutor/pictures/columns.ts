// Measures, shortens and wraps text by its width in terminal columns.
import stringWidth from "fast-string-width";
import { printable } from "../../base/printable.ts";

/** A picture is indented a little, and must then fit 80 columns. */
export const WIDTH = 76;

export function widthOf(text: string): number {
  return stringWidth(text);
}

export function fitted(text: string, width: number): string {
  const characters = [...printable(text).replace(/[\n\t]/g, " ")].slice(0, width + 1);
  if (widthOf(characters.join("")) <= width) return characters.join("");
  while (characters.length > 0 && widthOf(characters.join("")) >= width) characters.pop();
  return `${characters.join("")}…`;
}

/** Shortens a path in the middle, so that both its ends stay. */
export function fittedPath(path: string, width: number): string {
  return widthOf(path) <= width
    ? fitted(path, width)
    : fitted(fitted(path, width >> 1) + path.slice(-(width >> 1)), width);
}

export function wrapped(sentence: string): string[] {
  const rows = [""];
  for (const word of sentence.split(" ").map((one) => fitted(one, WIDTH))) {
    const longer = `${rows.at(-1)} ${word}`.trim();
    if (widthOf(longer) <= WIDTH) rows[rows.length - 1] = longer;
    else rows.push(word);
  }
  return rows;
}
