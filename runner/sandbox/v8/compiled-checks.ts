// A module belongs to one context, so each answer needs the test files compiled again. This keeps their bytecode.
import { setFlagsFromString } from "node:v8";
import { SourceTextModule } from "node:vm";
import { memoised } from "../../base/memo.ts";
import { EXERCISES_KEPT_WARM } from "../../limits/limits.ts";
import { withoutCodeCache } from "./memory.ts";

declare module "vm" {
  /** Node documents this, but its types lack it. */
  interface SourceTextModule {
    createCachedData(): Buffer;
  }
}

/** V8 would leave each function until its first call, by when a module's bytecode can no longer be taken. */
function compiledInFull(source: string): SourceTextModule {
  setFlagsFromString("--no-lazy");
  try {
    return new SourceTextModule(source);
  } finally {
    setFlagsFromString("--lazy");
  }
}

/** It comes from a copy that never runs, so it holds nothing of any answer. */
export const bytecodeOf = memoised(
  2 * EXERCISES_KEPT_WARM,
  (source: string): Buffer => withoutCodeCache(() => compiledInFull(source).createCachedData()),
);
