// The different ways in which a check can get to one object.
import type { Root, SceneObject } from "../../judge/index.ts";
import { accessorOf, type Heap, type Holding, isFromAnswer } from "./heap.ts";

export interface Route {
  /** Code, as in `sheet.#labels` or `rows[0] … [2]`. */
  readonly path: string;
  /** How many slots it stands for. */
  readonly count: number;
  /** Whether it ends in a slot that the answer filled, and on which line. */
  readonly isFromAnswer?: boolean;
  readonly line?: number | undefined;
}

function routeThrough(holdings: readonly Holding[], path: string): Route[] {
  const [first, last] = [holdings[0], holdings.at(-1)];
  if (!first || !last) return [];
  const { holder } = first;
  const routeOf = ({ slot }: Holding, accessors: string, count = 1): Route => ({
    path: path + accessors,
    count,
    isFromAnswer: isFromAnswer(holder) || slot.line !== undefined,
    line: slot.line ?? holder.builtOn ?? holder.madeOn,
  });
  const isRun =
    holder.kind === "Array" && Number(last.slot.key) - Number(first.slot.key) === holdings.length - 1;
  if (!isRun || holdings.length < 3) return holdings.map((one) => routeOf(one, accessorOf(one)));
  const goesOn = holder.isCut && last.slot === holder.slots.at(-1);
  return [routeOf(first, `${accessorOf(first)} … ${accessorOf(last)}${goesOn ? " …" : ""}`, holdings.length)];
}

/** A slot that can only be reached through the object itself, such as a child's link to its parent, is no route. */
export function slotsHolding(heap: Heap, object: SceneObject): Route[] {
  const holdings = heap.holdingsOf(object);
  return [...heap.paths(object)].flatMap(([holder, path]) =>
    routeThrough(
      holdings.filter((one) => one.holder === holder),
      path,
    ),
  );
}

export function routesTo(heap: Heap, object: SceneObject): Route[] {
  const inSlots = slotsHolding(heap, object);
  const named = heap.scene.roots.filter(({ held }) => held === object.id);
  const own = named.filter(({ isAlias }) => !isAlias);
  const variable = ({ name }: Root): Route => ({ path: name, count: 1 });
  // The check may know its input by several names and keep it in several lists, which is not the answer's doing.
  const ofCheck =
    own.length === 0 && object.isInput
      ? [...named.map(variable), ...inSlots.filter((route) => !route.isFromAnswer)].slice(0, 1)
      : [...new Map(own.map((root) => [root.name, variable(root)])).values()];
  return [...ofCheck, ...inSlots.filter((route) => route.isFromAnswer)];
}

export function slotsAmong(routes: readonly Route[]): number {
  return routes.reduce((sum, route) => sum + (route.isFromAnswer ? route.count : 0), 0);
}

/** One variable for an object that the answer made and holds is only the check's way of looking at it. */
function isShared(heap: Heap, object: SceneObject): boolean {
  const routes = routesTo(heap, object);
  const [slots, others] = [slotsAmong(routes), routes.filter((route) => !route.isFromAnswer).length];
  return slots > 1 || others > 1 || (slots > 0 && others > 0 && object.isInput);
}

/** The object itself if it is shared, or else the nearest shared one that holds it. */
export function sharedAround(heap: Heap, object: SceneObject): SceneObject | undefined {
  const around = new Set([object]);
  for (const one of around) {
    if (around.size > 50) break;
    if (isShared(heap, one)) return one;
    for (const { holder } of heap.holdingsOf(one)) around.add(holder);
  }
  return undefined;
}
