// Where the value of an expression came from: the write, the call or the argument that gave it.
import type { Node } from "@babel/types";
import type { Call, Snapshot, Write } from "../../../judge/index.ts";
import { boundNames, childrenOf, isFunction } from "../../../syntax/nodes.ts";
import { type Act, bare, isAt, isIn, type Log } from "./log.ts";
import { type Printed, readPrinted } from "./printed.ts";

export interface Source {
  /** The expression that was read. */
  readonly node: Node;
  readonly value: Printed;
  readonly id: number | undefined;
  /** What gave it that value. For a parameter this is the call, and `parameter` its name. */
  readonly act: Act | undefined;
  readonly parameter?: string;
}

function source(node: Node, { text, id }: Snapshot, act: Act | undefined): Source {
  return { node, value: readPrinted(text), id, act };
}

function lastWrite(log: Log, moment: Act, fits: (write: Write) => boolean): Write | undefined {
  return log.acts.findLast(
    (act): act is Write => act.kind === "write" && act.serial < moment.serial && fits(act),
  );
}

/** A parameter's default is worked out just before its call begins. */
function callOfDefault({ at, serial, call }: Act, log: Log): Call[] {
  const next = log.calls.find((one) => one.serial > serial && one.call === call && isIn(at, one.at));
  return at.condition === "default" && next ? [next] : [];
}

function ofVariable(node: Node, name: string, moment: Act, log: Log): Source | undefined {
  // A closure reads the variables of a call that is under way, or else of an earlier call of a function around it.
  const underWay = [...callOfDefault(moment, log), ...log.callsAround(moment)];
  const earlier = log.calls.filter(({ serial }) => serial < (moment.call ?? moment.serial)).reverse();
  const around = [...underWay, ...earlier];
  const scopes = around.filter(({ at }) => isIn(node, at)).sort((a, b) => b.at.start - a.at.start);
  for (const call of scopes.filter(({ at }, index) => at.id !== scopes[index - 1]?.at.id)) {
    const isOwn = ({ call: by, how, at }: Write): boolean =>
      by === call.serial || (how === "assign" && isIn(at, call.at) && log.callAt(by)?.at.id !== call.at.id);
    const write = lastWrite(
      log,
      moment,
      (one) => one.target === name && !one.owner && one.serial > call.serial && isOwn(one),
    );
    if (write?.after) return source(node, log.latest(write.after, moment), write);
    const given = call.args.find((one) => one.name === name);
    // The log does not tell which of several earlier calls made the closure.
    const isOtherwise = ({ at, args }: Call): boolean =>
      at.id === call.at.id && args.some((one) => one.name === name && one.value.text !== given?.value.text);
    if (given && !underWay.includes(call) && earlier.some(isOtherwise)) return undefined;
    if (given) return { ...source(node, log.latest(given.value, moment), call), parameter: name };
  }
  return undefined;
}

/** A callback of `map` is called from the same place as `map`, but has neither its arguments nor its result. */
function isCalledBy(call: Call, caller: Node, log: Log): boolean {
  if (!("callee" in caller)) return false;
  const callee = bare(caller.callee);
  if (call.at.code.startsWith("new ")) return caller.type === "NewExpression" || callee.type === "Super";
  if (call.at.code.split(".").at(-1) === log.tree.textOf(callee).split(".").at(-1)) return true;
  return sourceOf(callee, call, log)?.value.text.startsWith("function") ?? false;
}

function ofCall(node: Node, moment: Act, log: Log): Source | undefined {
  const call = log.calls.findLast(
    ({ from, serial, call }) => from && isAt(from, node) && serial < moment.serial && call === moment.call,
  );
  if (!call?.returned || !isCalledBy(call, node, log) || log.isDeferred(call)) return undefined;
  return source(node, call.returned, log.exitOf(call) ?? call);
}

