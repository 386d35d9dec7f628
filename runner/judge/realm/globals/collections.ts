// V8 fills a Map or a Set quickly only while its prototype is untouched, and here those are locked. These constructors
// take the commonest cases into their own hands, and leave the rest to the real ones.
import { isProxy } from "./host.ts";
import { asInstanceLike, inPlaceOf } from "./in-place.ts";

/** A subclass has to be filled here, through its own method, unless the real constructor is only going to throw. */
function isLeftToReal(items: unknown, isSubclass: boolean): boolean {
  if (items === undefined || items === null || Array.isArray(items)) return false;
  return !isSubclass || !(Symbol.iterator in Object(items));
}

export function quickSet(RealSet: SetConstructor): unknown {
  // From Node 22 on, this copies a set's table whole. It must be read before language-level.ts takes it away.
  const union = Reflect.get(RealSet.prototype, "union");
  const isPlainSet = (items: unknown): boolean =>
    !isProxy(items) &&
    items instanceof RealSet &&
    items[Symbol.iterator] === RealSet.prototype[Symbol.iterator];

  function QuickSet(this: object, items?: Iterable<unknown>): unknown {
    if (!new.target) return Reflect.apply(RealSet, undefined, []);
    const isSubclass = new.target !== QuickSet;
    if (isLeftToReal(items, isSubclass))
      return union && isPlainSet(items) ? union.call(items, new RealSet()) : new RealSet(items);
    const set = isSubclass ? asInstanceLike(this, new RealSet()) : new RealSet();
    for (const item of items ?? []) set.add(item);
    return set;
  }
  return inPlaceOf(RealSet, QuickSet);
}

export function quickMap(RealMap: MapConstructor): unknown {
  function QuickMap(this: object, entries?: Iterable<[unknown, unknown]>): unknown {
    if (!new.target) return Reflect.apply(RealMap, undefined, []);
    const isSubclass = new.target !== QuickMap;
    if (isLeftToReal(entries, isSubclass)) return new RealMap(entries);
    const map = isSubclass ? asInstanceLike(this, new RealMap()) : new RealMap();
    for (const entry of entries ?? []) {
      // This throws Node's own error.
      if (Object(entry) !== entry) new RealMap([entry]);
      map.set(entry[0], entry[1]);
    }
    return map;
  }
  return inPlaceOf(RealMap, QuickMap);
}
