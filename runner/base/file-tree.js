// Node's own calls for removing and copying folders do nothing, or crash, on Windows when a path has an accent
// (Node 22 and 24). These use only the plain calls. JavaScript, because the launcher needs them too.
import {
  copyFileSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  statSync,
  unlinkSync,
} from "node:fs";
import { dirname, join } from "node:path";

const PAUSES_MS = [10, 50, 200, 700];
const HELD = process.platform === "win32" ? ["EPERM", "EBUSY", "ENOTEMPTY"] : ["EPERM", "EBUSY"];

/** @param {unknown} error @returns {string} */
function codeOf(error) {
  return /** @type {NodeJS.ErrnoException} */ (error).code ?? "";
}

/**
 * On Windows, a virus scanner or a sync client holds a file for a moment after it has changed.
 * @param {() => void} change
 * @returns {void}
 */
function onceFree(change) {
  for (const pauseMs of PAUSES_MS) {
    try {
      change();
      return;
    } catch (error) {
      if (!HELD.includes(codeOf(error))) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseMs);
    }
  }
  change();
}

/** @param {string} from @param {string} to @returns {void} */
export function rename(from, to) {
  onceFree(() => renameSync(from, to));
}

/**
 * Removes a file, a link (not what it leads to), or a folder with all that is in it. It may be gone already.
 * @param {string} path
 * @returns {void}
 */
export function removeTree(path) {
  try {
    if (lstatSync(path).isDirectory()) {
      for (const name of readdirSync(path)) removeTree(join(path, name));
      onceFree(() => rmdirSync(path));
    } else {
      onceFree(() => unlinkSync(path));
    }
  } catch (error) {
    if (codeOf(error) !== "ENOENT" && codeOf(error) !== "ENOTDIR") throw error;
  }
}

/**
 * Copies a file or a folder, following links. A failure leaves a part behind, so copy only into a scratch folder.
 * @param {string} from
 * @param {string} to
 * @returns {void}
 */
export function copyTree(from, to) {
  const isFolder = statSync(from).isDirectory();
  mkdirSync(isFolder ? to : dirname(to), { recursive: true });
  if (isFolder) for (const name of readdirSync(from)) copyTree(join(from, name), join(to, name));
  else copyFileSync(from, to);
}
