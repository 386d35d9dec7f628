// The first point at which two runs of one check differ.
import type { Call } from "../../../judge/index.ts";
import type { Act, Log } from "./log.ts";

export interface Pair<T> {
  readonly own: T;
  readonly other: T;
}

/** Two answers may differ in what is a getter and what a field, so calls are matched by the check's statement too. */
function outerCallsByPlace({ events }: Log): Map<string, Call> {
  const calls = new Map<string, Call>();
  let statements = 0;
  for (const event of events) {
    if (event.kind === "check") statements++;
    if (event.kind !== "call" || event.depth > 0) continue;
    let place = `${statements} ${event.at.code} ${event.args.length > 0}`;
    while (calls.has(place)) place += "+";
    calls.set(place, event);
  }
  return calls;
}

/** The calls that the check made of both answers, in order. */
export function sameCalls(own: Log, other: Log | undefined): Pair<Call>[] {
  const others = other ? outerCallsByPlace(other) : new Map<string, Call>();
  return [...outerCallsByPlace(own)].flatMap(([place, call]) => {
    const counterpart = others.get(place);
    return counterpart ? { own: call, other: counterpart } : [];
  });
}

function outcomeOf(act: Act): string {
  if (act.kind === "call") return `${act.at.code}(${act.args.map(({ value }) => value.text)})`;
  if (act.kind === "write") return `${act.target} ${act.after?.text}`;
  return act.kind === "condition" ? String(act.at.outcome) : act.value.text;
}

/** All that the check can notice of a call. */
function effectOf(call: Call, log: Log): string {
  const writes = log.during(call).flatMap((act) => (act.kind === "write" && act.owner ? act.owner.text : []));
  return JSON.stringify([call.returned?.text, call.threw?.text, writes.at(-1)]);
}

/**
 * For two answers that differ by one small edit, which may add or drop a part of a condition. A call that comes to the
 * same end by another way is passed over.
 */
export function firstDifference(own: Log, edited: Log): Pair<Act> | undefined {
  const calls = sameCalls(own, edited).find(
    (pair) => effectOf(pair.own, own) !== effectOf(pair.other, edited),
  );
  if (!calls) return undefined;
  const [owns = [], others = []] = [own.during(calls.own), edited.during(calls.other)].map((acts) =>
    acts.filter((act) => act.kind !== "condition" || /^(if|ternary|loop|case)$/.test(act.at.condition ?? "")),
  );
  for (const [index, act] of owns.entries()) {
    const other = others[index];
    if (!other || act.kind !== other.kind || !own.isUnbroken(calls.own, act)) return undefined;
    if (outcomeOf(act) !== outcomeOf(other)) return { own: act, other };
  }
  return undefined;
}
