import { expect, test } from "vitest";
import { knot, ring, show } from "./tie-the-knot";

/** An assignment to a knot may throw, or may do nothing. */
function tryToAssign(target: object, field: string, value: unknown): void {
  try {
    Object.assign(target, { [field]: value });
  } catch {}
}

test("a knot's next is the knot itself", () => {
  const solo = knot("hum");
  expect(solo.value).toBe("hum");
  expect(solo.next === solo, "next is some other object").toBe(true);
});

test("a ring of three comes back to the same first knot", () => {
  const first = ring(["a", "b", "c"]);
  expect([first.value, first.next.value, first.next.next.value]).toEqual(["a", "b", "c"]);
  expect(first.next.next.next === first, "three steps led elsewhere").toBe(true);
});

test("a knot cannot be changed at run time", () => {
  const solo = knot("hum");
  tryToAssign(solo, "value", "buzz");
  tryToAssign(solo, "next", null);
  expect(solo.value).toBe("hum");
  expect(solo.next === null, "next was overwritten").toBe(false);
});

test("show goes once round a ring", () => {
  expect(show(knot("hum"))).toBe("hum -> #0");
  expect(show(ring(["a", "b", "c"]))).toBe("a -> b -> c -> #0");
});
