import fc from "fast-check";
import { expect, test } from "vitest";
import { parse, parseDocument, stringify } from "yaml";
import { follow } from "../../classroom/marking-page/edits.ts";
import { editedYaml } from "../../classroom/marking-page/yaml-edit.ts";
import { thorough } from "../kata.ts";

function edited(text, change) {
  const before = parse(text);
  const after = structuredClone(before);
  change(after);
  return editedYaml(text, (data) => follow(data, before, after));
}

const BY_HAND = `# Week 1
students:
    0123:   # ill
        marks: {style: 3,   tests: 1}   # lenient
        note: >
            Two
            lines.
        comments:
        -   exercise: a   # the first
            text: Old

        # between
        - {exercise: b, text: 'Kept'}
    Ben: {score: "7,5"}

# the end
version: 1`;

test("only the changed values are touched, and comments outlast what they stood beside", () => {
  const text = editedYaml(BY_HAND, (data) => {
    const [ada, ben] = data.get("students").values();
    ada.get("marks").set("style", 4).delete("tests");
    ada.set("note", "One: # line").set("due", "2031-03-21 17:00").get("comments").shift();
    ada.get("comments").push(new Map([["text", "A,\nb"]]));
    ben.set("marks", new Map([["style", 0]]));
    data.get("students").set("007", new Map([["score", 1]]));
  });
  expect(text).toBe(`# Week 1
students:
    0123:   # ill
        marks: {style: 4}   # lenient
        note: "One: # line"
        comments:
        # the first

        # between
        - {exercise: b, text: 'Kept'}
        - {text: "A,\\nb"}
        due: 2031-03-21 17:00
    Ben: {score: "7,5", marks: {style: 0}}
    "007":
      score: 1

# the end
version: 1
`);
});

test("a value that others share through an anchor is refused, and an alias gets its own", () => {
  const text = "a: &good {style: 5}\nb: *good\n";
  expect(editedYaml(text, (data) => data.get("a").set("style", 1))).toBeUndefined();
  expect(editedYaml(text, (data) => data.delete("a"))).toBeUndefined();
  expect(editedYaml(text, (data) => data.get("b").set("style", 1))).toBe(
    "a: &good {style: 5}\nb: {style: 1}\n",
  );
});

test.each(["", " # none yet", " ~", " {}", "\n  # none yet"])("students:%j takes its first entry", (rest) => {
  const text = edited(`students:${rest}\nversion: 1\n`, (data) =>
    Object.assign(data, { students: { a: { score: 1 } } }),
  );
  expect(parse(text)).toEqual({ students: { a: { score: 1 } }, version: 1 });
  expect(text.includes("# none yet")).toBe(rest.includes("#"));
});

test("any overrides, in any layout, can be made into any others", () => {
  const words = fc.string({
    unit: fc.constantFrom(..."ab1 #:,-'\"\n{]é\u00A0\u2028\u3000"),
    minLength: 1,
    maxLength: 8,
  });
  const some = (keys, value) =>
    fc.dictionary(fc.constantFrom(...keys), value, { minKeys: 1, noNullPrototype: true });
  const comment = fc.record({ line: fc.nat(2), text: words }, { noNullPrototype: true });
  const entry = fc
    .record(
      {
        score: fc.nat(2),
        note: words,
        marks: some("xyz", fc.nat(2)),
        comments: fc.array(comment, { minLength: 1, maxLength: 3 }),
      },
      { requiredKeys: [], noNullPrototype: true },
    )
    .filter((fields) => Object.keys(fields).length > 0);
  const students = some(["1", "Ada B", "a: b"], entry);
  const layout = fc.record({
    indent: fc.constantFrom(2, 4),
    indentSeq: fc.boolean(),
    lineWidth: fc.constantFrom(0, 30),
    collectionStyle: fc.constantFrom("block", "flow"),
  });
  const holds = fc.property(students, students, layout, (before, after, options) => {
    const text = `# top\n${stringify({ students: before, version: 1 }, options)}`.replace(
      /^ *score: \d$/gm,
      "$& # why",
    );
    // The library prints a few texts in a way that it cannot read back.
    fc.pre(parseDocument(text).errors.length === 0);
    const result = edited(text, (data) => Object.assign(data, { students: after }));
    expect(parse(result)).toEqual({ students: after, version: 1 });
    expect(result.match(/# (top|why)/g)).toEqual(text.match(/# (top|why)/g));
  });
  fc.assert(holds, { seed: 2031, numRuns: thorough ? 1000 : 40 });
});
