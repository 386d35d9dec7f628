// Puts into words how the check's call led to a place in the answer, and which parameters were never read.
import type { Node } from "@babel/types";
import type { Call } from "../../../judge/index.ts";
import { descendants, isFunction } from "../../../syntax/nodes.ts";
import type { Act, Log } from "../../evidence/run/log.ts";
import { argumentFor, wholeArgumentFor } from "../../evidence/run/sources.ts";
import type { Run } from "../../evidence/run/watch.ts";
import { code, listed } from "../wording.ts";
import { callText, nameOf, type Story, shown, together } from "./words.ts";

/** What the check does, with no full stop. */
export function whatCheckDoes(call: Call, log: Log): string {
  const node = log.functionOf(call);
  const kind = node && "kind" in node ? node.kind : undefined;
  const property = code(call.at.code.split(".").at(-1) ?? "");
  if (kind === "set") return `The check assigns ${shown(call.args[0]?.value.text ?? "")} to ${property}`;
  return kind === "get" ? `The check reads ${property}` : `The check calls ${callText(call, log)}`;
}

export function tellCall(call: Call | undefined, log: Log): string {
  return call ? `${whatCheckDoes(call, log)}.` : "";
}

/** The nearest call around `act` for which the answer worked out arguments of its own. */
export function tellPassed(act: Act, log: Log): Story | undefined {
  const [nearest] = log.callsAround(act).flatMap((call) => {
    const given = call.args.flatMap(({ name, value }) => {
      const node = wholeArgumentFor(name, call, log);
      const text = node && log.tree.textOf(node);
      const isPlain = !text || text === name || value.type === "function";
      return isPlain
        ? []
        : `${code(text)}${text === value.text ? "" : ` (${shown(value.text)})`} as ${code(name)}`;
    });
    const line = call.from?.line;
    return given.length > 0 && line
      ? { lines: [line], text: `Line ${line} gives ${nameOf(call)} ${listed(given.slice(0, 3))}.` }
      : [];
  });
  return nearest;
}

/** The check's call, and the arguments with which the answer passed it on to where `act` happened. */
export function tellRoute(act: Act, log: Log): Story {
  return together(tellCall(log.outerCallOf(act), log), tellPassed(act, log));
}

function isUnread(name: string, call: Call, log: Log): boolean {
  const node = log.functionOf(call);
  if (!node || !isFunction(node) || node.params.some(({ type }) => type === "TSParameterProperty"))
    return false;
  const nodes = descendants(node);
  const fields = new Set<Node>(
    nodes.flatMap((one) => (one.type === "MemberExpression" && !one.computed ? one.property : [])),
  );
  const mentions = nodes.flatMap((one) => (one.type === "Identifier" && !fields.has(one) ? one.name : []));
  return mentions.filter((one) => one === name).length === 1 && !mentions.includes("arguments");
}

/** A parameter that was given a value, and whose name its function never mentions again. A right answer may not need it either. */
export function tellUnread(calls: readonly Call[], { log, right }: Run): Story | undefined {
  for (const call of calls) {
    // A callback takes what it is given, wanted or not.
    if (
      call.at.code === "(anonymous)" ||
      (call.self === undefined && call.depth > 0 && !argumentFor(call.args[0]?.name ?? "", call, log))
    )
      continue;
    const other = right?.calls.find(({ at }) => at.code === call.at.code);
    const isNeedless = (index: number): boolean => {
      const name = other?.args[index]?.name;
      return Boolean(right && other && (name === undefined || isUnread(name, other, right)));
    };
    const unread = call.args.find(
      ({ name, value }, index) =>
        value.type !== "undefined" &&
        !name.startsWith("_") &&
        isUnread(name, call, log) &&
        !isNeedless(index),
    );
    if (!unread) continue;
    const { line } = call.at;
    const text = `${nameOf(call)} (line ${line}) is given ${shown(unread.value.text)} as ${code(unread.name)}, and never reads it.`;
    const exit = log.exitOf(call)?.at.line ?? line;
    return { text, lines: [exit, line], isCause: !right || other !== undefined };
  }
  return undefined;
}
