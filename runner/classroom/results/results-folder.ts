// A regrade replaces its own files, and never one that the teacher made or has edited since.
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { WriteError } from "../../base/file-errors.ts";
import { removeTree } from "../../base/file-tree.js";
import { codeOf, KataError } from "../../base/kata-error.ts";
import { nameKey, realPath, samePath } from "../../base/paths.js";
import { move, writeWhole } from "../../base/write-files.ts";
import { digest, digestOfFile } from "../files/digest.ts";
import { WrittenFiles } from "./written-files.ts";

export const RESULT_FILES = {
  csv: "grades.csv",
  json: "grades.json",
  notices: "notices.csv",
  report: "report.html",
  gradebook: "gradebook-filled.csv",
  secondGradebook: "gradebook-filled-2.csv",
  feedback: "feedback.zip",
} as const;

const STATE_FOLDER = ".grading";
/** What Windows answers about a file that another program has open. */
const IN_USE = ["EBUSY", "EPERM", "EACCES"];

export class ResultsFolder {
  readonly root: string;
  readonly draftFolder: string;
  readonly #earlierFiles: WrittenFiles;
  readonly #written = new Map<string, string>();
  readonly #backupFolder = `backups/${new Date().toISOString().replace(/[:.]/g, "-")}`;
  readonly #backups: string[] = [];
  #hasChanged = false;

  constructor(folder: string, submissions?: string) {
    this.root = realPath(folder);
    if (
      (submissions !== undefined && samePath(folder, submissions)) ||
      statSync(folder, { throwIfNoEntry: false })?.isFile()
    ) {
      throw new KataError(`${folder} is a file, or holds the submissions. Give --out a folder of its own.`);
    }
    this.draftFolder = join(this.root, STATE_FOLDER, "drafts");
    this.#earlierFiles = new WrittenFiles(join(this.root, STATE_FOLDER));
  }

  /** The path of a file that only grading reads. */
  stateFile(name: string): string {
    return join(this.root, STATE_FOLDER, name);
  }

  write(name: string, contents: string | Buffer): void {
    this.#replace(name, digest(contents), (path) => writeWhole(path, contents));
  }

  /** Moves in a file that was too large to build in memory. */
  adopt(name: string, draft: string): void {
    this.#replace(name, digestOfFile(draft), (path) => move(draft, path));
  }

  /** Clears away what an earlier run wrote and this one did not. Returns where edited files were moved to. */
  finish(): string[] {
    const current = new Map([...this.#written.keys()].map((name) => [nameKey(name), name]));
    for (const name of [...this.#earlierFiles.names].filter((name) => !this.#written.has(name))) {
      // Where names are blind to case and accent form, the old name may lead to the new file.
      const twin = current.get(nameKey(name));
      if (twin !== undefined && samePath(join(this.root, name), join(this.root, twin))) continue;
      this.#replace(name, undefined, removeTree);
    }
    this.#earlierFiles.close(this.#written);
    return this.#backups;
  }

  /** Adds to a failed write that the results are now a mix of two runs, if they are. */
  explained(error: unknown): unknown {
    if (!(error instanceof WriteError) || !this.#hasChanged) return error;
    return new KataError(
      `${error.message}\nThe results are only partly up to date until you run the same command again.`,
    );
  }

  #replace(name: string, wanted: string | undefined, change: (path: string) => void): void {
    const path = join(this.root, name);
    if (wanted !== undefined) this.#written.set(name, wanted);
    try {
      if (!this.#makeRoom(name, wanted)) return;
      if (wanted !== undefined) this.#earlierFiles.addBeforeWriting(name, wanted);
      change(path);
      this.#hasChanged = true;
    } catch (error) {
      if (!IN_USE.includes(codeOf(error) ?? "") || !existsSync(path)) throw error;
      const kept = this.#backups.map((backup) => `\nA file that you had changed is kept as ${backup}`);
      throw new KataError(
        `${path} cannot be replaced (${codeOf(error)}), so the results are only partly up to date. Close it in Excel or whichever program has it open, or else check its permissions, and run the same command again.${kept.join("")}`,
      );
    }
  }

  /** False when the file is as it should be already. */
  #makeRoom(name: string, wanted: string | undefined): boolean {
    const path = join(this.root, name);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return true;
    const present = stats.isFile() ? digestOfFile(path) : "not a file";
    if (present === wanted) return false;
    if (!this.#earlierFiles.wrote(name, present)) {
      const backup = join(this.root, this.#backupFolder, name);
      move(path, backup);
      this.#backups.push(backup);
    }
    return true;
  }
}
