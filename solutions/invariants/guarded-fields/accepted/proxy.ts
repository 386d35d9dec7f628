import { type Guarded, RuleError } from "./given";

type Rule<T, K extends keyof T> = (value: T[K], record: Readonly<T>) => boolean;
export type Rules<T> = Partial<{ [K in keyof T]: Rule<T, K> }>;

export function guard<T extends object>(
  initial: T,
  rules: Rules<NoInfer<T>>,
): Guarded<T> {
  const target = { ...initial };

  // The one gate: the start, an assignment and an update all come through here.
  const update = (changes: object): void => {
    const stranger = Object.keys(changes).find((key) => !Object.hasOwn(target, key));
    if (stranger !== undefined) throw new TypeError(`unknown: ${stranger}`);
    const draft: T = Object.freeze({ ...target, ...changes });
    for (const key of Object.keys(rules) as (keyof T)[]) {
      if (rules[key]?.(draft[key], draft) === false) throw new RuleError(String(key));
    }
    Object.assign(target, changes);
  };
  update({});

  const fields = new Proxy(target, {
    set(_target, key, value) {
      update({ [key]: value });
      return true;
    },
    // Without a trap of its own, each of these would reach the target unchecked.
    deleteProperty: () => false,
    defineProperty: () => false,
  });
  return { fields, update };
}
