import { expect, test } from "vitest";
import { setIn } from "./nested-set";

type Four<T> = { a: { b: { c: { d: T } } } };

test("a path of twelve keys is typed", () => {
  const _calls = (root: Four<Four<Four<number>>>) => {
    setIn(root, "a.b.c.d.a.b.c.d.a.b.c.d", 1);
    // @ts-expect-error the value is a number
    setIn(root, "a.b.c.d.a.b.c.d.a.b.c.d", "one");
  };
});

test("no level is read more than three times", () => {
  const depth = 12;
  const reads = new Array<number>(depth).fill(0);
  const root = reads.reduce<unknown>(
    (inner, _, index) => ({
      get next() {
        reads[index] += 1;
        return inner;
      },
    }),
    0,
  );
  Reflect.apply(setIn, undefined, [root, reads.map(() => "next").join("."), 1]);
  expect(Math.max(...reads)).toBeLessThanOrEqual(3);
});
