// A call that had to be refused, and the guards that let it through.
import type { Node } from "@babel/types";
import type { Call, Decision } from "../../../judge/index.ts";
import { isFunction, lineOf } from "../../../syntax/nodes.ts";
import { partsOf, withNeeded } from "../../evidence/parts.ts";
import { sameCalls } from "../../evidence/run/compare-runs.ts";
import { testsGuarding, wholeDecisions } from "../../evidence/run/decisions.ts";
import { type Act, isAt, isIn, type Log } from "../../evidence/run/log.ts";
import type { Run } from "../../evidence/run/watch.ts";
import { code, linesNamed, listed } from "../wording.ts";
import { tellBadValue } from "./bad-value.ts";
import { oddestDecision, tellDecision } from "./decision.ts";
import { isFilterTest } from "./items.ts";
import { tellClamped, tellEmptyLoop, tellSwallowed, tellUnlisted } from "./let-through.ts";
import { tellPassed, tellUnread, whatCheckDoes } from "./route.ts";
import { tellOperand } from "./trail.ts";
import { isTrap } from "./traps.ts";
import { tellBranchTaken, tellUnthrown } from "./unthrown.ts";
import { nameOf, type Story, shown, together, valuesOf } from "./words.ts";

const MOST_GUARDS = 2;
const MOST_UNREACHED = 3;
const MOST_TESTED = 4;

/** Something that the call was given is thrown away before any guard is asked. */
function tellDropped(calls: readonly Call[], [first]: readonly Decision[], log: Log): Story | undefined {
  const [test, ...others] = calls.filter(
    (one) => isFilterTest(one, log) && one.returned?.text === "false" && one.serial < (first?.serial ?? 0),
  );
  // Of several, nothing shows which is the bad one.
  if (others.length > 0) return undefined;
  const values = test && valuesOf(test.args.slice(0, 1));
  if (!test || !values) return undefined;
  const text = `First, the \`filter\` on line ${test.at.line} drops the item for which ${values}, so no guard that looks at what is left can see it.`;
  return { text, lines: [test.at.line] };
}

/** A guard in a helper tests something else for each line that calls it. */
function tellTested(guards: readonly Decision[], log: Log): Story | undefined {
  const callers = guards.flatMap((guard) => log.callAt(guard.call)?.from ?? []);
  const distinct = [...new Map(callers.map((from) => [from.line, from])).values()];
  if (callers.length < guards.length || distinct.length < 2 || distinct.length > MOST_TESTED)
    return undefined;
  const tests = distinct.map(({ code: text, line }) => `${shown(text.replace(/;$/, ""))} (line ${line})`);
  return {
    text: `All that is tested on its way is ${listed(tests)}, and it passes each.`,
    lines: distinct.map(({ line }) => line),
  };
}

/** Those that the call's own class or function uses on other paths, or else the only one that there is. */
function throwsNear({ at }: Call, throws: readonly Node[], { tree }: Log): readonly Node[] {
  const parts = partsOf(tree);
  const used = withNeeded(
    parts.filter((part) => isIn(at, part)),
    parts,
  );
  return throws.filter((node) => throws.length === 1 || used.some((part) => isIn(node, part)));
}

/** Where no guard was asked at all. */
function tellUnguarded(call: Call, acts: readonly Act[], throws: readonly Node[], log: Log): Story {
  const writes = acts.filter((act) => act.kind === "write").filter(({ owner }) => owner);
  const [write, exit] = [writes.at(-1), log.exitOf(call)];
  const end = write
    ? `line ${write.at.line} writes to ${code(write.target)}`
    : exit
      ? `line ${exit.at.line} returns`
      : "it ends";
  const unreached = [...new Set(throws.map(lineOf))].sort((a, b) => a - b).slice(0, MOST_UNREACHED);
  const bypass =
    unreached.length > 0 ? ` It never comes to the check that throws on ${linesNamed(unreached)}.` : "";
  return {
    text: `On this path ${nameOf(call)} meets no \`throw\`, and ${end} as if all were well.${bypass}`,
    lines: [(write ?? exit ?? call).at.line, call.at.line],
  };
}

