// What a workspace has to make an exercise's drills from.
import { decodeAnswer, readAnswerFile } from "../base/answer-file.ts";
import { loadTemplates } from "../catalog/drills-file.ts";
import { readableKnownAnswers } from "../catalog/known-answers.ts";
import { unlessBroken } from "../catalog/pack.ts";
import type { Exercise } from "../catalog/schemas.ts";
import type { Material } from "../drills/drill.ts";
import type { Judge } from "../judge/index.ts";
import { hintsTaken } from "../workspace/help.ts";
import { passedVersionPath } from "../workspace/passed-version.ts";
import { diagnosed } from "../workspace/tutoring.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { lastWrongAnswers } from "../workspace/wrong-answers.ts";

export function materialFor(
  workspace: Workspace,
  exercise: Exercise,
  notify: (notice: string) => void,
): Material {
  const own = decodeAnswer(readAnswerFile(passedVersionPath(workspace, exercise)));
  const { root, handout } = workspace.pack;
  const withoutTemplates = (problem: string): void =>
    notify(`${exercise.id} has no predict drills. ${problem}`);
  return {
    exercise,
    own: "text" in own ? own.text : undefined,
    known: handout ? [] : readableKnownAnswers(root, exercise),
    templates: handout ? [] : (unlessBroken(() => loadTemplates(root, exercise), withoutTemplates) ?? []),
  };
}

/** The ids of the known mistakes that a hint named, or that the learner's last wrong answers show. */
export async function mistakesMade(
  workspace: Workspace,
  exercise: Exercise,
  judge: Judge,
): Promise<string[]> {
  if (workspace.pack.handout) return [];
  const hints = hintsTaken(workspace, exercise);
  const made = exercise.diagnoses
    .filter(({ text }) => hints.some((hint) => hint.text.includes(text)))
    .map(({ id }) => id);
  for (const answer of lastWrongAnswers(workspace.root, exercise.id)) {
    const verdict = await judge.judge(await judge.prepare(exercise), answer);
    const { diagnosis } = await diagnosed(workspace.pack, { exercise, answer, verdict }, judge);
    if (diagnosis) made.push(diagnosis);
  }
  return [...new Set(made)];
}
