// A collection with an item too few or too many, or with its items out of order.

import type { Call, Decision, Exit, Write } from "../../../judge/index.ts";
import { lineOf } from "../../../syntax/nodes.ts";
import { decisionsBehind } from "../../evidence/run/decisions.ts";
import type { Act, Log } from "../../evidence/run/log.ts";
import {
  type Difference,
  holdsPart,
  isSame,
  type Printed,
  readPrinted,
  swappedIn,
} from "../../evidence/run/printed.ts";
import type { Run } from "../../evidence/run/watch.ts";
import { code } from "../wording.ts";
import { oddestDecision, tellDecision } from "./decision.ts";
import { tellLoopEnd } from "./repeats.ts";
import { tellOperand } from "./trail.ts";
import { callText, inputsOf, quoted, type Story, shown, together } from "./words.ts";

export function isFilterTest({ from }: Call, log: Log): boolean {
  const caller = from && log.nodeAt(from);
  return caller?.type === "CallExpression" && /\.filter$/.test(log.tree.textOf(caller.callee));
}

/** The test of a `filter` that dropped the missing item, or kept the one too many. */
export function tellFilter({ missing, extra }: Difference, log: Log): Story | undefined {
  const item = missing ?? extra;
  const tests = log.calls.filter(
    (call) =>
      item &&
      isFilterTest(call, log) &&
      call.args
        .slice(0, 2)
        .some(({ value }, index) => (index === 0 || value.type !== "number") && holdsPart(value, item)),
  );
  const fits = ({ returned }: Call): boolean =>
    /^(false|0|""|undefined|null|NaN)$/.test(returned?.text ?? "") === Boolean(missing);
  const call = tests.findLast(fits);
  // A filter that is run for each of several groups has to drop an item from all but one.
  const isElsewhere = (other: Call): boolean =>
    other.at.id === call?.at.id &&
    other.call !== call.call &&
    !fits(other) &&
    log.outerCallOf(other) === log.outerCallOf(call);
  if (missing && tests.some(isElsewhere)) return undefined;
  const exit: Exit | undefined = call && log.exitOf(call);
  const node = exit && log.nodeAt(exit.at);
  const test = node?.type === "ReturnStatement" ? node.argument : node;
  if (!call || !exit || !test) return undefined;
  const inputs = inputsOf(test, exit, log);
  const text = `On line ${lineOf(test)}, the test ${quoted(test, log)} is ${shown(exit.value.text)} for ${shown(call.args[0]?.value.text ?? "")}${inputs && ` (${inputs})`}, so \`filter\` ${missing ? "drops" : "keeps"} that item.`;
  return { text, lines: [lineOf(test)] };
}

/** The innermost call that was given the missing item, and gave back a collection without it. */
export function tellLoss({ missing, got }: Difference, run: Run): Story | undefined {
  if (missing && holdsPart(got, missing)) return undefined;
  const { log } = run;
  const call = log.calls.findLast(
    ({ args, returned }) =>
      missing &&
      (returned?.id !== undefined || returned?.type === "null") &&
      !holdsPart(returned, missing) &&
      args.some(({ value }) => holdsPart(value, missing)) &&
      args.every(({ value }) => !value.text.includes("…")),
  );
  if (!call || !missing) return undefined;
  const acts = log.during(call);
  const odd = oddestDecision(acts, [], run);
  const how = odd && odd.at.condition !== "loop" ? tellDecision(odd, log) : tellLoopEnd(acts, log);
  const line = log.exitOf(call)?.at.line ?? call.at.line;
  const text = `${callText(call, log)} is given ${shown(missing.text)}, and leaves it out of what it gives back.`;
  return how && together(text, how, { text: "", lines: [line] });
}

