// The value for which a call has to be refused, and what the answer's tests made of it.

import type { Call, Decision, NamedValue } from "../../../judge/index.ts";
import { lineOf } from "../../../syntax/nodes.ts";
import { sameCalls } from "../../evidence/run/compare-runs.ts";
import { decisionsBehind } from "../../evidence/run/decisions.ts";
import { holdsPart, readPrinted } from "../../evidence/run/printed.ts";
import type { Run } from "../../evidence/run/watch.ts";
import { tellDecision } from "./decision.ts";
import { isTrap } from "./traps.ts";
import { inputsOf, quoted, type Story, shown, together } from "./words.ts";

const MOST_TESTS = 2;

function isCount({ name }: NamedValue): boolean {
  return /\.(length|size)$/.test(name);
}

/** The one value or key of the check's that the guard of a right answer looked at as it threw. */
function culpritOf(call: Call, { log, right }: Run): string | undefined {
  const other = sameCalls(log, right).find(({ own }) => own === call)?.other;
  const thrown = other && right?.throwOf(other);
  const [guard] = thrown && right ? decisionsBehind(thrown, right) : [];
  const isGiven = (text: string): boolean =>
    call.args.some(({ value }) => {
      // Any object may hold a small number by chance.
      if (/^\d$/.test(text)) return value.text === text;
      const keys = value.type === "object" ? [...(readPrinted(value.text).members?.keys() ?? [])] : [];
      return holdsPart(value, readPrinted(text)) || keys.some((key) => JSON.stringify(key) === text);
    });
  const tested = (guard?.operands ?? []).filter(
    ({ value }) => value.id === undefined && value.type !== "boolean",
  );
  // A count may equal one of the arguments by chance.
  if (tested.some(isCount)) return undefined;
  const [culprit, ...others] = new Set(tested.map(({ value }) => value.text).filter(isGiven));
  return others.length === 0 ? culprit : undefined;
}

export function tellBadValue(call: Call, guards: readonly Decision[], run: Run): Story | undefined {
  const { log } = run;
  const culprit = culpritOf(call, run);
  if (culprit === undefined || guards.some((guard) => isTrap(guard, log))) return undefined;
  const opening = `It is ${shown(culprit)} that is not allowed.`;
  const tests = guards.filter(({ operands }) =>
    operands.some((one) => one.value.text === culprit && !isCount(one)),
  );
  if (tests.length > MOST_TESTS) return undefined;
  if (tests.length > 0)
    return together(
      opening,
      ...tests.map((test) => tellDecision(test, log)),
      `It gets past ${tests.length > 1 ? "these tests" : "this test"}, and no other catches it.`,
    );
  // The test may be the callback of a `find` or an `every`.
  const exit = log
    .during(call)
    .find(
      (act) =>
        act.kind === "return" &&
        act.value.type === "boolean" &&
        log.callAt(act.call)?.args[0]?.value.text === culprit,
    );
  const node = exit && log.nodeAt(exit.at);
  const test = node?.type === "ReturnStatement" ? node.argument : node;
  if (exit?.kind !== "return" || !test) return undefined;
  const values = inputsOf(test, exit, log);
  return together(opening, {
    text: `For it, ${quoted(test, log)} on line ${lineOf(test)} is ${exit.value.text}${values && ` (${values})`}, and it gets through.`,
    lines: [lineOf(test)],
  });
}
