// In the case that broke a law, traces a recorded value back to the expression that decided it.
import type { Node } from "@babel/types";
import { isFunction } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import { code } from "../hints/wording.ts";
import { isReturned, type Noted } from "./broken-case.ts";

export class Case {
  constructor(
    readonly notes: readonly Noted[],
    readonly tree: Tree,
  ) {}

  /** The last note that `fits`, made before `moment` in the same call or in one around it. */
  before(moment: Noted, fits: (node: Node) => boolean): Noted | undefined {
    return this.notes
      .slice(0, this.notes.indexOf(moment))
      .findLast(({ node, within: [call] }) => fits(node) && call && moment.within.includes(call));
  }

  partOf(whole: Noted, part: Node): Noted | undefined {
    return this.before(whole, (node) => node === part);
  }

  /** What a constant was made from. */
  sourceOf(note: Noted): Noted | undefined {
    const source = this.before(note, (node) => {
      const parent = this.tree.parentOf(node);
      return (
        parent?.type === "VariableDeclarator" && this.tree.textOf(parent.id) === this.tree.textOf(note.node)
      );
    });
    return source?.value === note.value ? source : undefined;
  }

  quote({ node }: Noted): string {
    return code(this.tree.textOf(node));
  }
}

/** The test of the `if` in which a plain `true` or `false` is returned. */
function guardOf(note: Noted, run: Case): Noted | undefined {
  const guard = run.tree.ancestorsOf(note.node).find((one) => one.type === "IfStatement" || isFunction(one));
  return guard?.type === "IfStatement" ? run.partOf(note, guard.test) : undefined;
}

/** The smaller expression that settled this one, and the condition under which it was looked at. */
export function settledBy(note: Noted, run: Case): [part: Noted | undefined, condition?: Noted | undefined] {
  const { node, value } = note;
  if (node.type === "Identifier") return [run.sourceOf(note)];
  if (node.type === "BooleanLiteral") return [guardOf(note, run)];
  if (node.type === "UnaryExpression") return [run.partOf(note, node.argument)];
  const last = run.notes[run.notes.indexOf(note) - 1];
  if (node.type === "ConditionalExpression") {
    const isBranch = last?.node === node.consequent || last?.node === node.alternate;
    return isBranch ? [last, run.partOf(note, node.test)] : [undefined];
  }
  if (node.type === "LogicalExpression") {
    const isEither = node.operator === "||" && value === "false";
    if (last?.node === node.right) return [last, isEither ? run.partOf(note, node.left) : undefined];
    return [last?.node === node.left ? last : undefined];
  }
  if (node.type !== "CallExpression" || last?.value !== value || !isReturned(last.node, run.tree))
    return [undefined];
  // Other code may do anything with what a callback returns.
  const callee = run.tree.textOf(node.callee);
  return [
    last.within[0]?.at.code === callee || (/\.every$/.test(callee) && value === "false") ? last : undefined,
  ];
}
