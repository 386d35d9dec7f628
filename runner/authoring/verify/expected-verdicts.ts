// The verdicts that an exercise's known answers should get. Each function returns where they differ.

import { diagnosisFor, isRight } from "../../catalog/known-answers.ts";
import type { Exercise } from "../../catalog/schemas.ts";
import { nearest } from "../../catalog/suggestion.ts";
import { LIMITS } from "../../limits/limits.ts";
import type { CheckResult, Verdict } from "../../verdict/verdict.ts";
import type { JudgedAnswer } from "./judged-answer.ts";

function failing(verdict: Verdict): CheckResult[] {
  return verdict.checks.filter(({ status }) => status !== "passed");
}

function wasExercised({ behaviour, problems }: CheckResult): boolean {
  return behaviour !== "not-run" && problems[0]?.cause !== "missing-export";
}

function bullets(checks: readonly CheckResult[]): string {
  return checks.map(({ name }) => `\n  - ${name}`).join("");
}

export function firstFailure(verdict: Verdict): string {
  const [check] = failing(verdict);
  return check ? `"${check.name}":\n${check.message.replace(/^/gm, "    ")}` : "";
}

/** A starter may have type errors, which can be the lesson. These faults only stand in the learner's way. */
function unfitStarter({ text, verdict }: JudgedAnswer, { imported }: Exercise): string | undefined {
  if (text.trim() === "" && !imported)
    return "is empty. Write the attempt that goes wrong, with every export that the checks import.";
  const problems = verdict.checks[0]?.problems ?? [];
  const ran = verdict.checks.some(({ behaviour }) => behaviour !== "not-run");
  if (!ran && problems.length > 0 && problems.every(({ cause }) => cause === "compiler"))
    return `has a syntax error. Mend it. It fails ${firstFailure(verdict)}`;
  if (problems.some(({ cause }) => cause === "rule" || cause === "unreadable")) {
    return `breaks a rule that answers must keep. Mend it, or "forbid" in exercise.yaml. It fails ${firstFailure(verdict)}`;
  }
  const missing = verdict.checks
    .flatMap(({ problems }) => problems)
    .filter(({ cause }) => cause === "missing-export")
    .map((problem) => /".*?"/.exec(problem.text)?.[0] ?? "a name");
  return missing.length > 0 && !imported
    ? `does not export ${[...new Set(missing)].join(", ")}, which the checks import. Add the export.`
    : undefined;
}

function ofStarter(starter: JudgedAnswer, exercise: Exercise): string[] {
  const unfit = unfitStarter(starter, exercise);
  if (unfit) return [`starter.ts ${unfit}`];
  const { verdict } = starter;
  const checks = verdict.checks.filter(({ kind }) => kind !== "compile");
  const passing = checks.filter(({ status }) => status === "passed");
  const onlyFailsToCompile = exercise.imported && !verdict.passed && passing.length === checks.length;
  if (!onlyFailsToCompile && !checks.some(({ hidden, status }) => !hidden && status !== "passed")) {
    return ["starter.ts passes every visible check. Add a visible check that shows its symptom."];
  }
  if (checks.every(({ status, points }) => (status === "passed") === (points === 0))) return [];
  const listed = exercise.starterPasses.length > 0 ? "lists other checks than" : "must list the checks that";
  return [
    `exercise.yaml: "starterPasses" ${listed} the starter passes, which are:${bullets(passing) || " none"}`,
  ];
}

function ofMistake(answer: JudgedAnswer, exercise: Exercise): string[] {
  const { file, verdict } = answer;
  const wanted = diagnosisFor(answer);
  if (verdict.passed) return [`${file} passes. Add a check that it fails, or move it to accepted/.`];
  if (verdict.diagnosis === wanted) return [];
  const [first] = failing(verdict);
  if (first?.kind === "compile" && !verdict.checks.some(wasExercised)) {
    return [
      `${file} cannot be run, so it does not draw "${wanted}". Mend the file, or if that is the mistake, give the diagnosis a "message". It fails ${firstFailure(verdict)}`,
    ];
  }
  const problem = exercise.diagnoses.some(({ id }) => id === wanted)
    ? `draws ${verdict.diagnosis ? `"${verdict.diagnosis}"` : "no diagnosis"}, not "${wanted}". Mend the patterns in hints.yaml; the first that fits and has evidence wins.`
    : `has no diagnosis. Add one with the id "${wanted}" to hints.yaml.`;
  const compilerSays = first?.kind === "compile" ? `\nThe first is ${firstFailure(verdict)}` : "";
  return [`${file} ${problem} It fails:${bullets(failing(verdict))}${compilerSays}`];
}

