import { clip, printable } from "../base/printable.ts";
import type { Problem } from "./verdict.ts";

const FRAME_WIDTH = 160;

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
  return {
    ...problem,
    text: clean(problem.text) ?? "",
    call: clean(problem.call),
    inputs: clean(problem.inputs),
    expected: clean(problem.expected),
    received: clean(problem.received),
    counterexample: clean(problem.counterexample),
  };
}

/** The values of a problem, each with its label. */
export function detailsOf(problem: Problem): [label: string, value: string][] {
  const [expected, received] =
    problem.cause === "type" ? ["Type wanted", "Type found"] : ["Expected", "Received"];
  const details: [string, string | undefined][] = [
    [problem.checkLine === undefined ? "Call" : `examples.test.ts:${problem.checkLine}`, problem.call],
    ["With", problem.inputs],
    ["Counterexample", problem.counterexample],
    [expected, problem.expected],
    [received, problem.received],
  ];
  return details.filter((detail): detail is [string, string] => detail[1] !== undefined);
}

export function problemText(problem: Problem, fileName: string): string {
  const place = problem.line === undefined ? [] : [`at ${fileName}:${problem.line}`];
  const details = detailsOf(problem).map(([label, value]) => `${label}: ${value}`);
  return [problem.text, ...details, ...place, ...(problem.frame ? [problem.frame] : [])].join("\n");
}
