// What needs the judge is imported on demand, since most commands open a workspace that lacks nothing.
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { isUnwritable, type WriteError } from "../base/file-errors.ts";
import { KataError } from "../base/kata-error.ts";
import { samePath } from "../base/paths.js";
import { answerName } from "../catalog/folders.ts";
import { type Entry, loadExercise, type Pack, unlessBroken, withoutUnreadable } from "../catalog/pack.ts";
import { readInventory } from "./inventory.ts";
import { isOutdated } from "./outdated.ts";
import { keepRecordedPasses } from "./passed-version.ts";
import { changeProgress, readProgress } from "./progress.ts";
import type { Update } from "./update.ts";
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

export interface OpenedWorkspace extends Workspace {
  /** Its new exercises. */
  readonly added: string[];
  /** What an amended handout changed in it. */
  amended?: Update;
  /** Why it still lacks something, if it is full or read-only. It can be read all the same. */
  updateError?: WriteError;
}

async function repair(workspace: OpenedWorkspace, notify: (notice: string) => void): Promise<void> {
  const { root, pack } = workspace;
  const handedOut = readInventory(root)?.files ?? {};
  const fresh = pack.entries.filter((entry) => !(answerName(entry) in handedOut));
  const { added = [], moved = [] } =
    fresh.length > 0 ? await (await import("./hand-out.ts")).handOut(root, pack, fresh) : {};
  workspace.added.push(...added);
  for (const name of moved)
    notify(`An exercise has changed track, so your answer has moved to ${join(root, name)}.`);
  await restoreProgress(workspace, notify);
  keepRecordedPasses(workspace);
  // A broken exercise is reported by the command that needs it.
  const isAmended = (entry: Entry): boolean =>
    unlessBroken(
      () => isOutdated(workspace, loadExercise(pack, entry)),
      () => {},
    ) ?? false;
  if (pack.handout && pack.entries.some(isAmended))
    workspace.amended = await (await import("./update.ts")).updateWorkspace(workspace);
}

/** Opens the workspace at `root`, first making or repairing whatever it lacks. */
export async function openWorkspace(
  root: string,
  whole: Pack,
  notify: (notice: string) => void,
): Promise<OpenedWorkspace> {
  if (statSync(root, { throwIfNoEntry: false })?.isDirectory() === false) {
    throw new KataError(`${root} is a file, so it cannot be a workspace. Choose a folder.`);
  }
  if (["", "exercises", "solutions"].some((part) => samePath(root, join(whole.root, part)))) {
    throw new KataError(`${root} holds the pack itself, so it cannot be a workspace. Choose another folder.`);
  }
  // Progress from a newer release is refused before anything is written.
  readProgress(root);
  const handedOut = readInventory(root)?.files ?? {};
  const pack = withoutUnreadable(
    whole,
    whole.entries.filter((entry) => !(answerName(entry) in handedOut)),
  );
  for (const { id, problem } of pack.broken) notify(`${id} is left out. ${problem}`);
  const workspace: OpenedWorkspace = { root, pack, added: [] };
  const holdsAnswers = pack.entries.some((entry) => existsSync(join(root, answerName(entry))));
  try {
    await repair(workspace, notify);
  } catch (error) {
    if (!holdsAnswers || !isUnwritable(error)) throw error;
    workspace.updateError = error;
    notify(`The workspace ${root} could not be brought up to date, as ${error.reason}. It is read as it is.`);
  }
  return workspace;
}
