// Lends a realm some of Node's own classes. Only primitives go back. Of a realm's objects this reads no property,
// since even a getter could be a proxy, which would be handed a list of arguments that belongs to this side.
import { URL, URLSearchParams } from "node:url";
import { types } from "node:util";
import type { Host } from "../protocol/protocol.ts";
import { FieldsOn } from "../v8/fields-on.ts";

const KINDS: Record<string, (value: object) => boolean> = {
  Map: types.isMap,
  Set: types.isSet,
  Date: types.isDate,
  RegExp: types.isRegExp,
  Error: types.isNativeError,
  ArrayBuffer: types.isArrayBuffer,
  SharedArrayBuffer: types.isSharedArrayBuffer,
  View: ArrayBuffer.isView,
  Boolean: types.isBooleanObject,
  Number: types.isNumberObject,
  String: types.isStringObject,
  BigInt: types.isBigIntObject,
  Symbol: types.isSymbolObject,
  Promise: types.isPromise,
  WeakMap: types.isWeakMap,
  WeakSet: types.isWeakSet,
  Generator: types.isGeneratorObject,
  "Map Iterator": types.isMapIterator,
  "Set Iterator": types.isSetIterator,
};
const TESTS = Object.entries(KINDS);

const encoder = new TextEncoder();

/** The object of Node's own class that does the work for an object of a realm. A WeakMap is slower. */
class NodeObjects extends FieldsOn {
  #nodeObject: object | undefined;

  static set(owner: object, nodeObject: object): void {
    (#nodeObject in owner ? owner : new NodeObjects(owner)).#nodeObject = nodeObject;
  }

  static get(owner: object): object | undefined {
    return Object(owner) === owner && #nodeObject in owner ? owner.#nodeObject : undefined;
  }
}

function nodeObjectOf<T extends object>(owner: object, kind?: new (input: never) => T): T {
  const nodeObject = NodeObjects.get(owner);
  if (!nodeObject || (kind && !(nodeObject instanceof kind)))
    throw new TypeError('The value of "this" is of the wrong type.');
  return nodeObject as T;
}

function primitive(value: unknown): unknown {
  return Object(value) === value ? undefined : value;
}

export const host: Host = {
  needsLocale: () => process.platform === "win32",
  isProxy: (value) => types.isProxy(value),
  kindOf: (value) => TESTS.find(([, test]) => test(value))?.[0] ?? "Object",
  detach(buffer) {
    if (!types.isArrayBuffer(buffer)) return false;
    structuredClone(undefined, { transfer: [buffer as ArrayBuffer] });
    return true;
  },

  makeUrl: (owner, text, base) => NodeObjects.set(owner, new URL(text, base)),
  get: (owner, field) => primitive(Reflect.get(nodeObjectOf(owner), field)),
  set(owner, field, text) {
    nodeObjectOf<Record<string, string>>(owner)[field] = text;
  },
  canParse: (text, base) => URL.canParse(text, base),
  parseQuery: (text) => JSON.stringify([...new URLSearchParams(text)]),

  byteLength: (text) => Buffer.byteLength(text),
  encodeInto: (text, buffer) => JSON.stringify(encoder.encodeInto(text, new Uint8Array(buffer))),
  makeDecoder: (owner, label, fatal, ignoreBOM) =>
    NodeObjects.set(owner, new TextDecoder(label, { fatal, ignoreBOM })),
  decode: (owner, bytes, stream) =>
    nodeObjectOf(owner, TextDecoder).decode(
      typeof bytes === "string" ? Buffer.from(bytes, "latin1") : new Uint8Array(bytes),
      { stream },
    ),
  atob: (text) => atob(text),
  btoa: (text) => btoa(text),
};
