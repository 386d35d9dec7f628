// Code that works for the usual input, and quietly does something else in an edge case.
import type { BinaryExpression, Node } from "@babel/types";
import { code } from "../../../base/markdown-code.ts";
import { isFunction, lineOf } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import { operand } from "../edit.ts";
import { isVariable } from "../name-edits.ts";
import {
  bare,
  declarationOf,
  functionAround,
  methodCall,
  nameOfFunction,
  type Say,
} from "../reading/code.ts";
import { CONTAINER, kindOf } from "../reading/kinds.ts";
import { type Pitfall, type PitfallRule, rewrite } from "./pitfall.ts";

const HANDS_ON =
  /^(ReturnStatement|AssignmentExpression|AssignmentPattern|LogicalExpression|ConditionalExpression|ObjectProperty|Class(Private)?Property|NewExpression|VariableDeclarator)$/;

function* ofAbsence(node: BinaryExpression, tree: Tree, say: Say): Iterable<Pitfall> {
  const { left, right, operator } = node;
  const not = operator[0] === "=" ? "!" : "";
  if (/^(""|'')$/.test(tree.textOf(right)) && !methodCall(left))
    yield {
      node,
      meant: rewrite(left, `${operand(left, tree)}.trim()`),
      why: say`${node} knows only the text with no characters. One that holds nothing but spaces does not count as empty.`,
    };
  if (tree.textOf(right) !== "undefined") return;
  const call = methodCall(left);
  const presence =
    left.type === "MemberExpression"
      ? `(${left.computed ? tree.textOf(left.property) : `"${tree.textOf(left.property)}"`} in ${tree.textOf(left.object)})`
      : call?.name === "get" &&
        call.args.length === 1 &&
        tree.textOf(left).replace(/\.get\((?!.*\.get\()/, ".has(");
  if (presence)
    yield {
      node,
      meant: rewrite(node, not + presence),
      why: say`${node} cannot tell a key that is missing from one that is there and holds \`undefined\`, so it takes the second for the first.`,
    };
}

function* ofConstruction(node: Node, callee: Node, tree: Tree, say: Say): Iterable<Pitfall> {
  const name = tree.textOf(callee);
  if (name === "Array" && tree.textOf(node).includes("(..."))
    yield {
      node,
      meant: rewrite(node, tree.textOf(node).replace(/^(new )?Array/, "Array.of")),
      why: say`given a single number, ${node} takes it for a length, and makes that many empty slots in place of one item.`,
    };
  const around = tree.ancestorsOf(node);
  const member = around.find((one) => one.type === "ClassMethod");
  const isOwnClass = around.some((one) => one.type === "ClassDeclaration" && one.id?.name === name);
  if (node.type === "NewExpression" && member && isOwnClass)
    yield {
      node,
      isRough: !member.static,
      meant: rewrite(callee, member.static ? "this" : "(this.constructor)"),
      why: say`${node} always builds a plain ${callee}, even when the method was called on a subclass, so the subclass is lost.`,
    };
}

/** The list of the values that `node` makes into one text, with no words between them. */
function gluedIn(node: Node, tree: Tree): string | undefined {
  const list = (values: readonly Node[]): string => `[${values.map((one) => tree.textOf(one)).join(", ")}]`;
  if (node.type === "TemplateLiteral")
    return node.expressions.length > 1 && !node.quasis.some(({ value }) => /\w/.test(value.raw))
      ? list(node.expressions)
      : undefined;
  if (node.type === "BinaryExpression" && node.left.type === "BinaryExpression")
    return /^\+\+["']\W+["']$/.test(node.operator + node.left.operator + tree.textOf(node.left.right))
      ? list([node.left.left, node.right])
      : undefined;
  const call = methodCall(node);
  return call?.name === "join" ? tree.textOf(call.object) : undefined;
}

export const edgePitfalls: PitfallRule = function* (node, tree, say) {
  const [text, parent, call] = [tree.textOf(node), tree.parentOf(node), methodCall(node)];
  if (node.type === "BinaryExpression" && /^[!=]==$/.test(node.operator)) yield* ofAbsence(node, tree, say);
  if (node.type === "CallExpression" || node.type === "NewExpression") {
    yield* ofConstruction(node, node.callee, tree, say);
    const [first] = node.arguments;
    const [name, value] = [
      tree.textOf(node.callee).replace(/^Number\./, ""),
      first ? operand(first, tree) : "",
    ];
    const strictly = rewrite(
      node,
      `(typeof ${value} === "number" || /^\\s*-?\\d+(\\.\\d+)?\\s*$/.test(${value}) ? Number(${value}) : NaN)`,
    );
    if (first && name === "Number")
      yield {
        node,
        meant: strictly,
        isRough: true,
        why: say`${node} accepts more than numerals. Blank text and \`null\` become 0, \`true\` becomes 1, and \`"1e3"\` and \`"0x10"\` are numbers to it.`,
      };
    if (first && /^parse(Int|Float)$/.test(name))
      yield {
        node,
        meant: strictly,
        isRough: true,
        why: say`${node} reads as far as it can and ignores the rest without complaint, so text such as \`"2x"\` passes for 2.`,
      };
    if (first && name === "structuredClone")
      yield {
        node,
        isRough: true,
        meant: rewrite(node, `(Array.isArray(${value}) ? [...${value}] : { ...${value} })`),
        why: say`${node} copies all the way down. What is inside ${first} loses its identity and its class, and a function in it makes the copy throw.`,
      };
  }
  const [key] = call?.args ?? [];
  if (
    call &&
    key &&
    /^(has|get|includes|indexOf|delete)$/.test(call.name) &&
    call.args.length === 1 &&
    !tree.nodes.some((one) => isFunction(one) && nameOfFunction(one, tree) === code(call.name)) &&
    /^(Array|Object)Expression$/.test(key.type)
  )
    yield {
      node,
      isSure: true,
      why: say`${node} looks for that very object, and ${key} is a new one each time, so it is never found, whatever it holds.`,
    };
  const isKey =
    parent &&
    (/^(has|get|set)$/.test(methodCall(parent)?.name ?? "") ||
      /^(MemberExpression|VariableDeclarator|ArrowFunctionExpression|ReturnStatement)$/.test(parent.type));
  const joined = gluedIn(node, tree);
  if (isKey && joined)
    yield {
      node,
      meant: rewrite(node, `JSON.stringify(${joined})`),
      why: say`${node} glues values into one text, and different values can give the same text: one may hold the separator, and \`1\` looks like \`"1"\`. They then share a key.`,
    };
  if (
    isVariable(node, tree) &&
    parent &&
    HANDS_ON.test(parent.type) &&
    !("left" in parent && parent.left === node)
  ) {
    const declared = declarationOf(node.name, node, tree);
    const isBuiltOnce =
      declared?.type === "VariableDeclarator" &&
      declared.init &&
      !functionAround(declared, tree) &&
      /^(Array|Object|New|Call)Expression$/.test(bare(declared.init).type) &&
      CONTAINER.test(kindOf(node, tree) ?? "object");
    const isPerCall = tree.ancestorsOf(node).some((one) => isFunction(one) || one.type === "ClassBody");
    const label = parent.type === "ObjectProperty" && parent.shorthand ? `${text}: ` : "";
    if (isBuiltOnce && isPerCall && declared.init)
      yield {
        node,
        isRough: true,
        meant: rewrite(node, `${label}(${tree.textOf(declared.init)})`),
        why: say`${node} is one ${kindOf(node, tree) ?? (bare(declared.init).type === "CallExpression" ? "value" : "object")}, made once on line ${lineOf(declared)} when the file loads. Every call is given that same one, so what one changes in it, all the others see.`,
      };
  }
};
