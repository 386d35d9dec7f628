// A lesson, or a section of one, opens by itself only until the learner has been shown it.
import { type Section, sectionsOf, trackOf } from "../../catalog/lessons.ts";
import { changeProgress, readProgress } from "../../workspace/progress.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import type { Opened, View } from "./state.ts";

export function unreadOf({ root }: Workspace, sections: readonly Section[]): Section[] {
  const { read = [] } = readProgress(root);
  return sections.filter(({ name }) => !read.includes(name));
}

/** What opens ahead of the statement, in a track that the learner has not begun. */
export function firstReading({ root }: Workspace, opened: Omit<Opened, "view">): View | undefined {
  const { exercise, lesson, sections, unread, route } = opened;
  const { read = [] } = readProgress(root);
  const isNew = lesson !== undefined && !read.some((name) => trackOf(name) === exercise.track);
  // On the core path, much of a lesson is for exercises that are left out.
  if (isNew && (route === "all" || sections.length === 0)) return "lesson";
  return unread.length > 0 ? "unread" : undefined;
}

function namesOnView({ view, exercise: { track }, lesson, sections, unread }: Opened): string[] {
  if (view === "sections") return sections.map(({ name }) => name);
  if (view === "unread") return unread.map(({ name }) => name);
  if (view !== "lesson" || lesson === undefined) return [];
  return [`${track}/`, ...sectionsOf(track, lesson).map(({ name }) => name)];
}

export async function rememberReading({ root }: Workspace, onView: Opened): Promise<void> {
  const names = namesOnView(onView);
  if (names.length === 0) return;
  await changeProgress(root, (progress) => {
    progress.read = [...new Set([...(progress.read ?? []), ...names])];
  });
}
