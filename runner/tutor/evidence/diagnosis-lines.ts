// Guesses the lines of an answer that hold a diagnosed mistake, from the code alone, without running it.
import { diffArrays } from "diff";
import type { Diagnosis } from "../../catalog/schemas.ts";
import { essenceOf, tokensOf } from "../../syntax/tokens.ts";
import type { Tree } from "../../syntax/tree.ts";
import { linesMatching } from "./code-evidence.ts";
import { partsOf, treeOf } from "./parts.ts";

/** How strongly the evidence points at each line. One clue gives at most 1. */
export type Votes = ReadonlyMap<number, number>;

interface Line {
  readonly number: number;
  readonly essence: string;
  /** Its tokens, and each pair of neighbours. */
  readonly terms: ReadonlySet<string>;
  /** The narrowest named part around it. */
  readonly part: string | undefined;
}

function termsOf(code: string): Set<string> {
  const tokens = essenceOf(code).split(" ");
  const pairs = tokens.slice(1).map((token, index) => `${tokens[index]} ${token}`);
  return new Set([...tokens.filter((token) => !/^[(){}.:]?$/.test(token)), ...pairs]);
}

/** The lines that hold more than brackets, comments or imports. */
function linesOf(tree: Tree): Line[] {
  // In `return { push, pop }` the names only hand on what is written elsewhere.
  const parts = partsOf(tree).filter(
    ({ nodes }) => !nodes.every((node) => node.type === "ObjectProperty" && node.shorthand),
  );
  const ends = [...tree.text.matchAll(/\n|$/g)].map(({ index }) => index);
  const rows = ends.map((): string[] => []);
  let row = 0;
  for (const { text, start } of tokensOf(tree.text)) {
    while (start > (ends[row] ?? start)) row++;
    rows[row]?.push(text);
  }
  return rows.flatMap((tokens, index) => {
    const [number, code] = [index + 1, tokens.join(" ")];
    if (!/\w/.test(code) || code.startsWith("import ")) return [];
    const part = parts.findLast(({ lines }) => lines.includes(number))?.name;
    return { number, essence: essenceOf(code), terms: termsOf(code), part };
  });
}

/** For each line, the share of `terms` that it holds. A term that many lines hold counts for little. */
function sharesOf(terms: ReadonlySet<string>, lines: readonly Line[]): number[] {
  const weighed = [...terms].map((term) => {
    const holders = lines.filter((line) => line.terms.has(term)).length;
    return { term, weight: holders === 0 ? 0.25 : 1 / Math.sqrt(holders) };
  });
  const sum = (some: typeof weighed): number => some.reduce((total, { weight }) => total + weight, 0);
  return lines.map((line) => sum(weighed.filter(({ term }) => line.terms.has(term))) / (sum(weighed) || 1));
}

/** The lines in which a known mistake departs from the reference. For what it leaves out, the line before counts too. */
function departures(mistake: Tree, reference: Tree): Line[] {
  const [right, wrong] = [linesOf(reference), linesOf(mistake)];
  const pieces = diffArrays(right, wrong, { comparator: (a, b) => a.essence === b.essence });
  return pieces.flatMap(({ added, removed, value }, index) => {
    if (added) return value;
    const isOmission = removed && !pieces[index + 1]?.added;
    return isOmission ? [...(pieces[index - 1]?.value.slice(-1) ?? []), ...value] : [];
  });
}

function likeMistakes(lines: readonly Line[], mistakes: readonly string[], reference: string): number[] {
  const right = treeOf(reference);
  const scores = mistakes.flatMap((text) => {
    const wrong = treeOf(text);
    return (right && wrong ? departures(wrong, right) : []).map(({ terms, part }) => {
      const isShared = lines.some((line) => line.part === part);
      return sharesOf(terms, lines).map((share, index) => {
        if (!isShared) return share * 0.8;
        return lines[index]?.part === part ? 0.25 + share * 0.75 : share * 0.6;
      });
    });
  });
  return lines.map((_, index) => Math.max(0, ...scores.map((shares) => shares[index] ?? 0)));
}

function quotesIn({ text }: Diagnosis): string[] {
  return [...text.matchAll(/`([^`]+)`/g)].map(([, quote = ""]) => quote);
}

/** What a diagnosis quotes is often the faulty code, or the name of the part that holds it. */
function likeQuotes(lines: readonly Line[], diagnosis: Diagnosis): number[] {
  const quotes = quotesIn(diagnosis);
  const shares = sharesOf(new Set(quotes.flatMap((quote) => [...termsOf(quote)])), lines);
  const named = diagnosis.code?.in ?? quotes.find((quote) => lines.some(({ part }) => part === quote));
  return lines.map(({ part }, index) => (shares[index] ?? 0) * 0.6 + (named && part === named ? 0.3 : 0));
}

export interface AuthorAnswers {
  readonly mistakes: readonly string[];
  readonly reference: string | undefined;
}

/** Whether a diagnosis quotes code that sets its known mistakes apart from the reference, and the answer has none of it. */
export function quotesOtherCode(
  diagnosis: Diagnosis,
  answer: string,
  { mistakes, reference }: AuthorAnswers,
): boolean {
  if (reference === undefined) return false;
  const wordsIn = (code: string): string[] => essenceOf(code).split(" ");
  const [wrong, right, own] = [mistakes.flatMap(wordsIn), wordsIn(reference), wordsIn(answer)];
  const marks = quotesIn(diagnosis)
    .flatMap(wordsIn)
    .filter((word) => /^[a-z]\w|^[|?=]{2}/i.test(word) && wrong.includes(word) && !right.includes(word));
  return marks.length > 0 && !marks.some((word) => own.includes(word));
}

export function votesFor(diagnosis: Diagnosis, tree: Tree, { mistakes, reference }: AuthorAnswers): Votes {
  const lines = linesOf(tree);
  const matched = diagnosis.code ? linesMatching(diagnosis.code, tree) : [];
  const alike = reference === undefined ? [] : likeMistakes(lines, mistakes, reference);
  const quoted = likeQuotes(lines, diagnosis);
  const ofMatch = 1 / Math.sqrt(Math.max(1, matched.length / 2));
  return new Map(
    lines.map(({ number }, index) => [
      number,
      (matched.includes(number) ? ofMatch : 0) + (alike[index] ?? 0) + (quoted[index] ?? 0),
    ]),
  );
}
