// A test file with no `test` in it is never run. Its checks are its type assertions, as type-challenges writes them.
import type { Node } from "@babel/types";
import { clip, printable } from "../../base/printable.ts";
import { boundNames, type Span, spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";

export interface TypeCheck extends Span {
  readonly name: string;
  readonly node: Node;
}

/** What nothing else refers to can only be there to be checked. */
function assertionsIn(statement: Node, tree: Tree): Node[] {
  const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
  if (!node || node.type === "ImportDeclaration" || node.type === "EmptyStatement") return [];
  const { start, end } = spanOf(node);
  const names = boundNames(node);
  const isUsed = tree.nodes.some(
    (other) =>
      other.type === "Identifier" &&
      names.includes(other.name) &&
      (spanOf(other).end <= start || spanOf(other).start >= end),
  );
  const isAlias = node.type === "TSTypeAliasDeclaration";
  if (isUsed || (node.type.startsWith("TS") && !isAlias)) return [];
  return isAlias && node.typeAnnotation.type === "TSTupleType"
    ? node.typeAnnotation.elementTypes
    : [statement];
}

/** A visible check is named by its code, and a hidden one by its number. */
export function typeChecksIn(tree: Tree, hidden: boolean): TypeCheck[] {
  const directives = (tree.file.comments ?? []).filter(({ value }) => value.includes("@ts-expect-error"));
  return tree.file.program.body
    .flatMap((statement) => assertionsIn(statement, tree))
    .map((node, index) => {
      const directive = directives.find(({ loc }) => loc?.end.line === (node.loc?.start.line ?? 0) - 1);
      const code = printable(clip(tree.codeOf(node).replace(/\s+/g, " ").replace(/;$/, ""), 120));
      const name = hidden ? `type check ${index + 1}` : `${directive ? "does not compile: " : ""}${code}`;
      return { name, node, start: spanOf(directive ?? node).start, end: spanOf(node).end };
    });
}
