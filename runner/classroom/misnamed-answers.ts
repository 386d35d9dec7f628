import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { decodeAnswer, readAnswerFile } from "../base/answer-file.ts";
import type { Exercise } from "../catalog/schemas.ts";
import { exerciseNamed } from "./intake/answer-names.ts";

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    // The answer's own state says what is wrong with its folder.
    return [];
  }
}

/** The edited files beside an answer's place that a browser or an editor has renamed, like `ID (1).ts`. */
export function misnamedAnswers(path: string, { id, starter }: Exercise): string[] {
  return namesIn(dirname(path))
    .filter((name) => name !== basename(path) && exerciseNamed(name, new Set([id])))
    .map((name) => join(dirname(path), name))
    .filter((other) => {
      const decoded = decodeAnswer(readAnswerFile(other));
      return "text" in decoded && decoded.text !== starter;
    });
}
