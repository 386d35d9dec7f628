// V8 gives up a fast path for the whole process, and for good, when any code writes to a member that it rests on.
// built-ins.ts leaves those members open, and this is how such a write is noticed.
import { setFlagsFromString } from "node:v8";
import { type Context, createContext, Script } from "node:vm";
import type { FastPath } from "../protocol/protocol.ts";

const PROBES: Record<FastPath, string> = {
  arraySpecies: "%ArraySpeciesProtector()",
  arrayIterator: "%ArrayIteratorProtector()",
  collectionIterators: "%MapIteratorProtector() && %SetIteratorProtector()",
  stringIterator: "%StringIteratorProtector()",
  typedArraySpecies: "%TypedArraySpeciesProtector()",
  promiseSpecies: "%PromiseSpeciesProtector()",
  concat: "%IsConcatSpreadableProtector()",
  // Once a prototype has had an element, `slice` takes a slow way, which leaves this mark.
  noElements: "!%HasHoleyElements([1, 2].slice(1))",
  // V8 tracks this for each context, so it is asked inside the answer's.
  regExp: "%RegExpSpeciesProtector() && %RegexpIsUnmodified(/./)",
};

/** The probes of the paths that are intact. A V8 that lacks one gets those members locked: slower, and as safe. */
const intact = new Map<FastPath, Script>();
/** Where the other probes run, out of any answer's reach. */
const untouched = createContext();
let hasLostOne = false;

setFlagsFromString("--allow-natives-syntax");
for (const [path, expression] of Object.entries(PROBES)) {
  try {
    // The brackets have the function compiled at once, while the syntax is allowed.
    const probe = new Script(`(function () { return ${expression}; })`);
    if (probe.runInThisContext()()) intact.set(path as FastPath, probe);
  } catch {
    // Left out of `intact`.
  }
}
setFlagsFromString("--no-allow-natives-syntax");

/** Answers are slower on a V8 that lacks a probe, so a test holds this list to be empty. */
export const MISSING_PROBES = Object.keys(PROBES).filter((path) => !intact.has(path as FastPath));

/** Thrown when what has been reported cannot be relied on, as when it may rest on a changed built-in. */
export class Untrusted extends Error {}

/** The fast paths that a new realm can have, and a function that throws Untrusted once one of them is gone. */
export function watchFastPaths(context: Context): { paths: FastPath[]; confirm: () => void } {
  const probes = new Map<FastPath, () => boolean>();
  for (const [path, probe] of intact)
    probes.set(path, probe.runInContext(path === "regExp" ? context : untouched));
  function dropLost(): boolean {
    const lost = [...probes].filter(([, holds]) => !holds());
    for (const [path] of lost) for (const kept of [probes, intact]) kept.delete(path);
    hasLostOne ||= lost.length > 0;
    return lost.length > 0;
  }
  dropLost();
  return {
    paths: [...probes.keys()],
    confirm() {
      if (dropLost()) throw new Untrusted();
    },
  };
}

/** True once an answer has made this process slower for those that would follow it. */
export function hasLostFastPath(): boolean {
  return hasLostOne;
}

/** Repeats `work`, which must then start afresh, for as long as it throws Untrusted. A path is lost only once. */
export async function untilTrusted<T>(work: (isRepeat: boolean) => Promise<T>): Promise<T> {
  for (let isRepeat = false; ; isRepeat = true) {
    try {
      return await work(isRepeat);
    } catch (error) {
      if (!(error instanceof Untrusted)) throw error;
    }
  }
}
