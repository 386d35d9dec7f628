// Decides which of a file's imports is the answer, which is given.ts, and which names are those of "kata/types".
import { basename } from "node:path";
import { namesExportedBy, spanOf } from "../../syntax/nodes.ts";
import { Tree } from "../../syntax/tree.ts";
import { FRAMEWORKS, NEVER_RUNS, TYPE_HELPER } from "./assertions.ts";
import { type Edit, edited } from "./edited.ts";
import {
  type Import,
  importedName,
  importLine,
  importsOf,
  narrowedImport,
  type Specifier,
} from "./import-lines.ts";

/** A module of the exercise, and how to know an import of it. */
export interface Destination {
  readonly specifier: string;
  /** The names of the files that it came from, without folders and endings. */
  readonly stems: readonly string[];
  readonly exports: readonly string[];
}

export interface AdaptedImports {
  readonly code: string;
  /** The type helpers that it imports, by their own names. */
  readonly helpers: readonly string[];
}

/** Relative, or one of the usual aliases for a project's own folder. */
const LOCAL_PATH = /^([.~#]|@\/|src\/)/;

const isLocalCode = (path: string): boolean => LOCAL_PATH.test(path) && !/^\..*\.json$/.test(path);
const stemOf = (path: string): string => basename(path).replace(/\.[cm]?[jt]s$/, "");
const isHelper = (one: Specifier): boolean => TYPE_HELPER.test(importedName(one));
const neverRuns = (one: Specifier): boolean => importedName(one) === NEVER_RUNS;

export function destinationOf(specifier: string, paths: readonly string[], source: string): Destination {
  const exports = Tree.of(source).file.program.body.flatMap(namesExportedBy);
  return { specifier, stems: paths.map(stemOf), exports };
}

/** For `import * as all`, the members that the file reads. */
function namesTaken({ specifiers }: Import, tree: Tree): string[] {
  return specifiers.flatMap((one) =>
    importedName(one) !== "*"
      ? importedName(one)
      : tree.nodes.flatMap((node) =>
          node.type === "MemberExpression" && tree.textOf(node.object) === one.local.name
            ? tree.textOf(node.property)
            : [],
        ),
  );
}

/** Named exports say most, then the file's name. Any module may have a default export. */
function likeness(node: Import, { stems, exports }: Destination, tree: Tree): number {
  if (!isLocalCode(node.source.value)) return 0;
  const names = namesTaken(node, tree);
  const found = names.filter((name) => exports.includes(name));
  const share = found.filter((name) => name !== "default").length / Math.max(1, names.length);
  return (
    4 * share + 2 * Number(stems.includes(stemOf(node.source.value))) + Number(found.includes("default"))
  );
}

function routesOf(tree: Tree, destinations: readonly Destination[]): Map<Import, string> {
  const pairs = importsOf(tree)
    .flatMap((node) => destinations.map((to) => ({ node, to, score: likeness(node, to, tree) })))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  const routes = new Map<Import, string>();
  for (const { node, to } of pairs) {
    const isTaken = [...routes].some(
      ([other, specifier]) => specifier === to.specifier && other.source.value !== node.source.value,
    );
    const fitsWhole = namesTaken(node, tree).every((name) => name !== "default" && to.exports.includes(name));
    if (!routes.has(node) && (!isTaken || fitsWhole)) routes.set(node, to.specifier);
  }
  return routes;
}

/** The imports of the author's own files that have no place in the exercise. */
export function strayImports(path: string, source: string, destinations: readonly Destination[]): string[] {
  const tree = Tree.of(source);
  const routes = routesOf(tree, destinations);
  return importsOf(tree).flatMap((node) => {
    const from = node.source.value;
    const unknown = node.specifiers.filter((one) => !isHelper(one) && !neverRuns(one));
    const isOwnFile = isLocalCode(from) || node.specifiers.some(isHelper);
    if (routes.has(node) || !isOwnFile || unknown.length === 0) return [];
    const names = unknown.map(({ local }) => local.name).join(", ");
    return `${path}:${node.loc?.start.line}: the exercise has no file for ${names} of "${from}". Put all the code that its files share into one, and name that with --given.`;
  });
}

/** `helpersFrom` is where the type helpers are to come from, since an answer may not import "kata/types". */
export function adaptImports(
  source: string,
  destinations: readonly Destination[],
  helpersFrom: string,
): AdaptedImports {
  const tree = Tree.of(source);
  const routes = routesOf(tree, destinations);
  const helpers: string[] = [];
  const edits = importsOf(tree).flatMap((node): Edit[] => {
    const route = routes.get(node);
    const exports = destinations.find(({ specifier }) => specifier === route)?.exports ?? [];
    const supplied = node.specifiers.filter(
      (one) => (isHelper(one) || neverRuns(one)) && !exports.includes(importedName(one)),
    );
    if (supplied.length === 0 || FRAMEWORKS.includes(node.source.value))
      return route ? [{ ...spanOf(node.source), text: `"${route}"` }] : [];
    const types = supplied.filter(isHelper);
    helpers.push(...types.map(importedName));
    const others = node.specifiers.filter((one) => !supplied.includes(one));
    const lines = [
      importLine(
        types.map((one) => tree.textOf(one).replace(/^type /, "")),
        helpersFrom,
        "import type",
      ).trim(),
      narrowedImport(node, others, tree, route),
      ...supplied
        .filter(neverRuns)
        .map(({ local }) => `const ${local.name} = (_: () => unknown): void => {};`),
    ];
    return [{ ...spanOf(node), text: lines.filter((line) => line !== "").join("\n") }];
  });
  return { code: edited(tree, edits), helpers };
}
