// Faults that a check found by comparing objects' identities itself.
import type { Root } from "../../judge/index.ts";
import type { Fault } from "./fault.ts";
import { type Heap, isFromAnswer } from "./heap.ts";
import { routesTo, sharedAround } from "./routes.ts";

function ofPair(heap: Heap, [a, b]: readonly [Root, Root]): Fault | undefined {
  const [one, other] = [heap.get(a.held), heap.get(b.held)];
  if (!one || !other) return undefined;
  if (one === other) {
    const routes = routesTo(heap, one);
    const named = [a, b].map(({ name }) => ({ path: name, count: 1 }));
    return { kind: "sharing", object: one, routes: routes.length > 1 ? routes : named };
  }
  if (!heap.areEqual(a.held, b.held)) return undefined;
  const [copy, original] = isFromAnswer(other) && !isFromAnswer(one) ? [b, a] : [a, b];
  // Two equal objects that the check itself gave were mixed up, and neither is a copy.
  if ([one, other].every((object) => object.isInput && !isFromAnswer(object))) return undefined;
  return { kind: "copying", copy, original };
}

function firstShared(heap: Heap, ids: readonly number[]): Fault | undefined {
  const objects = ids.slice(0, 5).flatMap((id) => heap.get(id) ?? []);
  const shared = objects.map((one) => sharedAround(heap, one)).find(Boolean);
  if (shared) {
    // An object that is in two lists because they are one list is the lesser part of the story.
    const object =
      heap
        .holdingsOf(shared)
        .map(({ holder }) => holder)
        .find((one) => ids === heap.scene.found && one.kind === "Array" && sharedAround(heap, one) === one) ??
      shared;
    return { kind: "sharing", object, routes: routesTo(heap, object) };
  }
  // The check may have let go of the results that shared it.
  const old = objects.find(({ madeAt }) => madeAt === "top-level");
  const path = old && heap.paths().get(old);
  return old && path ? { kind: "sharing", object: old, routes: [{ path, count: 1 }] } : undefined;
}

/** How much an assertion's value counts: a number, a list's length, or 1 for true. */
function amountOf(heap: Heap, root: Root | undefined): number {
  const object = heap.get(root?.held);
  if (object) return object.kind === "Array" ? object.slots.length : Number.NaN;
  return root?.held === "true" ? 1 : root?.held === "false" ? 0 : Number(root?.held);
}

/** The comparison whose outcome is the one that the assertion did not expect. */
function decisivePair(
  heap: Heap,
  received: Root,
  expected: Root | undefined,
): readonly [Root, Root] | undefined {
  const { compared } = heap.scene;
  if (/^(true|false)$/.test(String(received.held))) return compared.at(-1);
  const [got, wanted] = [heap.get(received.held)?.slots ?? [], heap.get(expected?.held)?.slots ?? []];
  const isOfPairs =
    got.length === compared.length && got.every(({ held }) => /^(true|false)$/.test(String(held)));
  return isOfPairs ? compared[got.findIndex(({ held }, index) => held !== wanted[index]?.held)] : undefined;
}

export function faultInComparison(heap: Heap): Fault | undefined {
  const { assertion, repeated, found } = heap.scene;
  if (!assertion) return undefined;
  const { matcher, received, expected } = assertion;
  if (expected && typeof expected.held === "number" && /^(not\.)?toBe$/.test(matcher))
    return ofPair(heap, [received, expected]);
  if (expected && matcher === "not.toContain") return firstShared(heap, [Number(expected.held)]);
  if (expected && matcher === "toContain") {
    const twin = heap.get(received.held)?.slots.find(({ held }) => heap.areEqual(held, expected.held));
    return twin && ofPair(heap, [{ name: `${received.name}[${twin.key}]`, held: twin.held }, expected]);
  }
  const pair = decisivePair(heap, received, expected);
  if (pair) return ofPair(heap, pair);
  const excess = amountOf(heap, received) - amountOf(heap, expected);
  if (matcher.startsWith("not.")) return undefined;
  return firstShared(heap, excess < 0 ? repeated : excess > 0 ? found : []);
}