/** A trap comes first, then a guard that tests what the check gave, then the last. */
function mostTelling(guards: readonly Decision[], call: Call, log: Log): Decision[] {
  const scoreOf = (guard: Decision): number =>
    2 * Number(isTrap(guard, log)) +
    Number(guard.operands.some(({ value }) => call.args.some((given) => given.value.text === value.text)));
  const best = guards.toReversed().sort((a, b) => scoreOf(b) - scoreOf(a));
  return best
    .filter(({ at }, index) => best.findIndex((one) => one.at.id === at.id) === index)
    .slice(0, MOST_GUARDS)
    .sort((a, b) => a.serial - b.serial);
}

export function tellMissingThrow(call: Call, run: Run): Story {
  const { log, usual } = run;
  const acts = log.during(call);
  const calls = [call, ...acts.filter((act) => act.kind === "call")];
  const opening = `${whatCheckDoes(call, log)}, which must be refused.`;
  const excuse = tellSwallowed(acts, log) ?? tellUnthrown(acts, calls, run);
  if (excuse) return together(opening, excuse);

  const throws = log.tree.nodes.filter(({ type }) => type === "ThrowStatement");
  const isGuardOf = (node: Node, { at }: Decision): boolean =>
    testsGuarding(node, log).some((test) => isAt(at, test));
  const guards = wholeDecisions(acts).filter((decision) => throws.some((node) => isGuardOf(node, decision)));
  const functions = calls.map((one) => log.functionOf(one));
  const skipped = throws.filter(
    (node) =>
      functions.includes(log.tree.ancestorsOf(node).find(isFunction)) &&
      !guards.some((guard) => isGuardOf(node, guard)),
  );
  const others = acts.filter((act) => !guards.some(({ at }) => isIn(act.at, at)));
  const odd = oddestDecision(others, [], run) ?? wholeDecisions(others).findLast(() => skipped.length > 0);
  const detour = odd &&
    (skipped.length > 0 ||
      !usual.has(odd.at.id) ||
      (odd.at.condition === "||" && isTrap(odd, log)) ||
      guards.length === 0) && {
      ...tellDecision(odd, log),
      isCause: odd.value.type !== "boolean" && isTrap(odd, log),
    };
  const unread = tellUnread(calls, run);
  const idle = tellEmptyLoop(skipped, calls, log);
  if (guards.length === 0 && idle) return together(opening, unread, idle);
  const taken = wholeDecisions(others).flatMap((decision) => tellBranchTaken(decision, call, run) ?? []);
  if (guards.length === 0 && skipped.length === 0 && taken.length === 1 && !together(detour).isCause)
    return together(opening, unread, ...taken);
  if (guards.length === 0)
    return together(
      opening,
      unread,
      detour || tellClamped(acts, log),
      tellUnguarded(call, acts, skipped.length > 0 ? skipped : throwsNear(call, throws, log), log),
    );

  const dropped = tellDropped(calls, guards, log);
  if (dropped) return together(opening, dropped, "The call then ends as if all were well.");
  const unlisted = guards.map((guard) => tellUnlisted(guard, log)).findLast(Boolean);
  if (unlisted) return together(opening, unread, unlisted);
  const culprit = tellBadValue(call, guards, run);
  if (culprit) return together(opening, unread, culprit);
  if (idle && !guards.some((guard) => isTrap(guard, log))) return together(opening, unread, idle);
  const gap = "No test on this path catches what is wrong with this call, so it ends as if all were well.";
  const tested = !detour && !guards.some((guard) => isTrap(guard, log)) && tellTested(guards, log);
  if (tested) return together(opening, unread, tested, gap);

  // Where a right answer shows which error is due, guards of other errors are beside the point.
  const due = sameCalls(log, run.right)
    .find(({ own }) => own === call)
    ?.other.threw?.text.split(":")[0];
  const fitting = guards.filter((guard) =>
    throws.some((node) => isGuardOf(node, guard) && log.tree.textOf(node).startsWith(`throw new ${due}(`)),
  );
  const told = mostTelling(fitting.length > 0 ? fitting : guards, call, log);
  const last = told.at(-1);
  const test = last && log.nodeAt(last.at);
  const isOne = new Set(guards.map(({ at }) => at.id)).size === 1;
  return together(
    opening,
    unread,
    detour || (test && (tellOperand(test, last, log) ?? tellPassed(last, log))),
    ...told.map((guard) => tellDecision(guard, log)),
    isOne ? "That is the only guard on this path, so nothing refuses this case." : gap,
    { text: "", lines: (fitting.length > 0 ? fitting : guards).map(({ at }) => at.line) },
  );
}
