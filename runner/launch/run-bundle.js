import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Script } from "node:vm";
import { keepCompiled, readCompiled } from "../base/compiled-code.js";
import { COMMAND_FLAGS } from "../sandbox/v8/command-flags.js";

/** Asking for help runs little of a command, so it counts as one of its own. @param {string[]} args @returns {string} */
function commandIn(args) {
  if (args.includes("--help") || args.includes("-h")) return "help";
  return args.find((arg, i) => /^[a-z]+$/.test(arg) && !args[i - 1]?.startsWith("--")) ?? "start";
}

/**
 * Runs the bundled command. What V8 compiles on a command's first run is kept for its later ones, as Node's own
 * compile cache would do if Node 20 had it.
 * @param {string} folder
 * @returns {void}
 */
export function runBundle(folder) {
  const filename = join(folder, "main.js");
  const command = commandIn(process.argv.slice(2));
  // Compiled code is valid only under the flags that it was made with, so this cannot wait for the command itself.
  const flags = COMMAND_FLAGS.get(command);
  if (flags) process.getBuiltinModule("node:v8").setFlagsFromString(flags);
  const compiled = join(folder, `${command}-${process.versions.node}-${process.arch}.cache`);
  const cachedData = readCompiled(compiled);
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) {
    process.on("exit", (code) => code < 2 && keepCompiled(compiled, script.createCachedData()));
  }
  script.runInThisContext()(createRequire(filename), filename, folder);
}
