import type { Node } from "@babel/types";

/** `test` for `test(…)`, `test.each` for `test.each(…)(…)`. */
export function calleeName(node: Node): string | undefined {
  if (node.type === "Identifier") return node.name;
  if (node.type === "CallExpression") return calleeName(node.callee);
  if (node.type === "TaggedTemplateExpression") return calleeName(node.tag);
  if (node.type !== "MemberExpression" || node.property.type !== "Identifier") return undefined;
  return `${calleeName(node.object)}.${node.property.name}`;
}
