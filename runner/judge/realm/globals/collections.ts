// V8 fills a Map or a Set quickly only while its prototype is untouched, and here those are locked. So an answer's
// `new Set(items)` and `new Map(entries)` come here, by way of source/collections.ts.
import { isProxy } from "./host.ts";
import { union } from "./language-level.ts";

function isPlainSet(items: unknown): boolean {
  return !isProxy(items) && items instanceof Set && items[Symbol.iterator] === Set.prototype[Symbol.iterator];
}

export function QuickSet(items?: Iterable<unknown>): Set<unknown> {
  if (!Array.isArray(items))
    return union && isPlainSet(items) ? union.call(items, new Set()) : new Set(items);
  const set = new Set();
  for (const item of items) set.add(item);
  return set;
}

export function QuickMap(entries?: Iterable<[unknown, unknown]>): Map<unknown, unknown> {
  if (!Array.isArray(entries)) return new Map(entries);
  const map = new Map();
  for (const entry of entries) {
    // This throws Node's own error.
    if (Object(entry) !== entry) new Map([entry]);
    map.set(entry[0], entry[1]);
  }
  return map;
}
