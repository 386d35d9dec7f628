// A generator may be narrow on purpose, beside another that draws the rest. Then the fault is where it is used alone.
import type { Node } from "@babel/types";
import { contains, spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import { code } from "../hints/wording.ts";
import { changed, type Trial, trial } from "../types/trial.ts";
import { UNREACHED } from "./value-trials.ts";

const MOST_TRIALS = 8;

interface Generator {
  readonly name: string;
  readonly draws: string;
  readonly node: Node;
}

function generatorsIn(tree: Tree): Generator[] {
  return tree.nodes.flatMap((node) => {
    const isEmpty = node.type === "CallExpression" && /^fc\.constant\((""|'')\)$/.test(tree.textOf(node));
    if (isEmpty) return { name: tree.textOf(node), draws: "string", node };
    if (node.type !== "VariableDeclarator" || node.id.type !== "Identifier") return [];
    const maker = node.init?.type === "CallExpression" ? tree.textOf(node.init.callee) : "";
    const [, draws] = /^fc\.(nat|integer|string|array)$/.exec(maker) ?? [];
    return draws ? { name: node.id.name, draws: draws === "nat" ? "integer" : draws, node } : [];
  });
}

/** Lets each use of the generator that `widening` changes draw from another of its kind as well. */
export function siblingTrials(widening: Trial, tree: Tree): Trial[] {
  const all = generatorsIn(tree);
  const narrow = all.find(({ node }) => contains(spanOf(node), widening.start));
  if (!narrow) return [];
  const siblings = new Set(
    all.flatMap((one) => (one !== narrow && one.draws === narrow.draws ? one.name : [])),
  );
  const trials = tree.nodes.flatMap((call) => {
    if (call.type !== "CallExpression") return [];
    const uses = call.arguments.filter((one) => tree.textOf(one) === narrow.name).map(spanOf);
    const [first, last] = [uses[0], uses.at(-1)];
    if (!first || !last) return [];
    const isShort = !tree.textOf(call).includes("=>");
    const user = isShort ? code(tree.textOf(call)) : `this ${code(tree.textOf(call.callee))}`;
    return [...siblings].map((name) => {
      const both = uses.map((use) => trial(use, `fc.oneof(${narrow.name}, ${name})`, ""));
      const text = both.reduceRight(changed, tree.text.slice(0, last.end)).slice(first.start);
      const reason = `${user} takes its values from ${code(narrow.name)}, which may be narrow on purpose: ${widening.reason.replace(` ${UNREACHED}`, "")} This fault shows in a case of that form with values such as ${code(name)} draws, and none of your generators makes one.`;
      return trial({ start: first.start, end: last.end }, text, reason);
    });
  });
  return trials.slice(0, MOST_TRIALS);
}
