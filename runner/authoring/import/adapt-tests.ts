// Rewrites a test file and its answers from the conventions of other courses to those of a pack.
import { clip } from "../../base/printable.ts";
import { VITEST_NAMES } from "../../sandbox/declarations/vitest-names.ts";
import { boundNames, identifiersIn, spanOf } from "../../syntax/nodes.ts";
import { Tree } from "../../syntax/tree.ts";
import { adaptImports, type Destination } from "./adapt-imports.ts";
import {
  definesTests,
  isReferredTo,
  NEVER_RUNS,
  type TopStatement,
  TYPE_HELPER,
  topStatements,
} from "./assertions.ts";
import { type Edit, edited } from "./edited.ts";
import { freeNames } from "./free-names.ts";
import { fromJest } from "./from-jest.ts";
import { importedName, importLine, importsOf, isImport } from "./import-lines.ts";

export interface AdaptedTests {
  readonly code: string;
  /** The names that it takes from the answer. */
  readonly needs: readonly string[];
}

const indented = (code: string): string => code.replace(/^(?=.)/gm, "  ");

function declaredIn(source: string): string[] {
  return Tree.of(source)
    .file.program.body.filter((node) => !isImport(node))
    .flatMap(boundNames);
}

/** `expect(…)`, as against `expect.extend(…)`. */
function assertsAtOnce({ node, tools }: TopStatement, tree: Tree): boolean {
  const isAssertion = /^(await )?(expect(\.soft)?[(<]|assert\b)/.test(tree.textOf(node));
  return isAssertion && (tools.has("expect") || tools.has("assert"));
}

function summaryOf(code: string): string {
  return clip(code.replace(/\s+/g, " "), 120);
}

function testOf(definer: string, name: string, body: string): string {
  const head = /\bawait\b/.test(body) ? "async ()" : "()";
  return `${definer}(${JSON.stringify(name)}, ${head} => {\n${indented(body)}\n});`;
}

function neverCalled(code: string): string {
  return `const neverCalled = ${/\bawait\b/.test(code) ? "async " : ""}() => {\n${indented(code)}\n};`;
}

function asTest(statement: TopStatement, tree: Tree, definer: string): Edit {
  const { node, declaration, start, end, declares, isRefused } = statement;
  const code = tree.text.slice(start, spanOf(node).start) + tree.textOf(declaration);
  const summary = summaryOf(tree.codeOf(declaration));
  const test = (name: string, body: string): Edit => ({ start, end, text: testOf(definer, name, body) });
  if (declaration.type === "TSTypeAliasDeclaration" && !isRefused) return test("the types are right", code);
  if (assertsAtOnce(statement, tree) && !isRefused) return test(summary, code);
  const subject = declares[0] === undefined ? "" : ` in ${declares[0]}`;
  return test(
    isRefused ? `does not compile: ${summary}` : `the types${subject} are right`,
    neverCalled(code),
  );
}

/** Beside tests, an assertion at the top of the file would earn no point, and alone an `expect` would never run. */
function assertionsAsTests(tree: Tree): Edit[] {
  const statements = topStatements(tree);
  if (!statements.some((one) => definesTests(one) || assertsAtOnce(one, tree))) return [];
  const isOfTypes = ({ assertsType, directiveLine, tools }: TopStatement): boolean =>
    tools.size === 0
      ? assertsType || directiveLine !== undefined
      : [...tools.keys()].every((name) => ["expectTypeOf", "assertType", NEVER_RUNS].includes(name));
  const loose = statements.filter(
    (one) =>
      !("declare" in one.node && one.node.declare) &&
      !isReferredTo(one, statements) &&
      (isOfTypes(one) || assertsAtOnce(one, tree)),
  );
  const isTestTaken = statements.some((one) => !loose.includes(one) && one.declares.includes("test"));
  return loose.map((one) => asTest(one, tree, isTestTaken ? "it" : "test"));
}

/** The tests with the pack's import paths, and with imports for all that they took for granted. */
export function adaptTests(
  source: string,
  reference: string,
  answer: Destination,
  given: readonly Destination[],
): AdaptedTests {
  const first = Tree.of(adaptImports(fromJest(source), [...given, answer], "kata/types").code);
  const tree = Tree.of(edited(first, assertionsAsTests(first)).trimStart());
  const own = tree.file.program.body.flatMap(boundNames);
  const lacking = [...freeNames(tree.file.program, tree)].filter((name) => !own.includes(name));
  const ofAnswer = importsOf(tree).filter(({ source }) => source.value === answer.specifier);
  const needs =
    ofAnswer.length > 0 ? [] : [...new Set(declaredIn(reference))].filter((name) => lacking.includes(name));
  const globals = lacking.filter((name) => !needs.includes(name));
  const header = [
    importLine(
      VITEST_NAMES.filter((name) => globals.includes(name)),
      "vitest",
    ),
    importLine(
      globals.filter((name) => TYPE_HELPER.test(name)),
      "kata/types",
      "import type",
    ),
    importLine(needs, answer.specifier),
  ];
  return {
    code: header.join("") + tree.text,
    needs: [...needs, ...ofAnswer.flatMap(({ specifiers }) => specifiers.map(importedName))],
  };
}

/** The tests, and after them a check for each of `examples`, which must compile and is never run. */
export function withExamples(tests: string, examples: readonly string[]): string {
  const tree = Tree.of(tests);
  const isRun = topStatements(tree).some((one) => definesTests(one) || assertsAtOnce(one, tree));
  const checks = examples.map((code) =>
    isRun ? testOf("test", `compiles: ${summaryOf(code)}`, neverCalled(code)) : code,
  );
  return checks.length > 0 ? `${[tests.trimEnd(), ...checks].join("\n\n")}\n` : tests;
}

/** An answer that was a plain script gets the exports that the tests need. */
export function withExports(source: string, needs: readonly string[]): string {
  const tree = Tree.of(source);
  const { body } = tree.file.program;
  const listed = body.flatMap((node) =>
    node.type === "ExportNamedDeclaration" ? node.specifiers.flatMap((one) => [...identifiersIn(one)]) : [],
  );
  const edits = body.flatMap((node): Edit[] => {
    const [name] = boundNames(node).filter((one) => needs.includes(one) && !listed.includes(one));
    const { start, end } = spanOf(node);
    if (name === undefined || isImport(node) || node.type === "ExportNamedDeclaration") return [];
    return node.type === "ExportDefaultDeclaration"
      ? [{ start: end, end, text: `\nexport { ${name} };` }]
      : [{ start, end: start, text: "export " }];
  });
  return edited(tree, edits);
}
