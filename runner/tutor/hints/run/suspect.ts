// The part of the answer whose replacement by a right one makes the check pass: the lines it ran, and what it did.
import { partsBlamed } from "../../evidence/faulty-part.ts";
import { decisionsBehind } from "../../evidence/run/decisions.ts";
import type { Run } from "../../evidence/run/watch.ts";
import { code } from "../wording.ts";
import { tellDecision } from "./decision.ts";
import { callText, quoted, type Story, together } from "./words.ts";

/** The faulty part's lines, and those of the helpers it ran that are not `cleared`: the fault may really be in one. */
export function suspectLines({ log, faulty }: Run): number[] | undefined {
  if (!faulty) return undefined;
  const own = partsBlamed(faulty).flatMap(({ lines }) => lines);
  const cleared = faulty.cleared.flatMap(({ lines }) => lines);
  const serials = new Set<number | undefined>();
  const ran = log.acts
    .filter((act) => (serials.has(act.call) || own.includes(act.at.line)) && serials.add(act.serial))
    .map(({ at }) => at.line);
  // A constant or a type does not run, and its fault shows elsewhere.
  return ran.length > 0 ? [...own, ...ran.filter((line) => !cleared.includes(line))] : undefined;
}

/** For a wrong value that shows in other code: how the check's calls of the faulty part ended, if all end alike. */
export function tellSuspect({ log, faulty, record }: Run): Story | undefined {
  if (!faulty || faulty.bypassed.length > 0 || record.leftOut > 0) return undefined;
  const { name, lines } = faulty.part;
  const calls = log.outerCalls.filter(
    ({ at }) => lines.includes(at.line) && at.code.split(".").at(-1) === name,
  );
  const call = calls.at(-1);
  const exit = call && log.exitOf(call);
  if (!exit || calls.some((one) => log.exitOf(one)?.at.id !== exit.at.id)) return undefined;
  const statement = log.nodeAt(exit.at);
  const [choice] = decisionsBehind(exit, log);
  // A test that was passed over says nothing of the lines after it.
  if (!choice?.at.outcome || statement?.type !== "ReturnStatement" || !statement.argument) return undefined;
  return together(
    `The wrong value shows elsewhere, but with a right ${code(name)} in place of yours, the check passes. The check calls ${callText(call, log)}.`,
    tellDecision(choice, log, `so line ${exit.at.line} returns ${quoted(statement.argument, log)}`),
    { text: "", lines: [exit.at.line] },
  );
}
