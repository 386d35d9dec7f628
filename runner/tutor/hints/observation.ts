import { contains } from "../../syntax/nodes.ts";
import type { CheckResult, Problem, Verdict } from "../../verdict/verdict.ts";
import { engineErrorLine } from "../evidence/engine-error.ts";
import { partsBlamed, type Replacement } from "../evidence/faulty-part.ts";
import type { Part } from "../evidence/parts.ts";
import { type Hint, MOST_LINES } from "./hint.ts";
import { code, codeBlock, linesNamed, listed } from "./wording.ts";

/** What is known of where a failure comes from. */
export interface Location {
  /** The part in whose place a right version makes the check pass. */
  readonly faulty?: Replacement | undefined;
  readonly untouched: readonly Part[];
  readonly parts: readonly Part[];
}

function quoted(text: string): string {
  return text.includes("\n") || text.length > 120
    ? `\n\n${codeBlock(text, "text")}\n\n`
    : `${code(text)}${/[.?]$/.test(text) ? "" : "."}`;
}

/** What a quote is sure to show of a value, and how much of that leads up to a difference. */
const [SURELY_SHOWN, LEAD_IN] = [120, 40];

/** Two values that begin alike for long are shown from just before the place where they differ. */
function fromDifference(received: string, expected: string): string[] {
  const values = [received, expected].map((text) => text.replace(/\s*\n\s*/g, " "));
  const [got = "", wanted = ""] = values;
  const alike = got.split("").findIndex((character, index) => character !== wanted[index]);
  const place = alike < 0 ? got.length : alike;
  if (place < SURELY_SHOWN || got === wanted) return values;
  return values.map((text) => `…${text.slice(place - LEAD_IN).replace(/^[\uDC00-\uDFFF]/, "")}`);
}

function outcomeOf({ cause, text, expected, received, line, difference }: Problem): string {
  const at = line === undefined ? "" : ` at line ${line}`;
  if (expected !== undefined && received !== undefined) {
    const [, label] = /^(.+?): expected /.exec(text) ?? [];
    const subject = cause === "type" ? "The type is" : label ? `For ${code(label)}, it got` : "It got";
    const isLong = Math.max(received.length, expected.length) > SURELY_SHOWN;
    const part = isLong && difference?.at ? difference : undefined;
    const [got = "", wanted = ""] = fromDifference(part?.received ?? received, part?.expected ?? expected);
    return `${subject} ${code(got)}${part ? ` at ${code(part.at)}` : ""}, where it wanted ${code(wanted)}.`;
  }
  if (cause === "type" && /^TS\d+:/m.test(text)) {
    return `That code is meant to compile, and with your types it does not. The compiler says: ${quoted(text.slice(text.search(/^TS\d+:/m)))}`;
  }
  // With no line of the answer's behind it, an error may be the check's own way to fail.
  if (cause === "thrown" && (line !== undefined || !text.startsWith("Error: ")))
    return `Before it could finish, this was thrown${at}: ${quoted(text)}`;
  if (text.endsWith("(nothing was thrown)") || text.endsWith("but it didn't")) {
    return `It wanted an error, and nothing was thrown. It says: ${quoted(text)}`;
  }
  return `It says: ${quoted(text)}`;
}

function ofFalseLaw({ falseLaw = "", counterexample, text }: Problem): string {
  if (counterexample === undefined) {
    return `Too few of the cases drawn for ${code(falseLaw)} meet its premise, so it earns nothing. Build cases that meet the premise, rather than wait for them.`;
  }
  const reason = text.replace(/^.*?earns nothing\.\s*/, "");
  return [
    `${code(falseLaw)} must hold on the implementation that this check gave it, so the property or its generators have to change. It breaks for ${code(counterexample)}.`,
    ...(reason ? [`There it says: ${quoted(reason)}`] : []),
    ...(reason ? [] : ["Work that case through by hand, and find the step at which it turns false."]),
  ].join(" ");
}

function ofCheck({ name, kind }: CheckResult, problem: Problem): string {
  if (kind === "compile") return `The answer is held up before its checks: ${quoted(problem.text)}`;
  if (problem.falseLaw !== undefined) return ofFalseLaw(problem);
  const { inputs, counterexample } = problem;
  // A bare name says nothing, and the inputs tell what it stands for.
  const isBare = inputs?.includes(`${problem.call} = `) || /^"\w*"$/.test(problem.call ?? "");
  const call = isBare ? undefined : problem.call;
  const values = inputs ?? counterexample;
  return [
    `The check ${code(name)} fails${call === undefined ? "." : ` here:\n\n${codeBlock(call)}\n\n`}`,
    ...(values === undefined ? [] : [`The input was ${code(values)}.`]),
    outcomeOf(problem),
  ].join(" ");
}

