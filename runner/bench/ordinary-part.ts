import { execFileSync } from "node:child_process";
import { Judge } from "../judge/index.ts";
import { exercise, RIGHT } from "../tests/judge/sample.ts";
import type { Part } from "./context.ts";
import { median, timed } from "./measure.ts";
import { WORKLOADS } from "./ordinary-workloads.ts";

const program = (workload: string): string =>
  `await (async () => { let sum = 0; ${workload} return sum; })();`;

/** The time of ordinary code in the judge, less that of an answer without it, against its time in plain Node. */
export const ordinary: Part = async (_subjects, _scratch, { isQuick }) => {
  const rounds = isQuick ? 3 : 9;
  const judge = new Judge();
  const judged = (code: string): Promise<number> =>
    timed(async () => {
      const { checks } = await judge.judge(await judge.prepare(exercise), RIGHT + code);
      if (checks.at(-1)?.status !== "passed") throw new Error(`This did not run to its end: ${code}`);
    });
  const rows = ["Ordinary code in the judge, against plain Node"];
  for (const [name, workload] of Object.entries(WORKLOADS)) {
    const [ours, theirs]: [number[], number[]] = [[], []];
    const script = `const start = performance.now(); ${program(workload)} console.log(performance.now() - start);`;
    for (let round = 0; round < rounds; round++) {
      theirs.push(
        Number(execFileSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" })),
      );
      const without = await judged("");
      ours.push((await judged(program(workload))) - without);
    }
    const [inJudge, inNode] = [median(ours), median(theirs)];
    rows.push(
      `  ${name}: ${inJudge.toFixed(0)} ms against ${inNode.toFixed(0)} ms, ratio ${(inJudge / inNode).toFixed(2)}`,
    );
  }
  judge.close();
  return rows;
};
