import { Judge } from "../judge/index.ts";
import { ENDLESS_ANSWERS } from "../tests/judge/endless-answers.ts";
import { exercise } from "../tests/judge/sample.ts";
import type { Part } from "./context.ts";
import { timed } from "./measure.ts";

const ENDLESS_CHECKS = `import { test } from "vitest"; import { double } from "./sample";
${Array.from({ length: 28 }, (_, i) => `test("loop ${i}", () => double(1));`).join("\n")}`;

/** How long the judge takes to stop each kind of answer that would never end. */
export const limits: Part = async (_subjects, _scratch, { isQuick }) => {
  const judge = new Judge();
  const inEveryCheck = (name: string, body: string): { name: string; answer: string; hidden: string } => ({
    name: `${name} in each of 29 checks`,
    answer: `export function double(n: number): number { ${body} }`,
    hidden: ENDLESS_CHECKS,
  });
  const cases = [
    ...ENDLESS_ANSWERS.map(({ name, answer }) => ({ name, answer, hidden: exercise.hidden })),
    inEveryCheck("a loop", "for (;;);"),
    inEveryCheck("runaway memory", "const all = []; for (;;) all.push(new Array(1e6).fill(n));"),
    inEveryCheck("an endless built-in", "return Array.prototype.lastIndexOf.call({ length: 2 ** 50 }, n);"),
  ];
  const rows = ["Stopping an answer that would never end"];
  for (const { name, answer, hidden } of isQuick ? cases.slice(0, 2) : cases) {
    rows.push(
      `  ${name}: ${((await timed(async () => judge.judge(await judge.prepare({ ...exercise, hidden }), answer))) / 1000).toFixed(1)} s`,
    );
  }
  judge.close();
  return rows;
};
