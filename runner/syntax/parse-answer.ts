import type { File } from "@babel/types";
import { memoised } from "../base/memo.ts";
import { LIMITS } from "../limits/limits.ts";
import { withinTime } from "../limits/processor-time.ts";
import { parseTypeScript } from "./nodes.ts";

/**
 * Undefined when the text cannot be parsed, or not in time: some nestings make the parser backtrack exponentially.
 * Callers share the tree.
 */
export const parseAnswer = memoised(1, (text: string): File | undefined =>
  withinTime(LIMITS.parseMs, () => parseTypeScript(text)),
);
