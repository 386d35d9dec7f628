// Changes to whether a conditional type distributes, and to which branch it takes.
import type { Node, TSConditionalType, TSTypeAliasDeclaration } from "@babel/types";
import { spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import { code } from "../hints/wording.ts";
import { parametersAt, type Trial, type TrialMaker, trial } from "./trial.ts";

export function testOf({ checkType, extendsType }: TSConditionalType, tree: Tree): string {
  return code(`${tree.textOf(checkType)} extends ${tree.textOf(extendsType)}`);
}

function* ofAlias(node: TSTypeAliasDeclaration, tree: Tree): Iterable<Trial> {
  const body = node.typeAnnotation;
  const split = body.type === "TSConditionalType" ? tree.textOf(body.checkType) : "";
  for (const { name } of node.typeParameters?.params ?? []) {
    const reason = `${code(node.id.name)} uses ${code(name)} without first splitting it, so a union given for ${code(name)} is treated as a whole and gets one answer for all its members. A conditional type splits only a bare type parameter to the left of \`extends\`, and only from there inwards.`;
    if (name !== split) yield trial(body, `${name} extends unknown ? (${tree.textOf(body)}) : never`, reason);
  }
}

export const conditionalTrials: TrialMaker = function* (node, tree, { complaint, found }) {
  if (node.type === "TSTypeAliasDeclaration" && complaint === "differs") return yield* ofAlias(node, tree);
  if (node.type !== "TSConditionalType") return;
  const [check = "", bound = "", yes = "", no = ""] = [
    node.checkType,
    node.extendsType,
    node.trueType,
    node.falseType,
  ].map((one) => tree.textOf(one));
  const [test, span] = [testOf(node, tree), { start: spanOf(node).start, end: spanOf(node.extendsType).end }];
  if (parametersAt(node, tree).includes(check)) {
    const reason = `${test} has a bare type parameter on its left, so it distributes: a union is split, each member is tested alone, and the results are joined.${found === "never" ? " `never` has no members, so it gives `never` whatever the branches say." : ""}`;
    yield trial(span, `[${check}] extends [${bound}]`, reason, true);
  }
  if (/^\[\w+\]$/.test(check) && /^\[.*\]$/s.test(bound)) {
    const reason = `the brackets in ${test} stop it from distributing, so a union is tested as a whole and not member by member.`;
    yield trial(span, `${check.slice(1, -1)} extends (${bound.slice(1, -1)})`, reason, true);
  }
  const forced = (taken: Node, other: string, reason: string): Trial => ({
    ...trial(node, `(${other})`, `the test ${test} ${reason} ${code(tree.textOf(taken))}.`, true),
    // Where code is let through, every test on the way passed it, and most are right to.
    isDeciding: complaint === "refused" && taken.type !== "TSConditionalType",
  });
  yield forced(node.trueType, no, "holds in this case too, so the type becomes");
  // What the test infers would be undeclared without it.
  if (!/\binfer\b/.test(bound))
    yield forced(node.falseType, yes, "does not hold in this case, so the type falls through to");
};
