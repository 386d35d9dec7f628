import type { Problem, Verdict } from "../../verdict/verdict.ts";
import { explanationOf } from "./compiler-messages.ts";
import type { Hint } from "./hint.ts";
import { code, linesNamed } from "./wording.ts";

const MOST_EXPLAINED = 3;

/** The compiler's messages about the answer's own lines, in plain words. One that repeats is explained once. */
export function compilerHints({ checks }: Verdict, answer: string): Hint[] {
  const problems = checks.flatMap(({ kind, problems }) => (kind === "compile" ? problems : []));

  const groups = new Map<string, { first: Problem; lines: Set<number> }>();
  for (const problem of problems) {
    if (problem.cause !== "compiler" || problem.line === undefined) continue;
    const explanation = explanationOf(problem.text, answer, problem.line);
    const group = groups.get(explanation) ?? { first: problem, lines: new Set() };
    groups.set(explanation, group);
    group.lines.add(problem.line);
    // After a syntax error the compiler has lost its way, and the rest are echoes.
    if (/^(TS1(0|1)\d\d|Syntax error):/.test(problem.text)) break;
  }
  return [...groups].slice(0, MOST_EXPLAINED).map(([explanation, { first, lines }]) => ({
    basis: "compiler",
    text: `On ${linesNamed([...lines])} the compiler says: ${code(first.text.split("\n")[0] ?? "")}\n\n${explanation}`,
    lines: [...lines],
    diagnosis: null,
  }));
}
