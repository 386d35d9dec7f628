import { stripVTControlCharacters } from "node:util";
import { type Size, stack, wrap } from "../layout.ts";
import { renderMarkdown } from "../markdown.ts";
import { readingPointer } from "../reading-view.ts";
import { style } from "../style.ts";
import type { Opened } from "./state.ts";

const TASK_HEADING = /^## Your task\s*$/m;
/** The task counts as in sight when this many of its rows are, with its heading. */
const ROWS_IN_SIGHT = 7;
const LONGEST_PREVIEW = 8;

/** The first rows of the task, up to the end of a sentence where a row has one. */
function previewOf(task: string, { width, height }: Size): string[] {
  const all = renderMarkdown(task.replace(/^### (.*)/gm, "**$1**"), width - 2);
  const rows = all.slice(0, Math.max(2, Math.min(LONGEST_PREVIEW, height - 3)));
  const end = rows.findLastIndex((row) => stripVTControlCharacters(row).endsWith("."));
  return [
    ...wrap(`${style.strong("Your task")} begins like this. The story and the rest are below.`, width),
    ...rows.slice(0, end + 1 || undefined).map((row) => `${style.faint("│")} ${row}`),
  ];
}

/** The statement. Where its story would push the task out of sight, the start of the task comes first. */
export function statementRows(
  { exercise, sections }: Pick<Opened, "exercise" | "sections">,
  size: Size,
): string[] {
  const { statement } = exercise;
  const { width, height } = size;
  const pointer = readingPointer(sections, "press w", width);
  const [story = "", rest] = statement.split(TASK_HEADING);
  if (rest === undefined || stack(pointer, renderMarkdown(story, width)).length + ROWS_IN_SIGHT < height) {
    return stack(pointer, renderMarkdown(statement, width));
  }
  const [task = ""] = rest.split(/^## /m);
  const [heading = "", title] = /^# (.*)/.exec(statement) ?? [];
  return stack(
    title ? renderMarkdown(`**${title}**`, width) : [],
    previewOf(task, size),
    pointer,
    renderMarkdown(statement.slice(heading.length), width),
  );
}
