import type { Held, Root, Scene, SceneObject, Slot } from "../../judge/index.ts";

/** Slots that some objects held earlier, in place of those that they hold now. */
export type EarlierSlots = ReadonlyMap<SceneObject, readonly Slot[]>;

export interface Holding {
  readonly holder: SceneObject;
  readonly slot: Slot;
}

export function isFromAnswer({ madeOn, builtOn }: SceneObject): boolean {
  return madeOn !== undefined || builtOn !== undefined;
}

/** The code that reads a slot. */
export function accessorOf({ holder, slot: { key } }: Holding): string {
  if (holder.kind === "Map") return `.get(${key})`;
  if (/^\d+$/.test(key)) return `[${key}]`;
  return /^#?[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

/** A scene's objects as a graph. */
export class Heap {
  readonly #byId: ReadonlyMap<Held, SceneObject>;
  /** Everything that can name an object, the best names first. */
  readonly #namers: readonly (readonly Root[])[];

  constructor(readonly scene: Scene) {
    const { objects, roots, assertion, compared, visited } = scene;
    this.#byId = new Map(objects.map((object) => [object.id, object]));
    this.#namers = [
      roots.filter(({ isAlias }) => !isAlias),
      [...roots, ...(assertion ? [assertion.received] : []), ...compared.flat()],
      visited,
    ];
  }

  get(held: Held | undefined): SceneObject | undefined {
    return held === undefined ? undefined : this.#byId.get(held);
  }

  heldBy({ slots }: SceneObject): SceneObject[] {
    return slots.flatMap(({ held }) => this.get(held) ?? []);
  }

  /** The nearest first. */
  reachedFrom(starts: readonly Held[]): SceneObject[] {
    const reached = new Set(starts.flatMap((held) => this.get(held) ?? []));
    for (const object of reached) for (const next of this.heldBy(object)) reached.add(next);
    return [...reached];
  }

  holdingsOf({ id }: SceneObject): Holding[] {
    return this.scene.objects.flatMap((holder) =>
      holder.slots.filter(({ held }) => held === id).map((slot) => ({ holder, slot })),
    );
  }

  /** The shortest code for each object. With `avoided`, only for those that the check can reach without passing through it. */
  paths(avoided?: SceneObject): Map<SceneObject, string> {
    const paths = new Map<SceneObject, string>();
    for (const roots of avoided ? this.#namers.slice(0, -1) : this.#namers) {
      const queue = roots.map(({ name, held }): [string, Held] => [name, held]);
      for (const [path, held] of queue) {
        const holder = this.get(held);
        if (!holder || holder === avoided || paths.has(holder)) continue;
        paths.set(holder, path);
        for (const slot of holder.slots) queue.push([path + accessorOf({ holder, slot }), slot.held]);
      }
    }
    return paths;
  }

  /** As far as the scene shows. */
  areEqual(a: Held, b: Held, undone: EarlierSlots = new Map()): boolean {
    const assumed = new Set<string>();
    const pairs: [Held, Held | undefined][] = [[a, b]];
    for (const [left, right] of pairs) {
      if (left === right || assumed.has(`${left} ${right}`)) continue;
      if (typeof left === "string" || typeof right !== "number") return false;
      assumed.add(`${left} ${right}`);
      const [one, other] = [this.get(left), this.get(right)];
      if (!one || !other) continue;
      if (one.kind !== other.kind || /^(Function|Proxy|Promise)$/.test(one.kind)) return false;
      const slots = undone.get(one) ?? one.slots;
      const isOpaque = (object: SceneObject): boolean => object.slots.length === 0 && object.isCut;
      if (!undone.has(one) && (isOpaque(one) || isOpaque(other) || slots.length === 0)) {
        if (one.text !== other.text) return false;
      } else if (slots.length !== other.slots.length) return false;
      else
        for (const { key, held } of slots)
          pairs.push([held, other.slots.find((slot) => slot.key === key)?.held]);
    }
    return true;
  }

  /** The slots that lead from `start` back to it by the shortest way, if any do. */
  cycleThrough(start: SceneObject): Holding[] | undefined {
    const ways = new Map<SceneObject, Holding[]>([[start, []]]);
    for (const [holder, way] of ways) {
      for (const slot of holder.slots) {
        const next = this.get(slot.held);
        if (next === start) return [...way, { holder, slot }];
        if (next && !ways.has(next)) ways.set(next, [...way, { holder, slot }]);
      }
    }
    return undefined;
  }
}
