import { basename } from "node:path";
import { BACKUPS_FOLDER } from "./layout.ts";
import { timestamp } from "./stored.ts";

/** A new place among the workspace's backups for whatever is at `name`. */
export function backupName(name: string): string {
  return `${BACKUPS_FOLDER}/${name}/${timestamp()}-${basename(name)}`;
}
