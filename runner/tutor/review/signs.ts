// Whether an answer shows a sign (an author's condition for a remark or an approach), and on which lines.
import type { Node } from "@babel/types";
import esquery from "esquery";
import { memoised } from "../../base/memo.ts";
import type { Sign } from "../../catalog/review-guide.ts";
import { calleeName } from "../../syntax/call-chain.ts";
import type { Tree } from "../../syntax/tree.ts";
import { type Part, partsOf } from "../evidence/parts.ts";

type Estree = Parameters<typeof esquery.matches>[0];

const selectorFor = memoised(512, (source: string) => esquery.parse(source));

/** The library knows the fields of JavaScript's nodes only, and would not look inside types. */
function fieldsByType({ nodes }: Tree): Record<string, string[]> {
  const fields: Record<string, string[]> = {};
  for (const node of nodes) {
    const known = fields[node.type] ?? [];
    fields[node.type] = known;
    for (const name of Object.keys(node)) {
      const value = Reflect.get(node, name);
      if ((Array.isArray(value) || value?.type) && !known.includes(name)) known.push(name);
    }
  }
  return fields;
}

/** The node types to which a selector is limited, so that most nodes need not be tried. */
function typesOf(selector: esquery.Selector): string[] | undefined {
  if (selector.type === "identifier") return [selector.value];
  if ("right" in selector) return typesOf(selector.right);
  if (selector.type === "compound") return selector.selectors.map(typesOf).find(Boolean);
  if (selector.type !== "matches") return undefined;
  const each = selector.selectors.map(typesOf);
  return each.every((types) => types !== undefined) ? each.flat() : undefined;
}

/** Looks for signs in one answer. */
export class SignReader {
  readonly #tree: Tree;
  readonly #failed: ReadonlySet<string>;
  readonly #scopes = new Map<string, readonly Node[]>();
  #fields: Record<string, string[]> | undefined;
  #parts: Part[] | undefined;

  /** `failed` names the checks of review.test.ts that the answer fails. */
  constructor(tree: Tree, failed: ReadonlySet<string> = new Set()) {
    this.#tree = tree;
    this.#failed = failed;
  }

  /** The code that shows the sign: none, if it does not show. */
  placesOf({ in: name, find, matching = "", atLeast = 1, without, fails }: Sign): Node[] {
    if (fails !== undefined && !this.#failed.has(fails)) return [];
    const scope = name === undefined ? this.#tree.nodes : this.#scopeOf(name);
    if (without !== undefined && this.#select(without, scope).length > 0) return [];
    if (find === undefined) return scope.slice(0, 1);
    const pattern = new RegExp(matching);
    const found = this.#select(find, scope).filter(
      (node) => matching === "" || pattern.test(this.#tree.codeOf(node).replace(/\s+/g, " ")),
    );
    return found.length >= atLeast ? found : [];
  }

  #select(source: string, scope: readonly Node[]): Node[] {
    const selector = selectorFor(source);
    const types = typesOf(selector);
    const candidates = types ? scope.filter(({ type }) => types.includes(type)) : scope;
    if (candidates.length > 0 && /:has|:nth|-child|[~+]/.test(source))
      this.#fields ??= fieldsByType(this.#tree);
    const options = { visitorKeys: this.#fields ?? {}, fallback: () => [] };
    // Babel's nodes differ from ESTree's only in ways that the library does not depend on.
    return candidates.filter((node) =>
      esquery.matches(node as Estree, selector, this.#tree.ancestorsOf(node) as Estree[], options),
    );
  }

  /** Moving code into a function of its own hides nothing, so the scope takes in what the part relies on. */
  #scopeOf(name: string): readonly Node[] {
    const known = this.#scopes.get(name);
    if (known) return known;
    this.#parts ??= partsOf(this.#tree);
    const all = this.#parts;
    const reached = new Set(
      all.filter((part) => part.name === name || `${part.owner}.${part.name}` === name),
    );
    const scope = new Set<Node>();
    for (const { start, end, owner } of reached) {
      const [names, calls] = [new Set<string>(), new Set<string>()];
      for (const node of this.#tree.nodes) {
        if (node.type === "Program" || (node.start ?? 0) < start || (node.end ?? 0) > end) continue;
        scope.add(node);
        if (node.type === "Identifier") names.add(node.name);
        if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") continue;
        const { object, property } = node.callee;
        if (object.type === "ThisExpression" || calleeName(object) === owner)
          calls.add(this.#tree.textOf(property));
      }
      for (const part of all) {
        const isPrivate = part.nodes.every(({ type }) => !type.startsWith("Export"));
        const isUsed = part.owner ? part.owner === owner && calls.has(part.name) : names.has(part.name);
        if (isPrivate && isUsed) reached.add(part);
      }
    }
    const nodes = [...scope];
    this.#scopes.set(name, nodes);
    return nodes;
  }
}
