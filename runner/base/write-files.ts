// Except by `append`, every file is written beside its place and then renamed, so that it is whole or as it was.
import {
  appendFileSync,
  closeSync,
  existsSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  mkdirSync,
  openSync,
  rmdirSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { WriteError } from "./file-errors.ts";
import { removeTree, rename } from "./file-tree.js";
import { realPath } from "./paths.js";

type Contents = string | Uint8Array;

export interface WriteOptions {
  /** Also wait for the disk, so that the file outlasts a power cut. */
  readonly durable?: boolean;
}

export type FileToWrite = readonly [path: string, contents: Contents, options?: WriteOptions];

function ifPossible(change: () => void): void {
  try {
    change();
  } catch {
    // It was a courtesy, and must not hide the outcome of the write.
  }
}

/** Outermost first. */
function missingFolders(folder: string): string[] {
  return existsSync(folder) || dirname(folder) === folder ? [] : [...missingFolders(dirname(folder)), folder];
}

function writeDraft(draft: string, target: string, contents: Contents, { durable }: WriteOptions): void {
  const old = statSync(target, { throwIfNoEntry: false });
  const file = openSync(draft, "wx");
  try {
    if (old?.isFile()) {
      ifPossible(() => fchownSync(file, old.uid, old.gid));
      ifPossible(() => fchmodSync(file, old.mode));
    }
    // Unlike writeSync, this goes on after a short write, and so meets the error behind it.
    writeFileSync(file, contents);
    if (durable) fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/** No file takes its place until all are written, so a full disk leaves every one as it was, and no new folder. */
export function writeFiles(folder: string, files: Iterable<FileToWrite>, options: WriteOptions = {}): void {
  const drafts: { path: string; target: string; draft: string }[] = [];
  const newFolders: string[] = [];
  let current = folder;
  try {
    for (const [name, contents, ownOptions] of files) {
      current = join(folder, name);
      newFolders.push(...missingFolders(dirname(resolve(current))));
      mkdirSync(dirname(current), { recursive: true });
      const target = existsSync(current) ? realPath(current) : current;
      const draft = `${target}.${Math.random().toString(36).slice(2, 10)}`;
      drafts.push({ path: current, target, draft });
      writeDraft(draft, target, contents, ownOptions ?? options);
    }
    for (const { path, target, draft } of drafts) {
      current = path;
      rename(draft, target);
    }
  } catch (error) {
    for (const { draft } of drafts) ifPossible(() => removeTree(draft));
    for (const made of newFolders.reverse()) ifPossible(() => rmdirSync(made));
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new WriteError(
      `Cannot write ${current}${existsSync(current) ? ", so it is left as it was" : ""}`,
      error,
    );
  }
}

export function writeWhole(path: string, contents: Contents, options?: WriteOptions): void {
  writeFiles("", [[path, contents]], options);
}

/** A failure may leave a part behind, so this is only for drafts, and for files whose reader expects that. */
export function append(path: string, contents: string | Uint8Array): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    appendFileSync(path, contents);
  } catch (error) {
    throw new WriteError(`Cannot write ${path}`, error);
  }
}

export function move(from: string, to: string): void {
  try {
    mkdirSync(dirname(to), { recursive: true });
    rename(from, to);
  } catch (error) {
    throw new WriteError(`Cannot move ${from} to ${to}`, error);
  }
}

/** Makes room by moving files, then writes. If either fails, what was moved goes back. */
export function moveThenWrite(
  folder: string,
  moves: readonly (readonly [from: string, to: string])[],
  files: Iterable<FileToWrite>,
): void {
  const undoing: (() => void)[] = [];
  try {
    for (const [from, to] of moves) {
      move(join(folder, from), join(folder, to));
      undoing.unshift(() => move(join(folder, to), join(folder, from)));
    }
    writeFiles(folder, files);
  } catch (error) {
    for (const undo of undoing) undo();
    throw error;
  }
}
