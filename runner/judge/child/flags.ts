// Imported first. These are set here because V8 ignores a flag that it lacks, whereas Node would refuse to start.
import { setFlagsFromString } from "node:v8";

const FLAGS = [
  // All realms share the libraries' bytecode, and the probes in fast-paths.ts could not be compiled again.
  "--no-flush-bytecode",
  // Regular expressions stay as they are in Node 20.
  "--no-js-regexp-duplicate-named-groups",
  "--no-js-regexp-modifiers",
];

/** In a batch, code is thrown away soon after it is compiled, so optimising any but the hottest costs more than it saves. */
const BATCH_FLAGS = [
  "--interrupt-budget=1500000",
  "--invocation-count-for-maglev=5000",
  "--invocation-count-for-turbofan=30000",
];

for (const flag of process.argv[2] === "batch" ? [...FLAGS, ...BATCH_FLAGS] : FLAGS) setFlagsFromString(flag);
