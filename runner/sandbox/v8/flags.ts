import { setFlagsFromString } from "node:v8";
import { LIMITS } from "../../limits/limits.ts";

/** A large space for young objects spares heavy checks some collections, but from Node 22 on it makes copying loops twice as slow as in Node. */
const NURSERY_MEGABYTES = process.versions.node.startsWith("20.") ? 16 : 4;

/** For the command line of the sandbox's process. */
export function startUpFlags(isBatch = false): string[] {
  return [
    `--max-old-space-size=${LIMITS.heapMegabytes}`,
    `--min-semi-space-size=${NURSERY_MEGABYTES}`,
    `--max-semi-space-size=${NURSERY_MEGABYTES}`,
    "--single-threaded-gc",
    // What checks make is soon garbage, and memory.ts clears it between answers.
    "--no-incremental-marking",
    "--no-allocation-site-pretenuring",
    // A batch keeps every core busy, so compiling on another thread only adds work.
    ...(isBatch ? ["--single-threaded"] : []),
  ];
}

const LATER_FLAGS = [
  // All realms share the libraries' bytecode, and the probes in fast-paths.ts could not be compiled again.
  "--no-flush-bytecode",
  // Between answers, memory.ts collects in full or not at all.
  "--no-minor-gc-task",
  // V8 would keep the shapes that optimised code has used, and with them a whole realm, for two more collections.
  "--retain-maps-for-n-gc=0",
  // Regular expressions stay as they are in Node 20.
  "--no-js-regexp-duplicate-named-groups",
  "--no-js-regexp-modifiers",
  // An answer is too small to fill a batch, so its busy functions would be left to the interpreter.
  "--no-baseline-batch-compilation",
  // Most code here runs only briefly, so optimising it as early as V8 would costs more than it saves.
  "--interrupt-budget=600000",
  "--invocation-count-for-maglev=2500",
  "--invocation-count-for-turbofan=15000",
];

/** These are set from within, because V8 then ignores a flag that it lacks, whereas Node would refuse to start. */
export function setEngineFlags(): void {
  for (const flag of LATER_FLAGS) setFlagsFromString(flag);
}
