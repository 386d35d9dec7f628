import { KataError } from "../base/kata-error.ts";
import { type Entry, openSoundPart } from "../catalog/pack.ts";
import { nearest } from "../catalog/suggestion.ts";
import { stack, terminalWidth } from "../terminal/layout.ts";
import { renderReview } from "../terminal/review-view.ts";
import { kata } from "../terminal/suggested-command.ts";
import { type Review, reviewAfter, reviewOf } from "../workspace/review.ts";
import { nextOnRoute, routeOf } from "../workspace/route.ts";
import { currentEntry, standings, type Workspace } from "../workspace/workspace.ts";
import type { ExitCode } from "./command.ts";
import { printRows } from "./output.ts";
import { packFolder, workspaceFor } from "./places.ts";
import type { Options } from "./review-answer.ts";
import { withJudge } from "./with-judge.ts";

function isAboutAnswer({ file, json, way }: Options): boolean {
  return file !== undefined || way !== undefined || json === true;
}

function reviewRows(review: Review): string[] {
  return renderReview(review, terminalWidth(), kata("reset ID"));
}

/** The track that `typed` names; undefined for an exercise. */
function trackNamed(options: Options, typed: string): string | undefined {
  const { tracks, entries, broken } = openSoundPart(packFolder(options));
  const track = tracks.find(({ id }) => id === typed.replace(/[\\/]+$/, ""))?.id;
  const isExercise = [...entries, ...broken].some(({ id }) => id === typed);
  if (track && isAboutAnswer(options) && !isExercise) {
    throw new KataError(
      `"${track}" is a track. Name one of its exercises, or leave out --file, --json and --way.`,
    );
  }
  if (track || isExercise) return isAboutAnswer(options) ? undefined : track;
  const ids = tracks.map(({ id }) => id);
  const [guess] = nearest(typed, [...entries.map(({ id }) => id), ...ids]);
  throw new KataError(
    `There is no track "${typed}", and no such exercise. ${guess ? `Did you mean "${guess}"? ` : ""}The tracks are: ${ids.join(", ")}.`,
  );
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

export async function run(options: Options, typed?: string): Promise<ExitCode> {
  const track = typed === undefined ? undefined : trackNamed(options, typed);
  if (track === undefined && (typed !== undefined || isAboutAnswer(options))) {
    return withJudge(async (judge) =>
      (await import("./review-answer.ts")).printAnswerReview(options, typed, judge, printWayOn),
    );
  }
  const workspace = await workspaceFor(options);
  const id = track ?? currentEntry(workspace).track;
  // A check that passes comes through this file too, and must not wait for the scheduler to load.
  const { renderMemory } = await import("../terminal/memory-view.ts");
  const memory = renderMemory(workspace, id, terminalWidth(), kata(`practice ${id}`));
  printRows(stack(reviewRows(reviewOf(workspace, id)), memory));
  return 0;
}
