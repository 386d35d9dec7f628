// Follows a wrong value back, from where the check met it to the expression that made it.
import type { Node } from "@babel/types";
import type { Call, Decision, Write } from "../../../judge/index.ts";
import { type Act, bare, isIn, type Log } from "./log.ts";
import { type Difference, isSame, type Printed, pathTo, readPrinted } from "./printed.ts";
import { argumentFor, type Source, sourceOf, sourcesIn } from "./sources.ts";

/** A value that is looked for, and the field that holds it. */
export interface Sought {
  readonly got: Printed;
  readonly key: string | undefined;
}

/** One place that the value passed. */
export interface Hop {
  readonly act: Act;
  /** The narrowest expression there that gave it. */
  readonly node: Node;
  /** False when `node` gave something larger, which holds the value. */
  readonly isExact: boolean;
  /** Those that chose `node` within its statement. */
  readonly choices: readonly Decision[];
}

const MOST_HOPS = 12;

function holds(value: Printed, { got, key }: Sought): boolean {
  // Almost anything holds a `true`, an `undefined` or an empty list somewhere.
  const isCommon = key === undefined && /^(true|false|undefined|\[\])$/.test(got.text);
  if (isSame(value, got) || (!isCommon && pathTo(got, value, key))) return true;
  // The entries from which an object or a map is made.
  return (
    key !== undefined && pathTo(readPrinted(`[${JSON.stringify(key)}, ${got.text}]`), value) !== undefined
  );
}

function expressionOf(act: Act, log: Log): Node | undefined {
  const node = log.nodeAt(act.at);
  if (act.kind === "call" || !node) return undefined;
  if (node.type === "ReturnStatement" || node.type === "ThrowStatement") return node.argument ?? undefined;
  if (node.type === "AssignmentPattern") return node.right;
  if (node.type === "VariableDeclarator") return node.init ?? node;
  if (node.type === "AssignmentExpression" && node.operator === "=") return node.right;
  return node.type === "ClassProperty" || node.type === "ClassPrivateProperty" ? (node.value ?? node) : node;
}

function narrow(start: Hop, sought: Sought, log: Log): Hop {
  const node = bare(start.node);
  const hop = { ...start, node };
  const test =
    node.type === "ConditionalExpression" ? node.test : node.type === "LogicalExpression" && node.left;
  const choice = test && log.decisionOn(test, hop.act);
  if (choice && (node.type === "ConditionalExpression" || node.type === "LogicalExpression")) {
    const [whenTrue, whenFalse] =
      node.type === "ConditionalExpression"
        ? [node.consequent, node.alternate]
        : node.operator === "||"
          ? [node.left, node.right]
          : [node.right, node.left];
    const taken = choice.at.outcome ? whenTrue : whenFalse;
    return narrow({ ...hop, node: taken, choices: [...hop.choices, choice] }, sought, log);
  }
  if (node.type !== "ObjectExpression" || hop.isExact) return hop;
  const last = node.properties.findLast(
    (one) => one.type === "SpreadElement" || log.tree.textOf(one.key) === sought.key,
  );
  return last?.type === "ObjectProperty"
    ? narrow({ ...hop, node: last.value, isExact: true }, sought, log)
    : hop;
}

/** The write that last put the value into an object, before the event whose serial is `end`. */
function writeInto(id: number | undefined, sought: Sought, end: number, log: Log): Write | undefined {
  return log.acts.findLast((act): act is Write => {
    if (act.kind !== "write" || act.serial >= end || id === undefined || act.owner?.id !== id) return false;
    if (act.how !== "mutate") return act.after !== undefined && isWritten(act, sought);
    return holds(readPrinted(act.owner.text), sought) && !holds(readPrinted(act.before?.text ?? ""), sought);
  });
}

