import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { WriteError } from "../base/file-errors.ts";
import { codeOf, KataError } from "../base/kata-error.ts";
import { lockFolder } from "../base/lock-folder.ts";
import { STATE_FOLDER } from "./layout.ts";

/** How long each error is waited out. Windows also refuses, for a moment, a lock that is being removed. */
const LONGEST_WAIT_MS: Readonly<Record<string, number>> = { ELOCKED: 30_000, EPERM: 300, EBUSY: 300 };

async function acquire(root: string): Promise<() => void> {
  const folder = join(root, STATE_FOLDER);
  for (let waitedMs = 0; ; ) {
    try {
      mkdirSync(folder, { recursive: true });
      // Every write is atomic by itself, so losing the lock to a long pause damages nothing.
      return lockFolder(folder);
    } catch (error) {
      if (waitedMs >= (LONGEST_WAIT_MS[codeOf(error) ?? ""] ?? 0)) {
        throw codeOf(error) === "ELOCKED"
          ? new KataError(`Another runner keeps ${root} locked. Close it, then try again.`)
          : new WriteError(`Cannot write to the workspace ${root}`, error);
      }
    }
    const pauseMs = 5 + Math.random() * 30;
    waitedMs += pauseMs;
    await pause(pauseMs);
  }
}

/** Runs `work` while no other runner changes this workspace. */
export async function withLock<T>(root: string, work: () => T): Promise<T> {
  const release = await acquire(root);
  try {
    return work();
  } finally {
    try {
      release();
    } catch {
      // A lock that stays behind goes stale.
    }
  }
}