function named({ name, lines }: Part): string {
  return `${code(name)} (${linesNamed(lines)})`;
}

/** The narrowest lines that the evidence points to. */
function linesOf(
  problem: Problem,
  { faulty, untouched, parts }: Location,
  likely: readonly number[],
): number[] {
  const { line, falseLaw } = problem;
  const thrownAt = engineErrorLine(problem);
  if (thrownAt !== undefined && untouched.length === 0) return [thrownAt];
  const within = partsBlamed(faulty);
  const unfinished = untouched.filter(({ start }) => !faulty || within.some((part) => contains(part, start)));
  const law = parts.findLast(({ name }) => name === falseLaw);
  const suspects = law ? [law] : unfinished.length > 0 ? unfinished : within;
  const lines = suspects.flatMap((part) => part.lines);
  if (line !== undefined && unfinished.length === 0 && (!faulty || lines.includes(line))) return [line];
  const isShort = lines.length > 0 && lines.length <= MOST_LINES;
  // Which lines of a long part ran last says nothing of which are wrong.
  if (!isShort && faulty && !law && unfinished.length === 0) return [];
  const narrowed = isShort ? lines : likely.filter((one) => lines.length === 0 || lines.includes(one));
  const heads = suspects.flatMap((part) => part.lines.slice(0, 1));
  return [...new Set(narrowed.length > 0 ? narrowed : heads)].slice(0, MOST_LINES).sort((a, b) => a - b);
}

function placeOf({ faulty, untouched }: Location, lines: readonly number[], problem: Problem): string[] {
  const is = untouched.length === 1 ? "is" : "are";
  const unfinished =
    untouched.length > 0 ? [`${listed(untouched.map(named))} ${is} still as in the starter.`] : [];
  if (!faulty) return unfinished;
  const { part, bypassed } = faulty;
  const proof = `With a right ${code(part.name)} in its place, the check below passes.`;
  if (untouched.some(({ start }) => start === part.start)) return [...unfinished, proof];
  if (untouched.some(({ start }) => contains(part, start))) return unfinished;
  const also = bypassed.length > 0 ? " or in what it uses" : "";
  const isOutside = lines.some((line) => !partsBlamed(faulty).some((one) => one.lines.includes(line)));
  if (isOutside && lines[0] === engineErrorLine(problem))
    return [
      `Start at ${linesNamed(lines)}, where the error is thrown. If that line is right, look in ${code(part.name)}${also}.`,
      proof,
    ];
  const start = lines.length > 0 ? `, and start at ${linesNamed(lines)}` : "";
  return [`Look in ${code(part.name)}${also}${start}.`, proof, ...unfinished];
}

const MOST_OTHERS_NAMED = 3;

function ofOthers(others: readonly CheckResult[]): string[] {
  const names = others.slice(0, MOST_OTHERS_NAMED).map(({ name }) => code(name));
  if (others.length > names.length) names.push(`${others.length - names.length} more`);
  return names.length > 0 ? [`Also failing: ${listed(names)}.`] : [];
}

/** What was seen when `failed` failed, and where, with no claim about why. `likely` lines come best first. */
export function observe(
  verdict: Verdict,
  failed: CheckResult,
  location: Location,
  likely: readonly number[],
): Hint {
  const [problem = { cause: "not-run", text: failed.message }] = failed.problems;
  const others = verdict.checks.filter(
    (check) =>
      check !== failed && check.problems.some(({ cause, falseLaw }) => cause !== "not-run" && !falseLaw),
  );
  const lines = linesOf(problem, location, likely);
  const paragraphs = [
    placeOf(location, lines, problem).join(" "),
    ofCheck(failed, problem),
    ...(failed.kind === "compile" ? [] : ofOthers(others)),
  ];
  return {
    basis: "observation",
    text: paragraphs
      .join("\n\n")
      .replace(/\n\n\s+/g, "\n\n")
      .trim(),
    lines,
    diagnosis: null,
  };
}
