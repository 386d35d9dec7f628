// Writes that should not have happened, or not yet: to an input, before a throw, or to what outlives the call.
import type { Node } from "@babel/types";
import type { Call, Snapshot, Write } from "../../../judge/index.ts";
import { boundNames, isFunction, lineOf } from "../../../syntax/nodes.ts";
import { sameCalls } from "../../evidence/run/compare-runs.ts";
import { decisionsBehind } from "../../evidence/run/decisions.ts";
import { isIn, type Log } from "../../evidence/run/log.ts";
import { type Difference, holdsPart, isSame, pathTo, readPrinted } from "../../evidence/run/printed.ts";
import type { Run } from "../../evidence/run/watch.ts";
import { lastingWrites } from "../../evidence/run/writes.ts";
import { code } from "../wording.ts";
import { tellCall } from "./route.ts";
import { nameOf, type Story, shown } from "./words.ts";

function changeIn({ at, target, before, after }: Write): string {
  const from = before ? ` from ${shown(before.text)}` : "";
  return `${code(at.code)} on line ${at.line} changes ${code(target)}${after ? `${from} to ${shown(after.text)}` : ""}`;
}

function shows({ after, before }: Write, difference: Difference | undefined): boolean {
  if (!difference) return true;
  const [now, was] = [readPrinted(after?.text ?? ""), readPrinted(before?.text ?? "")];
  const { got, wanted } = difference;
  return (
    pathTo(got, now) !== undefined ||
    pathTo(wanted, was) !== undefined ||
    (was.isList === true && isSame(wanted, { text: String(was.members?.size) }))
  );
}

export function tellWriteBeforeThrow(
  { log, right }: Run,
  difference: Difference | undefined,
  calls = log.outerCalls,
): Story | undefined {
  const pairs = sameCalls(log, right);
  for (const call of calls.toReversed()) {
    const other = pairs.find(({ own }) => own === call)?.other;
    // The call may be one that has to succeed, or to leave a mark although it fails.
    if (right && other && (!other.threw || lastingWrites(other, right).length > 0)) continue;
    const thrown = log.throwOf(call);
    const writes = call.threw ? lastingWrites(call, log) : [];
    const write = writes.find((one) => shows(one, difference));
    if (!write) continue;
    const writeLines = writes.flatMap((one) => log.callsAround(one).at(-2)?.from?.line ?? one.at.line);
    const by = log.callsAround(write).at(-2)?.from?.line;
    const through = by && by !== write.at.line ? ` (by way of line ${by})` : "";
    const guard = thrown && decisionsBehind(thrown, log)[0];
    const after = thrown ? `Only afterwards does line ${thrown.at.line} throw` : "Then the call throws";
    return {
      text: `${tellCall(call, log)} First, ${changeIn(write)}${through}. ${after} ${shown(call.threw?.text ?? "")}. A throw undoes nothing, so the call is refused and its change stays.`,
      lines: [
        ...new Set([
          ...writeLines,
          write.at.line,
          log.callsAround(thrown ?? write).at(-2)?.from?.line ?? guard?.at.line ?? write.at.line,
        ]),
      ],
      isCause: true,
    };
  }
  return undefined;
}

/** Whether the object is one that the check gave to `call`, or lies within one. */
function isInput({ id, made, text }: Snapshot, { self, args }: Call): boolean {
  if (id === self?.id) return false;
  if (args.some(({ value }) => value.id === id)) return true;
  return (
    made?.during !== "top-level" &&
    args.some(({ value }) => value.id !== undefined) &&
    (!self || !pathTo(readPrinted(text), readPrinted(self.text)))
  );
}

