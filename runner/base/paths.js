// On Windows and macOS one file has many spellings. JavaScript, because the launcher needs these too.
import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

/**
 * The absolute path as the system spells it, with links followed. A part that does not exist stays as typed.
 * @param {string} path
 * @returns {string}
 */
export function realPath(path) {
  const absolute = resolve(path);
  // Only the native call corrects letter case, but some of Windows' virtual drives refuse it.
  for (const find of [realpathSync.native, realpathSync]) {
    try {
      return find(absolute);
    } catch {
      // Try the next way.
    }
  }
  const parent = dirname(absolute);
  return parent === absolute ? absolute : join(realPath(parent), basename(absolute));
}

/**
 * Equal for names that some file system takes for one: in another letter case, or with accents decomposed.
 * @param {string} name
 * @returns {string}
 */
export function nameKey(name) {
  return name.normalize("NFD").toLowerCase().toUpperCase().toLowerCase().normalize("NFC");
}

/** @param {string} path @returns {string} */
function identity(path) {
  const { dev, ino } = statSync(path, { bigint: true });
  return `${dev} ${ino}`;
}

/**
 * Whether two paths lead to one file or folder. The disk decides where it can. Two that are yet to be made count as
 * one if they would be on any system.
 * @param {string} first
 * @param {string} second
 * @returns {boolean}
 */
export function samePath(first, second) {
  const [a, b] = [realPath(first), realPath(second)];
  if (a === b) return true;
  // Some network drives give every file the same identity, so the names must agree as well.
  if (nameKey(a) !== nameKey(b) || existsSync(a) !== existsSync(b)) return false;
  return existsSync(a) ? identity(a) === identity(b) : dirname(a) === a || samePath(dirname(a), dirname(b));
}

/**
 * Whether `path` is `folder` or lies below it.
 * @param {string} path
 * @param {string} folder
 * @returns {boolean}
 */
export function isWithin(path, folder) {
  const real = realPath(path);
  return samePath(real, folder) || (dirname(real) !== real && isWithin(dirname(real), folder));
}
