import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { removeTree } from "../base/file-tree.js";
import { isInstalled, packageRoot, packageRootAsTyped } from "./package-root.js";

const unfinishedMark = join(packageRoot, ".kata-installing");

/**
 * @param {string} folder
 * @returns {{ version?: string, dependencies?: Record<string, string>, devDependencies?: Record<string, string> }}
 */
function readPackage(folder) {
  try {
    return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  } catch {
    return {};
  }
}

/**
 * Installs a checkout's dependencies when one is missing or at another version than the pinned one.
 * @param {"runtime" | "development"} purpose
 * @returns {void}
 */
export function installIfNeeded(purpose) {
  if (isInstalled) return;
  const { dependencies, devDependencies } = readPackage(packageRoot);
  const wanted = Object.entries({ ...dependencies, ...(purpose === "development" && devDependencies) });
  const complete = wanted.every(
    ([name, version]) => readPackage(join(packageRoot, "node_modules", name)).version === version,
  );
  if (complete && !existsSync(unfinishedMark)) return;

  console.error("Installing what constructor-kata needs. This happens once.");
  const verb = existsSync(join(packageRoot, "package-lock.json")) ? "ci" : "install";
  const hasDevelopmentTools = existsSync(join(packageRoot, "node_modules", "@biomejs"));
  const scope = purpose === "development" || hasDevelopmentTools ? "--include=dev" : "--omit=dev";
  writeFileSync(unfinishedMark, "");
  // A shell finds npm.cmd on Windows. npm's output goes to standard error so that --json stays JSON.
  const { status } = spawnSync(
    `npm ${verb} ${scope} --ignore-scripts --no-audit --no-fund --loglevel=error`,
    {
      cwd: packageRootAsTyped,
      shell: true,
      stdio: ["ignore", 2, 2],
    },
  );
  if (status !== 0) {
    throw new Error(
      `"npm ${verb}" failed in ${packageRoot}. Check your connection and your free disk space, then try again.`,
    );
  }
  removeTree(unfinishedMark);
}
