import { PackError } from "../../base/kata-error.ts";
import { isRight, readableKnownAnswers } from "../../catalog/known-answers.ts";
import { type ReviewFile, readReviewFile } from "../../catalog/review-file.ts";
import type { GeneralKind, Guide } from "../../catalog/review-guide.ts";
import type { Exercise } from "../../catalog/schemas.ts";
import { treeOf } from "../evidence/parts.ts";
import { castsIn } from "./general/escapes.ts";
import { findingsInCode } from "./general/in-code.ts";

/** Some exercises cannot be done without these. */
const ESCAPES: readonly GeneralKind[] = ["any", "double-cast"];

/** What the right answers do is not held against a learner. An author who wrote `file` says what else is allowed. */
export function guideFrom(file: ReviewFile | undefined, rights: readonly string[]): Guide {
  const trees = rights.flatMap((text) => treeOf(text) ?? []);
  const drawn = trees.flatMap((tree) => findingsInCode(tree, 0)).map(({ kind }) => kind);
  const excused = drawn.filter((kind) => (file ? ESCAPES.includes(kind) : kind !== "casts"));
  return {
    idea: file?.idea,
    approaches: file?.approaches ?? [],
    remarks: (file?.remarks ?? []).map(({ id, text, signs }) => ({ id, text, signs })),
    allow: [...new Set([...(file?.allow ?? []), ...excused])],
    casts: Math.max(0, ...trees.map((tree) => castsIn(tree).length)),
    checks: file?.checks,
  };
}

/** For a full pack. A flaw in the author's files must not prevent a review; `author verify` reports it. */
export function guideFor(root: string, exercise: Exercise): Guide {
  const rights = readableKnownAnswers(root, exercise).flatMap((known) => (isRight(known) ? known.text : []));
  try {
    return guideFrom(readReviewFile(root, exercise), rights);
  } catch (error) {
    if (error instanceof PackError) return guideFrom(undefined, rights);
    throw error;
  }
}

/** For an assignment: without the explanation, and without checks that a student may not see. */
export function frozenGuide({ approaches, remarks, allow, casts }: Guide): Guide {
  const seenInCode = remarks
    .map((remark) => ({ ...remark, signs: remark.signs.filter(({ fails }) => fails === undefined) }))
    .filter(({ signs }) => signs.length > 0);
  return {
    approaches: approaches.map(({ sign, ...approach }) => (sign?.fails ? approach : { ...approach, sign })),
    remarks: seenInCode,
    allow,
    casts,
  };
}

/** A student can read all of their folder before they start, and the author's remarks and signs tell too much. */
export function studentGuide({ approaches, allow, casts }: Guide): Guide {
  return { approaches: approaches.map(({ name }) => ({ name })), remarks: [], allow, casts };
}
