// What a pack gives a learner to read: its primer, its lessons, and the sections that an exercise needs.
import { join } from "node:path";
import { marked } from "marked";
import { readOptionalFile } from "./pack-file.ts";
import type { Exercise } from "./schemas.ts";

export interface Section {
  /** As a manifest names it: `track/heading-in-lower-case`. */
  readonly name: string;
  readonly track: string;
  readonly title: string;
  /** Markdown, from the heading to the next of its rank. */
  readonly text: string;
}

type Needing = Pick<Exercise, "needs">;

export function trackOf(sectionName: string): string {
  return sectionName.slice(0, sectionName.indexOf("/"));
}

function slugOf(title: string): string {
  return (title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join("-");
}

/** The prerequisites of the whole pack, and whatever helps a learner to meet them. */
export function readPrimer(root: string): string | undefined {
  return readOptionalFile(join(root, "exercises", "README.md"));
}

/** A student's folder may hold the lesson of a track from which it has no exercise. */
export function readLesson(root: string, track: string): string | undefined {
  return readOptionalFile(join(root, "exercises", track, "README.md"));
}

export function sectionsOf(track: string, lesson: string): Section[] {
  const tokens = marked.lexer(lesson);
  const starts = tokens.flatMap((token, at) => (token.type === "heading" && token.depth <= 2 ? at : []));
  return starts.flatMap((start, index) => {
    const heading = tokens[start];
    if (heading?.type !== "heading" || heading.depth !== 2) return [];
    const raws = tokens.slice(start, starts[index + 1]).map(({ raw }) => raw);
    return {
      name: `${track}/${slugOf(heading.text)}`,
      track,
      title: heading.text,
      text: raws.join("").trim(),
    };
  });
}

/** Leaves out a section that the pack lacks, which is for `author verify` to report. */
export function sectionsNeeded(root: string, { needs = [] }: Needing): Section[] {
  const sections = [...new Set(needs.map(trackOf))].flatMap((track) =>
    sectionsOf(track, readLesson(root, track) ?? ""),
  );
  return needs.flatMap((name) => sections.find((section) => section.name === name) ?? []);
}

/** The primer and every lesson that `exercises` lie in or need, by their paths within `exercises/`. */
export function readingFiles(
  root: string,
  exercises: readonly (Needing & Pick<Exercise, "track">)[],
): [path: string, text: string][] {
  const tracks = new Set(exercises.flatMap(({ track, needs = [] }) => [track, ...needs.map(trackOf)]));
  const files = [
    ["README.md", readPrimer(root)],
    ...[...tracks].map((track) => [`${track}/README.md`, readLesson(root, track)]),
  ];
  return files.filter((file): file is [string, string] => file[1] !== undefined);
}
