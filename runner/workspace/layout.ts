import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Answer } from "../base/answer-file.ts";
import { decodeText } from "../base/text.ts";

/** Paths within a workspace, written with forward slashes because they are stored. */
export const STATE_FOLDER = ".kata";
export const PROGRESS_FILE = `${STATE_FOLDER}/progress.json`;
export const INVENTORY_FILE = `${STATE_FOLDER}/workspace.json`;
export const TYPES_FOLDER = `${STATE_FOLDER}/types`;
export const VITEST_FOLDER = `${STATE_FOLDER}/vitest`;
export const LAUNCHER_FILE = `${STATE_FOLDER}/kata.cjs`;
export const PASSED_FOLDER = `${STATE_FOLDER}/passed`;
export const BACKUPS_FOLDER = `${STATE_FOLDER}/backups`;

/** The workspace that `folder` lies in, if any. */
export function enclosingWorkspace(folder: string): string | undefined {
  if (existsSync(join(folder, INVENTORY_FILE)) || existsSync(join(folder, PROGRESS_FILE))) return folder;
  return dirname(folder) === folder ? undefined : enclosingWorkspace(dirname(folder));
}

/** Equal for the same text under any encoding and line ends. What cannot be read equals no text. */
export function fingerprint(contents: Answer): string {
  if (typeof contents !== "string" && "unreadable" in contents) return "unreadable";
  const decoded = typeof contents === "string" ? { text: contents, exact: true } : decodeText(contents);
  const hash = createHash("sha256").update(decoded.exact ? decoded.text : (contents as Uint8Array));
  return hash.digest("hex").slice(0, 32);
}
