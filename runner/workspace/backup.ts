import { basename, join } from "node:path";
import { move } from "../base/write-files.ts";
import { BACKUPS_FOLDER } from "./layout.ts";
import { timestamp } from "./stored.ts";

/** Moves whatever is at `name` into the workspace's backups, and returns its new path. */
export function moveToBackups(root: string, name: string): string {
  const backup = join(root, BACKUPS_FOLDER, name, `${timestamp()}-${basename(name)}`);
  move(join(root, name), backup);
  return backup;
}
