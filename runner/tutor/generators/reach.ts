// Whether a fault survived because no call brought it out, or because the laws let its wrong results pass.
import type { Node } from "@babel/types";
import type { Draws } from "../../judge/index.ts";
import { contains, descendants, identifiersIn, lineOf, spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import type { Subject } from "../evidence/subject.ts";
import { changed, trial } from "../types/trial.ts";
import { buildersOf } from "./builders.ts";

/**
 * Makes every law break as soon as a call differs from the same call of the first implementation, which is a right
 * one. Functions cannot be compared, so they break the laws on a right implementation too, and nothing is concluded.
 */
const COMPARING = `
let kataRight;
export function properties(given) {
  kataRight ??= given;
  const print = (value) => JSON.stringify(value, (_, one) => {
    if (typeof one === "function") throw new Error("It cannot be compared.");
    if (typeof one === "number") return Object.is(one, -0) ? "-0" : String(one);
    return one && typeof one === "object" && !Array.isArray(one) ? { ...one, kataClass: one.constructor?.name } : one;
  });
  const compared = (own, right) => (...args) => {
    const wanted = print([right(...args), args]);
    const result = own(...args);
    if (print([result, args]) !== wanted) throw new Error("It differs.");
    return result;
  };
  if (typeof given === "function") return kataOwn(compared(given, kataRight));
  return kataOwn(Object.fromEntries(Object.entries(given).map(([key, own]) => [key, compared(own, kataRight[key])])));
}`;

function declarationsIn(tree: Tree): { id: Node; node: Node }[] {
  return tree.nodes.flatMap((node) =>
    (node.type === "VariableDeclarator" || node.type === "FunctionDeclaration") && node.id
      ? { id: node.id, node }
      : [],
  );
}

/** Whether the generated inputs make the fault give a wrong result. Undefined when that cannot be told. */
export async function isReached(subject: Subject, failureText: string): Promise<boolean | undefined> {
  const { suite, judge, tree, verdict, failed } = subject;
  const own = tree && declarationsIn(tree).find(({ id }) => tree.textOf(id) === "properties");
  const holding = verdict.checks
    .slice(0, verdict.checks.indexOf(failed))
    .find(({ kind, status }) => kind === "behaviour" && status === "passed");
  if (!tree || !own || !holding) return undefined;
  const text = changed(tree.text, trial(own.id, "kataOwn", "")) + COMPARING;
  const [first, record] = (await judge.probe(suite, text, [holding.name, failed.name]))?.checks ?? [];
  if (!record || first?.failure) return undefined;
  if (record.failure === undefined) return true;
  return record.failureText === failureText ? false : undefined;
}

/** The line of the property that made these draws, then those of its generators and of the code that builds its inputs. */
export function generatorLines({ predicate }: Draws, tree: Tree): number[] {
  const property = tree.nodes.findLast(
    (node) =>
      node.type === "CallExpression" &&
      tree.textOf(node.callee) === "fc.property" &&
      contains(spanOf(node), predicate?.start ?? -1),
  );
  if (property?.type !== "CallExpression") return [];
  const used = new Set<Node>(property.arguments.slice(0, -1));
  for (const one of used) {
    const names = identifiersIn(one);
    for (const { id, node } of declarationsIn(tree)) if (names.has(tree.textOf(id))) used.add(node);
  }
  const builders = [...used].flatMap(descendants).flatMap((node) => buildersOf(node, tree));
  return [...new Set([...[...used].map(lineOf), ...builders.map(({ line }) => line)])];
}