function ofMember(node: Node, moment: Act, log: Log): Source | undefined {
  if (node.type !== "MemberExpression" && node.type !== "OptionalMemberExpression") return undefined;
  const owner = sourceOf(node.object, moment, log);
  const written = node.computed
    ? sourceOf(node.property, moment, log)?.value.text
    : log.tree.textOf(node.property);
  const key = (node.property.type === "NumericLiteral" ? String(node.property.value) : written)?.replace(
    /^"|"$/g,
    "",
  );
  if (!owner || key === undefined) return undefined;
  const write = lastWrite(
    log,
    moment,
    (one) => one.key === key && one.owner?.id === owner.id && one.how !== "mutate",
  );
  if (write?.after && owner.id !== undefined) return source(node, log.latest(write.after, moment), write);
  const { members, isList, isCut } = owner.value;
  const isWhole = isList && !isCut && members;
  const beyond = isWhole && /^-?\d+$/.test(key) ? { text: "undefined" } : undefined;
  const value =
    isWhole && key === "length"
      ? { text: String(members.size) }
      : (members?.get(key.replace("#", "")) ?? beyond);
  return value && { node, value, id: undefined, act: undefined };
}

/** What `expression` stood for at `moment`, where the log shows it. */
export function sourceOf(expression: Node, moment: Act, log: Log): Source | undefined {
  const found = lastKnown(bare(expression), moment, log);
  return found?.act && !log.isUnbroken(found.act, moment) ? undefined : found;
}

function lastKnown(node: Node, moment: Act, log: Log): Source | undefined {
  if (node.type === "Identifier") return ofVariable(node, node.name, moment, log);
  if (node.type === "CallExpression" || node.type === "NewExpression") return ofCall(node, moment, log);
  if (node.type !== "ThisExpression") return ofMember(node, moment, log);
  const call = log.callsAround(moment).find(({ self, at }) => self || at.code.startsWith("new "));
  const field = lastWrite(
    log,
    moment,
    ({ target, call: serial }) => serial === call?.serial && /^this\.[#\w]+$/.test(target),
  );
  const self = call?.self ?? field?.owner;
  return self && source(node, log.latest(self, moment), undefined);
}

/** The largest parts of an expression whose values are known. */
export function sourcesIn(node: Node, moment: Act, log: Log): Source[] {
  if (isFunction(node) || /^TS(Type(?!Assertion)|\w+(Type|Keyword)$)/.test(node.type)) return [];
  const whole = sourceOf(node, moment, log);
  if (whole) return [whole];
  const isNamed = "computed" in node && !node.computed;
  const name = isNamed && ("key" in node ? node.key : "property" in node && node.property);
  return childrenOf(node).flatMap((child) => (child === name ? [] : sourcesIn(child, moment, log)));
}

/** The expression that a caller in the answer gave for a parameter. */
export function argumentFor(name: string, call: Call, log: Log): Node | undefined {
  const [callee, caller] = [log.functionOf(call), call.from && log.nodeAt(call.from)];
  if (!callee || !isFunction(callee) || !caller) return undefined;
  const index = callee.params.findIndex((parameter) => boundNames(parameter).includes(name));
  if ("kind" in callee && callee.kind === "set") {
    const assignment = caller.type === "ExpressionStatement" ? caller.expression : caller;
    return assignment.type === "AssignmentExpression" ? assignment.right : undefined;
  }
  if (!("arguments" in caller) || !("callee" in caller)) return undefined;
  const isSpread = caller.arguments.slice(0, index + 1).some(({ type }) => type === "SpreadElement");
  return isCalledBy(call, caller, log) && !isSpread ? caller.arguments[index] : undefined;
}

/** Like `argumentFor`, but undefined for a destructured parameter or a rest parameter. */
export function wholeArgumentFor(name: string, call: Call, log: Log): Node | undefined {
  const callee = log.functionOf(call);
  const parameter =
    callee && isFunction(callee) && callee.params.find((one) => boundNames(one).includes(name));
  const target = parameter && parameter.type === "AssignmentPattern" ? parameter.left : parameter;
  return target && /^(Identifier|TSParameterProperty)$/.test(target.type)
    ? argumentFor(name, call, log)
    : undefined;
}
