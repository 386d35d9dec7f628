// V8 fills a Map or a Set from an array quickly only while its prototype is untouched, and here those are locked.
// These constructors do that in a loop of their own, and leave every other case to the real ones.

function inPlaceOf(real: MapConstructor | SetConstructor, replacement: object): unknown {
  real.prototype.constructor = replacement as FunctionConstructor;
  return Object.defineProperties(replacement, Object.getOwnPropertyDescriptors(real));
}

export function quickSet(RealSet: SetConstructor): unknown {
  function QuickSet(items?: Iterable<unknown>): unknown {
    if (!new.target) return Reflect.apply(RealSet, undefined, []);
    if (new.target !== QuickSet) return Reflect.construct(RealSet, [items], new.target);
    if (!Array.isArray(items)) return new RealSet(items);
    const set = new RealSet();
    for (const item of items) set.add(item);
    return set;
  }
  return inPlaceOf(RealSet, QuickSet);
}

export function quickMap(RealMap: MapConstructor): unknown {
  function QuickMap(entries?: Iterable<[unknown, unknown]>): unknown {
    if (!new.target) return Reflect.apply(RealMap, undefined, []);
    if (new.target !== QuickMap) return Reflect.construct(RealMap, [entries], new.target);
    if (!Array.isArray(entries)) return new RealMap(entries);
    const map = new RealMap();
    for (const entry of entries) {
      // This throws Node's own error.
      if (Object(entry) !== entry) new RealMap([entry]);
      map.set(entry[0], entry[1]);
    }
    return map;
  }
  return inPlaceOf(RealMap, QuickMap);
}
