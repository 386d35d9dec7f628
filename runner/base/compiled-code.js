// Files of code that V8 has compiled. Without one, a start is only slower, so nothing here fails.
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { removeTree } from "./file-tree.js";

/** @param {string} path @returns {Buffer | undefined} */
export function readCompiled(path) {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/** V8 would run a torn file, so it is flushed before it gets its name. @param {string} path @param {Buffer} code @returns {void} */
export function keepCompiled(path, code) {
  const draft = `${path}.${process.pid}`;
  try {
    writeFileSync(draft, code, { flush: true });
    renameSync(draft, path);
  } catch {
    removeTree(draft);
  }
}
