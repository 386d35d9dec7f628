import * as fs from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { removeTree } from "../base/file-tree.js";
import { realPath } from "../base/paths.js";
import { markInUse, removeUnusedBuilds } from "./builds-in-use.js";
import { isInstalled, packageRoot } from "./package-root.js";

// An import would load all of Web Crypto too, at every start.
const { createHash } = process.getBuiltinModule("node:crypto");

/** @param {string} text @returns {string} */
function shortHash(text) {
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}

/** @param {string} path @returns {string} */
function stamp(path) {
  const stats = fs.statSync(path);
  if (!stats.isDirectory()) return `${path} ${stats.size} ${stats.ctimeMs}`;
  return fs
    .readdirSync(path)
    .filter((name) => name !== "tests" && name !== "bench")
    .map((name) => stamp(join(path, name)))
    .join("\n");
}

/** @returns {string} the first cache folder that can be written to */
function cacheFolder() {
  const userCache = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir(), ".cache");
  const parents = isInstalled ? [userCache] : [join(packageRoot, "node_modules", ".cache"), userCache];
  for (const parent of parents) {
    const folder = join(parent, "constructor-kata", shortHash(packageRoot));
    try {
      fs.mkdirSync(folder, { recursive: true });
      fs.accessSync(folder, fs.constants.W_OK);
      // Node's permission model would read a * as a wildcard, in the paths that the sandbox may read.
      if (!realPath(folder).includes("*")) return realPath(folder);
    } catch {
      // Try the next one.
    }
  }
  const folder = realPath(fs.mkdtempSync(join(tmpdir(), "constructor-kata-")));
  process.on("exit", () => removeTree(folder));
  return folder;
}

/** @param {string} cache @param {string} folder @returns {Promise<string>} where the new bundle is */
async function build(cache, folder) {
  removeUnusedBuilds(cache);
  const files = await (await import("./bundle.js")).bundle();
  let draft;
  try {
    draft = fs.mkdtempSync(join(cache, "draft-"));
    for (const [name, contents] of files) fs.writeFileSync(join(draft, name), contents);
  } catch (error) {
    if (draft) removeTree(draft);
    const reason = error instanceof Error ? error.message : error;
    throw new Error(`its files cannot be written to ${cache} (${reason}). Make room there, and try again.`);
  }
  try {
    fs.renameSync(draft, folder);
    return folder;
  } catch {
    // Another runner finished the same build first, or a virus scanner holds the files. The draft serves as well.
    markInUse(draft);
    return draft;
  }
}

/**
 * Bundles the runner unless a bundle of these very sources exists, because loading TypeScript on the fly
 * would cost more than a whole check. Tells the runner where it lives, and returns the bundle's folder.
 * @returns {Promise<string>}
 */
export async function prepareBuild() {
  const cache = cacheFolder();
  const sources = stamp(join(packageRoot, "runner")) + stamp(join(packageRoot, "package.json"));
  const kept = join(cache, shortHash(sources));
  markInUse(kept);
  const folder = fs.existsSync(kept) ? kept : await build(cache, kept);
  process.env.KATA_PACKAGE_ROOT = packageRoot;
  process.env.KATA_BUILD_FOLDER = folder;
  return folder;
}
