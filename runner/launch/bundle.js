import { basename } from "node:path";
import { build, stop } from "esbuild";
import { COMMAND_PATCHES, FOREIGN_GLOBALS, REALM_PATCHES } from "../sandbox/v8/library-patches.js";
import { packageRoot } from "./package-root.js";

/**
 * Puts off running a library until one of its exports is used.
 * @param {string} name @returns {import("esbuild").Plugin}
 */
function onDemand(name) {
  return {
    name,
    setup(bundler) {
      bundler.onResolve({ filter: new RegExp(`^${name}$`) }, ({ kind }) =>
        kind === "import-statement" ? { path: name, namespace: name } : undefined,
      );
      bundler.onLoad({ filter: /./, namespace: name }, async () => ({
        contents: `for (const key of ${JSON.stringify(Object.keys(await import(name)))})
          Object.defineProperty(exports, key, { get: () => require("${name}")[key], enumerable: true });`,
        resolveDir: packageRoot,
      }));
    },
  };
}

/**
 * Escapes what esbuild leaves as it is in regular expressions. Pure ASCII is read sooner, and takes half the memory.
 * @param {string} code @returns {string}
 */
function inAscii(code) {
  return code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/**
 * The three programs, by file name: the command, the sandbox's process, and the realm that runs beside an answer.
 * @returns {Promise<[string, string][]>}
 */
export async function bundle() {
  /** @type {import("esbuild").BuildOptions} */
  const common = {
    absWorkingDir: packageRoot,
    bundle: true,
    target: "es2023",
    logLevel: "silent",
    write: false,
  };
  const results = await Promise.all([
    // One script, so that run-bundle.js can keep it compiled. A module that is imported on demand still runs only then.
    build({
      ...common,
      entryPoints: ["runner/cli/main.ts"],
      outfile: "main.js",
      platform: "node",
      format: "cjs",
      mainFields: ["module", "main"],
      supported: { "dynamic-import": false },
      define: { "import.meta.url": "kataBundleUrl" },
      minifyWhitespace: true,
      plugins: [...COMMAND_PATCHES, onDemand("yaml")],
      banner: {
        js: `(function (require, __filename, __dirname) { "use strict";
          const kataBundleUrl = require("node:url").pathToFileURL(__filename).href;`,
      },
      footer: { js: "})" },
    }),
    build({
      ...common,
      entryPoints: ["runner/sandbox/child/main.ts"],
      outfile: "child.cjs",
      platform: "node",
    }),
    build({
      ...common,
      entryPoints: ["runner/sandbox/realm/main.ts"],
      outfile: "realm.js",
      format: "iife",
      globalName: "realm",
      minifyWhitespace: true,
      plugins: REALM_PATCHES,
      // The libraries keep state on `globalThis`; they get a private one that an answer cannot reach.
      define: {
        globalThis: "privateGlobal",
        realGlobal: "sharedGlobal",
        ...Object.fromEntries(FOREIGN_GLOBALS.map((name) => [name, "undefined"])),
      },
      banner: {
        js: `(function (host) { "use strict"; const sharedGlobal = globalThis, privateGlobal = Object.create(sharedGlobal);
          class Event {} class EventTarget { dispatchEvent() {} addEventListener() {} }`,
      },
      footer: { js: "return realm; })" },
    }),
  ]);
  // Its process would otherwise stay for the whole of a first run.
  await stop();
  return results
    .flatMap(({ outputFiles = [] }) => outputFiles)
    .map(({ path, text }) => [basename(path), inAscii(text)]);
}
