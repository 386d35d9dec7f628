import { rebuild } from "./given";

/** The keys that can be set on a level. `${bigint}` is any whole number. */
type Keys<T> = T extends { [rebuild]: (changes: infer C) => unknown }
  ? keyof C & keyof T & string
  : T extends readonly unknown[]
    ? `${bigint}`
    : T extends object
      ? keyof T & string
      : never;

type Child<T, K> = T extends readonly unknown[] ? T[number] : T[K & keyof T];

/** Every path into T, as one union. */
type Paths<T, K extends string = Keys<T>> = K extends unknown
  ? K | `${K}.${Paths<Child<T, K>>}`
  : never;

type Get<T, P> = P extends `${infer K}.${infer R}` ? Get<Child<T, K>, R> : Child<T, P>;

export function setIn<T, const P extends string>(
  root: T,
  path: P extends Paths<T> ? P : Paths<T>,
  value: Get<T, P>,
): T {
  // Down the path, noting each level and the key that leads out of it.
  const trail: [Record<PropertyKey, unknown>, string][] = [];
  let here: unknown = root;
  for (const key of String(path).split(".")) {
    if (Object(here) !== here || !Reflect.has(here as object, key)) {
      throw new RangeError(`No such step: ${key}`);
    }
    const level = here as Record<PropertyKey, unknown>;
    trail.push([level, key]);
    here = level[key];
  }
  if (Object.is(here, value)) return root;

  // And back up, putting each new child into a new parent.
  return trail.reduceRight<unknown>((child, [level, key]) => {
    const hook = level[rebuild];
    if (typeof hook === "function") return hook.call(level, { [key]: child });
    if (Array.isArray(level)) return level.with(Number(key), child);
    if (Object.getPrototypeOf(level) !== Object.prototype) {
      throw new TypeError(`No way to replace ${key}`);
    }
    return { ...level, [key]: child };
  }, value) as T;
}
