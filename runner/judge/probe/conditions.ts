// Marks each place where the answer goes one way or the other, with the operands that decide it.
import type { Node } from "@babel/types";
import type { ConditionKind } from "../../sandbox/protocol/recording.ts";
import { HOOKS, type Marks, takesName } from "./marks.ts";

const COMPARES = /^([<>]=?|[!=]==?|in|instanceof)$/;

/** The spot of the true outcome. That of the false one follows it. */
function branches(node: Node, condition: ConditionKind, marks: Marks): number {
  const whenTrue = marks.spot(node, "branch", { condition, outcome: true });
  marks.spot(node, "branch", { condition, outcome: false });
  return whenTrue;
}

function testOf(node: Node): [test: Node | null | undefined, ConditionKind] | undefined {
  switch (node.type) {
    case "IfStatement":
      return [node.test, "if"];
    case "ConditionalExpression":
      return [node.test, "ternary"];
    case "WhileStatement":
    case "DoWhileStatement":
    case "ForStatement":
      return [node.test, "loop"];
    case "LogicalExpression":
      return [node.left, node.operator];
    default:
      return undefined;
  }
}

/** The parts of a test whose values say more than its own does. */
function partsOf(node: Node): Node[] {
  if (node.type === "LogicalExpression" || (node.type === "BinaryExpression" && COMPARES.test(node.operator)))
    return [node.left, node.right];
  return node.type === "UnaryExpression" && node.operator === "!" ? [node.argument] : [];
}

function isTested(node: Node, marks: Marks): boolean {
  const parent = marks.tree.parentOf(node);
  if (!parent) return false;
  return testOf(parent)?.[0] === node || (partsOf(parent).includes(node) && isTested(parent, marks));
}

/** A variable that a tested call is given counts too, as in `Number.isInteger(count)`. */
function isOperand(node: Node, marks: Marks): boolean {
  if (/Literal$|^PrivateName$/.test(node.type) || partsOf(node).length > 0) return false;
  if (node.type === "Identifier" && node.name === "undefined") return false;
  const parent = marks.tree.parentOf(node);
  const isArgument =
    parent?.type === "CallExpression" &&
    parent.callee !== node &&
    /^(Identifier|MemberExpression)$/.test(node.type);
  return isTested(isArgument ? parent : node, marks);
}

export function markConditions(node: Node, marks: Marks): void {
  if (isOperand(node, marks)) marks.pass(node, "operand", marks.spot(node));
  const [test, kind] = testOf(node) ?? [];
  if (test && kind) marks.pass(test, "tested", branches(test, kind, marks), `${HOOKS}.testing()`);
  if (node.type === "SwitchStatement") marks.pass(node.discriminant, "switching");
  if (node.type === "SwitchCase" && node.test)
    marks.pass(node.test, "matching", branches(node.test, "case", marks));
  if (node.type === "AssignmentPattern" && !takesName(node.right))
    marks.pass(node.right, "defaulted", marks.spot(node, "branch", { condition: "default", outcome: true }));
}
