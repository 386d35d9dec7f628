// Small questions about an answer's code, and how to quote it in a sentence.
import type { Node } from "@babel/types";
import { code } from "../../../base/markdown-code.ts";
import { clip } from "../../../base/printable.ts";
import { boundNames, childrenOf, type FunctionNode, isFunction } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";

const LONGEST_QUOTE = 70;

/** A template tag that puts each node in as quoted code, and each string as it is. */
export type Say = (words: TemplateStringsArray, ...values: (Node | string | number)[]) => string;

/** Without the line breaks before the dots of a chain of calls, which would be quoted as spaces. */
export function unbroken(text: string): string {
  return text.replace(/\s*\n\s*(?=\??\.[\w#$])/g, "");
}

export function sayFor(tree: Tree): Say {
  const quoted = (value: Node | string | number): string =>
    typeof value === "object"
      ? code(clip(unbroken(tree.codeOf(value)).replace(/\s+/g, " "), LONGEST_QUOTE))
      : `${value}`;
  return (words, ...values) => String.raw({ raw: words }, ...values.map(quoted));
}

export function functionAround(node: Node, tree: Tree): FunctionNode | undefined {
  return tree.ancestorsOf(node).find(isFunction);
}

/** The nodes below `root` that are not in a function of their own. */
export function ownNodes(root: Node): Node[] {
  const nodes = childrenOf(root);
  for (const node of nodes) if (!isFunction(node)) nodes.push(...childrenOf(node));
  return nodes;
}

export interface MethodCall {
  readonly object: Node;
  readonly name: string;
  readonly args: readonly Node[];
}

export function methodCall(node: Node | null | undefined): MethodCall | undefined {
  if (node?.type !== "CallExpression" && node?.type !== "OptionalCallExpression") return undefined;
  const { callee } = node;
  if (!("computed" in callee) || callee.computed || callee.property.type !== "Identifier") return undefined;
  return { object: callee.object, name: callee.property.name, args: node.arguments };
}

/** Without `as`, `satisfies` and `!`, which do nothing when the code runs. */
export function bare(node: Node): Node {
  return /^TS(As|Satisfies|NonNull)Expression$/.test(node.type) && "expression" in node
    ? bare(node.expression as Node)
    : node;
}

export function isComparison(node: Node | undefined): boolean {
  return node?.type === "BinaryExpression" && /^([<>]=?|[!=]==?)$/.test(node.operator);
}

/** The parameter or declarator that introduces the variable `name`, as seen from `node`. */
export function declarationOf(name: string, node: Node, tree: Tree): Node | undefined {
  const declarators = (one: Node): Node[] =>
    one.type === "VariableDeclaration"
      ? one.declarations
      : one.type === "ExportNamedDeclaration" && one.declaration
        ? declarators(one.declaration)
        : one.type === "FunctionDeclaration"
          ? [one]
          : [];
  for (const scope of tree.ancestorsOf(node)) {
    const declared = isFunction(scope) ? scope.params : childrenOf(scope).flatMap(declarators);
    const found = declared.find((one) => boundNames(one).includes(name));
    if (found) return found;
  }
  return undefined;
}

/** What the answer stores in a variable or field, where it declares it or assigns to it. */
export function valuesOf(place: Node, tree: Tree): Node[] {
  const name = tree.textOf(place);
  const declared = declarationOf(name, place, tree);
  return tree.nodes.flatMap((node) => {
    if (node.type === "VariableDeclarator") return (node === declared && node.init) || [];
    if (node.type === "AssignmentExpression") return tree.textOf(node.left) === name ? node.right : [];
    const isField = node.type === "ClassProperty" || node.type === "ClassPrivateProperty";
    return (isField && `this.${tree.textOf(node.key)}` === name && node.value) || [];
  });
}

/** Whether the answer has a method or a field of its own by this name, which then need not mean the built-in. */
export function definesMember(name: string, tree: Tree): boolean {
  return tree.nodes.some(
    (node) =>
      /^(Class|ObjectMethod|TS\w+Signature)/.test(node.type) &&
      "key" in node &&
      tree.textOf(node.key) === name,
  );
}

/** What a learner would call the function: its quoted name, or else "the function". */
export function nameOfFunction(node: Node | undefined, tree: Tree): string {
  const parent = node && tree.parentOf(node);
  const name = [node, parent].map((one) => one && (("id" in one && one.id) || ("key" in one && one.key)));
  const found = name[0] || (parent?.type !== "ClassBody" && name[1]);
  return found ? code(tree.textOf(found)) : "the function";
}
