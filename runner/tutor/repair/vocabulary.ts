import type { Node } from "@babel/types";
import { distance } from "fastest-levenshtein";
import { boundNames } from "../../syntax/nodes.ts";
import { typesIn, valuesIn } from "../../syntax/scopes.ts";
import type { Tree } from "../../syntax/tree.ts";

export function isMisspelling(a: string, b: string): boolean {
  return a.length > 3 && distance(a.toLowerCase(), b.toLowerCase()) <= 2;
}

/** The names and literals that the learner may have meant to write. */
export class Vocabulary {
  readonly #tree: Tree;
  readonly #mentions = new Map<string, number>();
  /** The keys and members that the answer and the given code name. */
  readonly members: readonly string[];
  /** The short texts of the answer and the given code, as written. */
  readonly strings: readonly string[];
  /** The words of what the failing checks wanted. */
  readonly wanted: readonly string[];
  /** All that the failing checks said. */
  readonly heard: string;

  constructor(tree: Tree, given: Tree | undefined, wanted: string, heard: string) {
    this.#tree = tree;
    for (const node of tree.nodes) {
      const name = node.type === "Identifier" || node.type === "TSTypeParameter" ? node.name : undefined;
      if (name) this.#mentions.set(name, (this.#mentions.get(name) ?? 0) + 1);
    }
    const distinct = (pick: (node: Node, within: Tree) => string | false, trees = [tree]): string[] => [
      ...new Set(trees.flatMap((within) => within.nodes.flatMap((node) => pick(node, within) || []))),
    ];
    this.members = distinct(
      (node, within) => {
        if (node.type === "TSParameterProperty") return boundNames(node).join();
        const name =
          "key" in node ? node.key : node.type === "MemberExpression" && within === tree && node.property;
        const isBuiltIn =
          node.type === "MemberExpression" && /^([A-Z]\w*|fc)$/.test(within.textOf(node.object));
        return (
          name &&
          !isBuiltIn &&
          !("computed" in node && node.computed) &&
          /^#?[\w$]+$/.test(within.textOf(name)) &&
          within.textOf(name)
        );
      },
      given ? [tree, given] : [tree],
    );
    this.strings = distinct(
      (node, within) =>
        node.type === "StringLiteral" && /^[\w -]{0,20}$/.test(node.value) && within.textOf(node),
      given ? [tree, given] : [tree],
    );
    this.wanted = [...new Set(wanted.replace(/\\\w/g, " ").match(/[\w-]+/g))];
    this.heard = heard;
  }

  /** The variables in scope at `node`, each with the number of scopes that lie between. */
  valuesAt(node: Node): Map<string, number> {
    return this.#inScope(node, valuesIn);
  }

  typesAt(node: Node): Map<string, number> {
    // Only its spelling tells whether an import is a type.
    return this.#inScope(node, (scope) =>
      typesIn(scope).filter((name) => scope.type !== "Program" || /^[A-Z]/.test(name)),
    );
  }

  /** A name that is declared and never used is likely the one that was meant. */
  isUnused(name: string): boolean {
    return this.#mentions.get(name) === 1;
  }

  #inScope(node: Node, namesIn: (scope: Node) => string[]): Map<string, number> {
    const found = new Map<string, number>();
    const scopes = this.#tree.ancestorsOf(node).map((scope) => ({ scope, names: namesIn(scope) }));
    for (const [depth, { scope, names }] of scopes.filter(({ names }) => names.length > 0).entries()) {
      for (const name of names)
        if (!found.has(name)) found.set(name, scope.type === "Program" ? 3 : Math.min(depth, 2));
    }
    return found;
  }
}
