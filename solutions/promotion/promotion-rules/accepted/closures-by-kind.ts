import type { Tagged } from "./given";

/** What the compiler remembers of a rule, in the order in which it was stated. */
type Entry = [kinds: [string, string], common: Tagged];

type Answer<E extends Entry, A extends Tagged, B extends Tagged> = [A, B] extends [B, A]
  ? A
  : Extract<E, [[A["kind"], B["kind"]] | [B["kind"], A["kind"]], Tagged]>[1];

// Each answer is boxed, because a bare never would vanish among the hits of a union.
type Answers<E extends Entry, A, B> = A extends Tagged
  ? B extends Tagged
    ? { is: Answer<E, A, B> }
    : never
  : never;

type Pairs<Found> = Found extends { is: infer C } ? [C, C] : never;
type Misses<Found> = Extract<Found, { is: never }>;

interface Registry<E extends Entry> {
  add<A extends Tagged, B extends Tagged, C extends Tagged, D extends C>(
    left: NoInfer<A>["kind"],
    right: NoInfer<B>["kind"],
    convert: (a: A, b: B) => readonly [C, D],
  ): Registry<E | [[A["kind"], B["kind"]], C]>;
  promote<A extends Tagged, B extends Tagged>(
    a: A,
    b: B,
    // A miss asks for one more argument, which nobody can give.
    ...noRule: [Misses<Answers<E, A, B>>] extends [never] ? [] : [never]
  ): Pairs<Answers<E, A, B>>;
}

type Convert = (a: Tagged, b: Tagged) => readonly Tagged[];

/** A registry is its lookup. Adding a rule wraps that in another. */
function over(find: (left: string, right: string) => Convert | undefined): unknown {
  return {
    add(left: string, right: string, convert: Convert) {
      if (left === right || find(left, right) || find(right, left)) {
        throw new RangeError(`Clash: ${left}, ${right}`);
      }
      return over((l, r) => (l === left && r === right ? convert : find(l, r)));
    },
    promote(a: Tagged, b: Tagged) {
      if (a.kind === b.kind) return [a, b];
      const results =
        find(a.kind, b.kind)?.(a, b) ?? find(b.kind, a.kind)?.(b, a).toReversed();
      if (results) return results;
      throw new TypeError(`${a.kind} does not mix with ${b.kind}`);
    },
  };
}

export const registry = (): Registry<never> => over(() => undefined) as Registry<never>;
