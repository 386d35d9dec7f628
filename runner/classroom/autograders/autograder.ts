// Writing an autograder, and what it does on the platform.

import { packageRoot } from "../../base/installation.ts";
import { toJson } from "../../catalog/stored-format.ts";
import { type Isolation, Judge, type Verdict } from "../../judge/index.ts";
import { ASSIGNMENT_FILE, type AssignedExercise, type Assignment } from "../assignment/assignment.ts";
import { tutorOf, withoutMistakes } from "../diagnoses.ts";
import { disclose } from "../disclosure.ts";
import { findAnswers } from "../intake/answers.ts";
import { itemOnDisk } from "../intake/disk.ts";
import { LegacyDecoder } from "../legacy-decoder.ts";
import { describeNotice, needsAttention } from "../notice.ts";
import { accountOf } from "../results/account.ts";
import { verdictText } from "../results/feedback-text.ts";
import { runnerCopy } from "../runner-copy.ts";
import { within } from "../zip-file.ts";
import { classroom50 } from "./classroom50.ts";
import { gradescope } from "./gradescope.ts";
import type { ExerciseResult, Service, ServiceName } from "./service.ts";

const SERVICES: Record<ServiceName, Service> = { gradescope, classroom50 };

/** Returns the path of what was written. */
export async function exportAutograder(
  service: ServiceName,
  assignment: Assignment,
  out: string,
): Promise<string> {
  const shipped = SERVICES[service].isPublic ? await withoutMistakes(assignment) : assignment;
  const frozen = toJson({ ...shipped, references: undefined });
  const grader = within("grader", [...runnerCopy("kata-autograder"), [ASSIGNMENT_FILE, frozen]]);
  return SERVICES[service].pack(assignment, grader, out);
}

function resultOf(
  exercise: AssignedExercise,
  verdict: Verdict,
  { help, compileCap }: Assignment,
  lines: readonly string[],
): ExerciseResult {
  const shown = disclose(verdict);
  // Students may see this before the due date, so a diagnosis counts as help.
  const full = verdictText(
    { ...shown, hint: help === "all" ? shown.hint : null },
    accountOf(verdict, exercise.points, compileCap),
  );
  // A diagnosis or a check's cost would tell of the hidden checks.
  const checks = shown.checks.filter(({ hidden }) => !hidden);
  const preview = verdictText({ ...shown, checks, hint: null });
  return {
    exercise,
    outcome: verdict,
    feedback: [...lines, full].join("\n\n"),
    preview: {
      passed: checks.every(({ status }) => status === "passed"),
      feedback: [...lines, preview].join("\n\n"),
    },
  };
}

function absentResult(exercise: AssignedExercise, lines: readonly string[]): ExerciseResult {
  const feedback = lines.join("\n\n") || `No file named ${exercise.id}.ts is among those that could be read.`;
  return {
    exercise,
    outcome: { passed: false, score: 0, maxScore: 1 },
    feedback,
    preview: { passed: false, feedback },
  };
}

/** Uses one judge, to fit a small container. Rejects, and publishes nothing, if the machine cannot judge. */
export async function autograde(
  service: ServiceName,
  assignment: Assignment,
  folder: string,
  isolation: Isolation,
): Promise<void> {
  const names = new LegacyDecoder(undefined, "cp437");
  const submission = { ...itemOnDisk(folder, { names, except: packageRoot() }), name: "" };
  const { answers, notices } = await findAnswers([submission], assignment, { names });
  const listed = notices.filter(needsAttention);
  const exercises: ExerciseResult[] = [];
  let judge: Judge | undefined;
  try {
    for (const [index, exercise] of assignment.exercises.entries()) {
      const answer = answers[index];
      const lines = listed.filter((notice) => notice.exercise === exercise.id).map(describeNotice);
      if (typeof answer === "object") {
        judge ??= new Judge(isolation, { isBatch: true }).beginSitting();
        const verdict = await judge.judge(exercise, answer.bytes);
        exercises.push(
          resultOf(
            exercise,
            await tutorOf(exercise).diagnosed(answer.bytes, verdict, judge),
            assignment,
            lines,
          ),
        );
      } else {
        exercises.push(absentResult(exercise, lines));
      }
    }
  } finally {
    judge?.close();
  }
  const general = listed.filter(({ exercise }) => exercise === undefined);
  SERVICES[service].publish({ assignment, exercises, notices: general }, folder);
}
