// Work whose result is not needed, and input that never comes to be used.

import type { Call } from "../../../judge/index.ts";
import { lineOf } from "../../../syntax/nodes.ts";
import { sameCalls } from "../../evidence/run/compare-runs.ts";
import { wholeDecisions } from "../../evidence/run/decisions.ts";
import { isIn } from "../../evidence/run/log.ts";
import { type Difference, holdsPart, readPrinted } from "../../evidence/run/printed.ts";
import { argumentFor } from "../../evidence/run/sources.ts";
import type { Run } from "../../evidence/run/watch.ts";
import { code } from "../wording.ts";
import { tellDecision } from "./decision.ts";
import { tellCall } from "./route.ts";
import { nameOf, quoted, type Story, shown, together } from "./words.ts";

/** The check notes which of its methods were called, and has one too many. */
export function tellNeedlessCall({ log }: Run, difference: Difference | undefined): Story | undefined {
  const { tree } = log;
  const nodes = tree.nodes.filter(
    (node) =>
      node.type === "CallExpression" &&
      node.callee.type === "MemberExpression" &&
      JSON.stringify(tree.textOf(node.callee.property)) === difference?.extra?.text,
  );
  const [node, ...others] = nodes;
  if (!node || others.length > 0 || difference?.missing) return undefined;
  const takes = (call: Call): boolean => call.args.some(({ name }) => argumentFor(name, call, log) === node);
  const taker = log.calls.findLast(takes);
  const act = log.acts.findLast(({ kind, at }) => kind !== "call" && isIn(node, at));
  const moment = taker ?? act;
  if (!moment) return undefined;
  const why = taker
    ? ` It is an argument, so it is worked out before ${nameOf(taker)} begins, whether or not that uses it.`
    : "";
  return together(tellCall(log.outerCallOf(moment), log), {
    text: `Line ${lineOf(node)} calls ${quoted(node, log)} once more than this case allows.${why}`,
    lines: [lineOf(node)],
    isCause: taker !== undefined,
  });
}

/** A text that was given, is wanted in the result, and is not there: the last place that had it. */
export function tellDroppedInput({ log, problem, record }: Run): Story | undefined {
  const { expected = "", received = "…" } = problem;
  const call = log.outerCalls.at(-1);
  if (!call || record.leftOut > 0 || received.includes("…")) return undefined;
  const item = [...expected.matchAll(/"\w+"(?!:)/g)]
    .map(([text]) => readPrinted(text))
    .find((one) => !received.includes(one.text) && call.args.some(({ value }) => holdsPart(value, one)));
  const acts = log.during(call);
  const last =
    item &&
    acts.findLast((act) =>
      act.kind === "call"
        ? act.args.some(({ value }) => holdsPart(value, item))
        : act.kind !== "condition" && holdsPart(act.kind === "write" ? act.after : act.value, item),
    );
  // What is left is a whole list, of which the item was never taken out.
  if (!item || last?.kind !== "write" || last.owner || last.after?.type !== "array") return undefined;
  const choice = wholeDecisions(acts).find(({ serial, call }) => serial > last.serial && call === last.call);
  return (
    choice &&
    together(
      tellCall(call, log),
      `On line ${last.at.line}, ${code(last.target)} still has ${shown(item.text)}.`,
      tellDecision(choice, log),
      {
        text: `The path that this takes leaves ${shown(item.text)} behind, so it is missing from the result.`,
        lines: [last.at.line],
      },
    )
  );
}

/** An argument that is in a right answer's result and not in this one: the last line that had it. */
export function tellLastSeen(call: Call, { log, right, record }: Run): Story | undefined {
  const wanted = sameCalls(log, right).find(({ own }) => own === call)?.other.returned;
  const { returned } = call;
  if (!wanted || !returned || returned.text.includes("…") || record.leftOut > 0) return undefined;
  const lost = call.args.find(({ value }) => {
    const item = readPrinted(value.text);
    return /^(number|string)$/.test(value.type) && holdsPart(wanted, item) && !holdsPart(returned, item);
  });
  if (!lost) return undefined;
  const item = readPrinted(lost.value.text);
  const last = log
    .during(call)
    .findLast(
      (act) =>
        (act.kind === "write" || act.kind === "return") &&
        holdsPart(act.kind === "write" ? act.after : act.value, item),
    );
  const seen = last ? ` It was last seen on line ${last.at.line}.` : "";
  return {
    text: `The ${shown(item.text)} that was given as ${code(lost.name)} never reaches the result.${seen}`,
    lines: last ? [last.at.line] : [],
  };
}
