import type { Work } from "../marking/student-grade.ts";

export const NOT_STARTED = "Not started: the file is still the starter.";

const withoutSpace = (text: string): string => text.replace(/\s+/g, "");

/** An editor may change a starter's layout on saving it. */
export function looksLikeStarter({ starter, earlierStarters }: Work["exercise"], answer: string): boolean {
  return [starter, ...earlierStarters].map(withoutSpace).includes(withoutSpace(answer));
}

/** An earlier starter that now earns points shows its checks. */
export function isNotStarted({ exercise, judged }: Pick<Work, "exercise" | "judged">): boolean {
  return judged?.verdict.score === 0 && looksLikeStarter(exercise, judged.answer);
}
