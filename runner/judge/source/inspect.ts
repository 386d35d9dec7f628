import { createContext, Script } from "node:vm";
import type { File } from "@babel/types";
import { type Answer, decodeAnswer } from "../../base/answer-file.ts";
import { messageOf } from "../../base/kata-error.ts";
import { contains, parseTypeScript, spanOf } from "../../base/syntax.ts";
import type { Exercise } from "../../catalog/schemas.ts";
import { LIMITS } from "../limits.ts";
import { placeAt } from "../problem-text.ts";
import { ProcessorClock } from "../processor-time.ts";
import type { Problem } from "../verdict.ts";
import { freeReservedNames } from "./reserved-names.ts";
import { findOffences } from "./rules.ts";

export type Inspection =
  | { readonly outcome: "refused"; readonly problems: readonly Problem[] }
  | { readonly outcome: "malformed"; readonly text: string; readonly problem: Problem }
  /** `problems` are the exercise's own bans that the answer breaks. */
  | {
      readonly outcome: "runnable";
      readonly text: string;
      readonly toRun: string;
      readonly problems: readonly Problem[];
    };

const MOST_OFFENCES_SHOWN = 5;
/** Pasted from a page, these are white space to the compiler but not to the parser. */
const INVISIBLE_SPACE = /[\u200B\u0085]/;

const stopwatch = createContext({ work: undefined });
const callWork = new Script("work()");

/** Some nestings make the parser backtrack exponentially, and only `vm` can interrupt it. */
function withinParseLimit<T>(work: () => T): { value: T } | "timeout" {
  stopwatch.work = work;
  return new ProcessorClock().limit(
    LIMITS.parseMs,
    (timeout): T => callWork.runInContext(stopwatch, { timeout }),
  );
}

function parseLeniently(original: string): { text: string; tree: File } | { text: string; problem: Problem } {
  let text = original;
  for (;;) {
    try {
      return { text, tree: parseTypeScript(text) };
    } catch (error) {
      if (!(error instanceof SyntaxError && "pos" in error && typeof error.pos === "number")) {
        return {
          text,
          problem: { cause: "compiler", text: "The answer nests too deeply to read. Flatten it." },
        };
      }
      if (!INVISIBLE_SPACE.test(text.charAt(error.pos))) {
        const reason = messageOf(error).replace(/ \(\d+:\d+\)$/, "");
        return {
          text,
          problem: { cause: "compiler", text: `Syntax error: ${reason}`, ...placeAt(text, error.pos) },
        };
      }
      text = `${text.slice(0, error.pos)} ${text.slice(error.pos + 1)}`;
    }
  }
}

/** Undecodable bytes are harmless in a comment. Anywhere else, their meaning would be a guess. */
function ambiguousByte(text: string, tree: File | undefined): Problem | undefined {
  const comments = (tree?.comments ?? []).map(spanOf);
  const found = [...text.matchAll(/\uFFFD+/g)].find(
    ({ index }) => !comments.some((span) => contains(span, index)),
  );
  return (
    found && {
      cause: "unreadable",
      text: "This line is not valid UTF-8, and what it says depends on an unknown code page. Save the file with the UTF-8 encoding.",
      ...placeAt(text, found.index),
    }
  );
}

function inspectText(original: string, exact: boolean, exercise: Exercise): Inspection {
  const parsed = parseLeniently(original);
  const { text } = parsed;
  if ("problem" in parsed) {
    if (parsed.problem.line === undefined) return { outcome: "refused", problems: [parsed.problem] };
    const faultyLine = text.split("\n")[parsed.problem.line - 1] ?? "";
    const ambiguous = !exact && faultyLine.includes("\uFFFD") && ambiguousByte(text, undefined);
    return ambiguous ? { outcome: "refused", problems: [ambiguous] } : { outcome: "malformed", ...parsed };
  }
  const ambiguous = !exact && ambiguousByte(text, parsed.tree);
  if (ambiguous) return { outcome: "refused", problems: [ambiguous] };

  const offences = findOffences(parsed.tree, exercise);
  const refusals = offences.filter(({ refused }) => refused);
  const problems = (refusals.length > 0 ? refusals : offences)
    .slice(0, MOST_OFFENCES_SHOWN)
    .map((offence): Problem => ({ cause: "rule", text: offence.text, ...placeAt(text, offence.offset) }));
  if (refusals.length > 0) return { outcome: "refused", problems };
  return { outcome: "runnable", text, toRun: freeReservedNames(text, parsed.tree), problems };
}

/** Everything that can be said about an answer without compiling or running it. */
export function inspectAnswer(answer: Answer, exercise: Exercise): Inspection {
  const decoded = decodeAnswer(answer);
  if ("unreadable" in decoded) {
    return { outcome: "refused", problems: [{ cause: "unreadable", text: decoded.unreadable }] };
  }
  const result = withinParseLimit(() => inspectText(decoded.text, decoded.exact, exercise));
  if (result !== "timeout") return result.value;
  const text = "Reading the answer's syntax ran out of time. Flatten its most deeply nested expression.";
  return { outcome: "refused", problems: [{ cause: "timeout", text }] };
}
