// Rewrites a test file and its answers from the conventions of other courses to those of a pack.
import { clip } from "../base/printable.ts";
import { boundNames, identifiersIn, spanOf } from "../base/syntax.ts";
import { Tree } from "../base/tree.ts";
import { VITEST_NAMES } from "../judge/index.ts";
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

function asTest(statement: TopStatement, tree: Tree, definer: string): Edit {
  const { node, declaration, start, end, declares, isRefused } = statement;
  const code = tree.text.slice(start, spanOf(node).start) + tree.textOf(declaration);
  const summary = clip(tree.codeOf(declaration).replace(/\s+/g, " "), 120);
  const test = (name: string, body: string): Edit => {
    const head = /\bawait\b/.test(body) ? "async ()" : "()";
    return { start, end, text: `${definer}(${JSON.stringify(name)}, ${head} => {\n${indented(body)}\n});` };
  };
  if (declaration.type === "TSTypeAliasDeclaration" && !isRefused) return test("the types are right", code);
  if (assertsAtOnce(statement, tree) && !isRefused) return test(summary, code);
  const subject = declares[0] === undefined ? "" : ` in ${declares[0]}`;
  const body = `const neverCalled = ${/\bawait\b/.test(code) ? "async " : ""}() => {\n${indented(code)}\n};`;
  return test(isRefused ? `does not compile: ${summary}` : `the types${subject} are right`, body);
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

/** Where compiling is the whole task, this keeps an answer from compiling by being empty. */
export function testsOfPresence(starter: string, reference: string): string {
  const shared = new Set(declaredIn(starter));
  const lines = topStatements(Tree.of(reference)).flatMap(({ declaration, declares }) => {
    const isValue = /^(Variable|Function|Class)Declaration$/.test(declaration.type);
    return declares.filter((name) => isValue && shared.delete(name)).map((name) => `typeof ${name}`);
  });
  return lines.length > 0
    ? `test("the answer keeps its declarations", () => {\n  type kept = [${lines.join(", ")}];\n});\n`
    : "";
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
