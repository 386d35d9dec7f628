// A wrong value that came from the wrong branch.
import { lineOf } from "../../../syntax/nodes.ts";
import { decisionsBehind, testsAround } from "../../evidence/run/decisions.ts";
import type { Act, Log } from "../../evidence/run/log.ts";
import type { Hop } from "../../evidence/run/origin.ts";
import { type Difference, isSame } from "../../evidence/run/printed.ts";
import { sourceOf } from "../../evidence/run/sources.ts";
import type { Run } from "../../evidence/run/watch.ts";
import { linesNamed } from "../wording.ts";
import { tellDecision } from "./decision.ts";
import { isTrap } from "./traps.ts";
import { callText, quoted, type Story, shown, together } from "./words.ts";

const MOST_TESTS = 2;
/** Values that the other branch may well have by chance. */
const COMMON = /^(true|false|undefined|null|[01]|""|\[\s*\])$/;

/** A conditional on the value's way had the wanted value in its other branch. */
export function tellOtherBranch(trail: readonly Hop[], { wanted }: Difference, log: Log): Story | undefined {
  for (const { act, choices } of trail) {
    for (const choice of choices) {
      const test = log.nodeAt(choice.at);
      const node = test && log.tree.parentOf(test);
      if (node?.type !== "ConditionalExpression") continue;
      const [taken, other] = choice.at.outcome
        ? [node.consequent, node.alternate]
        : [node.alternate, node.consequent];
      const value = sourceOf(other, act, log)?.value;
      if (!value || !isSame(value, wanted)) continue;
      return together(tellDecision(choice, log, `so it gives ${quoted(taken, log)}`), {
        text: `The wanted ${shown(wanted.text)} was at hand in ${quoted(other, log)}, and this condition keeps it back.`,
        lines: [lineOf(other)],
        isCause: !COMMON.test(wanted.text),
      });
    }
  }
  return undefined;
}

/** A function ends with one fixed result for whatever its tests have not picked out. */
export function tellFallback({ act, node, isExact }: Hop, log: Log): Story | undefined {
  const isFixed = /^(String|Numeric|Null)Literal$/.test(node.type) || log.tree.textOf(node) === "undefined";
  if (act.kind !== "return" || !isExact || !isFixed || testsAround(node, log).length > 0) return undefined;
  const tests = decisionsBehind(act, log).reverse();
  if (tests.length < 2 || tests.some((test) => test.at.outcome || isTrap(test, log))) return undefined;
  const lines = [...new Set(tests.map(({ at }) => at.line))];
  return together(
    { text: "", lines: [act.at.line] },
    ...tests.slice(-MOST_TESTS).map((test) => tellDecision(test, log)),
    `So it falls through to line ${act.at.line}, which gives ${quoted(node, log)} for every case that the tests on ${linesNamed(lines)} do not pick out. This case needs another result.`,
  );
}

function valuesIn(act: Act): string[] {
  if (act.kind === "call") return act.args.map(({ value }) => value.text);
  if (act.kind === "condition") return act.operands.map(({ value }) => value.text);
  return [(act.kind === "write" ? act.after : act.value)?.text ?? ""];
}

/** A function hands back one of its arguments unless a test picks the case out, and the wanted value is none of them. */
export function tellMissedCase(
  trail: readonly Hop[],
  { got, wanted }: Difference,
  { log, right }: Run,
): Story | undefined {
  // A number may be anywhere by chance.
  if (!right || ![got, wanted].every(({ text }) => /^".+"$/.test(text))) return undefined;
  const sound = new Set(right.acts.flatMap(valuesIn));
  for (const { act, node, isExact } of trail) {
    const call = log.callAt(act.call);
    if (act.kind !== "return" || !call || !isExact || node.type !== "Identifier") continue;
    const given = valuesIn(call);
    if (given.length < 2 || !given.includes(got.text) || given.includes(wanted.text)) continue;
    // If a right answer never has one of these values, the fault may be the caller's.
    if (!given.every((text) => sound.has(text)) || testsAround(node, log).length > 0) continue;
    const tests = decisionsBehind(act, log).reverse();
    if (tests.length === 0 || tests.some((test) => test.at.outcome || isTrap(test, log))) continue;
    const lines = [...new Set(tests.map(({ at }) => at.line))];
    return {
      text: `For ${callText(call, log)}, the result that is needed is not among the arguments. This case is missed: nothing on ${linesNamed(lines)} picks it out, so it falls through to line ${act.at.line}, which gives ${quoted(node, log)}.`,
      lines: [act.at.line, ...lines],
    };
  }
  return undefined;
}
