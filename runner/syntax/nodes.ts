import { parse } from "@babel/parser";
import type { File, Node } from "@babel/types";

/** Throws a SyntaxError with `pos` when the text cannot be parsed. Judging the rest is the compiler's job. */
export function parseTypeScript(text: string): File {
  return parse(text, {
    sourceType: "module",
    errorRecovery: true,
    attachComment: false,
    createImportExpressions: true,
    plugins: ["typescript", "decorators", "decoratorAutoAccessors"],
  });
}

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "type" in value && "start" in value;
}

/** Every check comes through here for each node, and `flat` is slow. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const value of Object.values(node)) {
    for (const child of Array.isArray(value) ? value : [value]) if (isNode(child)) children.push(child);
  }
  return children;
}

/** `root` and every node below it. Not recursive, because an answer may nest deeply. */
export function descendants(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    for (const child of childrenOf(node)) nodes.push(child);
  }
  return nodes;
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

export function lineOf(node: Node): number {
  return node.loc?.start.line ?? 1;
}

export function spanOf(node: { start?: number | null; end?: number | null }): Span {
  return { start: node.start ?? 0, end: node.end ?? 0 };
}

export function contains(span: Span, offset: number): boolean {
  return span.start <= offset && offset < span.end;
}

/** Counted from 1. */
export function lineAt(source: string, offset: number): number {
  return source.slice(0, offset).split("\n").length;
}

export function identifiersIn(root: Node): Set<string> {
  return new Set(descendants(root).flatMap((node) => (node.type === "Identifier" ? [node.name] : [])));
}

export type FunctionNode = Extract<Node, { params: unknown; body: Node }>;

export function isFunction(node: Node): node is FunctionNode {
  return "params" in node && "body" in node;
}

/** The variables that a pattern, a parameter or a declaration introduces. */
export function boundNames(node: Node | null | undefined): string[] {
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "ArrayPattern":
      return node.elements.flatMap(boundNames);
    case "ObjectPattern":
      return node.properties.flatMap(boundNames);
    case "ObjectProperty":
      return boundNames(node.value);
    case "AssignmentPattern":
      return boundNames(node.left);
    case "RestElement":
      return boundNames(node.argument);
    case "TSParameterProperty":
      return boundNames(node.parameter);
    case "VariableDeclaration":
      return node.declarations.flatMap(boundNames);
    case "ImportDeclaration":
      return node.specifiers.map(({ local }) => local.name);
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return boundNames(node.declaration);
    default:
      return node && "id" in node ? boundNames(node.id) : [];
  }
}

/** The names under which a statement exports something. */
export function namesExportedBy(statement: Node): string[] {
  if (statement.type === "ExportDefaultDeclaration") return ["default"];
  if (statement.type !== "ExportNamedDeclaration") return [];
  const listed = statement.specifiers.map(({ exported }) =>
    "name" in exported ? exported.name : exported.value,
  );
  return [...boundNames(statement), ...listed];
}
