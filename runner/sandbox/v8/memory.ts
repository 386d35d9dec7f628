import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { LIMITS } from "../../limits/limits.ts";

// Left on, the flag would hand `gc` to answers too.
setFlagsFromString("--expose-gc");
const collectGarbage: (options?: { type: "minor" }) => void = runInNewContext("gc");
setFlagsFromString("--no-expose-gc");

/** How far the heap may grow between two full collections. */
const SLACK_BYTES = 20e6;
let tidyBytes = SLACK_BYTES;

/** For the time between two realms. A minor collection would not do: it keeps whatever the last realm had. */
export function tidyHeap(): void {
  if (getHeapStatistics().used_heap_size < tidyBytes + SLACK_BYTES) return;
  collectGarbage();
  tidyBytes = getHeapStatistics().used_heap_size;
}

/** The next request then seldom has to stop and copy what it is still using. */
export function emptyNursery(): void {
  collectGarbage({ type: "minor" });
}

/** V8 drops a script from its cache only after collections that it began itself, so every answer would stay there. */
export function withoutCodeCache<T>(compile: () => T): T {
  setFlagsFromString("--no-compilation-cache");
  try {
    return compile();
  } finally {
    setFlagsFromString("--compilation-cache");
  }
}

/** Asked of V8, because the resident size comes from /proc, which bubblewrap hides. */
export function isBloated(): boolean {
  const { total_physical_size, external_memory } = getHeapStatistics();
  return total_physical_size + external_memory > LIMITS.bloatedBytes;
}

/** In the middle of a job a new process would lose the answer's state, so garbage alone is no reason for one. */
export function staysBloated(): boolean {
  if (!isBloated()) return false;
  collectGarbage();
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory > LIMITS.bloatedBytes;
}
