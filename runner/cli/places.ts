// Which pack, workspace and exercise a command means.
import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { isUnwritable } from "../base/file-errors.ts";
import { isInstalled, packageRoot } from "../base/installation.ts";
import { KataError } from "../base/kata-error.ts";
import { isWithin, nameKey, samePath } from "../base/paths.js";
import { type Entry, findEntry, loadExercise, openSoundPart, type Pack } from "../catalog/pack.ts";
import type { Exercise } from "../catalog/schemas.ts";
import { readInventory } from "../workspace/inventory.ts";
import { enclosingWorkspace, fingerprint } from "../workspace/layout.ts";
import { type OpenedWorkspace, openWorkspace } from "../workspace/open.ts";
import { currentEntry, moveTo, type Workspace } from "../workspace/workspace.ts";
import type { CommonOptions } from "./command.ts";
import { notify } from "./output.ts";

/** Another pack gets a default workspace of its own, since its ids may clash with the course's or a namesake's. */
function defaultWorkspace(pack: string): string {
  const usual = join(isInstalled() ? process.cwd() : packageRoot(), "workspace");
  if (samePath(pack, packageRoot())) return usual;
  const plain = `${usual}-${basename(pack)}`;
  const distinct = `${plain}-${fingerprint(pack).slice(0, 6)}`;
  const owner = readInventory(plain)?.pack;
  const taken = owner && existsSync(owner) && existsSync(pack) && !samePath(owner, pack);
  return taken || existsSync(distinct) ? distinct : plain;
}

function workspaceFolder({ workspace, pack }: CommonOptions): string {
  if (workspace !== undefined) return resolve(workspace);
  return enclosingWorkspace(process.cwd()) ?? defaultWorkspace(resolve(pack ?? packageRoot()));
}

/** The pack that was named, or else the one that the workspace was made from. */
export function packFolder(options: CommonOptions): string {
  if (options.pack !== undefined) return resolve(options.pack);
  const remembered = readInventory(workspaceFolder(options))?.pack;
  if (remembered && !existsSync(remembered)) {
    throw new KataError(
      `This workspace's pack is no longer at ${remembered}. Run "kata update --pack DIR" with its new place.`,
    );
  }
  return remembered ?? packageRoot();
}

export async function workspaceFor(options: CommonOptions, onNotice = notify): Promise<OpenedWorkspace> {
  const workspace = await openWorkspace(
    workspaceFolder(options),
    openSoundPart(packFolder(options)),
    onNotice,
  );
  if (workspace.amended) {
    const { describeUpdate } = await import("../terminal/list-view.ts");
    const changes = describeUpdate(workspace.amended);
    onNotice(["The assignment has been corrected, so read its statements again.", ...changes].join(" "));
  }
  return workspace;
}

function entryAroundUser({ root, pack }: Workspace): Entry | undefined {
  const here = process.cwd();
  return pack.entries.find(
    ({ track, id }) => nameKey(here).includes(id) && isWithin(here, join(root, track, id)),
  );
}

/** The exercise that was named, whose folder the user is in, or that they were last on. It becomes the current one. */
export async function exerciseFor(
  options: CommonOptions,
  id: string | undefined,
): Promise<{ workspace: Workspace; exercise: Exercise }> {
  const workspace = await workspaceFor(options);
  const entry =
    id === undefined
      ? (entryAroundUser(workspace) ?? currentEntry(workspace))
      : findEntry(workspace.pack, id);
  await moveTo(workspace, entry).catch((error) => {
    if (!isUnwritable(error)) throw error;
    if (id !== undefined)
      notify(`Your place is not saved, as ${error.reason}. Name ${entry.id} in the next command too.`);
  });
  return { workspace, exercise: loadExercise(workspace.pack, entry) };
}

/** The exercise that was named, or that `file` is named after. No workspace is made. */
export function exerciseForFile(
  options: CommonOptions,
  id: string | undefined,
  file: string,
): { pack: Pack; exercise: Exercise } {
  if (!existsSync(file))
    throw new KataError(`There is no file ${resolve(file)}. Check the path after --file.`);
  const pack = openSoundPart(packFolder(options));
  return { pack, exercise: loadExercise(pack, findEntry(pack, id ?? file)) };
}
