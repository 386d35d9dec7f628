// Makes objects unchangeable, while what inherits from them behaves as it does in Node.

const locked = new WeakSet<object>();
/** The getters that stand for data properties. */
const standIns = new WeakSet<object>();
let isUnlocked = false;
const { getOwnPropertyDescriptor } = Reflect;

/** The members of an object that must stay exactly as they are. See built-ins.ts for why some must. */
export type Exemptions = ReadonlyMap<
  object,
  { readonly keys?: readonly PropertyKey[]; readonly extensible?: true }
>;

function isObject(value: unknown): value is object {
  return typeof value === "function" || (typeof value === "object" && value !== null);
}

/**
 * A read-only property also forbids assigning that name on every object that inherits it, which would break
 * `this.name = "…"` in an Error subclass. An accessor can tell the owner from its heirs.
 */
function standInFor(owner: object, key: PropertyKey, value: unknown): PropertyDescriptor {
  let current = value;
  const get = (): unknown => current;
  function set(this: object, replacement: unknown): void {
    if (this === owner) {
      if (!isUnlocked) throw new TypeError(`An answer may not replace the built-in "${String(key)}".`);
      current = replacement;
      return;
    }
    Object.defineProperty(this, key, {
      value: replacement,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  }
  standIns.add(get);
  return { get, set, configurable: false };
}

/** Prototypes and classes. */
function canHaveHeirs(object: object): boolean {
  return (
    Object.hasOwn(object, "constructor") ||
    Object.hasOwn(object, "prototype") ||
    Object.hasOwn(object, "next")
  );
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

/** Locks `roots` and everything that can be reached from them. */
export function lockDeeply(roots: readonly unknown[], exemptions?: Exemptions): void {
  const queue = [...roots];
  for (const object of queue) {
    if (!isObject(object) || locked.has(object) || ArrayBuffer.isView(object)) continue;
    locked.add(object);
    queue.push(Object.getPrototypeOf(object));
    const exemption = exemptions?.get(object);
    const hasHeirs = exemption !== undefined || canHaveHeirs(object);
    for (const key of Reflect.ownKeys(object)) {
      const { value, get, set, writable, configurable } = getOwnPropertyDescriptor(object, key) ?? {};
      if (isPlainMethod(value)) Object.freeze(value);
      else if (isObject(value)) queue.push(value);
      if (get || set) queue.push(get, set);
      if (!hasHeirs || !configurable || exemption?.keys?.includes(key)) continue;
      if (writable) Object.defineProperty(object, key, standInFor(object, key, value));
      // Redefining `Symbol.unscopables`, which strict code never reads, would slow `a[i] = x` eightfold.
      else if (exemption?.extensible && get) Object.defineProperty(object, key, { configurable: false });
    }
    if (!exemption) Object.freeze(object);
    else if (!exemption.extensible) Object.seal(object);
  }
}

/** Locks the members of an object without heirs in the way that lets a check spy on them. */
export function lockReplaceably(owner: object, keys: readonly string[]): void {
  for (const key of keys) Object.defineProperty(owner, key, standInFor(owner, key, Reflect.get(owner, key)));
}

export function isLockedMember(owner: object, key: PropertyKey): boolean {
  return standIns.has(getOwnPropertyDescriptor(Object(owner), key)?.get ?? {});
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
  if (!descriptor?.get || !standIns.has(descriptor.get)) return descriptor;
  return { value: descriptor.get(), writable: true, enumerable: descriptor.enumerable, configurable: true };
}

/** Code that copies members by their descriptors, as mixins do, must find methods there and not our accessors. */
export function hideStandIns(): void {
  const { getOwnPropertyDescriptor: ofOne, getOwnPropertyDescriptors: ofAll } = Object;
  Object.assign(Reflect, {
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