/** The innermost call that was given the missing list whole, and gave back the wrong result with its items loose. */
export function tellFlattened({ missing, extra, got }: Difference, log: Log): Story | undefined {
  if (!missing?.isList || !extra || !holdsPart(missing, extra)) return undefined;
  const call = log.calls.findLast(
    ({ args, returned }) =>
      returned &&
      isSame(readPrinted(returned.text), got) &&
      !returned.text.includes("…") &&
      args.some(({ value }) => !value.text.includes("…") && holdsPart(value, missing)),
  );
  const line = call && log.exitOf(call)?.at.line;
  if (!call || !line) return undefined;
  return {
    text: `On line ${line}, ${callText(call, log)} gives ${shown(got.text)}. That takes ${shown(missing.text)} apart, where it has to stay one item.`,
    lines: [...new Set([line, call.from?.line ?? line])],
    isCause: true,
  };
}

function adds(act: Act, item: Printed): act is Write {
  if (act.kind !== "write" || act.how !== "mutate" || !act.after) return false;
  const [before = 0, after = 0] = [act.before, act.after].map(
    (list) =>
      [...(readPrinted(list?.text ?? "").members?.values() ?? [])].filter((one) => isSame(one, item)).length,
  );
  return after > before;
}

/** Of the writes that filled a collection up to `last`, the one that added the item too many. */
export function tellExtraItem(last: Act, { extra, missing }: Difference, log: Log): Story | undefined {
  if (!extra || last.kind !== "write" || !last.owner) return undefined;
  const write = log.acts.findLast(
    (act) => act.serial <= last.serial && adds(act, extra) && act.owner?.id === last.owner?.id,
  );
  // An item that had yet to be wrapped was not taken apart.
  const isOpened =
    missing !== undefined &&
    holdsPart(missing, extra) &&
    log.callsAround(write ?? last).some(({ args }) => args.some(({ value }) => holdsPart(value, missing)));
  if (!write || (write === last && !isOpened)) return undefined;
  const round = log.acts.findLast(
    (act): act is Decision =>
      act.kind === "condition" &&
      act.at.condition === "loop" &&
      act.at.outcome === true &&
      act.call === write.call &&
      act.serial < write.serial,
  );
  const [choice = round] = decisionsBehind(write, log);
  const test = choice && log.nodeAt(choice.at);
  if (!choice && !isOpened) return undefined;
  const instead = isOpened ? ` That takes ${shown(missing.text)} apart, where it has to stay one item.` : "";
  return together(test && tellOperand(test, choice, log), choice && tellDecision(choice, log), {
    text: `On line ${write.at.line}, ${code(write.at.code)} adds ${shown(extra.text)} to ${code(last.target)}.${instead}`,
    lines: [write.at.line],
    isCause: isOpened,
  });
}

/** The write that put an item in the place of another, and the one that added that other. */
export function tellOrder({ got, wanted }: Difference, log: Log): Story | undefined {
  const [early, late] = swappedIn(got, wanted) ?? [];
  if (!early || !late) return undefined;
  const [first, second] = [early, late].map((item) => log.acts.findLast((act) => adds(act, item)));
  // Where the list is sorted or turned round afterwards, the order of adding is not what counts.
  const reorders = ({ serial, kind, at }: Act): boolean =>
    kind !== "call" &&
    serial > Math.max(first?.serial ?? 0, second?.serial ?? 0) &&
    /\.(sort|reverse|toSorted|toReversed)\(/.test(at.code);
  if (!first || log.acts.some(reorders)) return undefined;
  // The two may be added by different functions, and then it is their caller that sets the order.
  const caller = log.callsAround(first).find(({ call }) => second && call === second.call)?.from;
  const through = caller ? ` (by way of line ${caller.line})` : "";
  const other = second && second.at.line !== first.at.line ? `, which line ${second.at.line} adds` : "";
  const taking = log.acts.findLast(
    (act) =>
      act.kind === "write" &&
      act.serial < first.serial &&
      act.call === first.call &&
      /^(pop|shift|reverse|sort)$/.test(act.key ?? ""),
  );
  const by = taking
    ? ` The order in which things get there is set by ${code(taking.at.code)} on line ${taking.at.line}.`
    : "";
  return {
    text: `On line ${first.at.line}, ${code(first.at.code)}${through} puts ${shown(early.text)} ahead of ${shown(late.text)}${other}, and it has to come after.${by}`,
    lines: [caller ?? first.at, taking?.at, second?.at, first.at].flatMap((spot) => spot?.line ?? []),
  };
}
