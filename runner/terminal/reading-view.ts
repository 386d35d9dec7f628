import { printable } from "../base/printable.ts";
import type { Section } from "../catalog/lessons.ts";
import { PROSE_WIDTH, stack, wrap } from "./layout.ts";
import { renderMarkdown } from "./markdown.ts";
import { style } from "./style.ts";

/** Names the sections to read first, a lesson to a line. `how` says how to open them here. */
export function readingPointer(sections: readonly Section[], how: string, room: number): string[] {
  if (sections.length === 0) return [];
  const width = Math.min(room, PROSE_WIDTH);
  const lessons = [...new Set(sections.map(({ track }) => track))].flatMap((track) => {
    const titles = sections.filter((section) => section.track === track).map(({ title }) => title);
    return wrap(printable(titles.join(" · ")).replaceAll("`", ""), width, `  ${printable(track)}: `);
  });
  return [`${style.strong("Read first:")} ${how}`, ...lessons];
}

export function renderSections(sections: readonly Section[], width: number): string[] {
  if (sections.length === 0) return wrap("This exercise names no lesson sections.", width);
  return stack(
    ...sections.map(({ track, text }, index) =>
      stack(
        track === sections[index - 1]?.track
          ? []
          : wrap(style.faint(`From the lesson on ${printable(track)}`), width),
        renderMarkdown(text, width),
      ),
    ),
  );
}
