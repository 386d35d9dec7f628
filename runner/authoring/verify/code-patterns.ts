import { diagnosisFor, isRight, type KnownAnswer } from "../../catalog/known-answers.ts";
import type { Exercise } from "../../catalog/schemas.ts";
import { showsInCode } from "../../tutor/evidence/code-evidence.ts";
import { treeOf } from "../../tutor/evidence/parts.ts";

/** A diagnosis's `code` is evidence only if it tells one of its mistakes from every right answer. */
export function weakCodePatterns({ diagnoses }: Exercise, known: readonly KnownAnswer[]): string[] {
  return diagnoses.flatMap(({ id, code }) => {
    if (!code) return [];
    const shows = ({ text }: KnownAnswer): boolean => {
      const tree = treeOf(text);
      return tree !== undefined && showsInCode(code, tree);
    };
    const field = `hints.yaml: the "code" of "${id}"`;
    const right = known.filter(isRight).find(shows);
    if (right) return `${field} fits ${right.file}, which is right. Narrow it to what only the mistake has.`;
    const own = known.filter((answer) => answer.role === "mistake" && diagnosisFor(answer) === id);
    return own.length === 0 || own.some(shows)
      ? []
      : `${field} fits none of its mistakes. Mend it, or add a mistake that it fits.`;
  });
}
