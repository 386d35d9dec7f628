import type { Pack } from "../catalog/pack.ts";

function cell(text: string): string {
  return text.replace(/\s+/g, " ").replace(/[|<]/g, "\\$&");
}

/** The pack's exercises as a Markdown page. */
export function courseIndex(pack: Pack): string {
  const sections = pack.tracks.map(({ id }) => {
    const rows = pack.entries
      .filter(({ track }) => track === id)
      .map(
        (entry) =>
          `| \`${entry.id}\` | ${cell(entry.title)}${entry.core ? " **(core)**" : ""} | ${entry.level} | ${cell(entry.concept)} | ${cell(entry.origin)} |`,
      );
    return [
      `## ${id}`,
      "",
      "| id | title | level | concept | origin |",
      "|---|---|---|---|---|",
      ...rows,
    ].join("\n");
  });
  const opening = `${pack.entries.length} exercises in teaching order. Level 1 takes about 10 minutes, level 2 about 25, and level 3 about an hour.\n\`kata author index\` writes this page from the manifests.`;
  const core = pack.entries.filter((entry) => entry.core).length;
  const route =
    core > 0 ? [`The ${core} marked **(core)** are the core path, a short route through the course.`] : [];
  return `${["# The course", opening, ...route, ...sections].join("\n\n")}\n`;
}
