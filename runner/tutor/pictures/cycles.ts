// Faults in which objects lead back to themselves, and something tried to get to their end.
import type { Held, SceneObject } from "../../judge/index.ts";
import type { Cycle } from "./fault.ts";
import type { Heap } from "./heap.ts";

/** A walk has gone round when it has come back to an object this often. */
const LAPS = 3;

function cycleAmong(heap: Heap, objects: readonly SceneObject[]): Cycle | undefined {
  const object = objects.slice(0, 100).find((one) => heap.cycleThrough(one));
  return object && { kind: "cycle", object };
}

/** The answer ran without end, and one of its variables kept moving along links that close in a ring. */
export function cycleInWalk(heap: Heap): Cycle | undefined {
  const { visited } = heap.scene;
  const circling = [...new Set(visited.map(({ name }) => name))].flatMap((name) => {
    const walk = visited.flatMap((root) => (root.name === name && heap.get(root.held)) || []);
    const follows = (from: SceneObject, to: SceneObject | undefined): boolean =>
      heap
        .heldBy(from)
        .some(
          (next) => next === to || (next.kind === "Array" && heap.heldBy(next).some((item) => item === to)),
        );
    return walk.filter(
      (object) => walk.filter((one, at) => one === object && follows(one, walk[at + 1])).length >= LAPS,
    );
  });
  const inOrder = [...heap.paths().keys()].filter((object) => circling.includes(object));
  return cycleAmong(heap, inOrder);
}

/** For an error that itself says that a structure is circular. */
export function anyCycle(heap: Heap): Cycle | undefined {
  return cycleAmong(heap, [...heap.paths().keys()]);
}

/** The received value comes back to one of its own objects, where the expected one goes on or ends. */
export function cycleInValue(heap: Heap): Cycle | undefined {
  const { received, expected } = heap.scene.assertion ?? {};
  if (!received || !expected || heap.scene.assertion?.matcher.startsWith("not.")) return undefined;
  const met = new Set<SceneObject>();
  const pairs: [Held, Held | undefined][] = [[received.held, expected.held]];
  for (const [got, wanted] of pairs) {
    const [object, other] = [heap.get(got), heap.get(wanted)];
    if (!object) continue;
    if (met.has(object)) {
      if (heap.cycleThrough(object) && !(other && heap.cycleThrough(other))) return { kind: "cycle", object };
    } else if (other) {
      met.add(object);
      for (const { key, held } of object.slots)
        pairs.push([held, other.slots.find((slot) => slot.key === key)?.held]);
    }
  }
  return undefined;
}
