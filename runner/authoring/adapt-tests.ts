// Rewrites a test file and its answers from the conventions of other courses to those of a pack.
import { basename } from "node:path";
import type { Node, Statement } from "@babel/types";
import { boundNames, identifiersIn, type Span, spanOf } from "../base/syntax.ts";
import { Tree } from "../base/tree.ts";
import { VITEST_NAMES } from "../judge/index.ts";
import { type Edit, edited } from "./edited.ts";
import { fromJest } from "./from-jest.ts";

type Import = Extract<Node, { type: "ImportDeclaration" }>;

/** The file names that the sources had, and the id that the answer will have. */
export interface Origins {
  readonly id: string;
  readonly answers: readonly string[];
  readonly given: string | undefined;
}

const TYPE_HELPER =
  /^(Expect(True|False|Extends)?|Is(True|False|Any)|Not(Equal|Any)|Equal|Alike|Debug|MergeInsertions)$/;
const FRAMEWORKS = ["vitest", "@jest/globals"];

const isImport = (node: Node): node is Import => node.type === "ImportDeclaration";
const stemOf = (path: string): string => basename(path).replace(/\.[cm]?[jt]s$/, "");
const topNames = (tree: Tree): string[] => tree.file.program.body.flatMap(boundNames);

function importsTypeHelpers(node: Import): boolean {
  return node.specifiers.length > 0 && boundNames(node).every((name) => TYPE_HELPER.test(name));
}

/** The statement with the `@ts-expect-error` that stands before it, if one does. */
function withDirective(node: Node, tree: Tree): Span & { readonly isRefused: boolean } {
  const directive = tree.file.comments?.find(
    ({ value, loc }) =>
      value.includes("@ts-expect-error") && loc?.end.line === (node.loc?.start.line ?? 0) - 1,
  );
  return {
    start: spanOf(directive ?? node).start,
    end: spanOf(node).end,
    isRefused: directive !== undefined,
  };
}

/** Some courses keep an answer and its tests in one file. */
export function splitOffTests(source: string): { answer: string; tests: string } {
  const tree = Tree.of(source);
  const { body } = tree.file.program;
  const imports = body
    .filter(isImport)
    .filter((node) => FRAMEWORKS.includes(node.source.value) || importsTypeHelpers(node));
  const tools = imports.flatMap(boundNames);
  const isOfTests = (node: Statement): boolean =>
    withDirective(node, tree).isRefused || tools.some((name) => identifiersIn(node).has(name));
  const ofTests = imports.length === 0 ? [] : body.filter(isOfTests).map((node) => withDirective(node, tree));
  if (ofTests.length === 0) return { answer: source, tests: "" };
  const answer = edited(
    tree,
    ofTests.map((span) => ({ ...span, text: "" })),
  );
  return {
    answer: `${answer.replace(/\n{3,}/g, "\n\n").trim()}\n`,
    tests: `${ofTests.map(({ start, end }) => source.slice(start, end)).join("\n\n")}\n`,
  };
}

function importEdits(tree: Tree, { id, answers, given }: Origins, isTests: boolean): Edit[] {
  const imports = tree.file.program.body.filter(isImport);
  const isGiven = ({ source }: Import): boolean =>
    given !== undefined && stemOf(source.value) === stemOf(given);
  const local = imports.filter(
    (node) => node.source.value.startsWith(".") && !isGiven(node) && !importsTypeHelpers(node),
  );
  const named = local.find(({ source }) => [id, ...answers.map(stemOf)].includes(stemOf(source.value)));
  const answer = isTests ? (named ?? local[0])?.source.value : undefined;
  return imports.flatMap((node): Edit[] => {
    const from = node.source.value;
    if (isGiven(node)) return [{ ...spanOf(node.source), text: '"./given"' }];
    if (from === answer) return [{ ...spanOf(node.source), text: `"./${id}"` }];
    if (!isTests || !importsTypeHelpers(node)) return [];
    return [{ ...spanOf(node), text: `import type { ${boundNames(node).join(", ")} } from "kata/types";` }];
  });
}

/** Beside tests, an assertion at the top of the file would earn no point, so it becomes a test too. */
function assertionsAsTests(tree: Tree): Edit[] {
  if (!/^\s*(it|test|describe)[.(]/m.test(tree.text)) return [];
  return tree.file.program.body.flatMap((node): Edit[] => {
    const { isRefused, ...span } = withDirective(node, tree);
    const isAssertion = node.type === "TSTypeAliasDeclaration" && identifiersIn(node).has("Expect");
    if (!isAssertion && !(isRefused && node.type === "ExpressionStatement")) return [];
    const code = tree.text.slice(span.start, span.end);
    const name = isRefused
      ? `does not compile: ${tree.codeOf(node).replace(/\s+/g, " ")}`
      : "the types are right";
    const body = isRefused ? `const neverCalled = () => {\n${code.replace(/^/gm, "  ")}\n};` : code;
    return [{ ...span, text: `test(${JSON.stringify(name)}, () => {\n${body.replace(/^/gm, "  ")}\n});` }];
  });
}

/** The tests with the pack's import paths, and with imports for all that they took for granted. */
export function adaptTests(
  source: string,
  reference: string,
  origins: Origins,
): { code: string; needs: string[] } {
  const first = Tree.of(fromJest(source));
  const tree = Tree.of(
    edited(first, [...importEdits(first, origins, true), ...assertionsAsTests(first)]).trimStart(),
  );
  const [used, own] = [identifiersIn(tree.file.program), topNames(tree)];
  const lacking = (names: readonly string[]): string[] =>
    [...new Set(names)].filter((name) => used.has(name) && !own.includes(name));
  const importsAnswer = tree.file.program.body.some(
    (node) => isImport(node) && node.source.value === `./${origins.id}`,
  );
  const declared = Tree.of(reference)
    .file.program.body.filter((node) => !isImport(node))
    .flatMap(boundNames);
  const needs = importsAnswer ? [] : lacking(declared);
  const globals = lacking(VITEST_NAMES).filter(
    (name) => !needs.includes(name) && new RegExp(`(?<![.\\w])${name}[.(<]`).test(tree.text),
  );
  const line = (names: string[], from: string): string =>
    names.length > 0 ? `import { ${names.join(", ")} } from "${from}";\n` : "";
  return { code: line(globals, "vitest") + line(needs, `./${origins.id}`) + tree.text, needs };
}

/** An answer that was a plain script gets the exports that the tests need. */
export function adaptAnswer(source: string, needs: readonly string[], origins: Origins): string {
  const tree = Tree.of(source);
  const { body } = tree.file.program;
  const listed = body.flatMap((node) =>
    node.type === "ExportNamedDeclaration" ? node.specifiers.flatMap((one) => [...identifiersIn(one)]) : [],
  );
  const exports = body
    .filter((node) => !/^(Import|Export)/.test(node.type))
    .filter((node) => boundNames(node).some((name) => needs.includes(name) && !listed.includes(name)))
    .map((node) => ({ start: spanOf(node).start, end: spanOf(node).start, text: "export " }));
  return edited(tree, [...importEdits(tree, origins, false), ...exports]);
}
