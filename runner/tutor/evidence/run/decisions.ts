// Which decisions led to an event, and which part of a condition decided it.
import type { Node, SwitchCase } from "@babel/types";
import type { Decision, Write } from "../../../judge/index.ts";
import { childrenOf, descendants, isFunction } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import { type Act, bare, isIn, type Log } from "./log.ts";

/** The smallest part of a condition that settled it. */
export interface DecidingPart {
  readonly node: Node;
  readonly isTrue: boolean;
}

export function decidingPart(decision: Decision, log: Log): DecidingPart | undefined {
  function within(test: Node, isTrue: boolean): DecidingPart {
    const node = bare(test);
    if (node.type === "UnaryExpression" && node.operator === "!") return within(node.argument, !isTrue);
    if (node.type !== "LogicalExpression" || isTrue !== (node.operator === "||") || node.operator === "??")
      return { node, isTrue };
    return within(
      log.decisionOn(node.left, decision)?.at.outcome === isTrue ? node.left : node.right,
      isTrue,
    );
  }
  const test = log.nodeAt(decision.at);
  return test && within(test, decision.at.outcome === true);
}

/** A case with no statements shares those of the next. */
function casesLeadingTo(last: SwitchCase, tree: Tree): Node[] {
  const statement = tree.parentOf(last);
  const earlier =
    statement?.type === "SwitchStatement" ? statement.cases.slice(0, statement.cases.indexOf(last)) : [];
  const sharing = earlier.slice(earlier.findLastIndex(({ consequent }) => consequent.length > 0) + 1);
  return [last, ...sharing.reverse()].flatMap(({ test }) => test ?? []);
}

/** The conditions of the branches in which `node` stands, innermost first. */
export function testsAround(node: Node, { tree }: Log): Node[] {
  const around = tree.ancestorsOf(node);
  const end = around.findIndex(isFunction);
  return around.slice(0, end < 0 ? undefined : end).flatMap((above) => {
    if (above.type === "SwitchCase") return casesLeadingTo(above, tree);
    const isBranch = above.type === "IfStatement" || above.type === "ConditionalExpression";
    return isBranch && !isIn(node, above.test) ? above.test : [];
  });
}

/** The conditions of the earlier statements that could have left before `node`, nearest first. */
function testsBefore(node: Node, { tree }: Log): Node[] {
  return [node, ...tree.ancestorsOf(node)].flatMap((statement) => {
    const block = tree.parentOf(statement);
    if (block?.type !== "BlockStatement") return [];
    const earlier = block.body.filter(({ start }) => (start ?? 0) < (statement.start ?? 0)).reverse();
    return earlier.flatMap((one) =>
      one.type === "IfStatement" &&
      descendants(one).some(({ type }) => /^(Return|Continue)Statement$/.test(type))
        ? one.test
        : [],
    );
  });
}

/** The conditions that decide whether a `throw` is reached: those around it, or else the last chance to leave before it. */
export function testsGuarding(node: Node, log: Log): Node[] {
  const around = testsAround(node, log);
  return around.length > 0 ? around : testsBefore(node, log).slice(0, 1);
}

/** The decisions in its own call without which `act` would not have happened, nearest first. */
export function decisionsBehind(act: Act, log: Log): Decision[] {
  const spot = act.kind === "call" ? act.from : act.at;
  const node = spot && log.nodeAt(spot);
  if (!node) return [];
  return [...testsAround(node, log), ...testsBefore(node, log)].flatMap(
    (test) => log.decisionOn(test, act) ?? [],
  );
}

/** Leaves out the halves of a larger condition, which its own decision covers. */
export function wholeDecisions(acts: readonly Act[]): Decision[] {
  const all = acts.filter((act) => act.kind === "condition");
  const spots = [...new Set(all.map(({ at }) => at))];
  return all.filter(
    ({ at }) =>
      !/^(&&|\|\|)$/.test(at.condition ?? "") || !spots.some((one) => one.end > at.end && isIn(at, one)),
  );
}

/** The decisions between a write and its use that kept another write to the same place from happening. */
export function decisionsSkipping(write: Write, use: Act, field: string | undefined, log: Log): Decision[] {
  const { tree } = log;
  const targets = [write.target, `${write.target}.${field}`];
  const rivals = tree.nodes.filter(
    (node) => node.type === "AssignmentExpression" && targets.includes(tree.textOf(node.left)),
  );
  const isBetween = ({ serial }: Act): boolean => write.serial < serial && serial < use.serial;
  const between = log.acts.filter(isBetween);
  return wholeDecisions(between)
    .reverse()
    .filter((decision) => {
      const test = log.nodeAt(decision.at);
      const statement = test && tree.parentOf(test);
      if (!statement || !/^(If|While|For)Statement$/.test(statement.type)) return false;
      if (!write.owner && decision.call !== write.call) return false;
      const leaves = statement.type === "IfStatement" && decision.at.outcome;
      return rivals.some(
        (rival) => isIn(rival, statement) || (leaves && testsBefore(rival, log).includes(test)),
      );
    });
}

/** The tests that an `if` with this outcome kept from being made, in its `else` branch. */
export function testsShadowedBy({ at }: Decision, log: Log): Node[] {
  const test = log.nodeAt(at);
  const statement = test && log.tree.parentOf(test);
  if (statement?.type !== "IfStatement" || !at.outcome) return [];
  if (statement.alternate)
    return statement.alternate.type === "IfStatement" ? [statement.alternate.test] : [];
  const block = log.tree.parentOf(statement);
  const next = block?.type === "BlockStatement" && block.body[block.body.indexOf(statement) + 1];
  const leaves = [statement.consequent, ...childrenOf(statement.consequent)].some(
    ({ type }) => type === "ReturnStatement",
  );
  return leaves && next && next.type === "IfStatement" ? [next.test] : [];
}
