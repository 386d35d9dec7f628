import { getTokenAtPosition, isTypeNode, type Node, type SourceFile } from "typescript/ast";
import type { Span } from "../../syntax/nodes.ts";
import { pathOf, type Question } from "./session.ts";
import { show } from "./type-assertion.ts";

/** The innermost node that covers the span. */
export function nodeAt(file: SourceFile, { start, end }: Span): Node {
  let node: Node = getTokenAtPosition(file, start);
  while (node.end < end && node.parent) node = node.parent;
  return node;
}

/** Asks for the type, as text, of the expression or the written type at each span of the file `name`. */
export function typesAt(name: string, spans: readonly Span[]): Question<string[]> {
  return async ({ project: { checker }, syntaxOf }) => {
    const file = await syntaxOf(pathOf(name));
    if (!file) return [];
    return Promise.all(
      spans.map(async (span) => {
        const node = nodeAt(file, span);
        const type = isTypeNode(node) ? checker.getTypeFromTypeNode(node) : checker.getTypeAtLocation(node);
        return show(checker, await type);
      }),
    );
  };
}
