import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInThisContext } from "node:vm";
import { LIMITS } from "../limits.ts";

// The flag that exposes `gc` would hand it to answers too.
setFlagsFromString("--allow-natives-syntax");
const collectGarbage: () => void = runInThisContext("(function () { %CollectGarbage(0); })");
setFlagsFromString("--no-allow-natives-syntax");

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
