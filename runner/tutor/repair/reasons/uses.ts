// What a piece of code is used for, and which names are not used at all.
import type { Node } from "@babel/types";
import { code } from "../../../base/markdown-code.ts";
import { identifiersIn, lineOf } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import { declarationOf } from "../reading/code.ts";

/** The smallest piece of code that shows what `node` is used for. */
export function useOf(node: Node, tree: Tree): Node {
  const parent = tree.parentOf(node);
  if (!parent || /Block|Program|Function|Method|If|For|While|Class/.test(parent.type)) return node;
  const isPiece = /^(PrivateName|SpreadElement|TSTypeAnnotation)$/.test(parent.type);
  const isKey = "computed" in parent && !parent.computed && "property" in parent;
  return isPiece || isKey || tree.textOf(parent) === tree.textOf(node) ? useOf(parent, tree) : parent;
}

/** A sentence about a name in `node` that the answer declares and never reads. */
export function unusedIn(node: Node, tree: Tree): string {
  const mentions = (name: string): Node[] =>
    tree.nodes.filter((one) => one.type === "Identifier" && one.name === name);
  const [only] = [...identifiersIn(node)].map(mentions).find(({ length }) => length === 1) ?? [];
  if (only?.type !== "Identifier" || !declarationOf(only.name, only, tree)) return "";
  return ` ${code(only.name)}, from line ${lineOf(only)}, is never used.`;
}
