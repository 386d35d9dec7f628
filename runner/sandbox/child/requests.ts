// Node's streams would slow this process's start, and it has nothing else to do while it waits.
import { readSync } from "node:fs";
import type { Request } from "../protocol/protocol.ts";

const NEWLINE = 10;
const chunk = Buffer.alloc(64 * 1024);

/** Waits for a line. The runner sends no more until it is answered. Undefined once the runner has gone. */
export function nextRequest(): Request | undefined {
  const parts: Buffer[] = [];
  while (parts.at(-1)?.at(-1) !== NEWLINE) {
    const length = readSync(0, chunk);
    if (length === 0) return undefined;
    parts.push(Buffer.from(chunk.subarray(0, length)));
  }
  return JSON.parse(Buffer.concat(parts).toString());
}
