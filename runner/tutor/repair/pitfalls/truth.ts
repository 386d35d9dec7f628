// What counts as true, and what counts as missing.
import type { Node } from "@babel/types";
import type { Tree } from "../../../syntax/tree.ts";
import { operand } from "../edit.ts";
import { bare, isComparison, methodCall, type Say } from "../reading/code.ts";
import { CONTAINER, kindOf } from "../reading/kinds.ts";
import { outcomeOf } from "../reading/outcome.ts";
import { type Pitfall, type PitfallRule, rewrite } from "./pitfall.ts";

const FALSY = '`0`, `""`, `false` and `NaN`';

/** A control leaves `0` and `""` as they were, since a test that is needless still goes wrong through those. */
function isNo(value: string): string {
  return `[false, null, undefined].includes(${value} as never)`;
}

function isTested(node: Node, tree: Tree): boolean {
  const parent = tree.parentOf(node);
  if (parent?.type === "UnaryExpression") return parent.operator === "!";
  if (parent?.type === "LogicalExpression")
    return (
      parent.operator !== "??" &&
      ((parent.operator === "&&" && parent.left === node) || isTested(parent, tree))
    );
  return parent !== undefined && parent.type !== "SwitchCase" && "test" in parent && parent.test === node;
}

function* ofTruth(node: Node, tree: Tree, say: Say): Iterable<Pitfall> {
  const [text, kind, parent] = [tree.textOf(node), kindOf(node, tree), tree.parentOf(node)];
  if (node.type === "AssignmentExpression" && node.operator === "=")
    return yield {
      node,
      meant: rewrite(node, `${tree.textOf(node.left)} === ${tree.textOf(node.right)}`),
      isSure: !node.extra?.parenthesized,
      why: say`${node} assigns, and does not compare. It overwrites ${node.left}, and the condition is then just that new value.`,
    };
  if (node.type === "StringLiteral" && parent?.type === "LogicalExpression" && isComparison(parent.left))
    return yield {
      node: parent,
      isSure: true,
      why: say`${node} stands alone in ${parent}. It is not compared with anything, and a text that is not empty always counts as true.`,
    };
  if (!/^(Identifier|(Optional)?(Member|Call)Expression)$/.test(bare(node).type) || kind === "boolean")
    return;
  const negation = parent?.type === "UnaryExpression" ? parent : undefined;
  const as = (holds: string, fails: string): Pick<Pitfall, "node" | "meant"> => ({
    node,
    meant: rewrite(negation ?? node, `${text}${negation ? fails : holds}`),
  });
  if (/^(indexOf|findIndex)$/.test(methodCall(node)?.name ?? ""))
    return yield {
      ...as(" >= 0", " < 0"),
      isSure: true,
      why: say`${node} is a position, and not a yes or no. "Not found" is -1, which counts as true, and the first position is 0, which counts as false.`,
    };
  const ofEmpty = say`${node} counts as true even when it is empty, as every array and object does${outcomeOf(node, true, tree)}.`;
  if (kind && kind !== "object" && CONTAINER.test(kind)) {
    const count = kind === "array" ? ".length" : ".size";
    yield { ...as(`${count} > 0`, `${count} === 0`), why: ofEmpty };
  } else if (!kind || kind === "object") {
    const holdsSome = `((v) => (v && typeof v === "object" ? (v.length ?? v.size ?? Object.keys(v).length) > 0 : v))(${text})`;
    yield { node, meant: rewrite(node, holdsSome), isRough: true, why: ofEmpty };
  }
  if (node.type === "OptionalMemberExpression" && /\?\.(length|size)$/.test(text))
    yield {
      node,
      meant: rewrite(node, `(${tree.textOf(node.object)} !== undefined)`),
      why: say`${node} is 0 when ${node.object} is there but empty, and 0 counts as false. An empty one is taken for a missing one${outcomeOf(node, false, tree)}.`,
    };
  if (CONTAINER.test(kind ?? "") || /\.(length|size)$/.test(text)) return;
  const falsy =
    kind === "number" ? "`0`, like `NaN`," : kind === "string" ? 'the empty string `""`' : `each of ${FALSY}`;
  const why = say`${negation ?? node} tests for truth, and not for presence. It treats ${falsy} as if it were missing${outcomeOf(node, false, tree)}.`;
  const control = rewrite(node, `(${isNo(text)} || ${text})`);
  yield { ...as(" !== undefined", " === undefined"), control, why };
  yield { ...as(" !== null", " === null"), control, why };
}

export const truthPitfalls: PitfallRule = function* (node, tree, say) {
  if (isTested(node, tree)) return yield* ofTruth(node, tree, say);
  if (node.type !== "LogicalExpression" && node.type !== "AssignmentExpression") return;
  const { left, right, operator } = node;
  const [a, b] = [operand(left, tree), operand(right, tree)];
  if (operator.startsWith("||") && !isComparison(left) && left.type !== "UnaryExpression")
    yield {
      node,
      meant: rewrite(node, `${a} ${operator.replace("||", "??")} ${b}`),
      control: rewrite(node, `(${isNo(a)} ? ${a} : ${tree.textOf(node)})`),
      why: say`${node} falls back on ${right} for every falsy value, and not only for a missing one. So ${FALSY} are thrown away even when they were given on purpose.`,
    };
  if (operator === "??")
    yield {
      node,
      meant: rewrite(node, `(${a} === undefined ? ${b} : ${a})`),
      why: say`${node} falls back on ${right} for \`null\` as well as \`undefined\`, so a \`null\` that was given on purpose is replaced.`,
    };
};
