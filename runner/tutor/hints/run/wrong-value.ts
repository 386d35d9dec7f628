// A result that is not the one wanted: where the wrong part was made, or where the right one was lost.

import type { Call, Decision, Write } from "../../../judge/index.ts";
import { lineOf } from "../../../syntax/nodes.ts";
import type { Problem } from "../../../verdict/verdict.ts";
import { sameCalls } from "../../evidence/run/compare-runs.ts";
import { decisionsBehind, decisionsSkipping, testsShadowedBy } from "../../evidence/run/decisions.ts";
import { type Act, isIn, type Log } from "../../evidence/run/log.ts";
import { type Hop, lastComputed, lastHandover, trailFrom } from "../../evidence/run/origin.ts";
import { type Difference, holdsPart, isSame, readPrinted, swappedIn } from "../../evidence/run/printed.ts";
import type { Run } from "../../evidence/run/watch.ts";
import { code } from "../wording.ts";
import { tellFallback, tellMissedCase, tellOtherBranch } from "./branches.ts";
import { oddestDecision, tellDecision } from "./decision.ts";
import { tellExtraItem, tellFilter, tellFlattened, tellLoss, tellOrder } from "./items.ts";
import { tellNeverUpdated, tellUnreached } from "./omissions.ts";
import { tellLateRead, tellOutsideWrite } from "./outside-writes.ts";
import { tellLoopEnd } from "./repeats.ts";
import { tellCall, tellUnread } from "./route.ts";
import { tellSharedDefault } from "./shared-default.ts";
import { tellTableEntry } from "./tables.ts";
import { originIn, tellOperand, tellTrail } from "./trail.ts";
import { isTrap } from "./traps.ts";
import { tellLastSeen } from "./unused.ts";
import { callText, nameOf, type Story, shown, together } from "./words.ts";

function tellWanted(difference: Difference, { expected }: Problem): string {
  const { got, wanted, key, missing, extra, isReordered, serial } = difference;
  const field = key === undefined ? "" : ` for ${code(key)}`;
  // One item tells the difference only between lists that differ by no more.
  const isWhole = !got.isCut && !wanted.isCut;
  const isByOne =
    isWhole && got.isList && Math.abs((got.members?.size ?? 0) - (wanted.members?.size ?? 0)) === 1;
  const [early, late] = (isReordered && swappedIn(got, wanted)) || [];
  if (early && late && shown(got.text) === shown(wanted.text))
    return `It is the order that is wrong${field}: ${shown(early.text)} comes before ${shown(late.text)}, and has to come after.`;
  const gap =
    isReordered && isWhole
      ? ": the same items in another order"
      : isByOne && missing && !extra
        ? `: ${shown(missing.text)} is missing`
        : isByOne && extra && !missing
          ? `: ${shown(extra.text)} is one too many`
          : "";
  if (shown(got.text) === shown(wanted.text)) return `That is not what the check wants${field}${gap}.`;
  // The check may look only at what it makes of the result, and accept others than a right answer's.
  if (serial !== undefined && got.members && !holdsPart({ text: expected ?? "" }, wanted))
    return `The call gives ${shown(got.text)}${field}, where a right answer gives ${shown(wanted.text)}${gap}.`;
  return `The check gets ${shown(got.text)}${field} and wants ${shown(wanted.text)}${gap}.`;
}

/** The wanted value was in place, and a later write replaced it. */
function tellOverwrite({ act }: Hop, { wanted }: Difference, log: Log): Story | undefined {
  if (act.kind !== "write" || !act.before || !holdsPart(act.before, wanted) || holdsPart(act.after, wanted))
    return undefined;
  const earlier = log.acts.findLast(
    (one): one is Write =>
      one.kind === "write" &&
      one.serial < act.serial &&
      holdsPart(one.after, wanted) &&
      (act.owner ? one.owner?.id === act.owner.id : one.target === act.target),
  );
  if (!earlier || earlier.at.line === act.at.line) return undefined;
  const text = `That overwrites the ${shown(wanted.text)} that line ${earlier.at.line} had put there.`;
  return { text, lines: [earlier.at.line] };
}

