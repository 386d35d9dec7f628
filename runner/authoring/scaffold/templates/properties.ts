import type { Template } from "./template.ts";

function answer(claim: string, remark = ""): string {
  return `import fc from "fast-check";
import type { Sort } from "./given";

export function properties(sort: Sort) {
  return {
    "the result is right": fc.property(fc.array(fc.nat(9)), (items) => {
      const result = sort(items);${remark}
      return ${claim};
    }),
  };
}
`;
}

const ASCENDS = "result.every((item, i) => i === 0 || result[i - 1] <= item)";
const SAME_LENGTH = "result.length === items.length";

const STATEMENT = `# What makes a sort?

A \`Sort\` takes numbers, and gives back a new array of the same numbers in ascending order.

Make \`properties\` return fast-check properties that hold for every right sort, and break
on one that leaves numbers out of order or drops repeated ones.

\`\`\`ts
const found = properties((items) => items.toSorted((a, b) => a - b));
\`\`\`
`;

const HINTS = `ladder:
  - Which wrong results would your property accept?
  - A sort promises an order, and that nothing is lost.
  - Compare each number with the one before it, and compare the two lengths.
diagnoses:
  - id: too-strong
    failing: [your properties hold on right sorts]
    text: A right sort breaks your claim. Equal numbers may stand side by side.
  - id: ignores-order
    failing: [catches a sort that does nothing]
    text: Nothing in your properties looks at the order.
  - id: ignores-loss
    failing: [catches a sort that drops repeats]
    text: A result that has lost numbers satisfies your properties.
`;

export function propertiesTemplate(id: string, order: number): Template {
  const opening = `import { propertyTrial } from "kata/properties";
import { test } from "vitest";
import type { Sort } from "./given";
import { properties } from "./${id}";

const ascending: Sort = (items) => items.toSorted((a, b) => a - b);
const reversed: Sort = (items) => items.toSorted((a, b) => b - a).reverse();
const trial = propertyTrial({ properties, right: [ascending, reversed] });
`;
  return {
    visible: {
      "exercise.yaml": `version: 1
title: What makes a sort?
level: 1
order: ${order}
concept: A property must rule wrong results out
origin: Haskell
kind: properties
starterPasses:
  - your properties hold on right sorts
`,
      "README.md": STATEMENT,
      "given.ts": "export type Sort = (items: readonly number[]) => number[];\n",
      "starter.ts": answer("Array.isArray(result)", "\n      // TODO: this is true of far too much."),
      "hints.yaml": HINTS,
      "examples.test.ts": `${opening}
test("your properties hold on right sorts", () => trial.holds());

test("catches a sort that does nothing", () => {
  trial.catches((items) => [...items], "Every number is still there.");
});
`,
    },
    secret: {
      "README.md":
        "# Why it works\n\nOrder alone allows an empty result, and length alone allows any order.\n",
      "solution.ts": answer(`${SAME_LENGTH} && ${ASCENDS}`),
      "accepted/against-a-model.ts": answer("result.join() === items.toSorted((a, b) => a - b).join()"),
      "mistakes/too-strong.ts": answer(ASCENDS.replace("<=", "<")),
      "mistakes/ignores-order.ts": answer(SAME_LENGTH),
      "mistakes/ignores-loss.ts": answer(ASCENDS),
      "hidden.test.ts": `${opening}
test("catches a sort that drops repeats", () => {
  trial.catches((items) => ascending([...new Set(items)]), "Its results are in order.");
});
`,
    },
  };
}
