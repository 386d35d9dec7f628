// A method that was taken from its object, and called without it.
import type { Node } from "@babel/types";
import type { Exit } from "../../../judge/index.ts";
import { descendants, lineOf } from "../../../syntax/nodes.ts";
import { type Act, bare, type Log } from "../../evidence/run/log.ts";
import { argumentFor, sourceOf } from "../../evidence/run/sources.ts";
import type { Run } from "../../evidence/run/watch.ts";
import { code } from "../wording.ts";
import { quoted, type Story } from "./words.ts";

interface Taken {
  /** The expression or the pattern that reads the method. */
  readonly node: Node;
  readonly owner: Node;
  readonly act: Act;
}

/** Where the function in a variable or a parameter was read from an object. */
function takenFrom(variable: Node, moment: Act, log: Log): Taken | undefined {
  const { act, parameter } = sourceOf(variable, moment, log) ?? {};
  if (!act) return undefined;
  const declarator = act.kind === "write" ? log.nodeAt(act.at) : undefined;
  if (declarator?.type === "VariableDeclarator" && declarator.init && declarator.id.type === "ObjectPattern")
    return { node: declarator, owner: declarator.init, act };
  const given =
    act.kind === "call"
      ? argumentFor(parameter ?? "", act, log)
      : declarator?.type === "VariableDeclarator" && declarator.init;
  const node = given ? bare(given) : undefined;
  return node?.type === "MemberExpression" ? { node, owner: node.object, act } : undefined;
}

/** The method may not be in the answer, so it is recognised by failing on a field that its object has. */
export function tellDetached(thrown: Exit, { log, problem }: Run): Story | undefined {
  const key = /properties of undefined \(\w+ing '(.*?)'\)/.exec(problem.text)?.[1];
  const statement = log.nodeAt(thrown.at);
  if (key === undefined || !statement) return undefined;
  const [call, ...others] = [...new Set([statement, ...descendants(statement)])].filter(
    (node) => node.type === "CallExpression",
  );
  if (call?.callee.type !== "Identifier" || others.length > 0) return undefined;
  const isDefined = (node: Node): boolean =>
    (sourceOf(node, thrown, log)?.value.text ?? "undefined") !== "undefined";
  const taken = call.arguments.every(isDefined) && takenFrom(call.callee, thrown, log);
  if (!taken || !sourceOf(taken.owner, taken.act, log)?.value.members?.has(key)) return undefined;
  return {
    text: `On line ${lineOf(taken.node)}, ${quoted(taken.node, log)} takes a method away from its object, and a method does not remember where it came from. Line ${lineOf(call)} calls it as plain ${quoted(call, log)}, so its \`this\` is \`undefined\`, and using ${code(`this.${key}`)} throws a \`TypeError\`.`,
    lines: [lineOf(taken.node)],
    isCause: true,
  };
}
