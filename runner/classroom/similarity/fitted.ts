// When an answer seems to be made for the visible checks, and not for the statement. docs/similarity.md has the rates.
import { clip } from "../../base/printable.ts";
import type { Exercise } from "../../catalog/schemas.ts";
import { descendants } from "../../syntax/nodes.ts";
import { parseAnswer } from "../../syntax/parse-answer.ts";
import type { Verdict } from "../../verdict/verdict.ts";

/** One of these alone is in many an honest answer. */
const COMMONPLACE = ["0", "1", "2", '""', '"0"'];
/** An honest slip seldom fails so large a share of the hidden checks, and none of the visible ones. */
const TELLING_SHARE = 0.75;
const FEWEST_TELLING_FAILURES = 3;
const VALUES_SHOWN = 5;

/** The numbers and strings in some code, each in one spelling. */
export function valuesIn(code = ""): string[] {
  const statements = parseAnswer(code)?.program.body.filter(({ type }) => type !== "ImportDeclaration") ?? [];
  return statements.flatMap(descendants).flatMap((node) => {
    if (node.type === "NumericLiteral" || node.type === "BigIntLiteral") return String(node.value);
    if (node.type === "StringLiteral") return JSON.stringify(node.value);
    const isPlain = node.type === "TemplateLiteral" && node.expressions.length === 0;
    return isPlain ? JSON.stringify(node.quasis[0]?.value.cooked) : [];
  });
}

/** Gives a function that says why an answer with these values in it seems fitted, if it does. */
export function fittingIn(
  { examples, starter, given }: Pick<Exercise, "examples" | "starter" | "given">,
  reference: string | undefined,
): (values: readonly string[], verdict: Verdict) => string | undefined {
  const needed = new Set([starter, given, reference].flatMap((code) => valuesIn(code)));
  const onlyInExamples = new Set(valuesIn(examples).filter((value) => !needed.has(value)));
  return (values, { checks }) => {
    const visible = checks.filter(({ hidden, kind }) => !hidden && kind !== "compile");
    const hidden = checks.filter((check) => check.hidden);
    const failures = hidden.filter(
      ({ status, problems }) => status !== "passed" && problems[0]?.cause !== "not-run",
    ).length;
    if (failures === 0 || visible.length === 0 || visible.some(({ status }) => status !== "passed"))
      return undefined;
    const gap = `It passes every visible check, but fails ${failures} of the ${hidden.length} hidden ones`;
    const copied = [...new Set(values)].filter((value) => onlyInExamples.has(value));
    if (copied.length > 1 || copied.some((value) => !COMMONPLACE.includes(value))) {
      const shown = copied.slice(0, VALUES_SHOWN).map((value) => clip(value, 40));
      return `${gap}, and holds values from the visible checks that a right answer does not need: ${shown.join(", ")}.`;
    }
    return failures >= Math.max(FEWEST_TELLING_FAILURES, TELLING_SHARE * hidden.length)
      ? `${gap}.`
      : undefined;
  };
}