export function tellChangedInput({ log, right }: Run, difference: Difference | undefined): Story | undefined {
  const pairs = sameCalls(log, right);
  for (const call of log.outerCalls.toReversed()) {
    const other = pairs.find(({ own }) => own === call)?.other;
    // Where a right answer changes something too, the change may be the very point of the call.
    if (right && (!other || lastingWrites(other, right).length > 0)) continue;
    const write = lastingWrites(call, log).find(
      (one) =>
        one.owner &&
        (right || (difference && !one.owner.made)) &&
        isInput(one.owner, call) &&
        shows(one, difference),
    );
    if (!write) continue;
    const given = call.args.find(({ value }) => value.id === write.owner?.id);
    if (!given && call.self) continue;
    const whose = given
      ? `the very object that the caller passed as ${code(given.name)}`
      : "an object that was there before the call";
    // A method or a setter is there to change its object, so the choice was its caller's.
    const method = log.callsAround(write).findLast(({ self }) => self?.id === write.owner?.id);
    const by = method?.from;
    const through = by ? `line ${by.line} runs ${nameOf(method)}, in which ` : "";
    return {
      text: `In ${nameOf(call)}, ${through}${changeIn(write)}. That is no copy, but ${whose}, so whoever holds it sees the change.`,
      lines: [(by ?? write.at).line, ...aliasesOf(write, log)],
      isCause: true,
    };
  }
  return undefined;
}

function aliasesOf({ owner, serial }: Write, log: Log): number[] {
  const alias = log.acts.findLast(
    (act) => act.kind === "write" && act.serial < serial && !act.owner && act.after?.id === owner?.id,
  );
  return alias ? [alias.at.line] : [];
}

interface State {
  readonly write: Write;
  readonly line: number;
  /** The function that declares it, for a variable that a closure keeps. */
  readonly home?: Node | undefined;
}

/** The variable that `write` assigns, unless the call that declared it is still under way. */
function outlivingVariable(write: Write, log: Log): State | undefined {
  const { tree } = log;
  const binds = (node: Node): boolean => boundNames(node).includes(write.target);
  const scopeOf = (node: Node): Node | undefined =>
    tree.ancestorsOf(node).find(({ type }) => /^(BlockStatement|For\w*Statement|Program)$/.test(type));
  const [variable] = tree.nodes
    .flatMap((node) => {
      if (isFunction(node)) return node.params.some(binds) ? { node, scope: node } : [];
      const scope = node.type === "VariableDeclarator" && binds(node.id) && scopeOf(node);
      return scope ? { node, scope } : [];
    })
    .filter(({ scope }) => isIn(write.at, scope))
    .sort((a, b) => (b.scope.start ?? 0) - (a.scope.start ?? 0));
  if (!variable || isFunction(variable.node)) return undefined;
  const home = tree.ancestorsOf(variable.node).find(isFunction);
  const calls = log.callsAround(write);
  // A long log may lack the calls around a write.
  if (home && (calls.at(-1)?.depth !== 0 || calls.some((call) => log.functionOf(call) === home)))
    return undefined;
  return { write, line: lineOf(variable.node), home };
}

/** A variable or an object that one call writes, and the next finds as it was left. */
function keptState(log: Log): State | undefined {
  for (const write of log.acts.filter((act) => act.kind === "write").reverse()) {
    const { owner, call, before, after, how } = write;
    const isIdle = before?.text === after?.text && before?.id === after?.id;
    if (call === undefined || isIdle || how === "declare") continue;
    if (owner?.made?.during === "top-level") return { write, line: owner.made.line };
    const state = owner ? undefined : outlivingVariable(write, log);
    if (state) return state;
  }
  return undefined;
}

/** State that one call leaves for the next. It is not blamed if a right answer keeps such state too. */
export function tellKeptState({ log, right }: Run, difference: Difference | undefined): Story | undefined {
  const state = keptState(log);
  if (!state || (right && keptState(right))) return undefined;
  const { write, line, home } = state;
  const call = log.outerCallOf(write);
  const change =
    write.before?.text === write.after?.text
      ? `${code(write.at.code)} on line ${write.at.line} puts another object into ${code(write.target)}`
      : changeIn(write);
  const sharing = home
    ? `That variable, from line ${line}, lives on after the call that declared it, so each later call of this function finds it as the call before left it.`
    : `That is made only once, on line ${line}, so every call shares it, and finds it as the call before left it.`;
  // A cache is given the wrong value too, but only after the call has worked it out.
  const isOnlyKept =
    write.key === "set" &&
    call === log.outerCalls.at(-1) &&
    difference &&
    !holdsPart(write.before, difference.got);
  return {
    text: `${tellCall(call, log)} There ${change}. ${sharing}`,
    lines: [line, write.at.line],
    isCause: difference !== undefined && !isOnlyKept && holdsPart(write.after, difference.got),
  };
}
