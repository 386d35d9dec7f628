// A case that the answer's conditions miss, from the conditions of a right answer.
import type { IfStatement, Node } from "@babel/types";
import { boundNames, isFunction, spanOf } from "../../syntax/nodes.ts";
import { essenceOf } from "../../syntax/tokens.ts";
import type { Tree } from "../../syntax/tree.ts";
import { type Edit, replace } from "./edit.ts";
import { isVariable } from "./name-edits.ts";
import { endOf } from "./reading/outcome.ts";

/** Those of the outermost function round `node`, which the statement most likely fixes. */
function parametersAt(node: Node, tree: Tree): string[] {
  return (
    tree
      .ancestorsOf(node)
      .findLast(isFunction)
      ?.params.map((one) => boundNames(one).join()) ?? []
  );
}

/** A right answer's code, with its parameters named as the learner names theirs at `place`. */
export function inOwnNames(node: Node, right: Tree, place: Node, tree: Tree): string {
  const [theirs, own] = [parametersAt(node, right), parametersAt(place, tree)];
  const { start, end } = spanOf(node);
  const uses = right.nodes.filter(
    (one) => start <= spanOf(one).start && spanOf(one).end <= end && isVariable(one, right),
  );
  return uses
    .sort((a, b) => spanOf(b).start - spanOf(a).start)
    .reduce((text, use) => {
      const name = own.includes(right.textOf(use)) ? undefined : own[theirs.indexOf(right.textOf(use))];
      return name && !name.includes(",")
        ? text.slice(0, spanOf(use).start - start) + name + text.slice(spanOf(use).end - start)
        : text;
    }, right.textOf(node));
}

function clausesOf(test: Node, operator: string): Node[] {
  return test.type === "LogicalExpression" && test.operator === operator
    ? [test.left, test.right].flatMap((side) => clausesOf(side, operator))
    : [test];
}

function testsIn(tree: Tree): IfStatement[] {
  return tree.nodes.filter((node) => node.type === "IfStatement");
}

/** Each condition with one clause more, from a condition that leads to the same kind of statement. */
export function* missingClauses(tree: Tree, right: Tree): Iterable<Edit> {
  const written = essenceOf(tree.text);
  for (const { test, consequent } of testsIn(tree)) {
    for (const theirs of testsIn(right).filter(
      (one) => endOf(one.consequent).type === endOf(consequent).type,
    )) {
      const operator = theirs.test.type === "LogicalExpression" ? theirs.test.operator : "||";
      const isLooser = test.type === "LogicalExpression" && test.operator !== operator && operator === "&&";
      for (const clause of clausesOf(theirs.test, operator)) {
        const text = inOwnNames(clause, right, test, tree);
        if (
          isLooser ||
          (clause.type === "LogicalExpression" && operator === "&&") ||
          written.includes(essenceOf(text))
        )
          continue;
        yield replace(test, `${tree.textOf(test)} ${operator} ${text}`, 4);
      }
    }
  }
}
