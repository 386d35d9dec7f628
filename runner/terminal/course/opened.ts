import { readPrimer, sectionsNeeded } from "../../catalog/lessons.ts";
import { type Entry, loadExercise } from "../../catalog/pack.ts";
import { hintsTaken } from "../../workspace/help.ts";
import { routeOf } from "../../workspace/route.ts";
import { answerPath, standings, type Workspace } from "../../workspace/workspace.ts";
import { shownPath } from "../layout.ts";
import { firstReading, unreadOf } from "./reading.ts";
import type { Opened } from "./state.ts";

/** Reads all that the course shows of an exercise, and chooses what to show first. */
export function open(workspace: Workspace, entry: Entry): Opened {
  const { pack } = workspace;
  const exercise = loadExercise(pack, entry);
  const [all, route] = [standings(workspace), routeOf(workspace)];
  const lesson = pack.tracks.find(({ id }) => id === entry.track)?.lesson;
  const sections = sectionsNeeded(pack.root, entry);
  const opened = {
    exercise,
    lesson,
    sections,
    unread: unreadOf(workspace, sections),
    primer: readPrimer(pack.root),
    route,
    file: shownPath(answerPath(workspace, entry)),
    standings: all,
    hints: hintsTaken(workspace, exercise),
  };
  const begun = all.filter(({ track, status }) => track === entry.track && status !== "todo");
  if (begun.some(({ id }) => id === entry.id)) return { ...opened, view: "verdict" };
  const reading = begun.length === 0 ? firstReading(workspace, opened) : undefined;
  return { ...opened, view: reading ?? "statement" };
}
