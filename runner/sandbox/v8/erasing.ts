// Two prototypes stay open to new members, which are counted after each check. An answer could hide such a change by
// taking it back first. So whatever can take one back closes them, if it is about to touch one.
import { closePrototypes } from "./built-ins.ts";

/** To be given an object that is about to lose a member or its prototype. */
type BeforeErasing = <T>(owner: T) => T;

/** A proxy may hide any other object. */
export function erasingGuard(isProxy: (value: unknown) => boolean): BeforeErasing {
  return (owner) => {
    if (owner === Object.prototype || owner === Array.prototype || isProxy(owner)) closePrototypes();
    return owner;
  };
}

/** The operator `delete` is guarded in judge/rules/deletions.ts. */
export function guardErasingFunctions(beforeErasing: BeforeErasing): void {
  const [{ deleteProperty: remove, setPrototypeOf: tryToLink }, { setPrototypeOf: link }] = [Reflect, Object];
  const { parse: read } = JSON;
  const { set: assignPrototype } = Object.getOwnPropertyDescriptor(Object.prototype, "__proto__") ?? {};
  Object.assign(Reflect, {
    deleteProperty: (owner: object, key: PropertyKey) => remove(beforeErasing(owner), key),
    setPrototypeOf: (owner: object, prototype: object) => tryToLink(beforeErasing(owner), prototype),
  });
  Object.assign(Object, {
    setPrototypeOf: (owner: object, prototype: object) => link(beforeErasing(owner), prototype),
  });
  Object.defineProperty(Object.prototype, "__proto__", {
    set(this: object, prototype: object): void {
      assignPrototype?.call(beforeErasing(this), prototype);
    },
  });
  // A reviver deletes a member by returning undefined, and can put any object in its own way.
  JSON.parse = function parse(text, reviver) {
    if (typeof reviver !== "function") return read(text);
    // Newer Nodes pass a third argument.
    return read(text, function (key, value) {
      return reviver.call(beforeErasing(this), key, value);
    });
  };
}
