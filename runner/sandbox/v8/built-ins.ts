// Protects the built-ins that the checks rely on, without slowing the answer down.
//
// Locking certain members makes V8 give up a fast path, so that `slice` or a regular expression takes tens of times
// as long. Those members stay open. V8 itself notes any write to one, for good, and fast-paths.ts reads that
// note: the job then starts again with the member locked, which by then costs nothing more.
import type { FastPath } from "../protocol/protocol.ts";
import { type Exemptions, lockDeeply } from "./lock.ts";

type Members = readonly [owner: object, ...keys: PropertyKey[]][];

const { getPrototypeOf, getOwnPropertyDescriptor, ownKeys } = Reflect;
const prototypeOf = (value: object): object => getPrototypeOf(value) ?? {};

export const TYPED_ARRAYS = [
  ...[Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array],
  ...[Float32Array, Float64Array, BigInt64Array, BigUint64Array],
  // From Node 24 on.
  ...[Reflect.get(globalThis, "Float16Array") ?? []].flat(),
];

const OPEN_MEMBERS: Record<FastPath, Members> = {
  arraySpecies: [[Array.prototype, "constructor"]],
  arrayIterator: [
    [Array.prototype, Symbol.iterator],
    [prototypeOf([].values()), "next"],
  ],
  collectionIterators: [
    [Set.prototype, Symbol.iterator],
    [prototypeOf(new Set().values()), "next"],
    [prototypeOf(new Map().values()), "next"],
    [prototypeOf(prototypeOf([].values())), Symbol.iterator],
  ],
  stringIterator: [
    [String.prototype, Symbol.iterator],
    [prototypeOf(""[Symbol.iterator]()), "next"],
  ],
  typedArraySpecies: TYPED_ARRAYS.map(({ prototype }) => [prototype, "constructor"]),
  promiseSpecies: [[Promise.prototype, "constructor"]],
  concat: [],
  noElements: [],
  regExp: [[RegExp.prototype, ...ownKeys(RegExp.prototype)]],
};

const regExpMembers = Object.getOwnPropertyDescriptors(RegExp.prototype);
const regExpMethods = ownKeys(RegExp.prototype).filter((key) => Reflect.get(regExpMembers, key).value);
let memberCount = 0;
let checksRegExpPrototype: object | undefined;

function countMembers(): number {
  return (
    ownKeys(Object.prototype).length + ownKeys(Array.prototype).length + ownKeys(RegExp.prototype).length
  );
}

function exemptionsWith(fastPaths: readonly FastPath[]): Exemptions {
  const exemptions = new Map<object, { keys: PropertyKey[]; extensible?: true }>();
  // Closing the first two to new members would slow `a[i] = x` tenfold on Node 20, so they are counted instead.
  const extensible = [
    Object.prototype,
    Array.prototype,
    ...(fastPaths.includes("regExp") ? [RegExp.prototype] : []),
  ];
  for (const owner of extensible) exemptions.set(owner, { keys: [], extensible: true });
  // Only messages depend on this one, and V8 ignores it unless it is plain data.
  const members: Members = [[Error, "stackTraceLimit"], ...fastPaths.flatMap((path) => OPEN_MEMBERS[path])];
  for (const [owner, ...keys] of members) {
    const exemption = exemptions.get(owner) ?? { keys: [] };
    exemption.keys.push(...keys);
    exemptions.set(owner, exemption);
  }
  return exemptions;
}

function namelessBuiltIns(): unknown[] {
  return [
    ...[[].values(), ""[Symbol.iterator](), "".matchAll(/./g), new Map().values(), new Set().values()],
    ...[async () => {}, function* () {}, async function* () {}],
  ].map(prototypeOf);
}

/** For a realm in which speed does not matter. Freezing, unlike redefining, costs no other realm a fast path. */
export function freezeBuiltIns(named: readonly unknown[]): void {
  const exemptions = exemptionsWith(Object.keys(OPEN_MEMBERS) as FastPath[]);
  lockDeeply([...named, ...namelessBuiltIns()], exemptions);
  for (const owner of exemptions.keys()) Object.freeze(owner);
}

/** Locks every built-in but the members that `fastPaths` need. An answer may still add globals of its own. */
export function lockBuiltIns(global: object, fastPaths: readonly FastPath[]): void {
  const roots = namelessBuiltIns();
  for (const name of ownKeys(global)) {
    const { value, get } = getOwnPropertyDescriptor(global, name) ?? {};
    if (value !== global) roots.push(value, get);
    Object.defineProperty(
      global,
      name,
      get ? { configurable: false } : { writable: false, configurable: false },
    );
  }
  lockDeeply([...roots, getPrototypeOf(global)], exemptionsWith(fastPaths));
  memberCount = countMembers();
  // An element can be taken off a prototype in many ways, and only this path tells that there was one.
  if (!fastPaths.includes("noElements")) closePrototypes();
}

/** For when new members could go uncounted: see erasing.ts. */
export function closePrototypes(): void {
  if (countMembers() !== memberCount) memberCount = -1;
  Object.preventExtensions(Object.prototype);
  Object.preventExtensions(Array.prototype);
}

/** Runs none of an answer's code, whatever it has changed, as long as no fast path was lost. */
export function areBuiltInsIntact(): boolean {
  return (
    countMembers() === memberCount &&
    regExpMethods.every((key) => Reflect.get(RegExp.prototype, key) === Reflect.get(regExpMembers, key).value)
  );
}

/** An answer could swap a method of RegExp.prototype and swap it back unseen, so the checks' patterns get copies. */
export function ownedByChecks(pattern: RegExp): RegExp {
  if (!checksRegExpPrototype) {
    checksRegExpPrototype = Object.create(RegExp.prototype, regExpMembers);
    lockDeeply([checksRegExpPrototype]);
  }
  return Object.setPrototypeOf(pattern, checksRegExpPrototype ?? null);
}