/** The value was stored by one call, and a later one changed other things and left it alone. */
function tellStale(trail: readonly Hop[], { wanted }: Difference, { log, right }: Run): Story | undefined {
  const stored = trail
    .map(({ act }) => act)
    .find((act): act is Write => act.kind === "write" && act.owner !== undefined);
  const storer = stored && log.outerCallOf(stored);
  if (!stored || !storer) return undefined;
  // If a right answer stores the wanted value at once, then this one was wrong from the start.
  const other = sameCalls(log, right).find(({ own }) => own === storer)?.other;
  const isWanted = (act: Act): boolean =>
    act.kind === "write" && act.key === stored.key && isSame(readPrinted(act.after?.text ?? ""), wanted);
  if (other && right?.during(other).some(isWanted)) return undefined;
  const later = log.outerCalls.filter(
    ({ serial, args, threw }) => serial > stored.serial && args.length > 0 && !threw,
  );
  const changes = (call: Call): Write[] =>
    log
      .during(call)
      .filter((act): act is Write => act.kind === "write" && act.owner?.id === stored.owner?.id);
  const call = later.findLast(
    (one) =>
      changes(one).length > 0 ||
      (one.self?.id === stored.owner?.id && one.args.some(({ value }) => holdsPart(value, wanted))),
  );
  if (!call) return undefined;
  if (changes(call).some(({ target }) => target === stored.target)) return undefined;
  const [change] = changes(call);
  const does = change ? `changes ${code(change.target)} on line ${change.at.line}, but ` : "";
  const text = `That was in ${nameOf(storer)}. Later ${callText(call, log)} ${does}leaves ${code(stored.target)} as it was, so it is out of date.`;
  return { text, lines: [stored.at.line, change?.at.line ?? call.at.line] };
}

/** The value was made before the object was given the wanted one, and has only been copied along since. */
function tellCarriedOver(trail: readonly Hop[], { wanted }: Difference, log: Log): Story | undefined {
  const [reader, maker] = [trail[0], originIn(trail)].map((hop) => hop && log.outerCallOf(hop.act));
  if (!reader?.self || !maker || !/^".+"$/.test(wanted.text)) return undefined;
  const isGiven = ({ args }: Call): boolean => args.some(({ value }) => value.text === wanted.text);
  const call = log.outerCalls.findLast(
    (one) =>
      one.serial > maker.serial &&
      one.serial < reader.serial &&
      one.self?.id === reader.self?.id &&
      !one.threw &&
      isGiven(one),
  );
  if (!call || isGiven(maker) || !holdsPart(reader.self, wanted)) return undefined;
  const text = `That was in ${nameOf(maker)}. Later ${callText(call, log)} brings ${shown(wanted.text)}, but ${nameOf(reader)} still gives what was stored before. A stored value does not follow the one that it was taken from.`;
  return { text, lines: [] };
}

/** The decisions that brought the value along its trail, those nearest to its origin first. */
function decisionsAlong(path: readonly Hop[], { key }: Difference, log: Log): Decision[] {
  const skipping = path.flatMap(({ act }, index) => {
    const use = path[index + 1]?.act;
    return act.kind === "write" && use ? decisionsSkipping(act, use, key, log) : [];
  });
  return [
    ...skipping,
    ...path.flatMap(({ act, choices }) => [...choices.toReversed(), ...decisionsBehind(act, log)]),
  ];
}

function tellChoice(decision: Decision, behind: readonly Decision[], log: Log): Story {
  const [shadowed] = testsShadowedBy(decision, log);
  const isLoop = decision.at.condition === "loop";
  const isSkip = decision.at.condition === "if" && !decision.at.outcome;
  const consequence = shadowed
    ? `so the test on line ${lineOf(shadowed)} is never made`
    : isLoop && !decision.at.outcome
      ? "so the loop stops"
      : isSkip
        ? "so that branch is skipped"
        : "";
  return {
    ...tellDecision(decision, log, consequence),
    isCause: behind.includes(decision) && !isLoop && isTrap(decision, log),
  };
}

/** For a list that is too long to be followed. */
function tellLastResult(wanted: string, { log, record }: Run): Story | undefined {
  const exit = log.acts.at(-1);
  if (record.isCutShort || exit?.kind !== "return" || exit.value.type !== "array") return undefined;
  return together({ text: `The list is returned on line ${exit.at.line}.`, lines: [exit.at.line] }, wanted);
}

/** The trail has run out at a line that reads an object which holds the value, or which other lines have filled. */
function isHandedOn({ node, isExact, act }: Hop, { got }: Difference, log: Log): boolean {
  if (act.kind === "write" && act.owner) return false;
  if (!isExact) return node.type === "Identifier" || node.type === "MemberExpression";
  const isFilled = (one: Act): boolean =>
    act.kind === "return" && one.kind === "write" && one.owner !== undefined && one.owner.id === act.value.id;
  return node.type === "Identifier" && got.members !== undefined && log.acts.some(isFilled);
}

