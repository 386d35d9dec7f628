import { Batch, Plan } from "./given";

export interface Families<A> {
  plan: Plan<A>;
  batch: Batch<A>;
}

type Names = keyof Families<never>;

/** `F<A>`, with a name in place of F. */
type Apply<N extends Names, A> = Families<A>[N];
type Item<N extends Names, V> = [V] extends [Apply<N, infer A>] ? A : never;

type Mapper<N extends Names> = <A, B>(value: Apply<N, A>, f: (a: A) => B) => Apply<N, B>;

const entries: { name: string; rebuild: CallableFunction }[] = [];

export function register<N extends Names>(name: N, rebuild: Mapper<N>): void {
  if (entries.some((entry) => entry.name === name)) throw new Error(`${name} is taken`);
  entries.push({ name, rebuild });
}

export function map<N extends Names, V, B>(
  value: V & { family: N },
  f: (a: Item<N, V>) => B,
): Apply<N, B> {
  for (const { name, rebuild } of entries) {
    // The call is unchecked, as with a cast: register saw to it that the mapper fits.
    if (name === value.family) return Reflect.apply(rebuild, undefined, [value, f]);
  }
  throw new TypeError(`Unknown family ${value.family}`);
}

register("plan", (plan, f) => new Plan(plan.name, f(plan.low), f(plan.high)));

register(
  "batch",
  (batch, f) =>
    new Batch(
      batch.items.map((x) => f(x)),
      batch.size,
    ),
);
