import { readdirSync } from "node:fs";
import { join, posix, sep } from "node:path";
import jsTokens from "js-tokens";
import { expect, test } from "vitest";
import { descendants, parseTypeScript } from "../syntax/nodes.ts";
import { read, root } from "./kata.ts";

/** From the top down. Folders on one line do not import each other. */
const LAYERS = [
  "launch",
  "cli",
  "terminal",
  "practice",
  "classroom authoring workspace",
  "drills",
  "tutor",
  "judge",
  "sandbox verdict syntax",
  "catalog limits",
  "base",
].map((line) => line.split(" "));
const layerOf = (path) => LAYERS.findIndex((folders) => folders.includes(path.split("/")[0]));

/** By `import` and `export`, with or without names or `type`; by `import()` and `require`; and in JSDoc. */
function specifiersIn(text) {
  const file = parseTypeScript(text);
  const inCode = descendants(file.program).map((node) =>
    node.callee?.name === "require"
      ? node.arguments[0]
      : node.type === "TSImportType"
        ? node.argument
        : node.source,
  );
  const inComments = file.comments.flatMap(({ value }) => [...value.matchAll(/import\("(.*?)"\)/g)]);
  return [...inCode.map((node) => node?.value), ...inComments.map(([, specifier]) => specifier)].filter(
    (specifier) => typeof specifier === "string" && specifier.startsWith("."),
  );
}

const sources = readdirSync(join(root, "runner"), { recursive: true })
  .map((name) => name.replaceAll(sep, "/"))
  .filter((path) => /\.(ts|c?js)$/.test(path) && !/^(tests|bench)\//.test(path))
  .map((path) => ({ path, text: read(root, "runner", path) }));

const imports = sources.flatMap(({ path, text }) =>
  specifiersIn(text)
    .map((specifier) => [path, posix.join(posix.dirname(path), specifier)])
    .filter(([, target]) => !target.endsWith("package.json")),
);

/** The starts of the arrows that lead back to themselves. */
function inCircles(arrows) {
  const targets = new Map();
  for (const [from, to] of arrows) if (from !== to) targets.set(from, [...(targets.get(from) ?? []), to]);
  return [...targets.keys()].filter((start) => {
    const reached = new Set(targets.get(start));
    for (const one of reached) for (const next of targets.get(one) ?? []) reached.add(next);
    return reached.has(start);
  });
}

/** Where two paths part: each as the folder that it goes on into, or as that folder's own files. */
function partingOf([from, to]) {
  const [a, b] = [from, to].map((path) => path.split("/").slice(0, -1));
  const shared = [...a, undefined].findIndex((name, depth) => name === undefined || name !== b[depth]);
  return [a, b].map((names) => names.slice(0, shared + 1).join("/") + (names.length > shared ? "/**" : "/*"));
}

test("every form of import is seen, and a circle of any length", () => {
  const forms = `import "./a"; import type { B } from "./b"; export * from "./c"; require("./d"); await import("./e");
    type F = import("./f").F; /** @type {import("./g").G} */ const text = 'import "./no"';`;
  expect(specifiersIn(forms).sort().join(" ")).toBe("./a ./b ./c ./d ./e ./f ./g");
  const circle = [
    ["x/a.ts", "x/y/z/b.ts"],
    ["x/y/c.ts", "x/w/d.ts"],
    ["x/w/d.ts", "x/e.ts"],
  ];
  expect(inCircles(circle.map(partingOf))).toEqual(["x/*", "x/y/**", "x/w/**"]);
  expect(inCircles(circle.slice(1).map(partingOf))).toEqual([]);
});

test("imports between the top folders point down", () => {
  expect(imports.length).toBeGreaterThan(100);
  expect(sources.filter(({ path }) => layerOf(path) < 0).map(({ path }) => path)).toEqual([]);
  const between = imports.filter(([from, to]) => from.split("/")[0] !== to.split("/")[0]);
  expect(between.filter(([from, to]) => layerOf(to) <= layerOf(from))).toEqual([]);
});

test("no folder, at any depth, imports itself through others", () => {
  expect(inCircles(imports.map(partingOf))).toEqual([]);
});

test("no file imports itself through others", () => {
  expect(inCircles(imports)).toEqual([]);
});

test("the judge is entered through one file", () => {
  const entered = imports.filter(([from, to]) => !from.startsWith("judge/") && to.startsWith("judge/"));
  expect([...new Set(entered.map(([, to]) => to))]).toEqual(["judge/index.ts"]);
});

/** Code in a template literal is for the sandbox, or for a file that is written. */
const withoutQuoted = (text) =>
  Array.from(jsTokens(text), ({ type, value }) => (type.includes("Template") ? " " : value)).join("");

test("only the launcher, the command and the terminal print", () => {
  const printing = sources.filter(
    ({ path, text }) =>
      layerOf(path) > layerOf("terminal") &&
      /\bconsole\.\w+\(|(?<!#)process\.std(out|err)/.test(withoutQuoted(text)),
  );
  expect(printing.map(({ path }) => path)).toEqual([]);
});
