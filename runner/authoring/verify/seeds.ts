import { isRight } from "../../catalog/known-answers.ts";
import { checksUsing, type Judge, type Suite } from "../../judge/index.ts";
import { firstFailure } from "./expected-verdicts.ts";
import type { JudgedAnswer } from "./judged-answer.ts";

const CHANCE = /fast-check|kata\/properties|Math\.random/;

/** The names of the checks that a seed could change for this answer. Where unsure, it could. */
function seededChecks({ exercise, files }: Suite, { text }: JudgedAnswer): string[] {
  const everywhere = CHANCE.test(text + (exercise.given ?? ""));
  return files.flatMap((file) => {
    const sources = file.shared
      .filter(({ from }) => from && CHANCE.test(from))
      .flatMap(({ declares }) => declares);
    return (everywhere ? file.checks : checksUsing([...sources, "random"], file)).map(({ name }) => name);
  });
}

function dependsOnLuck(suite: Suite, answer: JudgedAnswer): boolean {
  const seeded = seededChecks(suite, answer);
  const failing = answer.verdict.checks.filter(({ status }) => status !== "passed").map(({ name }) => name);
  if (isRight(answer)) return seeded.length > 0;
  // A starter must fail all that it fails; any other wrong answer needs one failure that no seed can lift.
  return answer.role === "starter"
    ? failing.some((name) => seeded.includes(name))
    : failing.every((name) => seeded.includes(name));
}

/** The answers that some other seed lets through or turns away. */
export async function luckyAnswers(
  judge: Judge,
  suite: Suite,
  answers: readonly JudgedAnswer[],
  seeds: number,
): Promise<string[]> {
  const problems: string[] = [];
  for (const answer of answers.filter((one) => dependsOnLuck(suite, one))) {
    for (let seed = 1; seed <= seeds; seed++) {
      const verdict = await judge.judge(suite, answer.text, seed);
      const scoringStarter = answer.role === "starter" && verdict.score > 0;
      if (verdict.passed === isRight(answer) && !scoringStarter) continue;
      const outcome = isRight(answer)
        ? `fails ${firstFailure(verdict)}`
        : "gets through. Pin the case with an example.";
      problems.push(`Under seed ${seed}, ${answer.file} ${outcome}`);
      break;
    }
  }
  return problems;
}
