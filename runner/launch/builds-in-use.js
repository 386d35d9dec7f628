// A runner reads its build again whenever it starts a sandbox, which may be days after it was opened.
import { readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { removeTree } from "../base/file-tree.js";

/** A recent build is kept even without a mark, since a full disk may have prevented one. */
const STALE_AFTER_MS = 24 * 60 * 60 * 1000;
const MARK = /^(.+)\.used-by-(\d+)$/;

/** Leaves a mark beside the build until this process ends. @param {string} build @returns {void} */
export function markInUse(build) {
  const mark = `${build}.used-by-${process.pid}`;
  try {
    writeFileSync(mark, "");
    process.on("exit", () => remove(mark));
  } catch {
    // The build serves without it.
  }
}

/** @param {string} path @returns {void} */
function remove(path) {
  try {
    removeTree(path);
  } catch {
    // It is tried again at the next build.
  }
}

/** @param {number} pid @returns {boolean} */
function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error instanceof Error && "code" in error && error.code === "EPERM";
  }
}

/** @param {string} cache @returns {void} */
export function removeUnusedBuilds(cache) {
  const names = readdirSync(cache);
  const inUse = names.flatMap((name) => {
    const [, build, pid] = MARK.exec(name) ?? [];
    return build && isRunning(Number(pid)) ? [name, build] : [];
  });
  for (const name of names.filter((one) => !inUse.includes(one))) {
    const modified = statSync(join(cache, name), { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - modified > STALE_AFTER_MS) remove(join(cache, name));
  }
}
