import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { unzipSync } from "fflate";
import { type Answer, decodeAnswer, readAnswerFile } from "../base/answer-file.ts";
import { KataError } from "../base/kata-error.ts";
import { writeWhole } from "../base/write-files.ts";
import type { Pack } from "../catalog/pack.ts";
import type { Exercise } from "../catalog/schemas.ts";
import { forEachWithJudges } from "../judge/index.ts";
import { Tutor } from "../tutor/tutor.ts";
import type { Verdict } from "../verdict/verdict.ts";
import { type NamedFile, zipOf } from "./files/zip-file.ts";
import { exerciseNamed } from "./intake/answer-names.ts";
import { manifestText, SUBMISSION_MANIFEST } from "./model/submission-manifest.ts";

export interface OwnAnswer {
  readonly exercise: Exercise;
  readonly answer: Answer;
  /** The paths of files beside it that may be meant as the answer. */
  readonly misnamed: readonly string[];
}

export type Readiness = { readonly id: string } & (
  | { readonly state: "missing"; readonly reason: string; readonly misnamed?: readonly string[] }
  | { readonly state: "untouched"; readonly misnamed?: readonly string[] }
  | { readonly state: "judged"; readonly verdict: Verdict }
);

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

/** Judges the very bytes that will be packed. */
export async function reviewAnswers(answers: readonly OwnAnswer[]): Promise<Readiness[]> {
  const review = answers.map(({ exercise: { id, starter }, answer, misnamed }): Readiness | undefined => {
    const decoded = decodeAnswer(answer);
    const beside = misnamed.length > 0 ? { misnamed } : undefined;
    if ("unreadable" in decoded) {
      // The usual advice, to reset the exercise, would hide the student's work behind a starter.
      const reason = beside ? `There is no readable ${id}.ts.` : decoded.unreadable;
      return { id, state: "missing", reason, ...beside };
    }
    return decoded.text === starter ? { id, state: "untouched", ...beside } : undefined;
  });
  const edited = [...answers.entries()].filter(([index]) => review[index] === undefined);
  await forEachWithJudges(edited, async ([index, { exercise, answer }], judge) => {
    const suite = await judge.prepare(exercise);
    review[index] = {
      id: exercise.id,
      state: "judged",
      verdict: await new Tutor(suite, []).diagnosed(answer, await judge.judge(suite, answer), judge),
    };
  });
  return review.filter((readiness) => readiness !== undefined);
}

function isEarlierSubmission(path: string): boolean {
  const names: string[] = [];
  try {
    unzipSync(readFileSync(path), { filter: ({ name }) => names.push(name) < 0 });
  } catch {
    return false;
  }
  return (
    names.includes(SUBMISSION_MANIFEST) &&
    names.every((name) => name === SUBMISSION_MANIFEST || /^[a-z0-9-]+\.ts$/.test(name))
  );
}

/** Replaces an earlier submission at `path`, and nothing else. */
export function writeSubmission(path: string, { handout }: Pack, answers: readonly OwnAnswer[]): void {
  if (existsSync(path) && !(statSync(path).isFile() && isEarlierSubmission(path))) {
    throw new KataError(
      `${path} exists already and is not a submission, so it was left as it is. Choose another --out.`,
    );
  }
  const files = answers.flatMap(({ exercise, answer }): NamedFile[] =>
    typeof answer !== "string" && "unreadable" in answer ? [] : [[`${exercise.id}.ts`, Buffer.from(answer)]],
  );
  if (files.length === 0) {
    const [advice = '"kata update" brings the starters back.'] = answers.flatMap(({ exercise, misnamed }) =>
      misnamed.map((other) => `Rename ${other} to ${exercise.id}.ts, and submit again.`),
    );
    throw new KataError(`There is no answer to hand in. ${advice}`);
  }
  const assignment = typeof handout?.assignment === "string" ? handout.assignment : null;
  const manifest = manifestText(handout?.title ?? "constructor-kata", assignment);
  writeWhole(path, zipOf([[SUBMISSION_MANIFEST, manifest], ...files]), { durable: true });
}
