// A bad call that the answer notices, and still does not refuse.

import type { Node } from "@babel/types";
import type { Call, Decision } from "../../../judge/index.ts";
import { lineOf } from "../../../syntax/nodes.ts";
import { type Act, bare, isAt, isIn, type Log } from "../../evidence/run/log.ts";
import type { Run } from "../../evidence/run/watch.ts";
import { code } from "../wording.ts";
import { tellDecision } from "./decision.ts";
import { quoted, type Story, together } from "./words.ts";

/** The operand of `&&`, `||` or `?:` that was worked out last, or else the expression itself. */
function operandTaken(expression: Node, acts: readonly Act[]): Node | undefined {
  const node = bare(expression);
  if (node.type !== "LogicalExpression" && node.type !== "ConditionalExpression") return node;
  const test = node.type === "LogicalExpression" ? node.left : node.test;
  const outcome = acts.findLast(({ kind, at }) => kind === "condition" && isAt(at, test))?.at.outcome;
  if (outcome === undefined) return undefined;
  if (node.type === "ConditionalExpression")
    return operandTaken(outcome ? node.consequent : node.alternate, acts);
  return outcome === (node.operator === "||") ? undefined : operandTaken(node.right, acts);
}

function calleeOf(node: Node, { tree }: Log): string {
  return node.type === "CallExpression" || node.type === "NewExpression" ? tree.textOf(node.callee) : "";
}

/** A helper may be meant to return an error, and then it is for its caller to throw it. */
function tellReturned(node: Node, exit: Act, log: Log): Story {
  const from = log.callAt(exit.call)?.from;
  const line = lineOf(node);
  const text = `On line ${line}, the error is returned like any other value, and not thrown.`;
  if (!from) return { text, lines: [line], isCause: true };
  const caller = `Line ${from.line} gets it, and no \`throw\` follows.`;
  return { text: `${text} ${caller}`, lines: [...new Set([line, from.line])], isCause: true };
}

/** A statement that ran and only reports the fault: it prints it, or makes an error and drops or returns it. */
export function tellUnthrown(acts: readonly Act[], calls: readonly Call[], run: Run): Story | undefined {
  const { log, record, spots, usual } = run;
  const { reached } = record.loggedCase ?? record;
  for (const spot of spots) {
    if (spot.kind !== "statement" || !reached.includes(spot.id) || !calls.some(({ at }) => isIn(spot, at)))
      continue;
    const statement = log.tree.nodes.find(
      (node) => /^(Expression|Return)Statement$/.test(node.type) && isIn(node, spot),
    );
    if (!statement || statement.start !== spot.start) continue;
    const whole =
      statement.type === "ReturnStatement"
        ? statement.argument
        : statement.type === "ExpressionStatement" && statement.expression;
    const node = whole && operandTaken(whole, acts);
    if (!whole || !node) continue;
    const [callee, line] = [calleeOf(node, log), lineOf(node)];
    // An assertion runs for good calls too, and so does a statement with a test of its own.
    if (callee !== "console.assert" && node === bare(whole) && usual.has(spot.id)) continue;
    if (/^console\.(assert|error|warn)$/.test(callee)) {
      const text = `On line ${line}, ${code(callee)} only prints a message. It throws nothing, so the call goes on.`;
      return { text, lines: [line], isCause: true };
    }
    if (!/^([A-Z]\w*)?Error$/.test(callee)) continue;
    if (statement.type === "ExpressionStatement") {
      const text = `On line ${line}, the error is made, but never thrown, so the call goes on. By itself, ${quoted(node, log)} only builds an object.`;
      return { text, lines: [line], isCause: true };
    }
    const exit = acts.find(({ kind, at }) => kind === "return" && at.start === spot.start);
    if (exit) return tellReturned(node, exit, log);
  }
  return undefined;
}

/** The code that runs only because `decision` came out as it did. */
function branchOf({ at }: Decision, log: Log): Node | undefined {
  const test = log.nodeAt(at);
  const above = test && log.tree.parentOf(test);
  if (above?.type === "IfStatement") return (at.outcome ? above.consequent : above.alternate) ?? undefined;
  const isStatement = above && log.tree.parentOf(above)?.type === "ExpressionStatement";
  if (above?.type !== "LogicalExpression" || !isStatement) return undefined;
  return at.outcome === (above.operator === "||") ? undefined : above.right;
}

/** A test of what the check gave leads into a branch that no passing check enters. */
export function tellBranchTaken(decision: Decision, call: Call, { log, usual }: Run): Story | undefined {
  const branch = branchOf(decision, log);
  const isOfInput = decision.operands.some(({ value }) =>
    call.args.some((given) => given.value.text === value.text),
  );
  if (!branch || !isOfInput || usual.size === 0 || usual.has(decision.at.id)) return undefined;
  const [first = branch] = branch.type === "BlockStatement" ? branch.body : [];
  return together(tellDecision(decision, log, "so this call takes a branch of its own"), {
    text: "Nothing is thrown there, and the call ends as if all were well.",
    lines: [lineOf(first)],
  });
}
