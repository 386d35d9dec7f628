import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { lock } from "proper-lockfile";
import { codeOf, KataError } from "../base/kata-error.ts";
import { STATE_FOLDER } from "./layout.ts";

/** A lock that a killed runner left behind is taken over after this long. */
const STALE_MS = 4000;

/** Runs `work` while no other runner changes this workspace. */
export async function withLock<T>(root: string, work: () => T): Promise<T> {
  const folder = join(root, STATE_FOLDER);
  mkdirSync(folder, { recursive: true });
  const release = await lock(folder, {
    lockfilePath: join(folder, "lock"),
    stale: STALE_MS,
    retries: { retries: 600, minTimeout: 5, maxTimeout: 50, randomize: true },
    // Every write is atomic by itself, so losing the lock to a long pause damages nothing.
    onCompromised: () => {},
  }).catch((error) => {
    if (codeOf(error) !== "ELOCKED") throw error;
    throw new KataError(`Another runner keeps ${root} locked. Close it, then try again.`);
  });
  try {
    return work();
  } finally {
    await release().catch(() => {});
  }
}
