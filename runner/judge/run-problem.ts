import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { clip } from "../base/printable.ts";
import { LIMITS } from "../limits/limits.ts";
import { ANSWER_SCRIPT, type Failure } from "../sandbox/protocol/protocol.ts";
import { PHRASES, placeAt } from "../verdict/problem-text.ts";
import type { Problem } from "../verdict/verdict.ts";
import { whyAbsent } from "./absent-globals.ts";

export interface CompiledAnswer {
  readonly text: string;
  readonly sourceMap: string;
}

interface Call {
  readonly name: string;
  readonly line: number;
  readonly column: number;
}

const STACK_FRAME = new RegExp(`^ +at (?:(.+) \\()?${ANSWER_SCRIPT}:(\\d+):(\\d+)\\)?$`, "gm");

/** The calls on a stack that are in the answer, innermost first, at their places in the learner's own text. */
function callsOn(stack: string, { sourceMap }: CompiledAnswer): Call[] {
  const frames = [...stack.matchAll(STACK_FRAME)];
  if (frames.length === 0) return [];
  const map = new TraceMap(sourceMap);
  return frames.flatMap(([, name = "(anonymous)", scriptLine, scriptColumn]) => {
    const { line, column } = originalPositionFor(map, {
      line: Math.max(1, Number(scriptLine)),
      column: Math.max(0, Number(scriptColumn) - 1),
    });
    return line === null
      ? []
      : [{ name: name.replace(/^(Object|Function|Module)\.| \[as .*\]$/g, ""), line, column }];
  });
}

/** One turn of the cycle in calling order, starting from its earliest line wherever the stack happened to end. */
function cycleIn(calls: readonly Call[]): Call[] {
  // The innermost calls may be outside the cycle, in a function that happened to use the last of the stack.
  const steady = calls.slice(Math.floor(calls.length / 4));
  const repeatsEvery = (period: number): boolean =>
    steady
      .slice(period)
      .every((call, i) => call.line === steady[i]?.line && call.column === steady[i]?.column);
  const period = steady.findIndex((_, i) => i > 0 && i <= steady.length / 2 && repeatsEvery(i));
  const distinct = [...new Map(steady.map((call) => [call.line, call])).values()];
  const cycle = (period > 0 ? steady.slice(0, period) : distinct).reverse();
  const first = cycle.findIndex(({ line }) => cycle.every((other) => line <= other.line));
  return [...cycle.slice(first), ...cycle.slice(0, first)];
}

function describeOverflow(
  stack: string,
  calls: readonly Call[],
  lines: readonly string[],
): Pick<Problem, "text" | "line"> {
  // Calls that fill the stack also fill the frames that are recorded. With room left there, one call did it alone.
  const isShallow = calls.length < 5 || stack.split("\n    at ").length <= LIMITS.longStackFrames;
  const cycle = isShallow ? calls.slice(0, 1) : cycleIn(calls);
  const rows = cycle.map(
    ({ name, line }) => `  ${name}, line ${line}: ${clip(lines[line - 1]?.trim() ?? "", 100)}`,
  );
  const opening = "Stack overflow (Maximum call stack size exceeded).";
  const heading = isShallow ? PHRASES.tooManyArguments : PHRASES.callsRepeat;
  return rows.length === 0
    ? { text: `${opening} Calls nest too deeply, or one call spreads too many arguments.` }
    : { text: [`${opening} ${heading}:`, ...rows].join("\n"), line: cycle[0]?.line };
}

/** Restates a failure in the sandbox in terms of the learner's own file. */
export function problemFromRun(
  { stack = "", site: _, ...failure }: Failure,
  answer: CompiledAnswer,
): Problem {
  const calls = callsOn(stack, answer);
  const lines = answer.text.split("\n");
  if (failure.cause === "stack-overflow") return { ...failure, ...describeOverflow(stack, calls, lines) };
  const reason = whyAbsent(/ReferenceError: ([\w$]+) is not defined$/.exec(failure.text)?.[1]);
  const text = reason ? `${failure.text}. ${reason}` : failure.text;
  const [call] = calls;
  if (!call) return { ...failure, text };
  const offset = lines.slice(0, call.line - 1).reduce((sum, line) => sum + line.length + 1, call.column);
  return { ...failure, text, ...placeAt(answer.text, offset) };
}

/** An error at the top level is often thrown rightly, and the fault is the call that asked for it. */
export function problemFromLoading(failure: Failure, answer: CompiledAnswer): Problem {
  const problem = problemFromRun(failure, answer);
  const line = callsOn(failure.stack ?? "", answer).at(-1)?.line;
  if (failure.cause !== "thrown" || line === undefined || line === problem.line) return problem;
  const code = clip(answer.text.split("\n")[line - 1]?.trim() ?? "", 100);
  const former = problem.former ?? { text: problem.text };
  return { ...problem, former, text: `${problem.text}\nIt was called from line ${line}: ${code}` };
}
