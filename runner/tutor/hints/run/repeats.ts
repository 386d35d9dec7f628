// Loops that stop too soon or never, and calls that fill the stack.
import type { Call, Decision } from "../../../judge/index.ts";
import { PHRASES } from "../../../verdict/problem-text.ts";
import type { Problem } from "../../../verdict/verdict.ts";
import type { Act, Log } from "../../evidence/run/log.ts";
import type { Run } from "../../evidence/run/watch.ts";
import { code, linesNamed, listed } from "../wording.ts";
import { isUsualEnd, tellDecision } from "./decision.ts";
import { callText, nameOf, type Story, together, valuesOf } from "./words.ts";

/** Less deep than this, it was something else that filled the stack. */
const LEAST_DEPTH = 20;
const STACK_FILLS =
  "Each call waits on the stack for the next, even as the last thing it does, and the stack is full before any of them ends.";

function isLoopTest(act: Act): act is Decision {
  return act.kind === "condition" && act.at.condition === "loop";
}

/** How the last loop among `acts` ended, if that is unusual or `isProven` to be the fault. */
export function tellLoopEnd(acts: readonly Act[], log: Log, isProven = false): Story | undefined {
  const tests = acts.filter(isLoopTest);
  const end = tests.findLast(({ at }) => !at.outcome);
  if (!end) return undefined;
  const own = tests.filter(
    ({ at, call, serial }) => at.start === end.at.start && call === end.call && serial < end.serial,
  );
  const rounds = own.length - 1 - own.findLastIndex(({ at }) => !at.outcome);
  if (rounds > 0 && isUsualEnd(end) && !isProven) return undefined;
  const after = rounds === 1 ? "one round" : `${rounds} rounds`;
  return tellDecision(end, log, rounds === 0 ? "so the loop never runs" : `so the loop stops after ${after}`);
}

export function tellEndlessLoop({ log, record }: Run): Story | undefined {
  const tests = log.acts.slice(-200).filter(isLoopTest);
  const endless = tests.filter(({ at }) => tests.every((one) => one.at.start !== at.start || one.at.outcome));
  const [first, last] = [log.acts.find((act) => act.at.id === endless[0]?.at.id), endless.at(-1)];
  if (!first || !isLoopTest(first) || !last || record.leftOut === 0 || last.at.id !== first.at.id)
    return undefined;
  const [before, after] = [first, last].map(({ operands }) => valuesOf(operands));
  const isStuck =
    before !== "" &&
    !before?.includes("…") &&
    endless.every(({ at, operands }) => at.id !== first.at.id || valuesOf(operands) === before);
  const course = isStuck
    ? `Round after round ${before}: nothing in the loop changes what it tests.`
    : before && `At first ${before}, and when it was stopped ${after}.`;
  const text = `The loop on line ${last.at.line} was still running when time ran out, because ${code(last.at.code)} stayed true.`;
  return together({ text, lines: [last.at.line], isCause: isStuck }, course);
}

function argumentsOf({ args, self }: Call): string {
  return JSON.stringify([self?.id, args.map(({ value }) => value.id ?? value.text)]);
}

export function tellOverflow({ log, problem }: Run): Story | undefined {
  // The verdict has seen that the stack was shallow, however deep it had been before.
  if (problem.text.includes(PHRASES.tooManyArguments)) return undefined;
  const repeats = (call: Call): Call[] => log.callsAround(call).filter(({ at }) => at.id === call.at.id);
  const deepest = log.calls.toSorted((a, b) => log.callsAround(b).length - log.callsAround(a).length)[0];
  const stack = deepest && deepest.depth >= LEAST_DEPTH ? log.callsAround(deepest).reverse() : [];
  const deep = stack.find((call) => repeats(call).length >= 2);
  if (!deep) return undefined;
  const [previous = deep, older = deep] = repeats(deep);
  const cycle = [deep, ...log.callsAround(deep)].filter(({ serial }) => serial > previous.serial).reverse();
  const lines = [...new Set(cycle.flatMap(({ from }) => from?.line ?? problem.line ?? []))];
  const turn = listed(cycle.map((call) => `line ${call.from?.line} calls ${nameOf(call)}`));
  const kind = log.functionOf(deep);
  const isAccessor =
    kind && "kind" in kind && (kind.kind === "get" || kind.kind === "set") && cycle.length === 1;
  const opening = `In ${nameOf(previous)}, ${turn} again${isAccessor ? `: using the property inside its own ${kind.kind}ter runs that ${kind.kind}ter` : ""}.`;
  // Deep in the stack values are no longer recorded, and one and the same object may have been changed on the way.
  const isKnown =
    deep.args.every(({ value }) => value.id !== undefined || !value.text.includes("…")) &&
    !log.during(previous).some((act) => act.kind === "write" && act.how === "mutate");
  const isStuck =
    (isKnown && argumentsOf(previous) === argumentsOf(deep)) ||
    (callText(previous, log) === callText(deep, log) &&
      deep.args.every(({ value }) => !value.text.includes("…") && value.text.length < 60));
  // A count that is kept outside the arguments may well be coming to an end.
  const isCounting = log
    .during(previous)
    .some(
      (act) =>
        act.kind === "write" &&
        act.how === "assign" &&
        act.before?.type === "number" &&
        act.before.text !== act.after?.text,
    );
  const calls = [...new Set([older, previous, deep].map((call) => callText(call, log)))];
  const course =
    isStuck && !isCounting
      ? `Each time it is ${callText(deep, log)}, with the same arguments, so the calls never come nearer to an end.`
      : `${calls.length > 1 ? `The calls go ${calls.join(", ")}, and so on. ` : ""}${STACK_FILLS}`;
  return { text: `${opening} ${course}`, lines, isCause: true };
}

/** For an overflow that comes later than a probe can follow: the verdict itself has the calls that repeat. */
export function tellDepth({ text }: Problem): Story | undefined {
  const rows = [...text.matchAll(/^ +(.+), line (\d+): (.*)$/gm)];
  if (!text.includes(PHRASES.callsRepeat) || rows.length === 0) return undefined;
  const lines = rows.map(([, , line]) => Number(line));
  const story = `${code(rows[0]?.[1] ?? "")} goes one call deeper for each step, on ${linesNamed(lines)}. ${STACK_FILLS}`;
  return { text: story, lines, isCause: true };
}
