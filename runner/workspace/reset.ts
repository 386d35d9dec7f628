import { lstatSync } from "node:fs";
import { readAnswerFile } from "../base/answer-file.ts";
import type { Exercise } from "../catalog/schemas.ts";
import { handOut } from "./hand-out.ts";
import { fingerprint } from "./layout.ts";
import { answerPath, type Workspace } from "./workspace.ts";

export function differsFromStarter(workspace: Workspace, exercise: Exercise): boolean {
  const path = answerPath(workspace, exercise);
  if (!lstatSync(path, { throwIfNoEntry: false })) return false;
  return fingerprint(readAnswerFile(path)) !== fingerprint(exercise.starter);
}

/** Puts the starter back. Returns where the learner's version is kept, unless there was nothing to keep. */
export async function resetAnswer(workspace: Workspace, exercise: Exercise): Promise<string | undefined> {
  return (await handOut(workspace.root, workspace.pack, [exercise], { reset: true })).replacedAnswer;
}
