// A result that is not the one wanted: where the wrong part was made, or where the right one was lost.
import type { Call, Write } from "../../../judge/index.ts";
import { decisionsBehind } from "../../evidence/run/decisions.ts";
import type { Act, Log } from "../../evidence/run/log.ts";
import { type Hop, lastHandover, trailFrom } from "../../evidence/run/origin.ts";
import { type Difference, isSame, type Printed, pathTo, readPrinted } from "../../evidence/run/printed.ts";
import type { Run } from "../../evidence/run/watch.ts";
import { code } from "../wording.ts";
import { isTrap, oddestDecision, tellDecision } from "./decision.ts";
import { tellLoopEnd } from "./repeats.ts";
import { tellCall, tellUnread } from "./route.ts";
import { originIn, tellTrail } from "./trail.ts";
import { callText, nameOf, shown, type Told, together } from "./words.ts";

function has(value: { text: string } | undefined, part: Printed): boolean {
  return value !== undefined && pathTo(part, readPrinted(value.text)) !== undefined;
}

function tellWanted({ got, wanted, key, missing, extra, isReordered }: Difference): string {
  const field = key === undefined ? "" : ` for ${code(key)}`;
  const gap = isReordered
    ? ": the same items in another order"
    : missing && !extra
      ? `: ${shown(missing.text)} is missing`
      : extra && !missing
        ? `: ${shown(extra.text)} is one too many`
        : "";
  return `The check gets ${shown(got.text)}${field} and wants ${shown(wanted.text)}${gap}.`;
}

/** The innermost call that was given the missing item, and gave back a collection without it. */
function tellLoss({ missing }: Difference, run: Run): Told | undefined {
  const { log } = run;
  const call = log.calls.findLast(
    ({ args, returned }) =>
      missing &&
      returned?.id !== undefined &&
      !has(returned, missing) &&
      args.some(({ value }) => has(value, missing)) &&
      args.every(({ value }) => !value.text.includes("…")),
  );
  if (!call || !missing) return undefined;
  const acts = log.during(call);
  const odd = oddestDecision(acts, [], run);
  const how = odd && odd.at.condition !== "loop" ? tellDecision(odd, log) : tellLoopEnd(acts, log);
  const line = log.exitOf(call)?.at.line ?? call.at.line;
  const text = `${callText(call)} is given ${shown(missing.text)}, and leaves it out of what it gives back on line ${line}.`;
  return how && together({ text, lines: [] }, how, { text: "", lines: [line] });
}

/** The wanted value was in place, and a later write replaced it. */
function tellOverwrite({ act }: Hop, { wanted }: Difference, log: Log): Told | undefined {
  if (act.kind !== "write" || !act.before || !has(act.before, wanted) || has(act.after, wanted))
    return undefined;
  const earlier = log.acts.findLast(
    (one): one is Write =>
      one.kind === "write" &&
      one.step < act.step &&
      has(one.after, wanted) &&
      (act.owner ? one.owner?.id === act.owner.id : one.target === act.target),
  );
  if (!earlier || earlier.at.line === act.at.line) return undefined;
  const text = `That overwrites the ${shown(wanted.text)} that line ${earlier.at.line} had put there.`;
  return { text, lines: [earlier.at.line] };
}

/** The value was stored by one call, and a later one changed other things and left it alone. */
function tellStale(trail: readonly Hop[], { wanted }: Difference, log: Log): Told | undefined {
  const stored = trail
    .map(({ act }) => act)
    .find((act): act is Write => act.kind === "write" && act.owner !== undefined);
  const storer = stored && log.outerCallOf(stored);
  if (!stored || !storer) return undefined;
  const later = log.outerCalls.filter(
    ({ step, args, threw }) => step > stored.step && args.length > 0 && !threw,
  );
  const changes = (call: Call): Write[] =>
    log
      .during(call)
      .filter((act): act is Write => act.kind === "write" && act.owner?.id === stored.owner?.id);
  const call = later.findLast(
    (one) =>
      changes(one).length > 0 ||
      (one.self?.id === stored.owner?.id && one.args.some(({ value }) => has(value, wanted))),
  );
  if (!call) return undefined;
  const [change] = changes(call);
  const does = change ? `changes ${code(change.target)} on line ${change.at.line}, but ` : "";
  const text = `That was in ${nameOf(storer)}. Later ${callText(call)} ${does}leaves ${code(stored.target)} as it was, so it is out of date.`;
  return { text, lines: [stored.at.line, change?.at.line ?? call.at.line] };
}

/** The wanted value came in as an argument, and went no further. */
function tellIgnored(calls: readonly Call[], { wanted }: Difference): string | undefined {
  const given = calls
    .flatMap(({ args }) => args)
    .find(({ value }) => isSame(readPrinted(value.text), wanted));
  return given && `It came in as ${code(given.name)}, and this path does not use it for that.`;
}

function actsBefore(act: Act, call: Call | undefined, log: Log): Act[] {
  return (call ? log.during(call) : []).filter(({ step }) => step <= act.step);
}

export function tellWrongValue(difference: Difference, run: Run): Told | undefined {
  const { log } = run;
  const wanted = tellWanted(difference);
  const loss = difference.extra ? undefined : tellLoss(difference, run);
  if (loss) return together(loss, wanted);
  const trail = trailFrom(lastHandover(difference, log), difference, log);
  const origin = originIn(trail);
  if (!origin) return undefined;
  const call = log.outerCallOf(origin.act);
  const acts = actsBefore(origin.act, call, log);
  const stale = tellStale(trail, difference, log);
  const path = trail.slice(0, trail.indexOf(origin) + 1).reverse();
  const behind = path.flatMap(({ act, choices }) => [...choices.toReversed(), ...decisionsBehind(act, log)]);
  const odd = stale ? undefined : oddestDecision(acts, behind, run);
  const isShort = difference.missing || difference.extra || difference.got.members === undefined;
  const loop =
    !odd &&
    isShort &&
    trail.some(({ act }) => act.kind === "write") &&
    tellLoopEnd(call ? log.during(call) : [], log);
  const calls = call ? [call, ...acts.filter((act) => act.kind === "call")] : [];
  return together(
    !stale && tellCall(call),
    tellUnread(calls, log),
    odd && { ...tellDecision(odd, log), isCause: behind.includes(odd) && isTrap(odd, log) },
    tellTrail(stale ? [origin] : trail, difference, log),
    stale ?? tellOverwrite(origin, difference, log),
    loop,
    wanted,
    !stale && tellIgnored(calls.slice(0, 1), difference),
  );
}
