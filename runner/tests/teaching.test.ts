// What `author verify` proves of an exercise's text, its reading and its steps.
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { claimsIn } from "../authoring/verify/pages/claims.ts";
import { kata, read, scratch, thorough, write } from "./kata.ts";

const block = (code) => `\`\`\`ts\n${code}\n\`\`\`\n\n`;

const FALSE = {
  "new Date(0).getTime(); // 1": "the value is 0",
  'const word = "a" + 1; // "a"': 'the value is "a1"',
  'const lamp = { colour: "red" }; // { colour: "red" }, typed { colour: "red" }':
    "the type is { colour: string; }",
  'type Keys = { [K in keyof { a?: 1 }]: K }[keyof { a?: 1 }] | undefined; // "a"': "the type is",
  "const found = [];\nfound.push(1);\nfound.push('');\nfound; // number[]": "the type is (string | number)[]",
  'import fc from "fast-check";\nconsole.log(fc.check(fc.property(fc.constant([0]), () => false)).counterexample);\n// [0]':
    "the value is [",
  "BigInt(1); // throws a RangeError": "it throws no RangeError",
  "JSON.parse('1'); // typed number": "the type is any",
};

const TRUE = `const list = [1];
list.push(2); // [1, 2]
list.length; // 2, typed number
list.at(5); // undefined
new Int8Array(list); // Int8Array [1, 2]
BigInt(0.5); // throws a RangeError
list.join(); // fine
list.join(); // the same as before
// @ts-expect-error a list has no such method
list.pluck(); // Error
type Both = { a: 1 } & { b: 2 }; // { a: 1; b: 2 }
export const last = list[1]; // 2`;

test.runIf(thorough)(
  "verify finds each false claim, a section that is missing or comes later, and a muddled step",
  async () => {
    const pack = join(scratch(), "pack");
    await kata(["author", "new", "basics/fresh-list", "--pack", pack]);
    const add = (path, text) => write(join(pack, path), read(pack, path) + text);
    write(join(pack, "exercises/README.md"), '`Number("")` is `1`, and `unknown(1)` is `2`.');
    write(
      join(pack, "exercises/basics/README.md"),
      `## One \`two\`\n\n${[TRUE, ...Object.keys(FALSE)].map(block).join("")}`,
    );
    write(join(pack, "exercises/later/README.md"), "## Too late\n");
    add(
      "solutions/basics/fresh-list/README.md",
      `\n${["a fragment ...", "1 + 1; // 3", "missing(); // 1"].map(block).join("")}`,
    );
    const [, first] = /test\("(.*?)"/.exec(read(pack, "exercises/basics/fresh-list/examples.test.ts"));
    add(
      "exercises/basics/fresh-list/exercise.yaml",
      `needs: [basics/one-two, basics/three, later/too-late, elsewhere/one]
steps:
  - { name: Unheard of, checks: ["${first}", "${first}", "${first}s"] }
  - { name: Empty, checks: [] }
`,
    );

    const { code, json } = await kata(["author", "verify", "--json", "--pack", pack]);
    const [{ problems, notes }] = json().exercises;
    const saying = (...texts) => texts.map((text) => expect.stringContaining(text));
    expect(code).toBe(1);
    expect(problems.filter((text) => text.startsWith("exercises/basics/"))).toEqual(
      saying(...Object.values(FALSE)),
    );
    expect(problems).toEqual(
      expect.arrayContaining(
        saying(
          'exercises/README.md: a sentence says that Number("") is 1, but the value is 0',
          'solutions/basics/fresh-list/README.md: an example says "3" of 1 + 1',
          "basics/three, which exercises/basics/README.md lacks. Its sections are basics/one-two.",
          "later/too-late, which lies in a later track",
          `"${first}" 2 times`,
          " 0 times",
          `Did you mean "${first}"?`,
          'Add "### Step 1: Unheard of"',
          'the step "Empty" has no checks',
        ),
      ),
    );
    expect(problems.join()).not.toMatch(/fragment|unknown\(1\)/);
    expect(notes).toEqual(saying('"missing(); // 1" states a result that could not be checked', "elsewhere"));
  },
);

test("any literal is read as a value, and no comment makes the reader throw", () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: "grapheme-ascii" }), fc.string(), (value, prose) => {
      const text = JSON.stringify(value);
      expect(claimsIn(`x; // ${text}`)).toMatchObject([{ subject: "x", value: text }]);
      expect(claimsIn(`x; // ${prose}`).length).toBeLessThan(2);
    }),
    { seed: 14, numRuns: 300 },
  );
});
