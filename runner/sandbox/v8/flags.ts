// Imported first. These are set here because V8 ignores a flag that it lacks, whereas Node would refuse to start.
import { setFlagsFromString } from "node:v8";

const FLAGS = [
  // All realms share the libraries' bytecode, and the probes in fast-paths.ts could not be compiled again.
  "--no-flush-bytecode",
  // Regular expressions stay as they are in Node 20.
  "--no-js-regexp-duplicate-named-groups",
  "--no-js-regexp-modifiers",
  // An answer is too small to fill a batch, so its busy functions would be left to the interpreter.
  "--no-baseline-batch-compilation",
  // Most code here runs only briefly, so optimising it as early as V8 would costs more than it saves.
  "--interrupt-budget=250000",
  "--invocation-count-for-maglev=2500",
  "--invocation-count-for-turbofan=15000",
];

for (const flag of FLAGS) setFlagsFromString(flag);
