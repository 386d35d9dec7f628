// Writing an autograder, and what it does on the platform.

import { packageRoot } from "../../base/installation.ts";
import { toJson } from "../../catalog/stored-format.ts";
import { type Isolation, Judge, type Verdict } from "../../judge/index.ts";
import { ASSIGNMENT_FILE, type Assignment } from "../assignment/assignment.ts";
import { tutorOf } from "../diagnoses.ts";
import { disclose, statusWord } from "../disclosure.ts";
import { trustedVerdict } from "../grading/trusted-verdict.ts";
import { findAnswers } from "../intake/answers.ts";
import { itemOnDisk } from "../intake/disk.ts";
import { LegacyDecoder } from "../legacy-decoder.ts";
import { describeNotice, needsAttention } from "../notice.ts";
import { runnerCopy } from "../runner-copy.ts";
import { within } from "../zip-file.ts";
import { classroom50 } from "./classroom50.ts";
import { gradescope } from "./gradescope.ts";
import type { ExerciseResult, Platform, PlatformName } from "./platform.ts";

const PLATFORMS: Record<PlatformName, Platform> = { gradescope, classroom50 };

/** Returns the path of what was written. */
export function exportAutograder(platform: PlatformName, assignment: Assignment, out: string): string {
  const grader = within("grader", [...runnerCopy("kata-autograder"), [ASSIGNMENT_FILE, toJson(assignment)]]);
  return PLATFORMS[platform].pack(assignment, grader, out);
}

/** Students see this before the due date, so a diagnosis counts as help. */
function feedbackOn(verdict: Verdict, { help }: Assignment): string {
  const { checks, hint, output } = disclose(verdict);
  const rows = checks.flatMap((check) => [
    `${statusWord(check).toUpperCase().padEnd(8)}${check.name}${check.hidden ? " (hidden)" : ""}`,
    ...(check.message !== "" && check.ran ? [check.message.replace(/^/gm, " ".repeat(10))] : []),
  ]);
  return [
    rows.join("\n"),
    ...(hint !== null && help === "all" ? [`Diagnosis: ${hint}`] : []),
    ...(output === "" ? [] : [`Your answer logged:\n${output.trimEnd()}`]),
  ].join("\n\n");
}

/** Uses one judge, to fit a small container. Rejects, and publishes nothing, if the machine cannot judge. */
export async function autograde(
  platform: PlatformName,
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
      let outcome = { passed: false, score: 0, maxScore: 1 };
      if (typeof answer === "object") {
        judge ??= new Judge(isolation);
        const verdict = await trustedVerdict(judge, exercise, answer.bytes);
        outcome = verdict;
        lines.push(feedbackOn(await tutorOf(exercise).diagnosed(answer.bytes, verdict, judge), assignment));
      } else if (lines.length === 0) {
        lines.push(`No file named ${exercise.id}.ts is among those that could be read.`);
      }
      exercises.push({ exercise, outcome, feedback: lines.join("\n\n") });
    }
  } finally {
    judge?.close();
  }
  const general = listed.filter(({ exercise }) => exercise === undefined);
  PLATFORMS[platform].publish({ assignment, exercises, notices: general }, folder);
}
