// Compiling the realm's script is much of this process's start. Compiled code suits only the flags that it was
// made under, and this process may not write, so it hands that code to the runner to keep.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { readCompiled } from "../../base/compiled-code.js";

const [, program = "", compiledPath] = process.argv;

let compiled: { readonly script: Script; readonly wasCached: boolean } | undefined;

/** Compiled when it is first needed, by which time the flags are set. */
export function realmScript(): Script {
  if (!compiled) {
    const cachedData = compiledPath ? readCompiled(compiledPath) : undefined;
    const source = readFileSync(join(dirname(program), "realm.js"), "latin1");
    const script = new Script(source, { filename: "realm.js", cachedData });
    compiled = { script, wasCached: cachedData !== undefined && !script.cachedDataRejected };
  }
  return compiled.script;
}

/** In base64, if the runner keeps compiled code and has none that fits. To be asked before any answer has run. */
export function compiledToKeep(): string | undefined {
  return compiledPath && !compiled?.wasCached
    ? realmScript().createCachedData().toString("base64")
    : undefined;
}
