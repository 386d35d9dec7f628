// Repair drills: a right answer with one fault in it, which is a known mistake or a common slip.

import { codeBlock } from "../base/markdown-code.ts";
import { diagnosisFor } from "../catalog/known-answers.ts";
import type { Sources } from "../judge/index.ts";
import { contains, spanOf } from "../syntax/nodes.ts";
import { treeOf } from "../tutor/evidence/parts.ts";
import { applyEdit, changeBetween } from "../tutor/repair/edit.ts";
import { slipsIn } from "../tutor/repair/slips.ts";
import { nextFailure } from "../verdict/next-failure.ts";
import { problemText } from "../verdict/problem-text.ts";
import type { Problem, Verdict } from "../verdict/verdict.ts";
import {
  type Candidate,
  DRILL_FILE,
  type Drill,
  keyOf,
  type Material,
  type RightAnswer,
  rightAnswers,
  type Source,
  verdictOn,
} from "./drill.ts";
import { reindented } from "./reindent.ts";
import { withoutComments } from "./without-comments.ts";

const LONGEST_DIFF_ROWS = 8;
const ONE_FAULT = "has one fault in it. Find it, and mend it.";
const WRONG_IDEA = "rests on a mistaken idea. Find it, and mend all that follows from it.";

/** What went wrong, without where. */
function symptomOf({ cause, text, call, inputs, expected, received, counterexample }: Problem): Problem {
  const told = cause === "stack-overflow" ? "Stack overflow." : text;
  return { cause, text: told, call, inputs, expected, received, counterexample };
}

/** The failure to mend first, as Markdown. */
export function describeFailure(verdict: Verdict, shown = (problem: Problem): Problem => problem): string {
  const { name = "", problems: [problem] = [] } = nextFailure(verdict) ?? {};
  return codeBlock(`✗ ${name}\n${problem ? problemText(shown(problem), DRILL_FILE) : ""}`, "text");
}

/** A fault that the compiler points at is no search, and one that runs for ever makes every try slow. */
function drillFrom(verdict: Verdict, text: string, task: string, why: string): Drill | undefined {
  const isSlow = verdict.checks.some(({ problems }) =>
    problems.some(({ cause }) => cause === "timeout" || cause === "memory"),
  );
  if (verdict.passed || isSlow || verdict.checks[0]?.status !== "passed") return undefined;
  const prompt = `${task}\n\n${describeFailure(verdict, symptomOf)}`;
  return { kind: "repair", prompt, text, why };
}

function wayBack(faulty: string, right: string): string {
  const { diff } = changeBetween(faulty, right);
  return diff.split("\n").length > LONGEST_DIFF_ROWS
    ? ""
    : `One way to mend it:\n\n${codeBlock(diff, "diff")}`;
}

function knownMistakes({ exercise, known }: Material): Candidate[] {
  const reference = withoutComments(exercise.reference ?? "");
  return known
    .filter(({ role }) => role === "mistake")
    .map((mistake) => {
      const [faulty, id] = [withoutComments(mistake.text), diagnosisFor(mistake)];
      const diagnosis = exercise.diagnoses.find((one) => one.id === id)?.text ?? "";
      return {
        key: keyOf(faulty),
        diagnoses: [id],
        confirm: async (judge) => {
          const text = reindented(faulty, reference);
          const mend = wayBack(text, reference);
          const isOneLine = mend !== "" && changeBetween(text, reference).lines.length === 1;
          const task = `This answer ${isOneLine ? ONE_FAULT : WRONG_IDEA}`;
          return drillFrom(
            await verdictOn(exercise, text, judge),
            text,
            task,
            `${diagnosis}\n\n${mend}`.trim(),
          );
        },
      };
    });
}

function plantedSlips({ exercise }: Material, right: RightAnswer): Candidate[] {
  // A slip in such a loop often makes it endless, and finding that out takes seconds.
  const loops = (treeOf(right.text)?.nodes ?? [])
    .filter(({ type }) => /^(For|While|DoWhile)Statement$/.test(type))
    .map(spanOf);
  const beside: Sources = {
    ...exercise.data,
    ...(exercise.given !== undefined && { "given.ts": exercise.given }),
  };
  return slipsIn(right.text, exercise.given)
    .filter(({ start }) => !loops.some((loop) => contains(loop, start)))
    .map((edit) => {
      const faulty = applyEdit(right.text, edit).replace(/^[ \t]+\n/gm, "");
      return {
        key: keyOf(faulty),
        confirm: async (judge) => {
          // Most slips do not compile, and the compiler alone says so sooner.
          const checked = await judge.typeCheck(beside, `${exercise.id}.ts`, faulty);
          if ("excess" in checked || checked.value.length > 0) return undefined;
          if (!(await right.stillPasses(judge))) return undefined;
          const text = reindented(faulty, right.text);
          const task = `${right.isOwn ? "This copy of your answer" : "This answer"} ${ONE_FAULT}`;
          return drillFrom(await verdictOn(exercise, text, judge), text, task, wayBack(text, right.text));
        },
      };
    });
}

export function repairSources(material: Material): Source[] {
  return [
    { name: "mistakes", candidates: () => knownMistakes(material) },
    ...rightAnswers(material).map((right) => ({
      name: right.name,
      candidates: () => plantedSlips(material, right),
    })),
  ];
}
