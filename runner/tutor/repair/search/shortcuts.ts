// Many a change to a condition passes only because it switches a branch off, as `=== 0` turned into `=== 1` does.
// Then it is the branch that is at fault, and the honest edit takes it out.
import type { Node } from "@babel/types";
import { type Span, spanOf } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import { treeOf } from "../../evidence/parts.ts";
import { applyEdit, type Edit, reduceTo, replace, withoutEmptyStatement } from "../edit.ts";
import { isComparison, methodCall } from "../reading/code.ts";
import { differencesBetween } from "../reasons/difference.ts";
import type { Candidate } from "./candidates.ts";

function holds(node: Node | null | undefined, { start, end }: Span): boolean {
  return !!node && spanOf(node).start <= start && end <= spanOf(node).end;
}

/** What is left of `node` without the choice in which `edit` lies. */
function remainsOf(node: Node, edit: Edit, tree: Tree): string[] {
  const texts = (nodes: (Node | null | undefined)[]): string[] =>
    nodes.flatMap((one) => (one ? tree.textOf(one) : []));
  if (node.type === "IfStatement" && holds(node.test, edit)) {
    const inner =
      node.consequent.type === "BlockStatement" && node.consequent.body.length === 1
        ? node.consequent.body[0]
        : node.consequent;
    return [node.alternate ? tree.textOf(node.alternate) : ";", ...texts([inner])];
  }
  if (node.type === "ConditionalExpression" && holds(node.test, edit))
    return texts([node.alternate, node.consequent]);
  if (node.type === "SwitchCase" && holds(node.test, edit)) return [""];
  // An edit within a branch may as well make it do nothing.
  if (node.type === "IfStatement" && holds(node.consequent, edit))
    return [node.alternate ? tree.textOf(node.alternate) : ";"];
  if (node.type === "ConditionalExpression")
    return texts([node.alternate, node.consequent].filter((side) => !holds(side, edit)));
  if (node.type === "LogicalExpression" && node.operator !== "??")
    return texts([node.left, node.right].filter((side) => !holds(side, edit)));
  const call = methodCall(node);
  return call?.name === "filter" && holds(call.args[0], edit) ? texts([call.object]) : [];
}

/** A loop goes with the statement that is its whole body. */
function withItsLoop(node: Node, tree: Tree): Node {
  const parent = tree.parentOf(node);
  return parent && /^(For|While)/.test(parent.type) ? parent : node;
}

/** The edits that take out the branch, clause or filter that `candidate` changes, the widest first. */
function removalsAround({ edit }: Candidate, tree: Tree): Candidate[] {
  return tree.nodes
    .filter((node) => holds(node, edit))
    .flatMap((node) =>
      remainsOf(node, edit, tree).map((text) =>
        withoutEmptyStatement(reduceTo(text === ";" ? withItsLoop(node, tree) : node, text, 0), tree),
      ),
    )
    .map((removal) => ({ edit: removal, text: applyEdit(tree.text, removal), origin: "shortcut" }));
}

/** Each of the changes that `candidate` makes, alone. A borrowed edit may bring along one that mends nothing. */
function piecesOf({ text, origin }: Candidate, tree: Tree): Candidate[] {
  const after = origin === "borrowed" ? treeOf(text) : undefined;
  const edits = after
    ? differencesBetween(tree, after).map(({ old, now }) => replace(old, after.textOf(now), 0))
    : [];
  return edits.length === 2 ? edits.map((edit) => ({ edit, text: applyEdit(tree.text, edit), origin })) : [];
}

/** Simpler edits that may have the same effect as `candidate`. An edit that undoes a pitfall needs none. */
export function plainerThan(candidate: Candidate, tree: Tree): Candidate[] {
  return candidate.pitfall ? [] : [...removalsAround(candidate, tree), ...piecesOf(candidate, tree)];
}

/** An edit that adds a clause to a condition, with the new clause alone, which may cover the old one. */
export function withoutOldClause<C extends Candidate>(candidate: C, tree: Tree): C[] {
  const after = candidate.origin === "borrowed" ? treeOf(candidate.text) : undefined;
  const [only, more] = after ? differencesBetween(tree, after) : [];
  if (!only || more || only.now.type !== "LogicalExpression" || only.now.operator !== "||") return [];
  if (only.after.textOf(only.now.left) !== tree.textOf(only.old)) return [];
  const edit = replace(only.old, only.after.textOf(only.now.right), candidate.edit.cost);
  return [{ ...candidate, edit, text: applyEdit(tree.text, edit) }];
}

/** The answer with the comparison that `candidate` changes made always true, and always false; or with its pitfall off. */
export function switchedOff({ edit, pitfall }: Candidate, tree: Tree): { text: string }[] {
  if (pitfall) return pitfall.control ? [{ text: applyEdit(tree.text, pitfall.control) }] : [];
  const test = tree.nodes.findLast((node) => isComparison(node) && holds(node, edit));
  if (!test) return [];
  return ["|| Boolean(1)", "&& Boolean(0)"].map((fixed) => ({
    text: applyEdit(tree.text, replace(test, `(${tree.textOf(test)} ${fixed})`, 0)),
  }));
}
