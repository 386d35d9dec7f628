import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { build, stop } from "esbuild";
import { packageRoot } from "./package-root.js";

/**
 * Changes passages of a library as it is bundled.
 * @param {string} name @param {RegExp} filter @param {Record<string, string>} replacements
 * @returns {import("esbuild").Plugin}
 */
function patch(name, filter, replacements) {
  return {
    name,
    setup(bundler) {
      bundler.onLoad({ filter }, ({ path }) => {
        let contents = readFileSync(path, "utf8");
        for (const [passage, replacement] of Object.entries(replacements)) {
          if (!contents.includes(passage)) throw new Error(`${name} is not the pinned version. Run npm ci.`);
          contents = contents.replaceAll(passage, replacement);
        }
        return { contents };
      });
    },
  };
}

/**
 * Vitest lets any object with an `asymmetricMatch` method decide a comparison, so an answer could return one
 * that equals everything. In the sandbox only Vitest's own matchers, such as `expect.any`, have that power.
 */
const distrustForeignMatchers = patch("@vitest/expect", /@vitest[\\/]expect[\\/]dist[\\/]index\.js$/, {
  "function isAsymmetric(obj) {": "$& if (!(obj instanceof AsymmetricMatcher)) return false;",
});

/**
 * Leaves out two costs of each case that is drawn or shrunk: a stack trace that nobody reads, and a guard against a
 * replaced `push`, which the sandbox has locked. The library never pushes more than one item at a time.
 */
const spareFastCheck = patch("fast-check", /fast-check[\\/]lib[\\/]fast-check\.js$/, {
  'new SError("Property failed by returning false")':
    '{ __proto__: SError.prototype, message: "Property failed by returning false" }',
  [`(instance, ...args) {
\tif (extractPush(instance) === untouchedPush) return instance.push(...args);
\treturn safeApply(untouchedPush, instance, args);`]:
    "(instance, item) { return untouchedPush.call(instance, item);",
});

/** The realm has none of Node's modules, and makes its own fake clock: see realm/vitest/fake-timers.ts. */
const timersWithoutNode = patch("@sinonjs/fake-timers", /fake-timers-src\.js$/, {
  'require("@sinonjs/commons").global': "undefined",
  'typeof require === "function" && typeof module === "object"': "false",
  '_global.process && require("util").promisify': "undefined",
  "withGlobal(globalObject)": "{}",
});

/**
 * The sandbox's libraries look for these globals of browsers and of Node. An answer that supplied one, such as a `Node`
 * that everything is an instance of, could decide a matcher or be handed what a check expects.
 */
const FOREIGN_GLOBALS = "Buffer DOMTokenList Element HTMLElement Node define process window".split(" ");

/** The first segmenter takes 25 ms to make, and is needed only to break a long word that is not ASCII. */
const segmentOnDemand = patch("fast-wrap-ansi", /fast-wrap-ansi[\\/]lib[\\/]main\.js$/, {
  "new Intl.Segmenter()": "{ segment: (word) => $&.segment(word) }",
});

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
      plugins: [segmentOnDemand, onDemand("yaml")],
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
      plugins: [distrustForeignMatchers, spareFastCheck, timersWithoutNode],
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
  // Its process would otherwise stay for the whole of a first sitting.
  await stop();
  return results
    .flatMap(({ outputFiles = [] }) => outputFiles)
    .map(({ path, text }) => [basename(path), inAscii(text)]);
}
