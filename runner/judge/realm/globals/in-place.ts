// For functions that stand in the place of a built-in constructor.

/** Gives `replacement` the members, the name and the instances of `real`. */
export function inPlaceOf(real: { readonly prototype: object }, replacement: object): unknown {
  Object.assign(real.prototype, { constructor: replacement });
  return Object.defineProperties(replacement, Object.getOwnPropertyDescriptors(real));
}

const { getPrototypeOf, setPrototypeOf } = Object;

/**
 * Gives `made` the prototype of the replacement's `this`, which may be that of a subclass. With `Reflect.construct`,
 * V8 would lay out every instance of the subclass afresh, at forty times the cost.
 */
export function asInstanceLike<T extends object>(self: object, made: T): T {
  return setPrototypeOf(made, getPrototypeOf(self));
}
