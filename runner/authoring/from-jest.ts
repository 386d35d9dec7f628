import type { Node } from "@babel/types";
import { boundNames, descendants, spanOf } from "../base/syntax.ts";
import { Tree } from "../base/tree.ts";
import { type Edit, edited } from "./edited.ts";

/** Exercism crosses out all tests but the first, for the learner to switch on one by one. */
const NAMES: Record<string, string> = { xit: "it", xtest: "test", xdescribe: "describe", jest: "vi" };
const MATCHER_RESULT = /\b(jest\.)?CustomMatcherResult\b/g;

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

/** A Jest test file in Vitest's words, less its import of them. */
export function fromJest(source: string): string {
  const tree = Tree.of(source);
  const { body } = tree.file.program;
  const isOfJest = (node: Node): boolean =>
    node.type === "ImportDeclaration" && node.source.value === "@jest/globals";
  const own = body.filter((node) => !isOfJest(node)).flatMap(boundNames);
  const renames = tree.nodes.flatMap((node): Edit[] => {
    if (node.type !== "Identifier" || !Object.hasOwn(NAMES, node.name) || own.includes(node.name)) return [];
    const parent = tree.parentOf(node);
    const isHead =
      parent?.type === "CallExpression"
        ? parent.callee === node
        : parent?.type === "MemberExpression" && parent.object === node;
    return isHead ? [{ ...spanOf(node), text: NAMES[node.name] ?? "" }] : [];
  });
  return edited(tree, [
    ...renames,
    ...body.filter(isOfJest).map((node) => ({ ...spanOf(node), text: "" })),
    ...body.flatMap((statement) => matcherTypes(statement, tree)),
  ]).replace(MATCHER_RESULT, "{ pass: boolean; message(): string }");
}
