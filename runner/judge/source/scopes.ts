import type { Identifier, Node } from "@babel/types";
import { childrenOf, identifiersIn, namesDeclaredBy } from "../../base/syntax.ts";

/** The parameter or statement by which `scope` itself declares `name`. */
function declaredIn(scope: Node, name: string): Node | undefined {
  if (scope.type === "CatchClause") {
    return scope.param && identifiersIn(scope.param).has(name) ? scope.param : undefined;
  }
  if ("params" in scope && "body" in scope) {
    return scope.params.find((param) =>
      param.type === "Identifier" ? param.name === name : identifiersIn(param).has(name),
    );
  }
  return /^(Program|BlockStatement|SwitchCase|For\w*Statement)$/.test(scope.type)
    ? childrenOf(scope).find((child) => namesDeclaredBy(child).includes(name))
    : undefined;
}

/** What surrounds each node of a file, and so what a name means where it stands. */
export class Scopes {
  /** Every node of the file, outermost first. */
  readonly nodes: readonly Node[];
  readonly #parents = new Map<Node, Node>();

  constructor(root: Node) {
    const nodes = [root];
    for (const node of nodes) {
      for (const child of childrenOf(node)) {
        this.#parents.set(child, node);
        nodes.push(child);
      }
    }
    this.nodes = nodes;
  }

  parentOf(node: Node): Node | undefined {
    return this.#parents.get(node);
  }

  /** Undefined for a global. */
  declarationOf(identifier: Identifier): Node | undefined {
    for (let scope = this.parentOf(identifier); scope; scope = this.parentOf(scope)) {
      const declaration = declaredIn(scope, identifier.name);
      if (declaration) return declaration;
    }
    return undefined;
  }

  /** The other places where the name that `declared` introduces stands for the same thing. */
  usesOf(declared: Identifier): Identifier[] {
    const declaration = this.declarationOf(declared);
    return this.nodes.filter(
      (node): node is Identifier =>
        node.type === "Identifier" &&
        node !== declared &&
        node.name === declared.name &&
        this.declarationOf(node) === declaration,
    );
  }
}
