import type { Work } from "../marking/student-grade.ts";

export const NOT_STARTED = "Not started: the file is still the starter.";

const withoutSpace = (text: string): string => text.replace(/\s+/g, "");

/** An editor may change a starter's layout on saving it. An earlier starter that now earns points shows its checks. */
export function isNotStarted({
  exercise: { starter, earlierStarters },
  judged,
}: Pick<Work, "exercise" | "judged">): boolean {
  return (
    judged?.verdict.score === 0 &&
    [starter, ...earlierStarters].map(withoutSpace).includes(withoutSpace(judged.answer))
  );
}
