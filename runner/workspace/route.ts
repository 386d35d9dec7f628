// Whether a learner goes through the whole pack, or only along its core path.
import { corePath } from "../catalog/core-path.ts";
import type { Entry } from "../catalog/pack.ts";
import { changeProgress, readProgress } from "./progress.ts";
import { currentEntry, nextAfter, type Standing, standings, type Workspace } from "./workspace.ts";

export type Route = "all" | "core";

/** "all" if the pack no longer has a core path. */
export function routeOf({ root, pack }: Workspace): Route {
  return readProgress(root).route === "core" && pack.entries.some(({ core }) => core) ? "core" : "all";
}

export function onRoute<T extends Entry>(entries: readonly T[], route: Route): T[] {
  return entries.filter(({ core }) => core || route === "all");
}

/** The first exercise of the route that is not passed, after `id`, which may itself lie off the route. */
export function nextOnRoute(all: readonly Standing[], id: string, route: Route): Standing | undefined {
  return nextAfter(
    all.filter((standing) => standing.core || route === "all" || standing.id === id),
    id,
  );
}

/** Remembers the choice, and moves a learner who stands off the route to its first open exercise.  */
export async function chooseRoute(workspace: Workspace, route: Route): Promise<Entry> {
  const path = route === "core" ? corePath(workspace.pack.entries) : workspace.pack.entries;
  const here = currentEntry(workspace);
  const firstOpen = nextAfter(standings(workspace, path), undefined);
  const entry = path.some(({ id }) => id === here.id) ? here : (firstOpen ?? here);
  await changeProgress(workspace.root, (progress) => {
    progress.route = route;
    progress.current = entry.id;
  });
  return entry;
}
