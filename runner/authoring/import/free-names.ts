// Which names a piece of code takes from outside itself. A local variable or a property of the same name is not one.
import type { Node } from "@babel/types";
import { descendants } from "../../syntax/nodes.ts";
import { typesIn, valuesIn } from "../../syntax/scopes.ts";
import type { Tree } from "../../syntax/tree.ts";

/** A property, a label or a parameter of a function type, none of which is looked up in a scope. */
function isLabel(node: Node, parent: Node): boolean {
  if ("computed" in parent && parent.computed) return false;
  if (parent.type === "TSQualifiedName") return parent.right === node;
  if ("parameters" in parent) return parent.parameters.some((one) => one === node);
  return Object.entries(parent).some(
    ([field, value]) => value === node && /^(key|property|label)$/.test(field),
  );
}

function declares(scope: Node, name: string): boolean {
  return scope.type !== "Program" && (valuesIn(scope).includes(name) || typesIn(scope).includes(name));
}

/** The identifiers under `root` that stand for something at the top of the file, or for a global. */
export function freeIdentifiers(root: Node, tree: Tree): Extract<Node, { type: "Identifier" }>[] {
  return descendants(root)
    .filter((node) => node.type === "Identifier")
    .filter((node) => {
      const ancestors = tree.ancestorsOf(node);
      const [parent] = ancestors;
      if (!parent || isLabel(node, parent) || ("id" in parent && parent.id === node)) return false;
      return !ancestors.some((scope) => scope.type === "ImportDeclaration" || declares(scope, node.name));
    });
}

export function freeNames(root: Node, tree: Tree): Set<string> {
  return new Set(freeIdentifiers(root, tree).map(({ name }) => name));
}
