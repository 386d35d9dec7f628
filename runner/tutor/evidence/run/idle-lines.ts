// Lines that neither compute a value nor choose one. A failing run passes through them, but the fault is seldom there.

import type { Node } from "@babel/types";
import { lineOf } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import { bare } from "./log.ts";

/** A name, or an object that only gathers names and tags. */
function isPlain(expression: Node): boolean {
  const node = bare(expression);
  if (node.type !== "ObjectExpression") return node.type === "Identifier";
  return node.properties.every(
    (one) => one.type === "ObjectProperty" && (isPlain(one.value) || one.value.type === "StringLiteral"),
  );
}

function isIdle(node: Node, tree: Tree): boolean {
  if (node.type === "ReturnStatement") return node.argument?.type === "Identifier";
  if (node.type === "VariableDeclaration")
    return (
      tree.parentOf(node)?.type === "BlockStatement" &&
      node.declarations.every(({ init }) => init && tree.textOf(init) === "[]")
    );
  const call = node.type === "ExpressionStatement" ? node.expression : undefined;
  return (
    call?.type === "CallExpression" &&
    tree.textOf(call.callee).endsWith(".push") &&
    call.arguments.every(isPlain)
  );
}

export function withoutIdle(lines: readonly number[], tree: Tree | undefined): number[] {
  return lines.filter((line) => {
    const statements = tree?.nodes.filter(
      (node) => lineOf(node) === line && /Statement$|Declaration$/.test(node.type),
    );
    return !tree || !statements?.length || !statements.every((node) => isIdle(node, tree));
  });
}
