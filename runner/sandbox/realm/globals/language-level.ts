const iteratorPrototype: object = Object.getPrototypeOf(Object.getPrototypeOf([].values()));

/** What Node 22 to 26 have and Node 20 lacks, by owner. */
function newerMembers(global: object): [owner: object, names: string][] {
  return [
    [global, "AsyncDisposableStack DisposableStack Float16Array Iterator SuppressedError Temporal"],
    [iteratorPrototype, "constructor drop every filter find flatMap forEach map reduce some take toArray"],
    [Array, "fromAsync"],
    [ArrayBuffer.prototype, "detached transfer transferToFixedLength"],
    [Atomics, "pause"],
    [DataView.prototype, "getFloat16 setFloat16"],
    [Date.prototype, "toTemporalInstant"],
    [Error, "isError"],
    [JSON, "isRawJSON rawJSON"],
    [Map, "groupBy"],
    [Map.prototype, "getOrInsert getOrInsertComputed"],
    [Math, "f16round"],
    [Object, "groupBy"],
    [Promise, "try withResolvers"],
    [RegExp, "escape"],
    [
      Set.prototype,
      "difference intersection isDisjointFrom isSubsetOf isSupersetOf symmetricDifference union",
    ],
    [Uint8Array, "fromBase64 fromHex"],
    [Uint8Array.prototype, "setFromBase64 setFromHex toBase64 toHex"],
    [WeakMap.prototype, "getOrInsert getOrInsertComputed"],
  ];
}

/** An answer with a type error still runs, so a newer Node's built-ins would give it a higher score. */
export function fixLanguageLevel(global: object): void {
  for (const [owner, names] of newerMembers(global)) {
    for (const name of names.split(" ")) Reflect.deleteProperty(owner, name);
  }
  // These cannot be deleted where they exist, so they are added where they do not.
  for (const name of ["dispose", "asyncDispose"]) {
    if (!(name in Symbol)) Reflect.set(Symbol, name, Symbol(`Symbol.${name}`));
  }
}
