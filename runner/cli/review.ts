import { KataError } from "../base/kata-error.ts";
import type { Entry, Pack } from "../catalog/pack.ts";
import { stack, terminalWidth } from "../terminal/layout.ts";
import { renderReview } from "../terminal/review-view.ts";
import { kata } from "../terminal/suggested-command.ts";
import { type Review, reviewAfter, reviewOf } from "../workspace/review.ts";
import { nextOnRoute, routeOf } from "../workspace/route.ts";
import { currentEntry, standings, type Workspace } from "../workspace/workspace.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { printRows } from "./output.ts";
import { workspaceFor } from "./places.ts";

function reviewRows(review: Review): string[] {
  return renderReview(review, terminalWidth(), kata("reset ID"));
}

function trackNamed({ tracks }: Pack, typed: string): string {
  const ids = tracks.map(({ id }) => id);
  const track = ids.find((id) => id === typed.replace(/[\\/]+$/, ""));
  if (track) return track;
  throw new KataError(`There is no track "${typed}". Choose one of: ${ids.join(", ")}.`);
}

/** What follows a pass: the review at the end of a track, and the next exercise on the learner's route. */
export function printWayOn(workspace: Workspace, entry: Entry): void {
  const [route, review] = [routeOf(workspace), reviewAfter(workspace, entry)];
  const next = nextOnRoute(standings(workspace), entry.id, route);
  const ending =
    route === "core"
      ? `The core path is passed. For the rest: ${kata("start --all")}`
      : "Every exercise is passed.";
  printRows(
    stack(review ? ["", ...reviewRows(review)] : [], [next ? `Next: ${kata(`show ${next.id}`)}` : ending]),
  );
}

export async function run(options: CommonOptions, track?: string): Promise<ExitCode> {
  const workspace = await workspaceFor(options);
  const id = track === undefined ? currentEntry(workspace).track : trackNamed(workspace.pack, track);
  printRows(reviewRows(reviewOf(workspace, id)));
  return 0;
}
