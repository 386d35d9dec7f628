// Compares two answers' runs of one check: pairs up their calls, and finds the first point at which they differ.
import type { Call } from "../../../judge/index.ts";
import type { Act, Log } from "./log.ts";

export interface Pair<T> {
  readonly own: T;
  readonly other: T;
}

/** The check's calls, each with how many of the check's statements had begun. */
function placedCalls({ events }: Log): { call: Call; statement: number }[] {
  let statement = 0;
  return events.flatMap((event) => {
    if (event.kind === "check") statement++;
    return event.kind === "call" && event.depth === 0 ? { call: event, statement } : [];
  });
}

/** Which class or object has a method is each answer's own business. */
function byName({ at, args }: Call): string {
  return `${at.code.split(".").at(-1)} ${args.length > 0}`;
}

export function argumentsOf({ args }: Call): string {
  return args.map(({ value }) => value.text).join();
}

/**
 * The calls that the check made of both answers, in order. Two answers may differ in what is a getter and what a field,
 * so calls are matched by the check's statement too. A function that an answer returns may have any name, or none.
 */
export function sameCalls(own: Log, other: Log | undefined): Pair<Call>[] {
  const [owns, others] = [placedCalls(own), other ? placedCalls(other) : []];
  const counterparts = new Map<Call, Call>();
  for (const keyOf of [byName, argumentsOf]) {
    for (const { call, statement } of owns) {
      const key = counterparts.has(call) ? "" : keyOf(call);
      const index = key
        ? others.findIndex((one) => one.statement === statement && keyOf(one.call) === key)
        : -1;
      for (const found of index < 0 ? [] : others.splice(index, 1)) counterparts.set(call, found.call);
    }
  }
  return owns.flatMap(({ call }) => {
    const counterpart = counterparts.get(call);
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
  // The check went on after this error, so it was content with the wording.
  const isAccepted = ({ own: call, other }: Pair<Call>): boolean =>
    call.threw !== undefined &&
    call !== own.outerCalls.at(-1) &&
    call.threw.text.split(":")[0] === other.threw?.text.split(":")[0];
  const calls = sameCalls(own, edited).find(
    (pair) => effectOf(pair.own, own) !== effectOf(pair.other, edited) && !isAccepted(pair),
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
