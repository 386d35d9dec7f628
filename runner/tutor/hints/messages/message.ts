// One of the compiler's messages about an answer, taken apart, and the form of an explanation for it.
import { code } from "../../../base/markdown-code.ts";
import type { Problem } from "../../../verdict/verdict.ts";

export interface Message {
  readonly number: number;
  readonly text: string;
  /** What it has in quotes. */
  readonly names: readonly string[];
  readonly line: number;
  /** The name at which it points, if any. */
  readonly word: string;
  /** The answer's lines, without their comments and the insides of their strings. */
  readonly lines: readonly string[];
}

/** It holds when all its conditions do. In its texts, `$1` and so on are the message's names, and `$w` its word. */
export interface Explanation {
  readonly codes?: readonly number[];
  readonly message?: RegExp;
  /** What the message's line must hold. In `text` and `elsewhere`, `%1` and so on are its groups. */
  readonly line?: RegExp;
  /** The source of a pattern that some line must match. The fault lies there, and in `text` that line is `$L`. */
  readonly elsewhere?: string;
  /** True when that line counts only on the way to the message: not below it, nor in another top-level declaration. */
  readonly isOnTheWay?: true;
  readonly when?: (message: Message) => boolean;
  readonly text: string;
  /** True when it only says what such a message means, and not what is wrong in this code. */
  readonly isGeneral?: true;
}

export interface Explained {
  readonly text: string;
  readonly lines: readonly number[];
  readonly isGeneral: boolean;
}

/** No habit or slip shows only so far into a line, and patterns are slow on very long ones. */
const LONGEST_LINE = 300;
const COMMENT_OR_STRING =
  /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|`(?:[^`\\]|\\.)*`?/g;

export function bareLinesOf(answer: string): string[] {
  const blank = (found: string): string => (found.startsWith("/") ? "" : '""') + found.replace(/[^\n]/g, "");
  return answer
    .replace(COMMENT_OR_STRING, blank)
    .split("\n")
    .map((line) => line.slice(0, LONGEST_LINE));
}

export function readMessage(
  { text: whole, line = 1, frame = "" }: Problem,
  lines: readonly string[],
): Message {
  const text = whole.replace(/\bimport\("[^"]*"\)\./g, "");
  const [, row = "", indent = ""] = /^(>.*)\n(.*)\^$/m.exec(frame) ?? [];
  return {
    number: Number(/^TS(\d+)/.exec(text)?.[1]),
    text,
    names: [...text.matchAll(/(?<!\w)'(.+?)'(?!\w)/g)].map(([, name = ""]) => name),
    line,
    word: /^#?[\w$]+/.exec(row.slice(indent.length))?.[0] ?? "",
    lines,
  };
}

function leadsTo(from: number, { line, lines }: Message): boolean {
  return from <= line && !lines.slice(from - 1, line - 1).some((one) => one.startsWith("}"));
}

function explain(explanation: Explanation, message: Message): Explained | undefined {
  const { codes, elsewhere, when, isGeneral = false } = explanation;
  if (codes?.includes(message.number) === false || explanation.message?.test(message.text) === false)
    return undefined;
  const groups = (explanation.line ?? /^/).exec(message.lines[message.line - 1] ?? "");
  if (!groups || when?.(message) === false) return undefined;
  const nameFor = (key: string): string =>
    (key === "w" ? message.word : message.names[Number(key) - 1]) ?? "…";
  const source = elsewhere?.replace(
    /\$([\dw])|%(\d)/g,
    (_, key, group) => (key ? nameFor(key) : (groups[Number(group)] ?? "")).replace(/\W/g, "\\$&") || "(?!)",
  );
  const pattern = source === undefined ? undefined : new RegExp(source);
  const others = message.lines
    .flatMap((line, index) => (pattern?.test(line) ? index + 1 : []))
    .filter((line) => !explanation.isOnTheWay || leadsTo(line, message));
  const [other] = others.sort((a, b) => Math.abs(a - message.line) - Math.abs(b - message.line));
  if (pattern && other === undefined) return undefined;
  const text = explanation.text.replace(/\$([\dwL])|%(\d)/g, (_, key, group) =>
    key === "L" ? `line ${other}` : code(key ? nameFor(key) : (groups[Number(group)] ?? "…")),
  );
  return { text, lines: other === undefined ? [message.line] : [other, message.line], isGeneral };
}

/** Uses the first explanation that applies, so a list must have its specific ones before its general ones. */
export function explainBy(explanations: readonly Explanation[], message: Message): Explained | undefined {
  for (const explanation of explanations) {
    const explained = explain(explanation, message);
    if (explained) return explained;
  }
  return undefined;
}
