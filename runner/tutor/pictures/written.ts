// Faults that showed because an object was written to, and the write appeared in too many places, or in too few.
import type { Change, Held, Root, SceneObject, Slot } from "../../judge/index.ts";
import { type Fault, HANDED_OUT } from "./fault.ts";
import { type EarlierSlots, type Heap, isFromAnswer } from "./heap.ts";
import { routesTo, sharedAround, slotsAmong, slotsHolding } from "./routes.ts";

const MOST_SUSPECTS = 24;

interface Written {
  readonly object: SceneObject;
  readonly change: Change;
}

function stateAfter({ object, change }: Written): readonly Slot[] {
  return object.changes[object.changes.indexOf(change) + 1]?.before ?? object.slots;
}

/** A write to a frozen object changes nothing. */
function writesTo(objects: readonly SceneObject[]): Written[] {
  const printed = (slots: readonly Slot[]): string =>
    JSON.stringify(slots.map(({ key, held }) => [key, held]));
  return objects
    .flatMap((object) => object.changes.map((change) => ({ object, change })))
    .filter((write) => write.change.before && printed(write.change.before) !== printed(stateAfter(write)))
    .slice(0, MOST_SUSPECTS);
}

/** For a write that is known to have reached the assertion. A plain wrong write to an unshared object gives nothing. */
function sharingBehind(heap: Heap, { object, change }: Written): Fault | undefined {
  const shared = sharedAround(heap, object);
  if (shared) return { kind: "sharing", object: shared, routes: routesTo(heap, shared), change };
  const routes = routesTo(heap, object);
  const path = routes[0]?.path ?? heap.paths().get(object);
  if (path === undefined) return undefined;
  const seen = routes.length > 0 ? routes : [{ path, count: 1 }];
  if (object.madeAt && change.during === "earlier-check")
    return { kind: "sharing", object, routes: seen, change };
  const changedInput = change.line !== undefined && object.isInput;
  const wasHandedOut = change.line === undefined && routes.some((route) => /\.[#_]/.test(route.path));
  if (!changedInput && !wasHandedOut) return undefined;
  const writer = { path: changedInput ? change.through : HANDED_OUT, count: 1, line: change.line };
  return { kind: "sharing", object, routes: [...seen.slice(-1), writer], change };
}

/** The assertion would hold if a write, or all of them, had not happened. */
function undoingMends(heap: Heap, received: Root, expected: Root): Fault | undefined {
  if (heap.areEqual(received.held, expected.held)) return undefined;
  const writes = writesTo(heap.reachedFrom([received.held]));
  const mends = (some: readonly Written[]): boolean => {
    const undone: EarlierSlots = new Map(
      some.toReversed().map(({ object, change }) => [object, change.before ?? []]),
    );
    return heap.areEqual(received.held, expected.held, undone);
  };
  const blamed = writes.find((write) => mends([write])) ?? (mends(writes) ? writes[0] : undefined);
  return blamed && sharingBehind(heap, blamed);
}

/** One object that was written to stands where two different values are expected. */
function standsTwice(heap: Heap, received: Root, expected: Root): Fault | undefined {
  const counterparts = new Map<SceneObject, Held>();
  const pairs: [Held, Held | undefined][] = [[received.held, expected.held]];
  for (const [got, wanted] of pairs) {
    const [object, other] = [heap.get(got), heap.get(wanted)];
    if (!object || !other) continue;
    const earlier = counterparts.get(object);
    if (earlier === undefined) {
      counterparts.set(object, other.id);
      for (const { key, held } of object.slots)
        pairs.push([held, other.slots.find((slot) => slot.key === key)?.held]);
    } else if (object.changes.length > 0 && !heap.cycleThrough(object) && !heap.areEqual(earlier, other.id)) {
      const routes = slotsHolding(heap, object);
      if (isFromAnswer(object) || slotsAmong(routes) > 1)
        return { kind: "sharing", object, routes, change: object.changes[0] };
    }
  }
  return undefined;
}

function wordsIn(heap: Heap, values: readonly Held[]): string[] {
  const inside = heap.reachedFrom(values).flatMap(({ slots }) => slots.map(({ held }) => held));
  return [...values, ...inside].flatMap(
    (held) => (typeof held === "string" && held.match(/[\p{L}\d.-]+/gu)) || [],
  );
}

/** Above 0 when what was written shows more often than it should, and below when less often. */
function surplusOf(heap: Heap, write: Written, received: Root, expected: Root): number {
  const added = stateAfter(write).filter(
    ({ key, held }) => !write.change.before?.some((old) => old.key === key && old.held === held),
  );
  const written = new Set(
    wordsIn(
      heap,
      added.map(({ held }) => held),
    ),
  );
  const count = ({ held }: Root): number => wordsIn(heap, [held]).filter((word) => written.has(word)).length;
  return count(received) - count(expected);
}

/** The assertion is about an input's length or text, and what it expects is true of the input before the answer's write. */
function summedUpBefore(heap: Heap, { object, change }: Written, received: Root, expected: Root): boolean {
  const { before = [], line } = change;
  const names = heap.scene.roots.filter(({ held }) => held === object.id).map(({ name }) => name);
  if (
    line === undefined ||
    !object.isInput ||
    !received.name.split(/[^\w$]/).some((word) => names.includes(word))
  )
    return false;
  const wanted = wordsIn(heap, [expected.held]).join();
  return (
    wanted ===
      wordsIn(
        heap,
        before.map(({ held }) => held),
      ).join() ||
    (wanted === `${before.length}` && before.length !== object.slots.length)
  );
}

function missedByCopy(
  heap: Heap,
  { object, change }: Written,
  used: readonly SceneObject[],
): Fault | undefined {
  if (change.line !== undefined || !change.before?.length || slotsAmong(routesTo(heap, object)) > 0)
    return undefined;
  const undone: EarlierSlots = new Map([[object, change.before]]);
  const copy = used.find(
    (one) => one !== object && isFromAnswer(one) && heap.areEqual(object.id, one.id, undone),
  );
  const paths = heap.paths();
  const rootOf = (one: SceneObject): Root => ({ name: paths.get(one) ?? change.through, held: one.id });
  return copy && { kind: "copying", copy: rootOf(copy), original: rootOf(object), change };
}

/** The answer gave out one of its objects twice, and one was written to. It `shows` if the written value was received. */
function givenOutTwice(heap: Heap, { object, change }: Written, shows: boolean): Fault | undefined {
  const shared = sharedAround(heap, object);
  if (!shared || !isFromAnswer(shared)) return undefined;
  const routes = routesTo(heap, shared);
  const owners = new Set(
    routes.filter((route) => route.isFromAnswer).map(({ path }) => /^[^.[]*/.exec(path)?.[0]),
  );
  const isHeldTwice = change.line === undefined || owners.size > 1 || routes.some(({ count }) => count > 1);
  const isTelling =
    (shared.madeOn !== undefined && isHeldTwice) ||
    (shows && routes.filter((route) => !route.isFromAnswer).length > 1);
  return isTelling ? { kind: "sharing", object: shared, routes, change } : undefined;
}

function firstOf(writes: readonly Written[], find: (write: Written) => Fault | undefined): Fault | undefined {
  return writes.reduce<Fault | undefined>((found, write) => found ?? find(write), undefined);
}

/** `passesAlone` means that the check passes when run alone, so it fails on state that earlier checks left behind. */
export function faultInWrites(heap: Heap, passesAlone: boolean): Fault | undefined {
  const { assertion, roots, objects } = heap.scene;
  if (!assertion?.expected || !/^to(Be|Equal|StrictEqual|HaveLength)$/.test(assertion.matcher))
    return undefined;
  const { received, expected } = assertion;
  const proved = undoingMends(heap, received, expected) ?? standsTwice(heap, received, expected);
  if (proved) return proved;
  const used = heap.reachedFrom([received, ...roots.filter(({ isUsed }) => isUsed)].map(({ held }) => held));
  const surplus = (write: Written): number => surplusOf(heap, write, received, expected);
  const writes = writesTo(used);
  const isCount = typeof received.held === "string" || assertion.matcher === "toHaveLength";
  return (
    firstOf(writes, (write) => {
      const isLeftOver = passesAlone && write.change.during === "earlier-check";
      const isSurplus = surplus(write) > 0 && (write.change.line === undefined || write.object.isInput);
      return isLeftOver || isSurplus || summedUpBefore(heap, write, received, expected)
        ? sharingBehind(heap, write)
        : undefined;
    }) ??
    firstOf(writesTo(objects), (write) =>
      surplus(write) < 0 ? missedByCopy(heap, write, used) : undefined,
    ) ??
    firstOf(writes, (write) =>
      surplus(write) > 0 || (isCount && surplus(write) === 0)
        ? givenOutTwice(heap, write, surplus(write) > 0)
        : undefined,
    )
  );
}
