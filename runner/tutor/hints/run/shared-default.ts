// A list that has to start empty, and is one that the module made for all calls.

import type { Node } from "@babel/types";
import { lineOf } from "../../../syntax/nodes.ts";
import { bare, type Log } from "../../evidence/run/log.ts";
import type { Hop } from "../../evidence/run/origin.ts";
import { type Difference, holdsPart } from "../../evidence/run/printed.ts";
import { sourceOf } from "../../evidence/run/sources.ts";
import { code } from "../wording.ts";
import type { Story } from "./words.ts";

function fieldOf(object: Node | undefined, key: string | undefined, { tree }: Log): Node | undefined {
  const properties = object?.type === "ObjectExpression" ? object.properties : [];
  const field = properties.find((one) => one.type === "ObjectProperty" && tree.textOf(one.key) === key);
  return field?.type === "ObjectProperty" ? bare(field.value) : undefined;
}

/** What a constant of the module, or a field of one, is written as. */
function constantFor(node: Node, hop: Hop, log: Log): Node | undefined {
  const { tree } = log;
  const text = tree.textOf(node);
  if (tree.nodes.some((one) => one.type === "AssignmentExpression" && tree.textOf(one.left) === text))
    return undefined;
  if (node.type === "MemberExpression" && !node.computed)
    return fieldOf(constantFor(node.object, hop, log), tree.textOf(node.property), log);
  if (node.type !== "Identifier" || sourceOf(node, hop.act, log)) return undefined;
  const declarator = log.soleDeclarator(node.name);
  if (!declarator?.init) return undefined;
  const declaration = tree.parentOf(declarator);
  const isOutermost = /^(Program|Export)/.test((declaration && tree.parentOf(declaration))?.type ?? "");
  return isOutermost ? bare(declarator.init) : undefined;
}

export function tellSharedDefault(hop: Hop, { got, wanted, key }: Difference, log: Log): Story | undefined {
  const { node, act } = hop;
  if (!got.isList || wanted.text !== "[]") return undefined;
  if (log.outerCallOf(act)?.args.some(({ value }) => holdsPart(value, got))) return undefined;
  const [first, ...rest] = node.type === "ObjectExpression" ? node.properties : [];
  const isSpread = first?.type === "SpreadElement" && rest.length <= 1 && !fieldOf(node, key, log);
  const list = isSpread
    ? fieldOf(constantFor(first.argument, hop, log), key, log)
    : hop.isExact && constantFor(node, hop, log);
  if (!list || log.tree.textOf(list) !== "[]") return undefined;
  const copy = isSpread ? ", since a spread copies only the outer object" : "";
  return {
    text: `The ${code("[]")} on line ${lineOf(list)} is made only once, when the file is loaded. Line ${lineOf(node)} hands out that same array each time${copy}, so what was put into it earlier is still there.`,
    lines: [...new Set([lineOf(node), lineOf(list)])],
    isCause: true,
  };
}
