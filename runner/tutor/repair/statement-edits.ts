// Edits to whole statements: a keyword or a statement too few, too many or out of order.
import type { BlockStatement, IfStatement, Node } from "@babel/types";
import { type Span, spanOf } from "../../syntax/nodes.ts";
import { tokensOf } from "../../syntax/tokens.ts";
import type { Tree } from "../../syntax/tree.ts";
import { type Edit, type EditMaker, insert, reduceTo, replace, swap } from "./edit.ts";
import type { Vocabulary } from "./vocabulary.ts";

const FURTHEST_MOVE = 3;

/** A `let` that nothing assigns to was probably meant to move on at the end of a block. */
function* forgottenAssignments({ body, end }: BlockStatement, tree: Tree, words: Vocabulary): Iterable<Edit> {
  const last = body.at(-1);
  const names = last ? [...words.valuesAt(last)].flatMap(([name, depth]) => (depth < 3 ? name : [])) : [];
  const isStuck = (name: string): boolean =>
    tree.text.includes(`let ${name}`) &&
    !tree.nodes.some(
      (node) =>
        /^(Assignment|Update)Expression$/.test(node.type) &&
        tokensOf(tree.textOf(node)).find(({ isName }) => isName)?.text === name,
    );
  const lineStart = tree.text.lastIndexOf("\n", (end ?? 0) - 1) + 1;
  const offset = Math.max(lineStart, spanOf(last ?? {}).end);
  for (const stuck of names.filter(isStuck)) {
    for (const name of names)
      if (name !== stuck) yield insert(offset, `${stuck} = ${name};${offset === lineStart ? "\n" : ""}`, 2);
  }
}

/** A test that comes too late, or a write that comes too early, by more than one statement. */
function* moves({ body }: BlockStatement, tree: Tree): Iterable<Edit> {
  for (const [index, first] of body.entries()) {
    for (const [gap, last] of body.slice(index + 2, index + 2 + FURTHEST_MOVE).entries()) {
      const [second, beforeLast] = [body[index + 1], body[index + 1 + gap]];
      if (!second || !beforeLast || last.type === "ReturnStatement") continue;
      const whole = { start: spanOf(first).start, end: spanOf(last).end };
      const between = tree.text.slice(spanOf(first).end, spanOf(second).start).replace(/^.*\n/s, "\n");
      const [head, tail] = [
        tree.text.slice(whole.start, spanOf(beforeLast).end),
        tree.text.slice(spanOf(second).start, whole.end),
      ];
      if (last.type !== "VariableDeclaration") yield replace(whole, tree.textOf(last) + between + head, 4.5);
      if (first.type !== "VariableDeclaration")
        yield replace(whole, tail + between + tree.textOf(first), 4.5);
    }
  }
}

function isLast(node: Node, tree: Tree): boolean {
  const block = tree.parentOf(node);
  return block?.type === "BlockStatement" && block.body.at(-1) === node;
}

export const statementEdits: EditMaker = function* (node, tree, words) {
  const { start } = spanOf(node);
  const keyword = (from: string, to: string, cost: number): Edit =>
    replace({ start, end: start + from.length }, to, cost);
  switch (node.type) {
    case "ExpressionStatement": {
      const { expression } = node;
      yield reduceTo(node, ";", 5);
      if (expression.type === "AssignmentExpression") return;
      yield insert(start, "return ", expression.type === "CallExpression" && !isLast(node, tree) ? 3 : 1);
      if (expression.type === "NewExpression") yield insert(start, "throw ", 0.5);
      if (expression.type !== "CallExpression") return;
      const targets = [
        expression.callee.type === "MemberExpression" && expression.callee.object,
        expression.arguments[0],
      ];
      for (const target of targets) if (target) yield insert(start, `${tree.textOf(target)} = `, 3);
      return;
    }
    case "ReturnStatement":
      if (node.argument?.type === "NewExpression") yield keyword("return", "throw", 3);
      if (tree.ancestorsOf(node).some(({ type }) => /^(For|While)/.test(type))) {
        yield node.argument
          ? reduceTo({ start, end: start + "return".length }, "", 5)
          : keyword("return", "continue", 2);
      }
      return;
    case "BreakStatement":
      return yield keyword("break", "continue", 2);
    case "ContinueStatement":
      for (const other of ["break", "return"]) yield keyword("continue", other, 2);
      return;
    case "VariableDeclaration":
      if (node.kind !== "let") yield keyword(node.kind, "let", node.kind === "var" ? 2 : 8);
      if (
        words
          .valuesAt(tree.parentOf(node) ?? node)
          .has(node.declarations[0] ? tree.textOf(node.declarations[0].id) : "")
      )
        yield keyword(`${node.kind} `, "", 2);
      return;
    case "ForInStatement":
    case "ForOfStatement": {
      const gap = { start: spanOf(node.left).end, end: spanOf(node.right).start };
      return yield replace(
        gap,
        node.type === "ForInStatement" ? " of " : " in ",
        node.type === "ForInStatement" ? 1 : 6,
      );
    }
    case "IfStatement":
      if (node.alternate?.type === "IfStatement") {
        const branchOf = (one: IfStatement): Span => ({ ...spanOf(one), end: spanOf(one.consequent).end });
        yield swap(branchOf(node), branchOf(node.alternate), tree, 3);
      }
      if (tree.text.startsWith("if", start) && !node.alternate) yield keyword("if", "while", 7);
      return yield reduceTo(node, ";", 7);
    case "WhileStatement":
      return yield keyword("while", "if", 7);
    case "SwitchCase":
      return yield insert(spanOf(node).end, " break;", 3);
    case "BlockStatement":
      yield* forgottenAssignments(node, tree, words);
      yield* moves(node, tree);
      for (const [index, first] of node.body.entries()) {
        const next = node.body[index + 1];
        const areExpressions = first.type === "ExpressionStatement" && next?.type === first.type;
        if (next && next.type !== "ReturnStatement") yield swap(first, next, tree, areExpressions ? 3 : 4);
      }
  }
};
