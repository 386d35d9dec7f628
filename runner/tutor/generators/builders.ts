// The learner's own functions that stand between what a generator draws and what a law is given.
import type { Node } from "@babel/types";
import { boundNames, contains, descendants, isFunction, lineOf, spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import { code } from "../hints/wording.ts";
import { declarationOf, methodCall } from "../repair/reading/code.ts";

export interface Builder {
  /** As it is called in a sentence. */
  readonly name: string;
  /** Where it first works something out. */
  readonly line: number;
}

function isFastCheck(node: Node, tree: Tree): boolean {
  const call = methodCall(node);
  return !!call && (tree.textOf(call.object) === "fc" || isFastCheck(call.object, tree));
}

/** To pack values into a list, an object or a given class changes none of them. */
function builderOf(name: string, own: Node, tree: Tree): Builder[] {
  const operation = descendants(own).find(
    (one) => /^(Binary|Update)Expression$/.test(one.type) || (methodCall(one) && !isFastCheck(one, tree)),
  );
  return operation ? [{ name, line: lineOf(operation) }] : [];
}

/** If `node` is a `map` or a `chain`: the helpers that it uses, then its callback. */
export function buildersOf(node: Node, tree: Tree): Builder[] {
  const call = methodCall(node);
  const [callback] = call?.args ?? [];
  if (!call || !callback || !/^(map|chain)$/.test(call.name)) return [];
  const used = new Set([callback]);
  for (const user of used)
    for (const one of [user, ...descendants(user)]) {
      const declared = one.type === "Identifier" ? declarationOf(one.name, one, tree) : undefined;
      const value = declared?.type === "VariableDeclarator" ? declared.init : declared;
      if (declared && value && isFunction(value)) used.add(declared);
    }
  return [
    ...[...used].slice(1).flatMap((helper) => builderOf(code(boundNames(helper).join()), helper, tree)),
    ...builderOf(`your ${code(call.name)}`, callback, tree),
  ];
}

/** What the draws go through, if a generator of fast-check's is called at `offset`. */
export function buildersAfter(offset: number, tree: Tree): Builder[] {
  const holds = (node: Node): boolean => contains(spanOf(node), offset);
  const [source] = tree.nodes
    .filter((node) => holds(node) && (isFunction(node) || /^(Call|New)Expression$/.test(node.type)))
    .sort((a, b) => tree.textOf(a).length - tree.textOf(b).length);
  if (!source || !isFastCheck(source, tree)) return [];
  const reached = new Set([source]);
  const builders: Builder[] = [];
  for (const node of reached) {
    const parent = tree.parentOf(node);
    if (node.type === "VariableDeclarator" || node.type === "FunctionDeclaration") {
      for (const use of tree.nodes)
        if (use.type === "Identifier" && declarationOf(use.name, use, tree) === node) reached.add(use);
    } else if (parent) {
      if (parent.type === "CallExpression" && parent.callee === node)
        builders.push(...buildersOf(parent, tree));
      reached.add(parent);
    }
  }
  return [...new Map(builders.map((one) => [one.line, one])).values()];
}
