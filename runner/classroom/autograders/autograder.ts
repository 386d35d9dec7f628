// Writing an autograder, and what it does on the platform.

import { packageRoot } from "../../base/installation.ts";
import { toJson } from "../../catalog/stored-format.ts";
import { withoutHidden } from "../../catalog/without-hidden.ts";
import { Judge } from "../../judge/index.ts";
import type { Isolation } from "../../sandbox/command.ts";
import type { Verdict } from "../../verdict/verdict.ts";
import { runnerCopy } from "../files/runner-copy.ts";
import { within } from "../files/zip-file.ts";
import { findAnswers } from "../intake/answers.ts";
import { itemOnDisk } from "../intake/disk.ts";
import type { Candidate } from "../intake/search.ts";
import { diagnosedVerdict, withoutMistakes } from "../marking/diagnoses.ts";
import { ASSIGNMENT_FILE, type AssignedExercise, type Assignment } from "../model/assignment.ts";
import { describeNotice, needsAttention } from "../model/notice.ts";
import { accountOf } from "../results/account.ts";
import { disclose } from "../results/disclosure.ts";
import { verdictText } from "../results/feedback-text.ts";
import { looksLikeStarter, NOT_STARTED } from "../results/not-started.ts";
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

function feedbackOn(
  exercise: AssignedExercise,
  answer: Candidate,
  verdict: Verdict,
  { help, compileCap }: Assignment,
): string {
  if (verdict.score === 0 && looksLikeStarter(exercise, answer.text)) return NOT_STARTED;
  const shown = disclose(verdict);
  // Students may see this before the due date, so a diagnosis counts as help.
  return verdictText(
    { ...shown, hint: help === "all" ? shown.hint : null },
    accountOf(verdict, exercise.points, compileCap),
  );
}

/** Judges without the hidden file, which could otherwise show through the compile check or a check that is repeated. */
async function previewOf(
  exercise: AssignedExercise,
  answer: Candidate,
  judge: Judge,
): Promise<ExerciseResult["preview"]> {
  // No score is shown, so it does not matter if the starter passes every visible check.
  const suite = await judge.prepare({ ...withoutHidden(exercise), starterPasses: [] });
  const verdict = await judge.judge(suite, answer.bytes);
  const feedback = looksLikeStarter(exercise, answer.text) ? NOT_STARTED : verdictText(disclose(verdict));
  return { passed: verdict.passed, feedback };
}

/** Uses one judge, to fit a small container. Rejects, and publishes nothing, if the machine cannot judge. */
export async function autograde(
  service: ServiceName,
  assignment: Assignment,
  folder: string,
  isolation: Isolation,
): Promise<void> {
  const submission = { ...itemOnDisk(folder, { except: packageRoot() }), name: "" };
  const { answers, notices } = await findAnswers([submission], assignment);
  const listed = notices.filter(needsAttention);
  const isHeld = service === "gradescope" && (assignment.hiddenResults ?? "visible") !== "visible";
  const exercises: ExerciseResult[] = [];
  const judge = new Judge(isolation, { isBatch: true });
  try {
    // All previews come first, so that no hidden check has run in the process that makes one.
    const previews: (ExerciseResult["preview"] | undefined)[] = [];
    for (const [index, exercise] of assignment.exercises.entries()) {
      const answer = answers[index];
      if (isHeld && typeof answer === "object") previews[index] = await previewOf(exercise, answer, judge);
    }
    for (const [index, exercise] of assignment.exercises.entries()) {
      const [answer, preview] = [answers[index], previews[index]];
      const lines = listed.filter((notice) => notice.exercise === exercise.id).map(describeNotice);
      const told = (text?: string): string =>
        [...lines, text ?? []].flat().join("\n\n") ||
        `No file named ${exercise.id}.ts is among those that could be read.`;
      const found = typeof answer === "object" ? answer : undefined;
      const verdict = found && (await diagnosedVerdict(exercise, found.bytes, judge, assignment.help));
      exercises.push({
        exercise,
        outcome: verdict ?? { passed: false, score: 0, maxScore: 1 },
        feedback: told(found && verdict && feedbackOn(exercise, found, verdict, assignment)),
        preview: { passed: preview?.passed ?? false, feedback: told(preview?.feedback) },
      });
    }
  } finally {
    judge.close();
  }
  const general = listed.filter(({ exercise }) => exercise === undefined);
  SERVICES[service].publish({ assignment, exercises, notices: general }, folder);
}
