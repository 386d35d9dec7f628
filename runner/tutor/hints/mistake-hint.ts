import { range } from "../../base/range.ts";
import type { Fit } from "../evidence/diagnostician.ts";
import type { Hint } from "./hint.ts";
import { linesNamed } from "./wording.ts";

/** Lines that other evidence points at, and their weight, on the scale of a diagnosis's `votes`. */
export interface Clue {
  readonly lines: readonly number[];
  readonly weight: number;
  /** True when the lines were seen to take part in the failure, and are not merely likely. */
  readonly isSeen?: boolean;
}

/** What the rest of the evidence says of a diagnosis. */
export interface Support {
  readonly clues: readonly Clue[];
  readonly isSure: boolean;
}

/** Below this, no line is better than a guess. */
const LEAST_VOTE = 0.3;
/** Of the best line's votes, what another needs to be named beside it. */
const LEAST_SHARE = 0.7;
/** What a line needs when nothing but its likeness to the known mistake points at it. */
const CLEAR_VOTE = 0.7;
const MOST_NAMED = 4;
const ONLY_COMMON = "Here is a common cause of this failure, though yours may differ. ";
const ONLY_LIKELY = "The way it fails suggests this cause. ";

/** The lines that most likely hold the diagnosed mistake. Only a guess, so not shown to the learner as it is. */
export function likeliestLines({ votes }: Fit, clues: readonly Clue[] = []): number[] {
  const added = (line: number): number =>
    clues.reduce((sum, { lines, weight }) => sum + (lines.includes(line) ? weight : 0), 0);
  const ranked = [...votes].map(([line, vote]) => ({ line, vote: vote + added(line) }));
  ranked.sort((a, b) => b.vote - a.vote);
  const least = Math.max(LEAST_VOTE, (ranked[0]?.vote ?? 0) * LEAST_SHARE);
  return ranked.flatMap(({ line, vote }) => (vote >= least ? line : [])).slice(0, MOST_NAMED);
}

/** Those of the likeliest lines that were seen or matched, or the one that stands out from all the rest. */
function linesOf(fit: Fit, clues: readonly Clue[]): number[] {
  const likeliest = likeliestLines(fit, clues);
  const shown = [...fit.matched, ...clues.flatMap(({ lines, isSeen }) => (isSeen ? lines : []))];
  const standsOut = (line: number): boolean =>
    likeliest.length === 1 && !fit.isLookAlike && (fit.votes.get(line) ?? 0) >= CLEAR_VOTE;
  return likeliest.filter((line) => shown.includes(line) || standsOut(line));
}

/** A pattern may match a long stretch of code. The line of it that was seen at work is the place. */
function seenInStretch(line: number, { matched }: Fit, named: readonly number[]): number | undefined {
  if (named.includes(line)) return line;
  return named.find((seen) =>
    range(Math.min(line, seen), Math.max(line, seen)).every((one) => matched.includes(one)),
  );
}

function openingOf({ isLookAlike, matched }: Fit, isSure: boolean): string {
  if (isLookAlike) return ONLY_COMMON;
  return isSure || matched.length > 0 ? "" : ONLY_LIKELY;
}

/** A diagnosis with its place. `named` are the lines that the text beside it speaks of already. */
export function mistakeHint(fit: Fit, { clues, isSure }: Support, named: readonly number[] = []): Hint {
  const { id, text } = fit.diagnosis;
  const lines = [...new Set(linesOf(fit, clues).map((line) => seenInStretch(line, fit, named) ?? line))];
  const isNamed = lines.slice(0, 1).every((line) => named.includes(line));
  const shown = lines.slice(0, named.length > 0 ? 2 : MOST_NAMED);
  const place = isNamed
    ? ""
    : `${text.includes("\n") ? "\n\n" : " "}Look at ${linesNamed(shown.toSorted((a, b) => a - b))}.`;
  const opening = openingOf(fit, isSure);
  return { basis: "mistake", text: opening + text.trimEnd() + place, lines: shown, diagnosis: id };
}
