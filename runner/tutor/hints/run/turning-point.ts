// The first moment at which the failing run differs from the run of an edited answer that passes the check.
import type { Snapshot } from "../../../judge/index.ts";
import { lineOf, spanOf } from "../../../syntax/nodes.ts";
import { firstDifference } from "../../evidence/run/compare-runs.ts";
import type { Act, Log } from "../../evidence/run/log.ts";
import { hopAt } from "../../evidence/run/origin.ts";
import { holdsPart, readPrinted } from "../../evidence/run/printed.ts";
import { wholeArgumentFor } from "../../evidence/run/sources.ts";
import type { Mended, Run } from "../../evidence/run/watch.ts";
import { code } from "../wording.ts";
import { endAfter, tellDecision } from "./decision.ts";
import { tellLoopEnd } from "./repeats.ts";
import { tellCall } from "./route.ts";
import { tellTrail } from "./trail.ts";
import { nameOf, type Story, shown, together } from "./words.ts";

/** A text or an object that only the edit makes, such as a key, is one way of many, and nothing has to be just that. */
function isNeeded({ text, type }: Snapshot, { right, problem }: Run): boolean {
  if (!/^(string|object|array)$/.test(type) || holdsPart({ text: problem.expected ?? "" }, readPrinted(text)))
    return true;
  const seen = (right?.acts ?? []).flatMap((act) =>
    act.kind === "call" ? act.args.map(({ value }) => value) : act.kind === "write" ? act.after : act.value,
  );
  return seen.some((value) => holdsPart(value, readPrinted(text)));
}

/** Whether the edit only made this very test come out otherwise, and did not add a test or change what follows from it. */
function isTurnedRound(own: Act, other: Act, log: Log, mended: Log): boolean {
  const [before, after] = [[own, log] as const, [other, mended] as const].map(([{ at }, one]) => {
    const test = one.nodeAt(at);
    const { start, end } = spanOf((test && one.tree.parentOf(test)) ?? at);
    return [at.line, one.tree.text.slice(start, at.start), one.tree.text.slice(at.end, end)].join();
  });
  return before === after;
}

function tellTurn(run: Run, mended: Log): Story | undefined {
  const { log } = run;
  const { own, other } = firstDifference(log, mended) ?? {};
  if (!own || !other) return undefined;
  const opening = tellCall(log.outerCallOf(own), log);
  if (own.kind === "condition") {
    const isRefused = mended.outerCallOf(other)?.threw && !log.outerCallOf(own)?.threw;
    if (!isRefused && !isTurnedRound(own, other, log, mended)) return undefined;
    // An edit may add the case to any guard, so it does not show that this one is at fault.
    const verdict = isRefused
      ? "This call has to be refused, and here it gets past."
      : "This case has to go the other way.";
    if (own.at.condition !== "loop")
      return together(opening, tellDecision(own, log, endAfter(own, log)), verdict);
    return own.at.outcome
      ? together(opening, tellDecision(own, log, "so the loop runs a round too many"))
      : together(
          opening,
          tellLoopEnd(
            log.acts.filter(({ serial }) => serial <= own.serial),
            log,
            true,
          ),
          "It stops too soon.",
        );
  }
  if (own.kind === "call" && other.kind === "call") {
    const index = own.args.findIndex(({ value }, at) => value.text !== other.args[at]?.value.text);
    const [given, wanted] = [own.args[index], other.args[index]];
    if (!given || !wanted || !own.from || own.at.code !== other.at.code || !isNeeded(wanted.value, run))
      return undefined;
    const node = wholeArgumentFor(given.name, own, log);
    const expression = node && log.tree.textOf(node);
    const what =
      expression && expression !== given.value.text
        ? `${code(expression)}, which is ${shown(given.value.text)},`
        : shown(given.value.text);
    const line = node ? lineOf(node) : own.from.line;
    const text = `Line ${line} gives ${nameOf(own)} ${what} as ${code(given.name)}. For this case it has to be ${shown(wanted.value.text)}.`;
    return together(opening, { text, lines: [line] });
  }
  const [got, wanted] = [own, other].map((act) =>
    act.kind === "write" ? act.after : act.kind === "return" ? act.value : undefined,
  );
  if (
    !got ||
    !wanted ||
    wanted.text.includes("…") ||
    !isNeeded(wanted, run) ||
    (own.kind === "write" && other.kind === "write" && own.target !== other.target)
  )
    return undefined;
  const sought = { got: readPrinted(got.text), key: undefined };
  const hop = hopAt(own, sought, log);
  if (!hop) return undefined;
  const choice = hop.choices.at(-1);
  const want = `That is where it first goes wrong: for this case it has to be ${shown(wanted.text)}.`;
  return together(opening, choice && tellDecision(choice, log), tellTrail([hop], sought, log), want);
}

/** Undefined unless the runs first differ on the `edited` lines. Elsewhere it is only an effect of the fault. */
export function tellTurningPoint(run: Run, { log, lines: edited }: Mended): Story | undefined {
  // Once code has moved, the two runs no longer speak of the same things.
  const told = edited.length === 1 ? tellTurn(run, log) : undefined;
  return told?.lines.some((line) => edited.includes(line)) ? { ...told, isCause: true } : undefined;
}