function isPartOf({ got, wanted }: Difference): boolean {
  return got.members !== undefined && [...got.members.values()].every((item) => holdsPart(wanted, item));
}

export function tellWrongValue(difference: Difference, run: Run): Story | undefined {
  const { log } = run;
  const wanted = run.problem.falseLaw === undefined && tellWanted(difference, run.problem);
  const { missing, extra, isReordered } = difference;
  const direct = isReordered
    ? tellOrder(difference, log)
    : (tellFilter(difference, log) ?? (extra ? undefined : tellLoss(difference, run)));
  if (direct) return together(direct, wanted);
  const trail = trailFrom(lastHandover(difference, log) ?? lastComputed(difference, log), difference, log);
  const origin = originIn(trail);
  const flattened = !(origin && tellExtraItem(origin.act, difference, log)) && tellFlattened(difference, log);
  if (flattened) return together(flattened, wanted);
  if (!origin) return isReordered && wanted ? tellLastResult(wanted, run) : undefined;
  const outside =
    tellOutsideWrite(origin, difference, run) ??
    tellLateRead(origin, difference, run) ??
    tellSharedDefault(origin, difference, log);
  if (outside) return together(outside, wanted);
  const surplus = tellExtraItem(origin.act, difference, log) ?? tellOtherBranch(trail, difference, log);
  if (surplus) return together(tellCall(log.outerCallOf(origin.act), log), surplus, wanted);
  const stale = tellStale(trail, difference, run) ?? tellCarriedOver(trail, difference, log);
  if (stale) return together(tellTrail([origin], difference, log), stale, wanted);

  // A parameter's default is worked out before its call begins.
  const call = log.outerCallOf(origin.act) ?? log.outerCalls.find(({ serial }) => serial > origin.act.serial);
  const during = call ? log.during(call) : [];
  const unreached = call && tellUnreached(difference, call, log);
  if (unreached)
    return together(tellCall(call, log), unreached, tellTrail([origin], difference, log), wanted);
  const entry = tellTableEntry(origin, log);
  if (entry) {
    const told = together(tellCall(call, log), tellTrail([origin], difference, log), entry, wanted);
    return { ...told, lines: [...new Set([...entry.lines, ...told.lines])] };
  }
  const fallback =
    tellFallback(origin, log) ?? tellMissedCase(trail, difference, run) ?? tellNeverUpdated(origin.act, log);
  if (fallback) return together(tellCall(call, log), fallback, wanted);
  const acts = during.filter(({ serial }) => serial <= origin.act.serial);
  const behind = decisionsAlong(trail.slice(0, trail.indexOf(origin) + 1).reverse(), difference, log);
  const odd = oddestDecision(acts, behind, run);
  const choice = odd && tellChoice(odd, behind, log);
  const isChosenFirst = odd && odd.serial < origin.act.serial;
  const isGathered = origin.act.kind === "write" && (missing || extra || !difference.got.members);
  const makers = log.calls
    .filter(({ at, serial }) => serial < origin.act.serial && isIn(origin.node, at))
    .reverse();
  const calls = [...(call ? [call] : []), ...during.filter((act) => act.kind === "call"), ...makers];
  const unread = tellUnread(calls, run);
  const loopEnd = !odd && isGathered && tellLoopEnd(during, log);
  const outer = origin.choices.findLast(
    (one) => odd && one.at.condition === "ternary" && one.serial < odd.serial,
  );
  const story = together(
    tellCall(call, log),
    unread,
    outer && tellDecision(outer, log),
    isChosenFirst
      ? choice
      : !odd && origin.node.type !== "Identifier" && tellOperand(origin.node, origin.act, log),
    tellTrail(trail, difference, log),
    !isChosenFirst && choice,
    tellOverwrite(origin, difference, log),
    loopEnd,
    wanted,
  );
  const isOdd = odd && run.usual.size > 0 && !run.usual.has(odd.at.id);
  if (story.isCause || unread || isOdd || loopEnd) return story;
  const lost = call && tellLastSeen(call, run);
  // The line that put the last item in is not why another never came.
  const isShort =
    lost && !odd && origin.act.kind === "write" && origin.act.how === "mutate" && isPartOf(difference);
  if (!isShort && !isHandedOn(origin, difference, log)) return story;
  const caveat = "That is only where the wrong value shows, and the fault may lie on other lines.";
  const told = together(tellCall(call, log), tellTrail([origin], difference, log), wanted, caveat);
  return { ...together(told, lost), isOnlyShown: true };
}
