// Marks where objects are made, and opens a class's private fields to the probe.
import type { ClassBody, Node } from "@babel/types";
import { boundNames, spanOf } from "../../syntax/nodes.ts";
import { HOOKS, type Marks } from "./marks.ts";

/** Any other call may return an object that was there before. */
const MAKING_METHODS =
  /^(map|filter|slice|splice|concat|flat|flatMap|split|with|to(Sorted|Reversed|Spliced)|from|of|create|fromEntries|keys|values|entries)$/;
const COPIES_DEEPLY = /^(structuredClone|JSON\.parse)$/;

export function methodOf(node: Node): string | undefined {
  if (node.type !== "CallExpression" && node.type !== "OptionalCallExpression") return undefined;
  const { callee } = node;
  return "property" in callee && "computed" in callee && !callee.computed && "name" in callee.property
    ? callee.property.name
    : undefined;
}

/** A call round the `a?.b()` of `a?.b().c` would end the chain there, and one after `new` would be what is built. */
export function canBeWrapped(node: Node, { tree }: Marks): boolean {
  let [part, parent] = [node, tree.parentOf(node)];
  if (node.type.startsWith("Optional") && parent && /^Optional|^TSNonNull/.test(parent.type))
    return spanOf(parent).start !== spanOf(node).start;
  while (parent?.type === "MemberExpression" && parent.object === part)
    [part, parent] = [parent, tree.parentOf(parent)];
  return !(parent?.type === "NewExpression" && parent.callee === part);
}

function openPrivateFields(body: ClassBody, marks: Marks): void {
  const readers = body.body.flatMap((member) => {
    if (member.type !== "ClassPrivateProperty" || member.static) return [];
    const name = `#${member.key.id.name}`;
    return `["${name}", (o) => ${name} in o ? [o.${name}] : []]`;
  });
  const { start, end } = spanOf(body);
  if (readers.length > 0)
    marks.wrap(
      { start: start + 1, end: end - 1 },
      `static { ${HOOKS}.fields(this.prototype, [${readers}]); }`,
    );
}

/** What a function of given.ts returns is new, unless the probe has seen it before. */
function isFromGiven(name: string, { tree }: Marks): boolean {
  return tree.file.program.body.some(
    (node) =>
      node.type === "ImportDeclaration" &&
      node.source.value.startsWith("./given") &&
      boundNames(node).includes(name),
  );
}

export function markObjects(node: Node, marks: Marks): void {
  if (node.type === "ClassBody") openPrivateFields(node, marks);
  const called = node.type === "CallExpression" ? marks.codeOf(node.callee) : "";
  const makes =
    /^(Object|Array|New)Expression$/.test(node.type) ||
    called === "Array" ||
    MAKING_METHODS.test(methodOf(node) ?? "");
  const isDeep = COPIES_DEEPLY.test(called) || isFromGiven(called, marks);
  if ((makes || isDeep) && canBeWrapped(node, marks))
    marks.pass(node, isDeep ? "copied" : "made", marks.spot(node));
}
