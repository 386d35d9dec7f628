import { sep } from "node:path";
import { fileURLToPath } from "node:url";
import { realPath } from "../base/paths.js";

/** Keeps the letter of a mapped network drive, without which Windows' shell cannot work in the folder. */
export const packageRootAsTyped = fileURLToPath(new URL("../..", import.meta.url));

export const packageRoot = realPath(packageRootAsTyped);

/** An installed package is npm's to manage and may be read-only, so nothing is written inside it. */
export const isInstalled = packageRoot.split(sep).at(-2) === "node_modules";
