// Runs the case on which a learner's law breaks, and notes what each of its expressions came to.
import type { Node } from "@babel/types";
import type { Call } from "../../judge/index.ts";
import { spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import { Log } from "../evidence/run/log.ts";
import type { Subject } from "../evidence/subject.ts";
import { at, changed } from "../types/trial.ts";

export interface Noted {
  readonly node: Node;
  readonly value: string;
  /** The answer's own calls that were under way, innermost first. */
  readonly within: readonly Call[];
}

/** A probe logs the arguments of every call, so passing a value through this function records it. */
const NOTE = "kataNoted";
const WORTH_NOTING =
  /^(Identifier|BooleanLiteral|(Binary|Logical|Unary|Conditional|Call|Member|New)Expression)$/;

export function isReturned(node: Node, tree: Tree): boolean {
  const parent = tree.parentOf(node);
  return (
    parent?.type === "ReturnStatement" || (parent?.type === "ArrowFunctionExpression" && parent.body === node)
  );
}

function isNotable(node: Node, tree: Tree): boolean {
  const parent = tree.parentOf(node);
  if (!parent || !WORTH_NOTING.test(node.type)) return false;
  if (parent.type === "VariableDeclarator") return parent.init === node;
  if (parent.type === "CallExpression") return parent.callee !== node;
  if (parent.type === "UnaryExpression") return parent.operator === "!";
  return isReturned(node, tree) || /^((Binary|Logical|Conditional)Expression|IfStatement)$/.test(parent.type);
}

function noting(tree: Tree): string {
  const insertions = tree.nodes.flatMap((node, index) => {
    const { start, end } = spanOf(node);
    return isNotable(node, tree)
      ? [
          { ...at(start), text: ` ${NOTE}(${index}, ` },
          { ...at(end), text: ")" },
        ]
      : [];
  });
  const text = insertions.sort((a, b) => a.start - b.start).reduceRight(changed, tree.text);
  return `${text}\nfunction ${NOTE}(index, value) { return value; }`;
}

/** The value of each expression, in the order of evaluation, in the last case that broke a law. Empty if that law threw. */
export async function brokenCase({ suite, judge, failed }: Subject, tree: Tree): Promise<Noted[]> {
  const probe = await judge.probe(suite, noting(tree), [failed.name], { log: [failed.name], draws: true });
  const [record] = probe?.checks ?? [];
  if (!record?.failure || record.failure === "timeout" || record.isCutShort) return [];
  if (record.draws?.at(-1)?.ending === "too-few-met") return [];
  const log = new Log(record.log, tree);
  const law = log.outerCalls.findLast((call) => call.at.code !== NOTE);
  if (law?.returned?.text !== "false") return [];
  return log.during(law).flatMap((act) => {
    const [index, value] = act.kind === "call" && act.at.code === NOTE ? act.args : [];
    const node = tree.nodes[Number(index?.value.text)];
    return node && value ? { node, value: value.value.text, within: log.callsAround(act) } : [];
  });
}
