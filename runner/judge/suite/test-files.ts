// What can be known of an exercise's test files without running them.
import type { Node } from "@babel/types";
import { messageOf, PackError } from "../../base/kata-error.ts";
import type { Exercise } from "../../catalog/schemas.ts";
import { VITEST_NAMES } from "../../sandbox/declarations/vitest-names.ts";
import { calleeName } from "../../syntax/call-chain.ts";
import { boundNames, isFunction } from "../../syntax/nodes.ts";
import { Tree } from "../../syntax/tree.ts";
import type { Sources } from "../compiler/compiler.ts";
import { dataImports } from "../rules/rules.ts";
import { findUnsupported } from "./unsupported.ts";

export interface TestSource {
  readonly name: string;
  /** Its path within the pack. */
  readonly path: string;
  readonly source: string;
  readonly hidden: boolean;
  readonly tree: Tree;
  /** False for a file that defines no test, and so can hold only type assertions. */
  readonly runs: boolean;
  /** The line that imports what the file takes from Vitest's globals, or nothing. */
  readonly globalsImport: string;
}

const DEFINERS = ["describe", "suite", "test", "it"];

export function testImports({ id, given, data, hiddenData }: Exercise, isHidden: boolean): string[] {
  return [
    "vitest",
    "fast-check",
    "kata/properties",
    "kata/types",
    `./${id}`,
    ...(given === undefined ? [] : ["./given"]),
    ...dataImports({ ...data, ...(isHidden && hiddenData) }),
  ];
}

function namesBoundBy(node: Node): string[] {
  if (node.type === "ImportDeclaration") return node.source.value === "vitest" ? [] : boundNames(node);
  if (node.type === "VariableDeclaration") return boundNames(node);
  return isFunction(node) ? [...boundNames(node), ...node.params.flatMap(boundNames)] : [];
}

/** The file, or all that is wrong with it. */
function readTests(exercise: Exercise, hidden: boolean, source: string): TestSource | string[] {
  const name = hidden ? "hidden.test.ts" : "examples.test.ts";
  const path = `${hidden ? "solutions" : "exercises"}/${exercise.track}/${exercise.id}/${name}`;
  let tree: Tree;
  try {
    tree = Tree.of(source);
  } catch (error) {
    return [`${path}: ${messageOf(error)}. Fix the syntax at that line and column.`];
  }
  const refusals = findUnsupported(
    tree,
    testImports(exercise, hidden),
    new Set(tree.nodes.flatMap(namesBoundBy)),
  );
  const problems = refusals
    .sort((a, b) => (a.at.start ?? 0) - (b.at.start ?? 0))
    .map(({ at, problem }) => `${path}:${at.loc?.start.line}: ${problem}`);
  if (problems.length > 0) return [...new Set(problems)];

  const called = new Set(
    tree.nodes.map((node) => node.type === "CallExpression" && calleeName(node)?.split(".")[0]),
  );
  const topNames = tree.file.program.body.flatMap(boundNames);
  const globals = VITEST_NAMES.filter((one) => called.has(one) && !topNames.includes(one));
  const definers = tree.nodes.flatMap((node) =>
    node.type === "ImportSpecifier" && DEFINERS.includes(calleeName(node.imported) ?? "")
      ? node.local.name
      : [],
  );
  const usesDefiner = (node: Node): boolean =>
    node.type === "Identifier" &&
    definers.includes(node.name) &&
    tree.parentOf(node)?.type !== "ImportSpecifier";
  const runs = tree.nodes.some(usesDefiner) || globals.some((one) => DEFINERS.includes(one));
  const globalsImport = globals.length > 0 ? `import { ${globals.join(", ")} } from "vitest";` : "";
  return { name, path, source, hidden, tree, runs, globalsImport };
}

/** The visible file first. Throws a PackError that lists all that the judge cannot run as Vitest would. */
export function testFilesOf(exercise: Exercise): readonly TestSource[] {
  const { examples, hidden } = exercise;
  const read = [
    readTests(exercise, false, examples),
    ...(hidden === undefined ? [] : [readTests(exercise, true, hidden)]),
  ];
  const files = read.filter((file) => "tree" in file);
  if (files.length < read.length)
    throw new PackError(read.flatMap((file) => ("tree" in file ? [] : file)).join("\n"));
  return files;
}

/** The files that lie beside an answer when it is judged, by name. An import at the end moves no other line. */
export function sourcesBeside(exercise: Exercise, files: readonly TestSource[]): Sources {
  const tests = files.map(({ name, source, globalsImport }) => [
    name,
    globalsImport === "" ? source : `${source}\n${globalsImport}\n`,
  ]);
  return {
    ...(exercise.given !== undefined && { "given.ts": exercise.given }),
    ...exercise.data,
    ...exercise.hiddenData,
    ...Object.fromEntries(tests),
  };
}
