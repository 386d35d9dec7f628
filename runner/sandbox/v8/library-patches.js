// What the launcher changes in libraries as it bundles them. docs/engine.md lists these.
import { readFileSync } from "node:fs";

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

/**
 * Every realm sets chai up again, so it goes without the names of its inner functions, and without the guards and proxies
 * that suggest spellings, which the compiler has already checked.
 */
const spareChai = patch("chai", /[\\/]chai[\\/]index\.js$/, {
  "/* @__PURE__ */ __name(": "Object(",
  "if (!fnLengthDesc?.configurable) return fn;": "return fn;",
  "useProxy: true": "useProxy: false",
});

/** The realm has none of Node's modules, and makes its own fake clock: see ../realm/vitest/fake-timers.ts. */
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
export const FOREIGN_GLOBALS = "Buffer DOMTokenList Element HTMLElement Node define process window".split(
  " ",
);

/** The first segmenter takes 25 ms to make, and is needed only to break a long word that is not ASCII. */
const segmentOnDemand = patch("fast-wrap-ansi", /fast-wrap-ansi[\\/]lib[\\/]main\.js$/, {
  "new Intl.Segmenter()": "{ segment: (word) => $&.segment(word) }",
});

export const REALM_PATCHES = [distrustForeignMatchers, spareFastCheck, spareChai, timersWithoutNode];
export const COMMAND_PATCHES = [segmentOnDemand];
