import { appendFileSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { WriteError } from "../../base/file-errors.ts";

/** A failure may leave a part behind, so this is only for drafts, and for files whose reader expects that. */
export function append(path: string, contents: string | Uint8Array): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    appendFileSync(path, contents);
  } catch (error) {
    throw new WriteError(`Cannot write ${path}`, error);
  }
}
