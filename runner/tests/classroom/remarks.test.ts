import { expect, test } from "vitest";
import { fittingIn, valuesIn } from "../../classroom/similarity/fitted.ts";
import { read, root } from "../kata.ts";
import { FILE, ID, RIGHT, STARTER, teacher, WRONG, writeAll } from "./teacher.ts";

test("the pages tell an untouched starter from a failure, and only the teacher hears of a fitted answer", async () => {
  const { at, grade } = await teacher();
  writeAll(at("class"), {
    [`ada/${FILE}`]: STARTER,
    [`ben/${FILE}`]: `\uFEFF${STARTER.replaceAll("  ", "\t").replaceAll("\n", "\r\n")}\r\n`,
    [`cleo/${FILE}`]: read(root, "solutions/constructors", ID, "hard-coded.ts"),
    [`dev/${FILE}`]: WRONG,
    [`eve/${FILE}`]: RIGHT,
  });
  const { scores, student, notices, out } = await grade("class");
  const report = read(at("results/report.html"));
  expect(report.match(/>not started<\/button>/g)).toHaveLength(2);
  expect([scores.ada, student("ada").exercises[0].status]).toEqual([0, "failed"]);
  for (const id of ["ada", "ben"]) expect(read(at(`results/feedback/${id}.html`))).toContain("Not started");
  expect(read(at("results/feedback/dev.html"))).not.toContain("Not started");

  expect(notices.filter(({ reason }) => reason.includes("fitted"))).toMatchObject([
    { student: "cleo", exercise: ID, reason: expect.stringContaining('"Mira"') },
  ]);
  expect(out).toContain("fitted");
  expect(report).toContain(`${scores.cleo} <small>fitted?</small>`);
  expect(read(at("results/feedback/cleo.html"))).not.toContain("fitted");
});

const fitting = fittingIn(
  { starter: "const LIMIT = 30;", examples: 'import "./given"; check(30, 1_000, "Mira", 0, 1, 7);' },
  "const WEEK = 7;",
);
/** A letter for each check: `p` passed, `f` failed, and `w` was not run. */
const verdictOf = (visible, hidden) => ({
  checks: [...visible, ...hidden].map((letter, at) => ({
    hidden: at >= visible.length,
    kind: "behaviour",
    status: letter === "p" ? "passed" : "failed",
    problems: letter === "w" ? [{ cause: "not-run" }] : [],
  })),
});

test.each([
  ["an example's value, however it is spelt", "f(1e3, `Mira`)", "pp", "fppp", ': 1000, "Mira".'],
  ["two small numbers from the examples", "f(0, 1)", "pp", "fppp", ": 0, 1."],
  ["most hidden checks failing", "f()", "pp", "fffp", "fails 3 of the 4 hidden ones."],
])("%s is a sign of fitting", (_, answer, visible, hidden, reason) => {
  expect(fitting(valuesIn(answer), verdictOf(visible, hidden))).toContain(reason);
});

test.each([
  ["a value that the starter or the reference has", "f(30, 7)", "pp", "fppp"],
  ["one small number, an import or a comment", 'import "./given"; f(0) // "Mira"', "pp", "fppp"],
  ["an answer that passes", 'f("Mira")', "pp", "pppp"],
  ["an answer that fails a visible check", 'f("Mira")', "pf", "ffff"],
  ["checks that were not run", "f()", "pp", "fwww"],
  ["failing both of only two hidden checks", "f()", "pp", "ff"],
])("%s is none", (_, answer, visible, hidden) => {
  expect(fitting(valuesIn(answer), verdictOf(visible, hidden))).toBeUndefined();
});
