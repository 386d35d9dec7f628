// One grading at a time writes to a results folder.

import { existsSync, mkdirSync, readFileSync, rmdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import pidusage from "pidusage";
import { WriteError } from "../../base/file-errors.ts";
import { removeTree } from "../../base/file-tree.js";
import { codeOf, KataError } from "../../base/kata-error.ts";
import { lockFolder, STALE_MS } from "../../base/lock-folder.ts";

const RETRY_MS = 200;
/** How far a process's age and a file's may disagree. */
const CLOCK_SLACK_MS = 10_000;

function holderIn(pidFile: string): number | undefined {
  try {
    return Number(readFileSync(pidFile, "utf8"));
  } catch {
    return undefined;
  }
}

/** A grading that is suspended, or busy writing a large class's results, lets its lock go stale but still holds it. */
async function isHolderAlive(pidFile: string): Promise<boolean> {
  const pid = holderIn(pidFile);
  if (!pid || pid === process.pid) return false;
  try {
    const { memory, elapsed } = await pidusage(pid);
    // A killed process is listed, without memory, until its parent notices. A younger one only has the same number.
    return memory > 0 && elapsed + CLOCK_SLACK_MS > Date.now() - statSync(pidFile).mtimeMs;
  } catch {
    return false;
  } finally {
    pidusage.clear();
  }
}

/** Gives back the way to release the lock, which also removes the folders that were made for it alone. */
async function acquire(out: string, pidFile: string): Promise<() => void> {
  const folder = dirname(pidFile);
  for (let waitedMs = 0; waitedMs < 2 * STALE_MS && !(await isHolderAlive(pidFile)); waitedMs += RETRY_MS) {
    try {
      // On Windows, mkdirSync names what it made in another spelling of the path.
      const made: string[] = [];
      for (let path = folder; !existsSync(path) && path !== dirname(path); path = dirname(path))
        made.push(path);
      mkdirSync(folder, { recursive: true });
      const unlock = lockFolder(folder);
      const release = (): void => {
        removeTree(pidFile);
        unlock();
        for (const path of made) rmdirSync(path);
      };
      try {
        writeFileSync(pidFile, String(process.pid));
      } catch (error) {
        release();
        throw error;
      }
      return release;
    } catch (error) {
      if (codeOf(error) !== "ELOCKED") throw new WriteError(`Cannot write to ${out}`, error);
    }
    await pause(RETRY_MS);
  }
  throw new KataError(
    `Another grading is writing to ${out}, so this one has changed nothing. Wait for it to end, or stop it, and run the same command again.`,
  );
}

export async function withResultsLock<T>(out: string, grade: () => Promise<T>): Promise<T> {
  const pidFile = resolve(out, ".grading", "lock.pid");
  const release = await acquire(out, pidFile);
  const isHeld = (): boolean => holderIn(pidFile) === process.pid;
  try {
    const result = await grade();
    if (isHeld()) return result;
    // From another computer, a holder that is only suspended looks like a killed one.
    throw new KataError(
      `Another grading took over ${out}, so the results may be a mix of the two. When it has ended, run the same command again.`,
    );
  } finally {
    try {
      if (isHeld()) release();
    } catch {
      // A folder that holds results stays, and a lock that stays behind goes stale.
    }
  }
}
