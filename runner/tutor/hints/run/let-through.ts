// Why a bad call got through, where no guard's condition is to blame.
import type { Node } from "@babel/types";
import type { Call, Decision } from "../../../judge/index.ts";
import { descendants, lineOf } from "../../../syntax/nodes.ts";
import { decidingPart, testsAround } from "../../evidence/run/decisions.ts";
import { type Act, isAt, isIn, type Log } from "../../evidence/run/log.ts";
import { holdsPart } from "../../evidence/run/printed.ts";
import { sourceOf } from "../../evidence/run/sources.ts";
import { linesNamed } from "../wording.ts";
import { tellDecision } from "./decision.ts";
import { inputsOf, quoted, type Story, shown, together } from "./words.ts";

export function tellSwallowed(acts: readonly Act[], log: Log): Story | undefined {
  const thrown = acts.find((act) => act.kind === "throw");
  const way = thrown ? [thrown.at, ...log.callsAround(thrown).flatMap(({ from }) => from ?? [])] : [];
  const [handler] = way.flatMap((spot) =>
    log.tree.nodes.flatMap(
      (node) => (node.type === "TryStatement" && isIn(spot, node.block) && node.handler) || [],
    ),
  );
  if (!thrown || !handler) return undefined;
  const text = `Line ${thrown.at.line} does throw, but the \`catch\` on line ${lineOf(handler)} ends the error, so the caller never sees it.`;
  return { text, lines: [lineOf(handler), thrown.at.line], isCause: true };
}

function isNeverEntered(loop: Node, call: Call, log: Log): boolean {
  if (loop.type !== "ForOfStatement" && loop.type !== "ForStatement" && loop.type !== "WhileStatement")
    return false;
  const acts = log.during(call);
  if (!isIn(loop, call.at) || acts.some(({ at }) => isIn(at, loop.body))) return false;
  if (loop.type !== "ForOfStatement") return acts.some(({ at }) => loop.test && isAt(at, loop.test));
  const moment = acts.findLast((act) => act.call === call.serial);
  const given = call.args.find(({ name }) => name === log.tree.textOf(loop.right));
  return (moment ? sourceOf(loop.right, moment, log) : given)?.value.text === "[]";
}

/** Some of the `skipped` throws stand in a loop that ran no round. */
export function tellEmptyLoop(skipped: readonly Node[], calls: readonly Call[], log: Log): Story | undefined {
  const loop = skipped
    .flatMap((node) => log.tree.ancestorsOf(node))
    .find((node) => calls.some((call) => isNeverEntered(node, call, log)));
  if (!loop) return undefined;
  const tests = skipped.filter((node) => isIn(node, loop)).map((node) => testsAround(node, log)[0] ?? node);
  const lines = [...new Set(tests.map(lineOf))].sort((a, b) => a - b);
  return {
    text: `The loop on line ${lineOf(loop)} has nothing to go through here, so it runs no round, and what is tested inside it, on ${linesNamed(lines)}, is never tested at all. No test outside the loop catches this case.`,
    lines: [...lines, lineOf(loop)],
  };
}

/** A call such as `Math.min` or `Math.trunc` that made a usable number of one that was not. */
export function tellClamped(acts: readonly Act[], log: Log): Story | undefined {
  for (const act of acts) {
    const statement = act.kind === "write" && act.after?.type === "number" ? log.nodeAt(act.at) : undefined;
    const node =
      statement?.type === "VariableDeclarator"
        ? statement.init
        : statement && "right" in statement && statement.right;
    if (act.kind !== "write" || !node || node.type !== "CallExpression") continue;
    if (!/^Math\.(min|max|abs|trunc|floor|ceil|round)$/.test(log.tree.textOf(node.callee))) continue;
    // A choice between two values, or the rounding of a result, is ordinary arithmetic.
    const [lost, ...others] = node.arguments.flatMap((one) => sourceOf(one, act, log)?.value ?? []);
    const isGiven = lost && log.outerCallOf(act)?.args.some(({ value }) => holdsPart(value, lost));
    if (!isGiven || others.length > 0 || lost.text === act.after?.text) continue;
    return {
      text: `On line ${lineOf(node)}, ${quoted(node, log)} quietly makes do with ${shown(act.after?.text ?? "")} (${inputsOf(node, act, log)}), and nothing objects.`,
      lines: [lineOf(node)],
    };
  }
  return undefined;
}

/** A guard that looks a name up and does not find it, although the answer treats that name as known elsewhere. */
export function tellUnlisted(guard: Decision, log: Log): Story | undefined {
  const { tree } = log;
  const { node, isTrue } = decidingPart(guard, log) ?? {};
  if (isTrue || node?.type !== "CallExpression" || node.callee.type !== "MemberExpression") return undefined;
  const [key] = node.arguments;
  const name = key && sourceOf(key, guard, log)?.value.text;
  if (!name || !/^(has|includes)$/.test(tree.textOf(node.callee.property))) return undefined;
  const isSpecialCase = (one: Node): boolean =>
    one.type === "StringLiteral" &&
    JSON.stringify(one.value) === name &&
    /^(BinaryExpression|SwitchCase)$/.test(tree.parentOf(one)?.type ?? "");
  const lines = [...new Set(descendants(tree.file.program).filter(isSpecialCase).map(lineOf))].slice(0, 2);
  if (lines.length === 0) return undefined;
  return together(tellDecision(guard, log), {
    text: `The answer deals with ${shown(name)} as a special case on ${linesNamed(lines)}, but has not put it into ${quoted(node.callee.object, log)}, so this guard does not know of it.`,
    lines,
    isCause: true,
  });
}
