import { join } from "node:path";
import { lockSync } from "proper-lockfile";

/** A lock that a killed runner left behind is taken over after this long. */
export const STALE_MS = 4000;

// The lock's library makes this signal fatal. Ignored, as in plain Node, a write over the size limit fails with EFBIG.
process.on("SIGXFSZ", () => {});

/** Returns how to release it. Throws ELOCKED while another process holds it. */
export function lockFolder(folder: string): () => void {
  const lockfilePath = join(folder, "lock");
  return lockSync(folder, { lockfilePath, realpath: false, stale: STALE_MS, onCompromised: () => {} });
}
