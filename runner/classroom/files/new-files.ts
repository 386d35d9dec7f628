import { randomUUID } from "node:crypto";
import { existsSync, readdirSync, rmdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { WriteError } from "../../base/file-errors.ts";
import { removeTree } from "../../base/file-tree.js";
import { KataError } from "../../base/kata-error.ts";
import { move, writeFiles } from "../../base/write-files.ts";
import type { NamedFile } from "./zip-file.ts";

/** An empty folder is no obstacle. */
export function refuseExisting(folder: string, names: readonly string[]): void {
  for (const path of names.map((name) => join(folder, name))) {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats && !(stats.isDirectory() && readdirSync(path).length === 0)) {
      throw new KataError(
        `${path} exists already, and was left as it is. Choose another --out, or remove it.`,
      );
    }
  }
}

/** Writes files into `folder`, unless something there has one of their top-level names already. */
export function writeNewFiles(folder: string, files: readonly NamedFile[]): void {
  const tops = [...new Set(files.map(([path]) => path.replace(/\/.*/, "")))];
  refuseExisting(folder, tops);
  // A folder that is half written would look finished, and be handed out.
  const draft = join(folder, `.draft-${randomUUID().slice(0, 8)}`);
  try {
    writeFiles(draft, files);
    for (const top of tops) {
      if (existsSync(join(folder, top))) rmdirSync(join(folder, top));
      move(join(draft, top), join(folder, top));
    }
  } catch (error) {
    // The draft's name would mean nothing to the teacher.
    throw error instanceof WriteError
      ? new WriteError(`Cannot write ${tops.join(", ")} in ${folder}`, error.cause)
      : error;
  } finally {
    removeTree(draft);
  }
}
