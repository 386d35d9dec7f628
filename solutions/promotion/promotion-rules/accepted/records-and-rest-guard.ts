import type { Tagged } from "./given";

/** The common type for each combination, or "none". R is a table by kind, then kind. */
type Look<R, A extends Tagged, B extends Tagged> = A extends unknown
  ? B extends unknown
    ? [A["kind"]] extends [B["kind"]]
      ? A
      : R extends Record<A["kind"], Record<B["kind"], infer C>>
        ? C
        : "none"
    : never
  : never;

interface Registry<R> {
  add<
    KA extends string,
    KB extends string,
    A extends { kind: KA },
    B extends { kind: KB },
    C extends Tagged,
  >(
    left: KA,
    right: KB,
    f: (a: A, b: B) => readonly [C, NoInfer<C>],
  ): Registry<R & Record<KA, Record<KB, C>> & Record<KB, Record<KA, C>>>;
  promote<A extends Tagged, B extends Tagged>(
    a: A,
    b: B,
    // A miss asks for one more argument, which nobody can give.
    ...noRule: "none" extends Look<R, A, B> ? [never] : []
  ): Readonly<[Look<R, A, B>, Look<R, A, B>]>;
}

/** The left kind, the right kind, and the function that takes them in that order. */
type Rule = { l: string; r: string; f: (a: Tagged, b: Tagged) => Tagged[] };

// The running code knows nothing of R. The one cast, in `registry`, joins the two.
function make(rules: readonly Rule[]): unknown {
  const find = (x: string, y: string) =>
    rules.find(({ l, r }) => (l === x && r === y) || (l === y && r === x));
  return {
    add(l: string, r: string, f: Rule["f"]) {
      if (l === r || find(l, r)) throw new RangeError(`clash: ${l}, ${r}`);
      return make([...rules, { l, r, f }]);
    },
    promote(a: Tagged, b: Tagged) {
      if (a.kind === b.kind) return [a, b];
      const rule = find(a.kind, b.kind);
      if (!rule) throw new TypeError(`no rule for ${a.kind} and ${b.kind}`);
      return rule.l === a.kind ? rule.f(a, b) : rule.f(b, a).toReversed();
    },
  };
}

export const registry = (): Registry<unknown> => make([]) as Registry<unknown>;
