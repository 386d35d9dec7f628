// Node's own function would make objects of the host, so this one follows the same algorithm inside the realm.
import { DOMException } from "./dom-exception.ts";
import { isProxy, viaHost } from "./host.ts";

type Copies = Map<unknown, unknown>;
type Fields = Record<string, unknown>;

const ERRORS = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];
const UNCLONEABLE = [[].values(), ""[Symbol.iterator](), "".matchAll(/./g), new WeakRef({})].map(
  Object.getPrototypeOf,
);
const BOXES = { Boolean, Number, String, BigInt };
const typedArrayTag = Object.getOwnPropertyDescriptor(
  Object.getPrototypeOf(Int8Array.prototype),
  Symbol.toStringTag,
);

declare const realGlobal: typeof globalThis;

function refuse(value: unknown, kind: string): never {
  const shown = typeof value === "object" ? `#<${kind}>` : String(value);
  throw new DOMException(`${shown} could not be cloned.`, "DataCloneError");
}

function define(target: object, key: string, value: unknown, enumerable: boolean): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

function emptyError(error: Error): Error {
  const copy = new (ERRORS.find(({ name }) => name === error.name) ?? Error)();
  const message = Object.getOwnPropertyDescriptor(error, "message");
  if (message && "value" in message) define(copy, "message", `${message.value}`, false);
  copy.stack = typeof error.stack === "string" ? error.stack : undefined;
  return copy;
}

function copyOfBuffer(buffer: ArrayBuffer): ArrayBuffer {
  const options = Reflect.get(buffer, "resizable") && { maxByteLength: Reflect.get(buffer, "maxByteLength") };
  const copy: ArrayBuffer = Reflect.construct(ArrayBuffer, [buffer.byteLength, options]);
  new Uint8Array(copy).set(new Uint8Array(buffer));
  return copy;
}

function copyOfView(view: ArrayBufferView, copies: Copies): object {
  const View = Reflect.get(realGlobal, typedArrayTag?.get?.call(view) ?? "DataView");
  return new View(
    clone(view.buffer, copies),
    view.byteOffset,
    view.byteLength / (View.BYTES_PER_ELEMENT ?? 1),
  );
}

/** The copy without its contents, which may refer back to it. */
function shellOf(value: object, kind: string, copies: Copies): object {
  switch (kind) {
    case "Object":
      return {};
    case "Array":
      return new Array((value as unknown[]).length);
    case "Map":
      return new Map();
    case "Set":
      return new Set();
    case "Date":
      return new Date(Date.prototype.getTime.call(value));
    case "RegExp":
      return new RegExp(value as RegExp);
    case "Error":
      return emptyError(value as Error);
    case "ArrayBuffer":
      return copyOfBuffer(value as ArrayBuffer);
    case "SharedArrayBuffer":
      return value;
    case "View":
      return copyOfView(value as ArrayBufferView, copies);
    default:
      if (!Object.hasOwn(BOXES, kind)) refuse(value, kind === "Proxy" ? "Object" : kind);
      return Object(Reflect.get(BOXES, kind).prototype.valueOf.call(value));
  }
}

/** The host has many questions to ask, so the commonest kinds are settled here. */
function kindOf(value: object): string {
  if (isProxy(value)) return "Proxy";
  if (Array.isArray(value)) return "Array";
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype) return "Object";
  // The host has no question for these.
  if (UNCLONEABLE.includes(prototype)) return prototype[Symbol.toStringTag];
  return viaHost((host) => host.kindOf(value));
}

function cloneFields(value: Fields, copy: Fields, copies: Copies): void {
  const keys = Object.keys(value);
  // The keys of an array without holes begin with its indices, which are much quicker to use as numbers.
  const length = Array.isArray(value) ? value.length : 0;
  const indices = keys[length - 1] === `${length - 1}` ? length : 0;
  for (let index = 0; index < indices; index++) if (index in value) copy[index] = clone(value[index], copies);
  for (const key of indices > 0 ? keys.slice(indices) : keys) {
    if (!Object.hasOwn(value, key)) continue;
    const item = clone(value[key], copies);
    // Assigning is quicker, but would call an inherited setter, such as that of `__proto__`.
    if (key in copy) define(copy, key, item, true);
    else copy[key] = item;
  }
}

/** A getter may change a collection while it is copied, so its items are listed first. */
function cloneContents(value: object, copy: object, copies: Copies): void {
  const items: unknown[] = [];
  if (copy instanceof Map) {
    Map.prototype.forEach.call(value, (item, key) => items.push(key, item));
    for (let at = 0; at < items.length; at += 2)
      copy.set(clone(items[at], copies), clone(items[at + 1], copies));
  } else if (copy instanceof Set) {
    Set.prototype.forEach.call(value, (item) => items.push(item));
    for (const item of items) copy.add(clone(item, copies));
  } else if (copy instanceof Error) {
    const cause = Object.getOwnPropertyDescriptor(value, "cause");
    if (cause && "value" in cause) define(copy, "cause", clone(cause.value, copies), false);
  }
}

function clone(value: unknown, copies: Copies): unknown {
  if (typeof value === "function" || typeof value === "symbol") refuse(value, "");
  if (typeof value !== "object" || value === null) return value;
  const known = copies.get(value);
  if (known) return known;
  const kind = kindOf(value);
  const copy = shellOf(value, kind, copies);
  copies.set(value, copy);

  if (kind === "Object" || kind === "Array") cloneFields(value as Fields, copy as Fields, copies);
  else cloneContents(value, copy, copies);
  return copy;
}

export function structuredClone(value: unknown, options?: { transfer?: Iterable<object> }): unknown {
  const transferred = [...(options?.transfer ?? [])];
  const copy = clone(value, new Map());
  for (const buffer of transferred) {
    if (!viaHost((host) => host.detach(buffer)))
      throw new DOMException("Found invalid object in transferList", "DataCloneError");
  }
  return copy;
}
