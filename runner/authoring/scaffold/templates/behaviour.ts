import type { Template } from "./template.ts";

const answer = (signature: string, body: string): string =>
  `export function makeList${signature} {\n  ${body}\n}\n`;
const GENERIC = "<T>(items: T[] = []): { items: T[] }";

const STATEMENT = `# A list of one's own

\`makeList(items)\` wraps an array. But push to the list, and the caller's array changes too.

Make each list hold its own copy of the items, in order, and keep their type. With no
argument, the list is empty.

\`\`\`ts
const numbers = [1, 2];
makeList(numbers).items.push(3); // numbers is still [1, 2]
\`\`\`
`;

const HINTS = `ladder:
  - How many arrays are there after one call?
  - Storing an array stores a reference to it, not its items.
  - Build a new array from the items, and store that.
diagnoses:
  - id: same-array
    failing: [changing a list leaves the caller's array alone]
    text: The list holds the very array that it was given.
  - id: loses-order
    failing: [a list holds any items in their order]
    text: The copy does not have the same items in the same order.
  - id: loses-type
    failing: [a list keeps the type of its items]
    text: The type of the items is lost. Let a type parameter carry it.
`;

export function behaviourTemplate(id: string, order: number): Template {
  return {
    visible: {
      "exercise.yaml": `version: 1
title: A list of one's own
level: 1
order: ${order}
concept: Storing an array shares it
origin: JavaScript
starterPasses:
  - a list holds any items in their order
  - a list keeps the type of its items
`,
      "README.md": STATEMENT,
      "starter.ts": answer(GENERIC, "// TODO: whose array is this?\n  return { items };"),
      "hints.yaml": HINTS,
      "examples.test.ts": `import { expect, test } from "vitest";
import { makeList } from "./${id}";

test("changing a list leaves the caller's array alone", () => {
  const numbers = [1, 2];
  makeList(numbers).items.push(3);
  expect(numbers).toEqual([1, 2]);
});
`,
    },
    secret: {
      "README.md": "# Why it works\n\nThe starter stored a reference. A spread builds a new array.\n",
      "solution.ts": answer(GENERIC, "return { items: [...items] };"),
      "accepted/slice.ts": answer(GENERIC, "return { items: items.slice() };"),
      "mistakes/same-array.ts": answer(GENERIC, "const copy = items;\n  return { items: copy };"),
      "mistakes/loses-order.ts": answer(GENERIC, "return { items: items.toSorted() };"),
      "mistakes/loses-type.ts": answer("(items: unknown[] = [])", "return { items: [...items] };"),
      "hidden.test.ts": `import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { makeList } from "./${id}";

test("a list holds any items in their order", () => {
  expect(makeList().items).toEqual([]);
  fc.assert(
    fc.property(fc.array(fc.integer()), (items) => {
      expect(makeList([...items]).items).toEqual(items);
    }),
  );
});

test("a list keeps the type of its items", () => {
  expectTypeOf(makeList(["a"]).items).toEqualTypeOf<string[]>();
  // @ts-expect-error a list of strings takes no number
  makeList(["a"]).items.push(1);
});
`,
    },
  };
}
