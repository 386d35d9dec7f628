import { mkdirSync, renameSync } from "node:fs";
import { dirname, join } from "node:path";
import writeFileAtomic from "write-file-atomic";
import { codeOf } from "./kata-error.ts";

type Contents = string | Buffer;

const PAUSES_MS = [10, 50, 200, 700];

/** On Windows, a virus scanner or a sync client holds a file for a moment after it has changed. */
function onceFree(change: () => void): void {
  for (const pauseMs of PAUSES_MS) {
    try {
      change();
      return;
    } catch (error) {
      if (codeOf(error) !== "EPERM" && codeOf(error) !== "EBUSY") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseMs);
    }
  }
  change();
}

export function move(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  onceFree(() => renameSync(from, to));
}

/** A kill at any moment leaves the old file or the new one. `durable` also waits for the disk. */
export function writeWhole(path: string, contents: Contents, { durable = false } = {}): void {
  mkdirSync(dirname(path), { recursive: true });
  onceFree(() => writeFileAtomic.sync(path, contents, { fsync: durable }));
}

export function writeFiles(
  folder: string,
  files: Iterable<readonly [path: string, contents: Contents]>,
): void {
  for (const [path, contents] of files) writeWhole(join(folder, path), contents);
}
