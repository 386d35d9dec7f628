import { existsSync } from "node:fs";
import { join } from "node:path";
import { readAnswerFile } from "../base/answer-file.ts";
import { KataError } from "../base/kata-error.ts";
import { answerName } from "../catalog/folders.ts";
import type { Entry, Pack } from "../catalog/pack.ts";
import { readInventory } from "./inventory.ts";
import { fingerprint } from "./layout.ts";
import { changeProgress, readProgress, recordIn } from "./progress.ts";

export interface Workspace {
  readonly root: string;
  readonly pack: Pack;
}

export type Status = "todo" | "started" | "passed";

export interface Standing extends Entry {
  readonly status: Status;
  /** The answer's absolute path. */
  readonly file: string;
  readonly hintsTaken: number;
  readonly revealed: boolean;
}

export function answerPath({ root }: Workspace, entry: Entry): string {
  return join(root, answerName(entry));
}

/** Where each exercise stands, from the answers as they are now. A pass belongs to the text that earned it. */
export function standings(
  workspace: Workspace,
  entries: readonly Entry[] = workspace.pack.entries,
): Standing[] {
  const progress = readProgress(workspace.root);
  const handedOut = readInventory(workspace.root)?.files ?? {};
  return entries.map((entry) => {
    const file = answerPath(workspace, entry);
    const answer = fingerprint(readAnswerFile(file));
    const { passed, hints, revealed } = recordIn(progress, entry.id);
    const untouched = answer === handedOut[answerName(entry)] || !existsSync(file);
    const status = answer === passed?.answer ? "passed" : untouched ? "todo" : "started";
    return { ...entry, status, file, hintsTaken: hints.length, revealed };
  });
}

/** The first exercise after `id` that is not passed, going round to the start. */
export function nextAfter(all: readonly Standing[], id: string | undefined): Standing | undefined {
  const index = all.findIndex((standing) => standing.id === id);
  return [...all.slice(index + 1), ...all.slice(0, Math.max(index, 0))].find(
    ({ status }) => status !== "passed",
  );
}

/** Where the learner stopped, or else the first exercise that is not passed. */
export function currentEntry(workspace: Workspace): Entry {
  const { entries } = workspace.pack;
  const { current } = readProgress(workspace.root);
  const entry =
    entries.find(({ id }) => id === current) ?? nextAfter(standings(workspace), undefined) ?? entries[0];
  if (!entry) throw new KataError(`${workspace.pack.root} has no exercises. Check --pack.`);
  return entry;
}

export async function moveTo({ root }: Workspace, { id }: Entry): Promise<void> {
  if (readProgress(root).current === id) return;
  await changeProgress(root, (progress) => {
    progress.current = id;
  });
}
