// What needs the judge is imported on demand, since most commands open a workspace that lacks nothing.
import { statSync } from "node:fs";
import { join } from "node:path";
import { KataError } from "../base/kata-error.ts";
import type { Pack } from "../catalog/pack.ts";
import { readInventory } from "./inventory.ts";
import { answerName } from "./layout.ts";
import { changeProgress, readProgress, storedProgress } from "./progress.ts";
import { standings, type Workspace } from "./workspace.ts";

/** Rebuilds progress from the answers if it has been lost or damaged. */
export async function restoreProgress(workspace: Workspace, notify: (notice: string) => void): Promise<void> {
  if (!readProgress(workspace.root).rebuilding) return;
  await changeProgress(workspace.root, (progress) => {
    if (progress.setAside === undefined) return;
    notify(
      `Your progress file was damaged. It is kept as ${progress.setAside}, and progress is rebuilt from your answers.`,
    );
    progress.setAside = undefined;
  });
  const started = standings(workspace).filter(({ status }) => status === "started");
  if (started.length > 0) await (await import("./attempt.ts")).checkAll(workspace, started);
  await changeProgress(workspace.root, (progress) => {
    progress.rebuilding = false;
  });
}

/** Opens the workspace at `root`, first making or mending whatever it lacks. `added` are its new exercises. */
export async function openWorkspace(
  root: string,
  pack: Pack,
  notify: (notice: string) => void,
): Promise<Workspace & { added: string[] }> {
  if (statSync(root, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new KataError(`${root} is a file, so it cannot be a workspace. Choose a folder.`);
  }
  if (root === pack.root || root === join(pack.root, "exercises") || root === join(pack.root, "solutions")) {
    throw new KataError(`${root} holds the pack itself, so it cannot be a workspace. Choose another folder.`);
  }
  // Progress from a newer release is refused before anything is written.
  storedProgress(root);
  const handedOut = readInventory(root)?.files ?? {};
  const fresh = pack.entries.filter((entry) => !(answerName(entry) in handedOut));
  const { added = [], moved = [] } =
    fresh.length > 0 ? await (await import("./furnish.ts")).furnish(root, pack, fresh) : {};
  for (const name of moved)
    notify(`An exercise has changed track, so your answer has moved to ${join(root, name)}.`);
  const workspace = { root, pack, added };
  await restoreProgress(workspace, notify);
  return workspace;
}