function ofHardCoded({ file, verdict }: JudgedAnswer): string[] {
  if (verdict.passed) return [`${file} passes. Add hidden checks with other inputs than the examples.`];
  return failing(verdict).every(({ hidden }) => hidden)
    ? []
    : [`${file} proves nothing unless it passes the visible checks. It fails ${firstFailure(verdict)}`];
}

function adviceIfSlow(verdict: Verdict): string {
  const [first] = failing(verdict);
  if (first?.kind === "compile" || first?.status !== "timeout") return "";
  return `\nIf it is only slow, use a smaller input, or give that test a longer time-out in milliseconds, up to ${LIMITS.longestCheckMs}, as its last argument: test("…", () => { … }, ${LIMITS.longestCheckMs}).`;
}

function ofAnswer(answer: JudgedAnswer, exercise: Exercise): string[] {
  if (isRight(answer)) {
    return answer.verdict.passed
      ? []
      : [
          `${answer.file} must get full marks, but fails ${firstFailure(answer.verdict)}${adviceIfSlow(answer.verdict)}`,
        ];
  }
  if (answer.role === "starter") return ofStarter(answer, exercise);
  return answer.role === "mistake" ? ofMistake(answer, exercise) : ofHardCoded(answer);
}

function unknownNames(exercise: Exercise, names: readonly string[]): string[] {
  const references = [
    { field: 'exercise.yaml: "starterPasses"', used: exercise.starterPasses },
    ...exercise.diagnoses.map(({ id, failing, passing }) => ({
      field: `hints.yaml: "${id}"`,
      used: [...failing, ...passing],
    })),
  ];
  return references.flatMap(({ field, used }) =>
    used
      .filter((name) => !names.includes(name))
      .map((name) => {
        const [guess] = nearest(name, names);
        return `${field} names "${name}", which is no check. ${guess ? `Did you mean "${guess}"?` : "Copy the check's name."}`;
      }),
  );
}

function unusedChecksAndDiagnoses(exercise: Exercise, answers: readonly JudgedAnswer[]): string[] {
  // An answer that never loads fails everything, which shows the worth of no check.
  const failed = answers
    .flatMap(({ verdict }) => failing(verdict))
    .filter(wasExercised)
    .map(({ name }) => name);
  const written = answers.filter(({ role }) => role === "mistake").map(diagnosisFor);
  const ids = exercise.diagnoses.map(({ id }) => id);
  return [
    ...(answers[0]?.verdict.checks ?? [])
      .filter(({ kind, name }) => kind !== "compile" && !failed.includes(name) && !exercise.imported)
      .map(({ name }) => `No known answer fails "${name}". Add a mistake that does, or remove the check.`),
    ...ids
      .filter((id) => !written.includes(id))
      .map(
        (id) =>
          `No mistake draws the diagnosis "${id}". Add "${id}" to mistakes.yaml or as mistakes/${id}.ts, or remove it from hints.yaml.`,
      ),
    ...ids
      .filter((id, index) => ids.indexOf(id) !== index)
      .map((id) => `hints.yaml has two diagnoses with the id "${id}". Rename one.`),
  ];
}

export function unexpectedVerdicts(exercise: Exercise, answers: readonly JudgedAnswer[]): string[] {
  const names = answers[0]?.verdict.checks.map(({ name }) => name) ?? [];
  return [
    ...unknownNames(exercise, names),
    ...answers.flatMap((answer) => ofAnswer(answer, exercise)),
    ...unusedChecksAndDiagnoses(exercise, answers),
  ];
}
