import { type FSWatcher, statSync, watch } from "node:fs";
import { dirname } from "node:path";
import { type Answer, readAnswerFile } from "../base/answer-file.ts";
import { fingerprint } from "./layout.ts";

/** Editors empty or remove a file on their way to saving it, so those states must last before they count. */
const TRANSIENT_MS = 150;
const POLL_MS = 200;

/**
 * Changes with every save. The modification time alone would miss a save on a file system that rounds or caches
 * its times, and the text alone would miss a save that changes nothing, which should still be judged.
 */
function signatureOf(path: string, answer: Answer): string {
  try {
    return `${statSync(path).mtimeMs} ${fingerprint(answer)}`;
  } catch {
    return "missing";
  }
}

interface WatchOptions {
  readonly pollOnly?: boolean | undefined;
  /** A change in what this returns counts as a save. */
  readonly stamp: () => string;
}

/**
 * Calls `onSave` with the answer now, and after each save. Watches the folder, since a rename-style save
 * replaces the file, and always polls as well, since some mounts send no events. Returns how to stop.
 */
export function watchAnswer(
  path: string,
  onSave: (answer: Answer, stamp: string) => void,
  { pollOnly, stamp }: WatchOptions,
): () => void {
  let seen: string | undefined;
  let pending: NodeJS.Timeout | undefined;
  let transientSince: number | undefined;

  function look(): void {
    const answer = readAnswerFile(path);
    const stamped = stamp();
    const signature = `${signatureOf(path, answer)} ${stamped}`;
    clearTimeout(pending);
    pending = setTimeout(look, POLL_MS);
    if (seen !== undefined && signature !== seen && ("unreadable" in answer || answer.length === 0)) {
      transientSince ??= performance.now();
      if (performance.now() - transientSince < TRANSIENT_MS) return;
    }
    transientSince = undefined;
    if (signature === seen) return;
    seen = signature;
    onSave(answer, stamped);
  }

  let events: FSWatcher | undefined;
  try {
    if (!pollOnly) events = watch(dirname(path), look).on("error", () => {});
  } catch {
    // The folder is missing or the system is out of watches; polling still works.
  }
  look();
  return () => {
    clearTimeout(pending);
    events?.close();
  };
}
