// The last version of each answer that passed, kept so that editing on loses nothing.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Answer, readAnswerFile } from "../base/answer-file.ts";
import { KataError } from "../base/kata-error.ts";
import { moveThenWrite, writeWhole } from "../base/write-files.ts";
import { answerName } from "../catalog/folders.ts";
import type { Entry } from "../catalog/pack.ts";
import { fingerprint, PASSED_FOLDER } from "./layout.ts";
import { withLock } from "./lock.ts";
import { readProgress, recordIn } from "./progress.ts";
import { backupName } from "./stored.ts";
import { answerPath, type Workspace } from "./workspace.ts";

export function passedVersionPath({ root }: Workspace, { id }: Entry): string {
  return join(root, PASSED_FOLDER, `${id}.ts`);
}

function isKept(workspace: Workspace, entry: Entry, answer: Answer): boolean {
  return fingerprint(readAnswerFile(passedVersionPath(workspace, entry))) === fingerprint(answer);
}

export function keepPassedVersion(workspace: Workspace, entry: Entry, answer: Answer): void {
  if ((typeof answer !== "string" && "unreadable" in answer) || isKept(workspace, entry, answer)) return;
  writeWhole(passedVersionPath(workspace, entry), answer, { durable: true });
}

/** Keeps the answers whose pass is on record without its copy, as after a kill or in a workspace of version 1.0.0. */
export function keepRecordedPasses(workspace: Workspace): void {
  const progress = readProgress(workspace.root);
  for (const entry of workspace.pack.entries) {
    const { passed } = recordIn(progress, entry.id);
    if (!passed) continue;
    const answer = readAnswerFile(answerPath(workspace, entry));
    if (fingerprint(answer) === passed.answer) keepPassedVersion(workspace, entry, answer);
  }
}

/** True when a version passed, and the answer has changed since. */
export function hasLeftPassedVersion(workspace: Workspace, entry: Entry): boolean {
  return (
    existsSync(passedVersionPath(workspace, entry)) &&
    !isKept(workspace, entry, readAnswerFile(answerPath(workspace, entry)))
  );
}

export function passedVersion(workspace: Workspace, entry: Entry): Uint8Array {
  const path = passedVersionPath(workspace, entry);
  if (!existsSync(path)) {
    throw new KataError(
      `No version of ${entry.id} is kept yet. One is kept each time that your answer passes.`,
    );
  }
  const kept = readAnswerFile(path);
  if ("unreadable" in kept)
    throw new KataError(`${path} cannot be read. Check that it is a file, and its permissions.`);
  return kept;
}

/** Puts the version that passed back. Returns where the answer that it replaces is kept, if there was one to keep. */
export async function restorePassedVersion(workspace: Workspace, entry: Entry): Promise<string | undefined> {
  const { root } = workspace;
  const kept = passedVersion(workspace, entry);
  if (!hasLeftPassedVersion(workspace, entry)) return undefined;
  return withLock(root, () => {
    const name = answerName(entry);
    const backup = existsSync(join(root, name)) ? backupName(name) : undefined;
    moveThenWrite(root, backup ? [[name, backup]] : [], [[name, kept, { durable: true }]]);
    return backup && join(root, backup);
  });
}
