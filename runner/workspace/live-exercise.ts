// An exercise as its pack has it now, for a runner that stays open while the pack is edited or updated.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { isUnwritable } from "../base/file-errors.ts";
import { type ExerciseFolders, foldersOf } from "../catalog/folders.ts";
import { type Entry, loadExercise, readEntry } from "../catalog/pack.ts";
import type { Exercise } from "../catalog/schemas.ts";
import type { Changes } from "./hand-out.ts";
import { isOutdated } from "./outdated.ts";
import type { Workspace } from "./workspace.ts";

/** Dot files are left out, since an editor rewrites its own beside a file that is merely open. */
function stampOf(path: string): string {
  try {
    const stats = statSync(path);
    if (!stats.isDirectory()) return `${path} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
    return readdirSync(path)
      .filter((name) => !name.startsWith("."))
      .map((name) => stampOf(join(path, name)))
      .join("\n");
  } catch {
    return `${path} is unreadable`;
  }
}

export class LiveExercise {
  readonly id: string;
  readonly #workspace: Workspace;
  readonly #folders: ExerciseFolders;
  /** The judge keeps its preparations for as long as it is given the same object. */
  #known: { readonly stamp: string; readonly exercise: Exercise } | undefined;

  constructor(workspace: Workspace, entry: Entry) {
    this.id = entry.id;
    this.#workspace = workspace;
    this.#folders = foldersOf(workspace.pack.root, entry);
  }

  /** Changes whenever one of the exercise's files does. */
  stamp(): string {
    return `${stampOf(this.#folders.visible)}\n${stampOf(this.#folders.secret)}`;
  }

  /** Reads the exercise if `stamp` is new, and then updates its files in the workspace. Throws if it is broken. */
  async at(stamp: string, onUpdate: (changes: Changes) => void): Promise<Exercise> {
    if (this.#known?.stamp === stamp) return this.#known.exercise;
    const { root, pack } = this.#workspace;
    const exercise = loadExercise(pack, readEntry(this.#folders));
    try {
      if (isOutdated(this.#workspace, exercise))
        onUpdate(await (await import("./hand-out.ts")).handOut(root, pack, [exercise]));
    } catch (error) {
      // The judge does not read those copies.
      if (!isUnwritable(error)) throw error;
    }
    this.#known = { stamp, exercise };
    return exercise;
  }
}
