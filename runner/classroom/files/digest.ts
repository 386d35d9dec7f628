import { createHash } from "node:crypto";
import { closeSync, openSync, readSync } from "node:fs";

/** A file's bytes without holding them all. Each piece is valid until the next is taken. */
export function* piecesOf(path: string): Generator<Buffer> {
  const piece = Buffer.allocUnsafe(64 * 1024);
  const descriptor = openSync(path, "r");
  try {
    for (let size = readSync(descriptor, piece); size > 0; size = readSync(descriptor, piece)) {
      yield piece.subarray(0, size);
    }
  } finally {
    closeSync(descriptor);
  }
}

function digestOfAll(pieces: Iterable<string | Uint8Array>): string {
  const hash = createHash("sha256");
  for (const piece of pieces) hash.update(piece);
  return hash.digest("hex").slice(0, 32);
}

export function digest(contents: string | Uint8Array): string {
  return digestOfAll([contents]);
}

export function digestOfFile(path: string): string {
  return digestOfAll(piecesOf(path));
}
