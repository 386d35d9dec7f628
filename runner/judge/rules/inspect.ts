import type { DecodedText } from "../../base/text.ts";
import type { Exercise } from "../../catalog/schemas.ts";
import { contains } from "../../syntax/nodes.ts";
import { parseAnswer } from "../../syntax/parse-answer.ts";
import { placeAt } from "../../verdict/problem-text.ts";
import type { Problem } from "../../verdict/verdict.ts";
import type { AnswerTree } from "../compiler/answer-tree.ts";
import { findOffences } from "./rules.ts";

export interface Inspection {
  /** Why the answer is refused, or else the exercise's own bans that it breaks. */
  readonly problems: readonly Problem[];
  readonly isRefused: boolean;
}

const MOST_OFFENCES_SHOWN = 5;
/** Pasted from a page, these are white space to the compiler alone. */
const INVISIBLE_SPACE = /[\u200B\u0085]/g;

/** Undecodable bytes are harmless in a comment. Anywhere else, their meaning would be a guess. */
function ambiguousByte(tree: AnswerTree): Problem | undefined {
  const comments = tree.comments();
  const found = [...tree.text.matchAll(/\uFFFD+/g)].find(
    ({ index }) => !comments.some((span) => contains(span, index)),
  );
  return (
    found && {
      cause: "unreadable",
      text: "This line is not valid UTF-8, and what it says depends on an unknown code page. Save the file with the UTF-8 encoding.",
      ...placeAt(tree.text, found.index),
    }
  );
}

/** Everything that can be said about an answer without checking its types or running it. */
export function inspectAnswer(tree: AnswerTree, { exact }: DecodedText, exercise: Exercise): Inspection {
  const ambiguous = !exact && ambiguousByte(tree);
  if (ambiguous) return { problems: [ambiguous], isRefused: true };
  const offences = findOffences(tree, exercise);
  const refusals = offences.filter(({ refused }) => refused);
  const problems = (refusals.length > 0 ? refusals : offences)
    .slice(0, MOST_OFFENCES_SHOWN)
    .map(({ text, offset }): Problem => ({ cause: "rule", text, ...placeAt(tree.text, offset) }));
  return { problems, isRefused: refusals.length > 0 };
}

/**
 * For an answer in which the compiler found a syntax error. The compiler makes a program out of any text, but its
 * guess is only worth running after a slip, such as a missing semicolon, that a stricter parser gets past too.
 */
export function isBeyondRepair(text: string): boolean {
  return parseAnswer(text.replace(INVISIBLE_SPACE, " ")) === undefined;
}
