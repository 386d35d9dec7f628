// Makes objects unchangeable, while what inherits from them behaves as it does in Node.
import { FieldsOn } from "./fields-on.ts";

// What these hold lasts as long as the realm, and weak sets would only slow each collection.
const locked = new Set<object>();
/** The getters that have replaced data properties. */
const lockingGetters = new Set<object>();
const SIGNS_OF_A_PROTOTYPE = ["constructor", "prototype", "next", Symbol.toStringTag];
let isUnlocked = false;
/** What a locking setter last threw where an ordinary assignment would merely have failed. */
let refusal: TypeError | undefined;
const { getOwnPropertyDescriptor } = Reflect;

/** The members of an object that must stay exactly as they are. See built-ins.ts for why some must. */
export type Exemptions = ReadonlyMap<
  object,
  { readonly keys?: readonly PropertyKey[]; readonly extensible?: true }
>;

function isObject(value: unknown): value is object {
  return typeof value === "function" || (typeof value === "object" && value !== null);
}

let valueToDefine: unknown;

/** `new Definer(object)` gives `object` its own `key`, many times sooner than `Reflect.defineProperty` would. */
function definerOf(key: PropertyKey): typeof FieldsOn {
  // The compiler wants to know a field's name.
  const name = key as "member";
  return class extends FieldsOn {
    [name] = valueToDefine;
  };
}

/**
 * A read-only property also forbids assigning that name on every object that inherits it, which would break
 * `this.name = "…"` in an Error subclass. An accessor can tell the owner from an object that inherits from it.
 */
function lockingAccessor(owner: object, key: PropertyKey, value: unknown): PropertyDescriptor {
  // V8 treats a field that has never been changed as a constant, which it does not do for a variable.
  const held = { value };
  const get = (): unknown => held.value;
  let Definer: typeof FieldsOn | undefined;
  function set(this: object, replacement: unknown): void {
    if (this === owner) {
      if (!isUnlocked) throw new TypeError(`An answer may not replace the built-in "${String(key)}".`);
      held.value = replacement;
      return;
    }
    try {
      Definer ??= definerOf(key);
      valueToDefine = replacement;
      if (isObject(this)) return void new Definer(this);
    } catch (error) {
      if (Reflect.isExtensible(this)) throw error;
    }
    refusal = new TypeError(`Cannot add property ${String(key)}, object is not extensible`);
    throw refusal;
  }
  lockingGetters.add(get);
  return { get, set, configurable: false };
}

/** Prototypes, classes, and namespaces such as Math. */
function mayBeInherited(object: object): boolean {
  return SIGNS_OF_A_PROTOTYPE.some((key) => Object.hasOwn(object, key));
}

const FUNCTION = Function.prototype;

/** Most built-ins are functions with only a name and a length, and a new realm should not spend time on them. */
function isPlainMethod(value: unknown): boolean {
  return (
    typeof value === "function" &&
    Reflect.ownKeys(value).length === 2 &&
    Object.getPrototypeOf(value) === FUNCTION
  );
}

/**
 * An object that has gained accessors is kept as a hash table, which makes `Math.floor(x)` ten times slower. V8 lays
 * it out afresh when the keys of an object that inherits from it are listed.
 */
function restoreSpeed(object: object): void {
  for (const _ in Object.create(object)) break;
}

/** Locks `roots` and everything that can be reached from them. */
export function lockDeeply(roots: readonly unknown[], exemptions?: Exemptions): void {
  const queue = [...roots];
  for (const object of queue) {
    if (!isObject(object) || locked.has(object) || ArrayBuffer.isView(object)) continue;
    locked.add(object);
    queue.push(Object.getPrototypeOf(object));
    const exemption = exemptions?.get(object);
    const isInherited = exemption !== undefined || mayBeInherited(object);
    for (const key of Reflect.ownKeys(object)) {
      const { value, get, set, writable, configurable } = getOwnPropertyDescriptor(object, key) ?? {};
      if (isPlainMethod(value)) Object.freeze(value);
      else if (isObject(value)) queue.push(value);
      if (get || set) queue.push(get, set);
      if (!isInherited || exemption?.keys?.includes(key)) continue;
      if (writable && configurable) Object.defineProperty(object, key, lockingAccessor(object, key, value));
      else if (writable && !exemption?.extensible) Object.defineProperty(object, key, { writable: false });
      // Redefining `Symbol.unscopables`, which strict code never reads, would slow `a[i] = x` eightfold.
      else if (exemption?.extensible && get) Object.defineProperty(object, key, { configurable: false });
    }
    // On Node 20, `a[i] = x` is forty times slower when `a` inherits from a frozen object, as a typed array would.
    if (!isInherited) Object.freeze(object);
    else if (!exemption?.extensible) Object.seal(object);
    if (isInherited) restoreSpeed(object);
  }
}

/** Locks the members of an object that nothing inherits from, in a way that lets a check spy on them. */
export function lockReplaceably(owner: object, keys: readonly string[]): void {
  for (const key of keys)
    Object.defineProperty(owner, key, lockingAccessor(owner, key, Reflect.get(owner, key)));
}

export function isLockedMember(owner: object, key: PropertyKey): boolean {
  return lockingGetters.has(getOwnPropertyDescriptor(Object(owner), key)?.get ?? {});
}

/** For checks only. */
export function replaceLockedMember(owner: object, key: PropertyKey, value: unknown): void {
  isUnlocked = true;
  try {
    Reflect.set(owner, key, value);
  } finally {
    isUnlocked = false;
  }
}

function asInNode(descriptor: PropertyDescriptor | undefined): PropertyDescriptor | undefined {
  if (!descriptor?.get || !lockingGetters.has(descriptor.get)) return descriptor;
  return { value: descriptor.get(), writable: true, enumerable: descriptor.enumerable, configurable: true };
}

/** Code that copies members by their descriptors, as mixins do, or sets them with `Reflect`, must not notice our accessors. */
export function hideLockingAccessors(): void {
  const { getOwnPropertyDescriptor: ofOne, getOwnPropertyDescriptors: ofAll } = Object;
  const { set: assign } = Reflect;
  Object.assign(Reflect, {
    set(...args: Parameters<typeof assign>): boolean {
      try {
        return assign(...args);
      } catch (error) {
        if (refusal && error === refusal) return false;
        throw error;
      }
    },
    getOwnPropertyDescriptor: (owner: object, key: PropertyKey) =>
      asInNode(getOwnPropertyDescriptor(owner, key)),
  });
  Object.assign(Object, {
    getOwnPropertyDescriptor: (owner: unknown, key: PropertyKey) => asInNode(ofOne(owner, key)),
    getOwnPropertyDescriptors(owner: unknown) {
      const all: Record<PropertyKey, PropertyDescriptor | undefined> = ofAll(owner);
      for (const key of Reflect.ownKeys(all)) all[key] = asInNode(all[key]);
      return all;
    },
  });
}
