// A picture in words: for a screen reader, and for a hint.

import type { SceneObject } from "../../judge/index.ts";
import type { Story } from "../hints/run/words.ts";
import { listed } from "../hints/wording.ts";
import { fittedPath } from "./columns.ts";
import { type Copying, type Cycle, type Fault, HANDED_OUT, type Sharing } from "./fault.ts";
import { accessorOf, type Heap } from "./heap.ts";

/** Marks code as code, where the text is Markdown. */
type Quote = (code: string) => string;

export function nounFor({ name }: SceneObject): string {
  return /^(Array|Object|Function)$/.test(name) ? name.toLowerCase() : fittedPath(name, 24);
}

export function originOf({ madeOn }: SceneObject): string | undefined {
  return madeOn === undefined ? undefined : `made on line ${madeOn}`;
}

function linesOf(...lines: readonly (number | undefined)[]): number[] {
  return [...new Set(lines)].filter((line) => line !== undefined);
}

function tellSharing({ object, routes, change }: Sharing, quote: Quote): Story {
  const { madeOn, madeAt } = object;
  const [noun, shown] = [nounFor(object), routes.slice(0, 3)];
  const names = shown.map(
    ({ path, line }) =>
      (path === HANDED_OUT ? path : quote(path)) +
      (line === undefined || line === madeOn ? "" : ` (line ${line})`),
  );
  // The check and the answer may know an input by one name.
  if (object.isInput && shown[0]?.path === shown[1]?.path) names[0] = `The caller's ${names[0]}`;
  if (routes.length > shown.length) names.push(`${routes.length - shown.length} more`);
  const count = routes.reduce((sum, route) => sum + route.count, 0);
  const when = madeAt && (madeAt === "top-level" ? "when the file loads" : "in an earlier check");
  const made = madeOn === undefined ? "" : `, made once on line ${madeOn}${when ? `, ${when}` : ""}`;
  const same =
    count === 1
      ? `${names[0]} is the same ${noun} every time${made}.`
      : `${listed(names)} are ${count > 2 ? "all " : ""}the same ${noun}${made}.`;
  const write = change?.line === undefined ? "a write through one" : `the write on line ${change.line}`;
  const effect =
    change?.during === "earlier-check"
      ? ` It still holds what ${change.line === undefined ? "was written" : `line ${change.line} wrote`} in an earlier check.`
      : ` So ${write} shows in ${count === 2 ? "both" : "all"}.`;
  const kept = shown.map(({ line }) => line);
  const lines =
    madeAt || new Set(kept).size === 1 ? linesOf(madeOn, ...kept) : linesOf(...kept.toReversed(), madeOn);
  return { text: same + (change ? effect : ""), lines: linesOf(...lines, change?.line) };
}

function tellCopying(heap: Heap, { copy, original, change }: Copying, quote: Quote): Story {
  const object = heap.get(copy.held);
  const line = object?.madeOn ?? object?.builtOn;
  const made = line === undefined ? "" : `, made on line ${line}`;
  const effect = change
    ? `So a write to ${quote(original.name)} does not show in it.`
    : "Equal values, but different objects.";
  const text = `${quote(copy.name)} is not ${quote(original.name)} itself, but a copy${made}. ${effect}`;
  return { text, lines: linesOf(line) };
}

function tellCycle(heap: Heap, { object }: Cycle, quote: Quote): Story {
  const way = heap.cycleThrough(object) ?? [];
  const [start, closing] = [heap.paths().get(object) ?? "", way.at(-1)];
  const line = closing && (closing.slot.line ?? closing.holder.madeOn);
  const round = quote(start + way.map(accessorOf).join(""));
  const closed = line === undefined ? "" : ` Line ${line} closes the ring.`;
  return {
    text: `${round} is ${quote(start)} again, so following the links never comes to an end.${closed}`,
    lines: linesOf(line),
  };
}

export function tell(heap: Heap, fault: Fault, quote: Quote = (code) => code): Story {
  const short: Quote = (code) => quote(fittedPath(code, 48));
  if (fault.kind === "sharing") return tellSharing(fault, short);
  return fault.kind === "copying" ? tellCopying(heap, fault, short) : tellCycle(heap, fault, short);
}
