import fc from "fast-check";
import { marked } from "marked";
import { expect, test } from "vitest";
import { applyReplacements } from "../../catalog/mistake-edits.ts";
import { code, codeBlock } from "../../tutor/hints/wording.ts";
import { changeBetween } from "../../tutor/repair/edit.ts";

const SEEDED = { seed: 9, numRuns: 200 };
const awkward = fc.string({ unit: fc.constantFrom(..."a1`*$&\\.([|<\n "), maxLength: 12 });

test("a replacement changes its one place, whatever signs it holds and however the reference is indented", () => {
  const word = awkward.map((text) => `Q${text.replace(/\s/g, "")}`);
  fc.assert(
    fc.property(word, word, awkward, (first, second, text) => {
      const applied = applyReplacements(`before ${first}\n    ${second} after`, [
        { replace: `${first} ${second}`, with: text },
      ]);
      expect(applied).toEqual({ text: `before ${text} after` });
    }),
    SEEDED,
  );
});

test.each([
  ["if (b) {\n  c();\n}", "{\n  if (b) {\n    c();\n  }\n}"],
  ["c(`one\ntwo`);", "{\n  c(`one\ntwo`);\n}"],
])("a replacement is indented to its place, unless that would change a string: %j", (replacement, text) => {
  expect(applyReplacements("{\n  a();\n}", [{ replace: "a();", with: replacement }])).toEqual({ text });
});

test("what a hint quotes stays code", () => {
  fc.assert(
    fc.property(awkward, (text) => {
      const quoted = `x${text}x`;
      expect(marked.lexer(code(quoted))[0].tokens).toMatchObject([
        { type: "codespan", text: quoted.replace(/\s+/g, " ") },
      ]);
      expect([...marked.lexer(codeBlock(quoted))]).toMatchObject([{ type: "code", text: quoted }]);
    }),
    SEEDED,
  );
});

test("a change is placed on the line that it changes", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 9 }),
      fc.nat(),
      fc.constantFrom("", "\n", "\n\n"),
      (count, pick, ending) => {
        const lines = Array.from({ length: count }, (_, index) => `line ${index};`);
        const at = pick % count;
        expect(
          changeBetween(lines.join("\n") + ending, lines.with(at, "other;").join("\n") + ending),
        ).toEqual({
          lines: [at + 1],
          diff: `- line ${at};\n+ other;`,
        });
      },
    ),
    SEEDED,
  );
});
