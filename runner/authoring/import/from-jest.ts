import type { Node } from "@babel/types";
import { boundNames, descendants, spanOf } from "../../syntax/nodes.ts";
import { Tree } from "../../syntax/tree.ts";
import { type Edit, edited } from "./edited.ts";
import { freeIdentifiers } from "./free-names.ts";
import { type Import, importedName, importLine, importsOf } from "./import-lines.ts";

/** Exercism crosses out all tests but the first, for the learner to switch on one by one. */
const NAMES: Record<string, string> = { xit: "it", xtest: "test", xdescribe: "describe", jest: "vi" };
export const JEST_NAMES = Object.keys(NAMES);

const signature = (result: string, parameters: string): string => `(...args: ${parameters}) => ${result}`;

/** The older form takes a result and parameters, and the newer one a function's type. */
function mockType(name: string): (...types: string[]) => string {
  return (first, second) => {
    if (first === undefined) return name;
    const isFunctionType = second === undefined && /=>|^typeof /.test(first);
    return `${name}<${isFunctionType ? first : signature(first, second ?? "any[]")}>`;
  };
}

/** Jest's types, from their type arguments. */
const TYPES: Record<string, (...types: string[]) => string> = {
  MatcherFunction: (expected = "[]") => `Matcher<MatcherState, ${expected}>`,
  MatcherFunctionWithContext: (_, expected = "[]") => `Matcher<MatcherState, ${expected}>`,
  CustomMatcher: () => "Matcher",
  CustomMatcherResult: () => "Awaited<MatcherResult>",
  SyncExpectationResult: () => "Awaited<MatcherResult>",
  AsyncExpectationResult: () => "Promise<Awaited<MatcherResult>>",
  ExpectationResult: () => "MatcherResult",
  MatcherContext: () => "MatcherState",
  MatcherUtils: () => "MatcherState",
  MatcherState: () => "MatcherState",
  Mock: mockType("Mock"),
  SpyInstance: mockType("MockInstance"),
  Spied: mockType("MockInstance"),
  SpiedFunction: mockType("MockInstance"),
  Mocked: (type) => `Mocked<${type}>`,
  MockedClass: (type) => `MockedClass<${type}>`,
  MockedFunction: (type) => `MockedFunction<${type}>`,
  MockedObject: (type) => `MockedObject<${type}>`,
};
const VITEST_TYPE = /\b(Matcher(State|Result)?|Mock(Instance|ed(Class|Function|Object)?)?)\b/g;

const isOfJest = ({ source }: Import): boolean =>
  ["@jest/globals", "expect", "jest-mock"].includes(source.value);

/** Jest declares the types of a test's own matchers in other places than Vitest does. */
function matcherTypes(statement: Node, tree: Tree): Edit[] {
  if (statement.type !== "TSModuleDeclaration" || /^.vitest.$/.test(tree.textOf(statement.id))) return [];
  const declared = descendants(statement).find(
    (node) => node.type === "TSInterfaceDeclaration" && node.id.name === "Matchers",
  );
  if (declared?.type !== "TSInterfaceDeclaration") return [];
  const members = declared.body.body
    .map((member) => `    ${tree.textOf(member).replace(/\bR\b/g, "void")}\n`)
    .join("");
  return [
    {
      ...spanOf(statement),
      text: `declare module "vitest" {\n  interface Matchers<T = any> {\n${members}  }\n}`,
    },
  ];
}

/** The outermost of Jest's types, since edits must not overlap. */
function typeEdits(tree: Tree): Edit[] {
  const imported = importsOf(tree)
    .filter(isOfJest)
    .flatMap(({ specifiers }) => specifiers);
  const edits = tree.nodes.flatMap((node): Edit[] => {
    if (node.type !== "TSTypeReference") return [];
    const written = tree.textOf(node.typeName);
    const specifier = imported.find(({ local }) => local.name === written);
    // Inside `namespace jest`, this one goes without its prefix.
    const name = specifier
      ? importedName(specifier)
      : /^(?:jest\.|(?=CustomMatcherResult$))(\w+)$/.exec(written)?.[1];
    const convert = name !== undefined && Object.hasOwn(TYPES, name) ? TYPES[name] : undefined;
    const types = node.typeParameters?.params.map((one) => tree.textOf(one)) ?? [];
    return convert ? [{ ...spanOf(node), text: convert(...types) }] : [];
  });
  return edits.filter((edit) => !edits.some(({ start, end }) => start < edit.start && edit.end <= end));
}

function callEdits(tree: Tree): Edit[] {
  const own = tree.file.program.body
    .filter((node) => node.type !== "ImportDeclaration" || !isOfJest(node))
    .flatMap(boundNames);
  return freeIdentifiers(tree.file.program, tree).flatMap((node): Edit[] => {
    const parent = tree.parentOf(node);
    if (own.includes(node.name) || (parent?.type !== "CallExpression" && parent?.type !== "MemberExpression"))
      return [];
    const edits = Object.hasOwn(NAMES, node.name) ? [{ ...spanOf(node), text: NAMES[node.name] ?? "" }] : [];
    if (parent.type !== "MemberExpression") return edits;
    const member = `${node.name}.${tree.textOf(parent.property)}`;
    if (/^x?(it|test)\.failing$/.test(member)) edits.push({ ...spanOf(parent.property), text: "fails" });
    const call = tree.parentOf(parent);
    const generics =
      member === "jest.fn" && call?.type === "CallExpression" ? call.typeParameters : undefined;
    const [result, parameters] = generics?.params.map((one) => tree.textOf(one)) ?? [];
    if (generics && result && parameters)
      edits.push({ ...spanOf(generics), text: `<${signature(result, parameters)}>` });
    return edits;
  });
}

/** A Jest test file in Vitest's words, less its import of the functions. */
export function fromJest(source: string): string {
  let tree = Tree.of(source);
  const types = new Set<string>();
  // One type may be an argument of another.
  for (let depth = 0; depth < 2; depth++) {
    const edits = typeEdits(tree);
    for (const { text } of edits) for (const [name] of text.matchAll(VITEST_TYPE)) types.add(name);
    tree = Tree.of(edited(tree, edits));
  }
  tree = Tree.of(edited(tree, callEdits(tree)));
  const code = edited(tree, [
    ...importsOf(tree)
      .filter(isOfJest)
      .map((node) => ({ ...spanOf(node), text: "" })),
    ...tree.file.program.body.flatMap((statement) => matcherTypes(statement, tree)),
  ]);
  return importLine([...types], "vitest", "import type") + code.trimStart();
}
