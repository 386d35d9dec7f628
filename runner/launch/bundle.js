import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";
import { packageRoot } from "./package-root.js";

/**
 * Vitest lets any object with an `asymmetricMatch` method decide a comparison, so an answer could return one
 * that equals everything. In the sandbox only Vitest's own matchers, such as `expect.any`, have that power.
 * @type {import("esbuild").Plugin}
 */
const distrustForeignMatchers = {
  name: "distrust-foreign-matchers",
  setup(bundler) {
    bundler.onLoad({ filter: /@vitest[\\/]expect[\\/]dist[\\/]index\.js$/ }, ({ path }) => {
      const opening = "function isAsymmetric(obj) {";
      const source = readFileSync(path, "utf8");
      if (!source.includes(opening)) throw new Error("@vitest/expect is not the pinned version. Run npm ci.");
      return {
        contents: source.replace(
          opening,
          `${opening} if (!(obj instanceof AsymmetricMatcher)) return false;`,
        ),
      };
    });
  },
};

/**
 * The three programs, by file name: the command, the sandbox's process, and the realm that runs beside an answer.
 * @returns {Promise<[string, Uint8Array][]>}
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
      banner: {
        js: `(function (require, __filename, __dirname) { "use strict";
          const kataBundleUrl = require("node:url").pathToFileURL(__filename).href;`,
      },
      footer: { js: "})" },
    }),
    build({
      ...common,
      entryPoints: ["runner/judge/child/main.ts"],
      outfile: "child.cjs",
      platform: "node",
    }),
    build({
      ...common,
      entryPoints: ["runner/judge/realm/main.ts"],
      outfile: "realm.js",
      format: "iife",
      globalName: "realm",
      minifyWhitespace: true,
      plugins: [distrustForeignMatchers],
      // The libraries keep state on `globalThis`; they get a private one that an answer cannot reach.
      define: { globalThis: "privateGlobal", realGlobal: "sharedGlobal" },
      banner: {
        js: `(function (host) { "use strict"; const sharedGlobal = globalThis, privateGlobal = Object.create(sharedGlobal);
          class Event {} class EventTarget { dispatchEvent() {} addEventListener() {} }`,
      },
      footer: { js: "return realm; })" },
    }),
  ]);
  return results
    .flatMap(({ outputFiles = [] }) => outputFiles)
    .map(({ path, contents }) => [basename(path), contents]);
}
