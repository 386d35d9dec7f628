// Looks inside objects without running any of the answer's code: no getter, no proxy trap, no `toString`.
import { isProxy, viaHost } from "../globals/host.ts";

/** Returns the field's value in a list, which is empty while the object has no such field. */
export type FieldReader = readonly [name: string, read: (owner: object) => unknown[]];

export interface Shape {
  readonly id: number;
  /** `Array`, `Function`, `Proxy`, or what the host's `kindOf` says. */
  readonly kind: string;
  /** The name of its class. */
  readonly name: string;
  readonly fields: readonly FieldReader[];
}

export interface Member {
  readonly key: string;
  readonly value?: unknown;
  /** Only running the answer's code could tell its value. */
  readonly isAccessor?: boolean;
}

type Class = Pick<Shape, "name" | "fields">;

const classes = new WeakMap<object, Class>();
const shapes = new WeakMap<object, Shape>();
const privateFields = new WeakMap<object, readonly FieldReader[]>();
let count = 0;

export function isObject(value: unknown): value is object {
  return typeof value === "function" || (typeof value === "object" && value !== null);
}

export function openFields(prototype: object, readers: readonly FieldReader[]): void {
  privateFields.set(prototype, readers);
}

export function ownValue(owner: unknown, key: PropertyKey): unknown {
  return isObject(owner) && !isProxy(owner) ? Reflect.getOwnPropertyDescriptor(owner, key)?.value : undefined;
}

function prototypeOf(object: object): object | null {
  return isProxy(object) ? null : Reflect.getPrototypeOf(object);
}

/** Many objects share a prototype, and asking the host about each would be most of a probe's time. */
function classOf(prototype: object | null): Class {
  if (!prototype) return { name: "", fields: [] };
  const known = classes.get(prototype);
  if (known) return known;
  const [above, name] = [
    classOf(prototypeOf(prototype)),
    ownValue(ownValue(prototype, "constructor"), "name"),
  ];
  const found = {
    name: (typeof name === "string" && name) || above.name,
    fields: [...above.fields, ...(privateFields.get(prototype) ?? [])],
  };
  classes.set(prototype, found);
  return found;
}

function kindOf(object: object, prototype: object | null): string {
  if (!prototype && isProxy(object)) return "Proxy";
  if (typeof object === "function") return "Function";
  if (Array.isArray(object)) return "Array";
  return prototype === Object.prototype ? "Object" : viaHost((host) => host.kindOf(object));
}

export function hasBeenSeen(object: object): boolean {
  return shapes.has(object);
}

export function shapeOf(object: object): Shape {
  let shape = shapes.get(object);
  if (!shape) {
    const prototype = prototypeOf(object);
    const [kind, { name, fields }] = [kindOf(object, prototype), classOf(prototype)];
    shape = { id: ++count, kind, name: name || kind, fields };
    shapes.set(object, shape);
  }
  return shape;
}

/** Undefined when the object has no such member of its own. */
export function memberOf(owner: object, key: PropertyKey): Member | undefined {
  const { kind, fields } = shapeOf(owner);
  const held = fields.findLast(([name]) => name === key)?.[1](owner);
  if (held) return held.length > 0 ? { key: String(key), value: held[0] } : undefined;
  const descriptor = kind === "Proxy" ? undefined : Reflect.getOwnPropertyDescriptor(owner, key);
  return descriptor && { key: String(key), value: descriptor.value, isAccessor: !("value" in descriptor) };
}

function firstOf<T>(items: Iterator<T>, most: number): T[] {
  const first: T[] = [];
  for (let next = items.next(); !next.done && first.length < most; next = items.next())
    first.push(next.value);
  return first;
}

/** The object and those within it, the nearest first, without going into any that `enters` refuses. */
export function objectsIn(
  values: readonly unknown[],
  most: number,
  enters: (object: object) => boolean,
): object[] {
  const admits = (value: unknown): value is object => isObject(value) && enters(value);
  const objects = new Set(values.filter(admits));
  for (const object of objects) {
    if (objects.size >= most) break;
    for (const { value } of membersOf(object, most, () => "").members) if (admits(value)) objects.add(value);
  }
  return [...objects];
}

/** The first of its members, and how many it has. A Map's keys are printed by `printKey`. */
export function membersOf(
  object: object,
  most: number,
  printKey: (key: unknown) => string,
): { members: Member[]; size: number } {
  const { kind, fields } = shapeOf(object);
  if (kind === "Array") {
    const { length } = object as unknown[];
    const indices = Array.from({ length: Math.min(length, most) }, (_, index) => index);
    return { members: indices.flatMap((index) => memberOf(object, index) ?? []), size: length };
  }
  if (kind === "Map" || kind === "Set") {
    const { prototype } = kind === "Map" ? Map : Set;
    const entries = firstOf<[unknown, unknown]>(Reflect.apply(prototype.entries, object, []), most);
    const members = entries.map(([key, value], index) => ({
      key: kind === "Map" ? printKey(key) : `${index}`,
      value,
    }));
    return { members, size: Reflect.get(prototype, "size", object) };
  }
  if (kind !== "Object") return { members: [], size: 0 };
  const keys = [...Reflect.ownKeys(object), ...fields.map(([name]) => name)];
  const members = keys.slice(0, most).flatMap((key) => memberOf(object, key) ?? []);
  return { members, size: members.length + Math.max(0, keys.length - most) };
}
