import { clip, printable } from "../base/printable.ts";
import type { Problem } from "./verdict.ts";

const FRAME_WIDTH = 160;
/** A longer value gives way to the part of it that differs. */
const LONGEST_VALUE = 240;

/** The judge writes these into a problem's text, and the tutor recognises the problem by them. */
export const PHRASES = {
  forbidsAny: 'This exercise forbids "any"',
  forbidsCasts: 'This exercise forbids casts ("as const" and "satisfies" are fine)',
  forbidsNonNull: 'This exercise forbids the "!" assertion',
  tooManyArguments: "One call may spread too many arguments",
  callsRepeat: "These calls repeat until the stack is full",
} as const;

/** The line at `offset` between its neighbours, with a caret under the spot. */
export function placeAt(source: string, offset: number): Pick<Problem, "line" | "frame"> {
  const before = source.slice(0, offset).split("\n");
  const line = before.length;
  const column = before.at(-1)?.length ?? 0;
  const lines = source.split("\n");
  const gutter = String(line + 1).length;
  const left = column < FRAME_WIDTH ? 0 : column - FRAME_WIDTH / 2;
  const shown = (text: string): string => printable(text).replaceAll("\t", "  ");
  const row = (mark: string, number: number): string[] => {
    const text = lines[number - 1];
    if (text === undefined || (text.trim() === "" && number !== line)) return [];
    return [`${mark} ${String(number).padStart(gutter)} | ${shown(clip(text.slice(left), FRAME_WIDTH))}`];
  };
  const caret = `  ${" ".repeat(gutter)} | ${" ".repeat(shown(before.at(-1)?.slice(left) ?? "").length)}^`;
  return { line, frame: [...row(" ", line - 1), ...row(">", line), caret, ...row(" ", line + 1)].join("\n") };
}

/** Caps and cleans every text of a problem, since any of them may come from the answer. */
export function tidy(problem: Problem): Problem {
  const clean = (text: string | undefined): string | undefined => text && printable(clip(text, 1200));
  const { difference, former } = problem;
  return {
    ...problem,
    text: clean(problem.text) ?? "",
    call: clean(problem.call),
    takenFrom: clean(problem.takenFrom),
    inputs: clean(problem.inputs),
    expected: clean(problem.expected),
    received: clean(problem.received),
    counterexample: clean(problem.counterexample),
    difference: difference && {
      at: clean(difference.at) ?? "",
      expected: clean(difference.expected) ?? "",
      received: clean(difference.received) ?? "",
      note: clean(difference.note),
    },
    former: former && {
      text: clean(former.text) ?? "",
      received: clean(former.received),
      inputs: clean(former.inputs),
    },
  };
}

/** The problem in the words that symptoms and a diagnosis's `message` were written for. */
export function formerWording(problem: Problem): Problem {
  const { former } = problem;
  return former
    ? { ...problem, text: former.text, received: former.received, inputs: problem.inputs && former.inputs }
    : problem;
}

/** For `JSON.stringify`: leaves the former wording out of a verdict. */
export function withoutFormerWording(this: object, key: string, value: unknown): unknown {
  return key === "former" && "cause" in this ? undefined : value;
}

/** The values of a problem, each with its label. */
export function detailsOf(problem: Problem): [label: string, value: string][] {
  const [expected, received] =
    problem.cause === "type" ? ["Type wanted", "Type found"] : ["Expected", "Received"];
  const { difference } = problem;
  const isWhole = difference?.expected === problem.expected && difference?.received === problem.received;
  const part =
    isWhole || !difference?.at || difference.expected === difference.received ? undefined : difference;
  const isLeftOut =
    part && [problem.expected, problem.received].some((value = "") => value.length > LONGEST_VALUE);
  const details: [string, string | undefined][] = [
    [problem.checkLine === undefined ? "Call" : `examples.test.ts:${problem.checkLine}`, problem.call],
    ["Taken from", problem.takenFrom],
    ["With", problem.inputs],
    ["Counterexample", problem.counterexample],
    [expected, isLeftOut ? undefined : problem.expected],
    [received, isLeftOut ? undefined : problem.received],
    ["Differs at", isWhole && !difference?.note ? undefined : difference?.at || undefined],
    ["Expected there", part?.expected],
    ["Received there", part?.received],
    ["Note", difference?.note],
  ];
  return details.filter((detail): detail is [string, string] => detail[1] !== undefined);
}

export function problemText(problem: Problem, fileName: string): string {
  const place = problem.line === undefined ? [] : [`at ${fileName}:${problem.line}`];
  const details = detailsOf(problem).map(([label, value]) => `${label}: ${value}`);
  return [problem.text, ...details, ...place, ...(problem.frame ? [problem.frame] : [])].join("\n");
}
