// A look back over a track: what it taught, and what is worth doing again.
import { type Entry, loadExercise } from "../catalog/pack.ts";
import { readProgress, recordIn } from "./progress.ts";
import { onRoute, routeOf } from "./route.ts";
import { type Standing, standings, type Workspace } from "./workspace.ts";

export interface Review {
  readonly track: string;
  readonly passed: readonly Standing[];
  /** On the learner's route, and not passed. */
  readonly left: readonly Standing[];
  readonly again: readonly { readonly id: string; readonly needed: "solution" | "every-hint" }[];
}

/** Hints about one's own mistake have no last one, so "every hint" means the whole ladder. */
function tookEveryHint({ root, pack }: Workspace, entry: Entry): boolean {
  const rungs = recordIn(readProgress(root), entry.id).hints.filter(({ kind }) => kind === "ladder").length;
  return rungs > 0 && rungs >= loadExercise(pack, entry).ladder.length;
}

export function reviewOf(workspace: Workspace, track: string): Review {
  const all = standings(
    workspace,
    workspace.pack.entries.filter((entry) => entry.track === track),
  );
  return {
    track,
    passed: all.filter(({ status }) => status === "passed"),
    left: onRoute(all, routeOf(workspace)).filter(({ status }) => status !== "passed"),
    again: all.flatMap((standing): Review["again"] => {
      if (standing.revealed) return [{ id: standing.id, needed: "solution" }];
      return tookEveryHint(workspace, standing) ? [{ id: standing.id, needed: "every-hint" }] : [];
    }),
  };
}

/** The review that follows a pass, if that leaves nothing in the track, or nothing further on in it. */
export function reviewAfter(workspace: Workspace, { id, track }: Entry): Review | undefined {
  const ofTrack = onRoute(workspace.pack.entries, routeOf(workspace)).filter(
    (entry) => entry.track === track,
  );
  const last = ofTrack.at(-1);
  if (!last || !ofTrack.some((entry) => entry.id === id)) return undefined;
  // This runs after every pass, so the usual case returns without reading the whole track.
  if (last.id !== id && standings(workspace, [last])[0]?.status !== "passed") return undefined;
  const review = reviewOf(workspace, track);
  return last.id === id || review.left.length === 0 ? review : undefined;
}
