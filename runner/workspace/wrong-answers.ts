// Wrong answers that were saved on the way to a pass, from which practice learns what mistakes were made.
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Answer, readAnswerFile } from "../base/answer-file.ts";
import { WriteError } from "../base/file-errors.ts";
import { writeWhole } from "../base/write-files.ts";
import type { Exercise } from "../catalog/schemas.ts";
import type { Verdict } from "../verdict/verdict.ts";
import { fingerprint, STATE_FOLDER } from "./layout.ts";
import type { Workspace } from "./workspace.ts";

const WRONG_FOLDER = `${STATE_FOLDER}/wrong`;
const MOST_LOOKED_AT = 3;

/** Keeps one answer for each set of failing checks. One that does not compile is unfinished, and a slow one would hold up a drill. */
export function keepWrongAnswer(
  { root, pack }: Workspace,
  { id, starter }: Exercise,
  answer: Answer,
  { checks }: Verdict,
): void {
  // A student's folder has no known mistakes to drill.
  if (pack.handout) return;
  const failing = checks.filter(({ status }) => status !== "passed");
  if (failing.length === 0 || failing.some(({ kind, status }) => kind === "compile" || status === "timeout"))
    return;
  if ((typeof answer !== "string" && "unreadable" in answer) || fingerprint(answer) === fingerprint(starter))
    return;
  const symptom = fingerprint(failing.map(({ name }) => name).join()).slice(0, 8);
  try {
    writeWhole(join(root, WRONG_FOLDER, `${id}.${symptom}.txt`), answer);
  } catch (error) {
    // The verdict matters more than this copy.
    if (!(error instanceof WriteError)) throw error;
  }
}

function namesIn(root: string): string[] {
  const folder = join(root, WRONG_FOLDER);
  return existsSync(folder) && statSync(folder).isDirectory()
    ? readdirSync(folder).filter((name) => name.endsWith(".txt"))
    : [];
}

export function exercisesWithWrongAnswers(root: string): Set<string> {
  return new Set(namesIn(root).map((name) => name.slice(0, name.indexOf("."))));
}

export function lastWrongAnswers(root: string, id: string): Answer[] {
  return namesIn(root)
    .filter((name) => name.startsWith(`${id}.`))
    .map((name) => join(root, WRONG_FOLDER, name))
    .sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs)
    .slice(0, MOST_LOOKED_AT)
    .map(readAnswerFile);
}