function isWritten({ after, key }: Write, sought: Sought): boolean {
  const value = readPrinted(after?.text ?? "");
  if (!isSame(value, sought.got)) return holds(value, sought);
  return sought.key === undefined || key === undefined || key.replace(/^[#_]/, "") === sought.key;
}

export function hopAt(act: Act, sought: Sought, log: Log): Hop | undefined {
  const fallback = act.kind === "write" && act.how === "declare" && log.defaultFor(act.target, act);
  if (fallback) return hopAt(fallback, sought, log);
  const node = expressionOf(act, log);
  const value = act.kind === "write" ? act.after : act.kind === "call" ? undefined : act.value;
  const isExact = isSame(readPrinted(value?.text ?? ""), sought.got);
  return node && narrow({ act, node, isExact, choices: [] }, sought, log);
}

function hopToCaller(call: Call, name: string, isExact: boolean, sought: Sought, log: Log): Hop | undefined {
  const fallback = log.defaultFor(name, call);
  if (fallback) return hopAt(fallback, sought, log);
  const node = argumentFor(name, call, log);
  return node && narrow({ act: call, node, isExact, choices: [] }, sought, log);
}

/** The `return` of a callback, such as that of a `map` within `node`, which gave the value. */
function hopIntoCallback({ act, node }: Hop, sought: Sought, log: Log): Hop | undefined {
  const call = log.calls.findLast(({ at, from, serial, call, returned }) => {
    const caller = serial < act.serial && call === act.call && isIn(at, node) && from && log.nodeAt(from);
    const makes =
      caller && "callee" in caller && /\b(map|flatMap|from|reduce\w*)$/.test(log.tree.textOf(caller.callee));
    return makes && returned && holds(readPrinted(returned.text), sought);
  });
  const exit = call && log.exitOf(call);
  return exit && hopAt(exit, sought, log);
}

function hopBefore({ act, node }: Hop, sought: Sought, log: Log): Hop | undefined {
  // An operator makes a new value, even one that equals its operand.
  if (/^(Binary|Unary|Update|Assignment)Expression$|^TemplateLiteral$/.test(node.type)) return undefined;
  // Where a function is written says less than the call that asked for it.
  if (node.type === "CallExpression" && sought.got.text.startsWith("function")) return undefined;
  // A list that is filled from a parameter with the very same items is only a copy.
  const call = act.kind === "write" && act.how === "mutate" ? log.callAt(act.call) : undefined;
  const model = call?.args.find(
    ({ value }) => sought.got.isList && isSame(readPrinted(value.text), sought.got),
  );
  if (call && model) return hopToCaller(call, model.name, true, sought, log);
  const inner = hopIntoCallback({ act, node, isExact: false, choices: [] }, sought, log);
  if (inner) return inner;
  const sources = sourcesIn(node, act, log);
  const isWhole = ({ value }: Source): boolean => isSame(value, sought.got);
  const from = sources.find(isWhole) ?? sources.find(({ value }) => holds(value, sought));
  if (!from) return undefined;
  if (!from.act && from.node.type === "MemberExpression")
    return hopBefore({ act, node: from.node.object, isExact: false, choices: [] }, sought, log);
  const write = writeInto(from.id, sought, act.serial, log);
  if (write) return hopAt(write, sought, log);
  if (from.act?.kind !== "call") return from.act && hopAt(from.act, sought, log);
  // A parameter property is filled with no statement of its own.
  const name = from.parameter ?? from.act.args.find((one) => one.name === sought.key)?.name;
  return name === undefined ? undefined : hopToCaller(from.act, name, isWhole(from), sought, log);
}

function fieldReadBy({ node, act }: Hop, log: Log): string | undefined {
  const read =
    node.type === "CallExpression" && node.callee.type === "MemberExpression" ? node.callee.object : node;
  if (read.type !== "MemberExpression") return undefined;
  const name = read.computed ? sourceOf(read.property, act, log)?.value.text : log.tree.textOf(read.property);
  return /^["#_]?([A-Za-z]\w*)"?$/.exec(name ?? "")?.[1];
}

/** The places that the value passed, from `start` back to the earliest. */
export function trailFrom(start: Hop | undefined, sought: Sought, log: Log): Hop[] {
  const hops: Hop[] = [];
  let { key } = sought;
  for (let hop = start; hop && hops.length < MOST_HOPS; ) {
    hops.push(hop);
    // Other fields may hold an equal value, so the one that was read is followed first.
    if (hop.isExact) key = sought.key ?? fieldReadBy(hop, log);
    hop = hopBefore(hop, { ...sought, key }, log) ?? hopBefore(hop, sought, log);
  }
  return hops;
}

/** Where the answer last handed the value to the check, by a result or by a write to an object. */
export function lastHandover(sought: Difference, log: Log): Hop | undefined {
  for (const call of log.outerCalls.filter(({ serial }) => serial <= (sought.serial ?? serial)).reverse()) {
    const { returned } = call;
    const during = log.during(call);
    const [exit, end] = [log.exitOf(call), (during.at(-1)?.serial ?? call.serial) + 1];
    const result = readPrinted(returned?.text ?? "");
    if (exit && holds(result, sought)) return hopAt(exit, sought, log);
    // The log cuts a long result short, but the code may spell the field's value out.
    const hop = exit && result.isCut && sought.key !== undefined ? hopAt(exit, sought, log) : undefined;
    if (hop?.isExact && log.tree.textOf(hop.node) === sought.got.text) return hop;
    // An empty list that the answer stored need not be the one that the check looks at.
    if (sought.key === undefined && sought.got.members?.size === 0) continue;
    const write =
      writeInto(returned?.id ?? call.self?.id, sought, end, log) ??
      during.findLast(
        (act): act is Write => act.kind === "write" && act.owner !== undefined && isWritten(act, sought),
      );
    if (write && during.includes(write)) return hopAt(write, sought, log);
    const field =
      call.at.code.startsWith("new ") &&
      call.args.find(({ value }) => holds(readPrinted(value.text), sought));
    const fallback = field && log.defaultFor(field.name, call);
    if (fallback) return hopAt(fallback, sought, log);
  }
  return undefined;
}

/** For a wrong string that the answer did not hand over directly: where its last call computed that very string. */
export function lastComputed(sought: Sought, log: Log): Hop | undefined {
  const call = log.outerCalls.at(-1);
  if (!call || !/^"..+"$/.test(sought.got.text)) return undefined;
  const act = log.during(call).findLast((one) => {
    const value = one.kind === "write" ? one.after : one.kind === "return" ? one.value : undefined;
    return value?.text === sought.got.text;
  });
  return act && hopAt(act, sought, log);
}

/** The trail of whatever value `node` had at `moment`. */
export function trailOf(node: Node, value: string, moment: Act, log: Log): { trail: Hop[]; sought: Sought } {
  const sought = { got: readPrinted(value), key: undefined };
  const start = hopBefore({ act: moment, node: bare(node), isExact: true, choices: [] }, sought, log);
  return { trail: trailFrom(start, sought, log), sought };
}
