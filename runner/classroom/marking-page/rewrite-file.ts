// Rewrites a text file that a person, or another marking page, may be saving at the same moment.
import { existsSync, readFileSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import iconv from "iconv-lite";
import { lockSync } from "proper-lockfile";
import { WriteError } from "../../base/file-errors.ts";
import { codeOf, KataError } from "../../base/kata-error.ts";
import { STALE_MS } from "../../base/lock-folder.ts";
import { type FileToWrite, writeFiles } from "../../base/write-files.ts";

const RETRY_MS = 50;
const ENCODINGS: Readonly<Record<string, string>> = { fffe: "utf16le", feff: "utf16be", efbb: "utf8" };

class ChangedMeanwhile extends Error {}

const bytesOf = (path: string): Buffer => (existsSync(path) ? readFileSync(path) : Buffer.alloc(0));

/** With the byte-order mark and the line ends that the file had. */
function encodedLike(old: Buffer, text: string): Buffer {
  const encoding = ENCODINGS[old.toString("hex", 0, 2)];
  const lines = old.includes("\r") ? text.replaceAll("\n", "\r\n") : text;
  return iconv.encode(lines, encoding ?? "utf8", { addBOM: encoding !== undefined });
}

function rewriteOnce(path: string, rewrite: () => string | undefined, check: (bytes: number) => void): void {
  const old = bytesOf(path);
  const text = rewrite();
  if (text === undefined) return;
  const bytes = encodedLike(old, text);
  check(bytes.length);
  function* ifUnchanged(): Generator<FileToWrite> {
    yield [path, bytes];
    // This runs once the draft is on the disk, just before it takes the file's place. An editor heeds no lock.
    if (!bytesOf(path).equals(old)) throw new ChangedMeanwhile();
  }
  writeFiles("", ifUnchanged(), { durable: true });
}

/** `rewrite` reads the file and gives its new text, if any. It is called again if the file changes meanwhile. */
export async function rewriteFile(
  path: string,
  rewrite: () => string | undefined,
  checkSize: (bytes: number) => void,
): Promise<void> {
  for (let waitedMs = 0; waitedMs < 2 * STALE_MS; waitedMs += RETRY_MS) {
    let unlock: (() => void) | undefined;
    try {
      unlock = lockSync(path, { realpath: false, stale: STALE_MS, onCompromised: () => {} });
      rewriteOnce(path, rewrite, checkSize);
      return;
    } catch (error) {
      if (!unlock && codeOf(error) !== "ELOCKED") throw new WriteError(`Cannot write ${path}`, error);
      if (unlock && !(error instanceof ChangedMeanwhile)) throw error;
    } finally {
      unlock?.();
    }
    await pause(RETRY_MS);
  }
  throw new KataError(`Another program keeps changing ${path}. Stop it, and try again.`);
}
