// Marks each write to a variable, a property or a collection.
import type { MemberExpression, Node, VariableDeclarator } from "@babel/types";
import { boundNames } from "../../syntax/nodes.ts";
import { HOOKS, type Marks, takesName } from "./marks.ts";
import { canBeWrapped, methodOf } from "./objects.ts";

const MUTATES =
  /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|delete|clear|set(?:[A-Z]\w+)?)$/;
const MUTATES_ARGUMENT =
  /^(Object|Reflect)\.(assign|defineProperty|defineProperties|setPrototypeOf|set|deleteProperty)$/;

function markDeclaration(node: VariableDeclarator, marks: Marks): void {
  const declaration = marks.tree.parentOf(node);
  const around = declaration && marks.tree.parentOf(declaration);
  const names = boundNames(node.id);
  if (declaration?.type !== "VariableDeclaration" || declaration.kind.endsWith("using")) return;
  const hook = (): string => `${HOOKS}.declared(${marks.spot(node, "expression", { names })}, [${names}])`;
  if (around && "left" in around && "body" in around)
    marks.wrap(around.body, `{${HOOKS}.at(-1, ${marks.callAt(node)}); ${hook()};`, "}");
  // A further declarator that binds nothing fits wherever a declaration can stand, but for a namespace's exports.
  else if (node.init && !marks.tree.ancestorsOf(node).some(({ type }) => type === "TSModuleBlock"))
    marks.wrap(node, "", `, {} = ${hook()}`);
}

function markProperty(node: Node, target: MemberExpression, marks: Marks): void {
  const { object, property, computed } = target;
  if (object.type === "Super") return;
  const spot = marks.spot(node, "expression", { names: [marks.codeOf(target), marks.codeOf(object)] });
  marks.pass(node, "wrote", spot, `"${node.type === "UnaryExpression" ? "delete" : "assign"}"`);
  marks.pass(object, "writing", spot, computed ? "void 0" : JSON.stringify(marks.codeOf(property)));
  if (computed) marks.pass(property, "keyed", spot);
}

function markAssignment(node: Node, target: Node, marks: Marks): void {
  if (/^TS(As|NonNull)Expression$/.test(target.type) && "expression" in target)
    markAssignment(node, target.expression as Node, marks);
  else if (target.type === "MemberExpression") markProperty(node, target, marks);
  else if (node.type !== "UnaryExpression") {
    const names = boundNames(target);
    const spot = marks.spot(node, "expression", { names });
    marks.wrap(node, `${HOOKS}.assigned(${spot}, [${names}], (`, `), [${names}])`);
  }
}

/** The object that a call such as `push` or `Object.assign` changes. */
function mutatedBy(node: Node, marks: Marks): Node | undefined {
  const method = methodOf(node);
  if (!method || !("callee" in node) || !("object" in node.callee) || !canBeWrapped(node, marks))
    return undefined;
  const owner = MUTATES_ARGUMENT.test(marks.codeOf(node.callee))
    ? "arguments" in node && node.arguments[0]
    : MUTATES.test(method) && node.callee.object;
  const isPlain =
    owner && !/^(Super|SpreadElement)$/.test(owner.type) && !marks.tree.textOf(owner).includes("?.");
  return isPlain ? owner : undefined;
}

function markMutation(node: Node, marks: Marks): void {
  const owner = mutatedBy(node, marks);
  if (!owner) return;
  const spot = marks.spot(node, "expression", { names: [marks.codeOf(owner)] });
  marks.pass(node, "wrote", spot, '"mutate"');
  marks.pass(owner, "mutating", spot, `"${methodOf(node)}"`, String(marks.tree.parentOf(owner) === node));
}

function targetOf(node: Node): Node | undefined {
  if (node.type === "AssignmentExpression") return node.left;
  const writes =
    node.type === "UpdateExpression" || (node.type === "UnaryExpression" && node.operator === "delete");
  return writes ? node.argument : undefined;
}

export function ownerWrittenBy(node: Node, marks: Marks): Node | undefined {
  const target = targetOf(node);
  return target?.type === "MemberExpression" && target.object.type !== "Super"
    ? target.object
    : mutatedBy(node, marks);
}

export function markWrites(node: Node, marks: Marks): void {
  const target = targetOf(node);
  if (node.type === "VariableDeclarator") markDeclaration(node, marks);
  else if (target) markAssignment(node, target, marks);
  else if (node.type === "ClassProperty" || node.type === "ClassPrivateProperty") {
    if (!node.value || takesName(node.value)) return;
    const spot = marks.spot(node, "expression", { names: [marks.codeOf(node.key)] });
    marks.pass(node.value, "initialised", spot, "this");
  } else markMutation(node, marks);
}
