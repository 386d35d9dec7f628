// Puts into words where a value was made, and how it travelled.

import type { Node } from "@babel/types";
import { lineOf } from "../../../syntax/nodes.ts";
import { decisionsBehind } from "../../evidence/run/decisions.ts";
import { type Act, bare, isAt, isIn, type Log } from "../../evidence/run/log.ts";
import { type Hop, hopAt, type Sought, trailOf } from "../../evidence/run/origin.ts";
import { sourceOf, sourcesIn } from "../../evidence/run/sources.ts";
import { code } from "../wording.ts";
import { isChoice, tellDecision } from "./decision.ts";
import { isTrap, trapInResult } from "./traps.ts";
import { callText, inputsOf, nameOf, quoted, type Story, shown, together } from "./words.ts";

function fateOf({ act }: Hop): string {
  if (act.kind === "call") {
    // A class with no constructor of its own runs that of its parent.
    const written = act.at.code.startsWith("new ") && /^new \w+(?=[<(])/.exec(act.from?.code ?? "")?.[0];
    return `passed to ${written ? code(written) : nameOf(act)}`;
  }
  if (act.kind === "condition") return "used as the default";
  return act.kind === "write" ? `stored in ${code(act.target)}` : "returned";
}

/** An `undefined` argument that has another after it, in a function that counts its arguments. */
function countedAsGiven(name: string, act: Act, log: Log): string | undefined {
  const call = log.callAt(act.call);
  const count = log.tree.nodes.find(
    (one) =>
      call &&
      isIn(one, call.at) &&
      one.type === "MemberExpression" &&
      log.tree.textOf(one) === "arguments.length",
  );
  const index = call?.args.findIndex((one) => one.name === name) ?? -1;
  if (!count || index < 0 || !call?.args.slice(index + 1).some(({ value }) => value.type !== "undefined"))
    return undefined;
  return `\`arguments.length\` on line ${lineOf(count)} counts an \`undefined\` that is passed like any other argument.`;
}

function trapAt({ act, node }: Hop, { got, key }: Sought, log: Log): string | undefined {
  if (node.type === "ObjectExpression" && key !== undefined) {
    const field = node.properties.findIndex(
      (one) => one.type === "ObjectProperty" && log.tree.textOf(one.key) === key,
    );
    const spread = node.properties.slice(field).findLast(({ type }) => type === "SpreadElement");
    const even = got.text === "undefined" ? ", even with `undefined`" : "";
    const source = spread?.type === "SpreadElement" && sourceOf(spread.argument, act, log)?.value;
    const isWithout = source && !source.isCut && !source.members?.has(key);
    const written = node.properties[field];
    const own = written?.type === "ObjectProperty" && written.value;
    const isWrongAlready = own && (sourceOf(own, act, log)?.value.text ?? log.tree.textOf(own)) === got.text;
    return own && spread && !isWithout && !isWrongAlready
      ? `${quoted(spread, log)} comes after ${code(key)}, and overwrites it${even}.`
      : undefined;
  }
  if (node.type === "Identifier" && got.text === "undefined") return countedAsGiven(node.name, act, log);
  return log.harmless.has(node) ? undefined : trapInResult(node, act, log)?.text;
}

function tellOrigin(hop: Hop, sought: Sought, log: Log): Story {
  const { got } = sought;
  const { act, node, isExact } = hop;
  const line = lineOf(node);
  const expression = quoted(node, log);
  if (
    act.kind === "write" &&
    (node.type === "VariableDeclarator" ||
      (act.how === "declare" && isAt(act.at, node) && node.type === "Identifier"))
  )
    return {
      text: `On line ${line}, the loop gives ${code(act.target)} the value ${shown(act.after?.text ?? "")}.`,
      lines: [line],
    };
  if (act.kind === "write" && act.at.start === node.start && act.at.end === node.end) {
    const [before, after] = [act.before, act.after].map((value) => value && shown(value.text));
    const change =
      before === after || !after
        ? `puts it into ${code(act.target)}`
        : `changes ${code(act.target)}${before ? ` from ${before}` : ""} to ${after}`;
    return { text: `On line ${line}, ${expression} ${change}.`, lines: [line] };
  }
  const inputs = inputsOf(node, act, log);
  const parent = log.tree.parentOf(node);
  const isTakenApart = parent?.type === "VariableDeclarator" && parent.id.type !== "Identifier";
  const value =
    expression === shown(got.text)
      ? ""
      : isExact && !isTakenApart
        ? `is ${shown(got.text)}${inputs && ` (${inputs})`}, and `
        : `${inputs && `(${inputs}) `}gives a value with ${shown(got.text)} in it, which `;
  const trap = trapAt(hop, sought, log);
  const text = `On line ${line}, ${expression} ${value}is ${fateOf(hop)}.`;
  return together({ text, lines: [line], isCause: trap !== undefined }, trap);
}

/** Where the value was made. If the trail ends at a plain name: the ternary that chose it, or the last write to store it. */
export function originIn(trail: readonly Hop[]): Hop | undefined {
  const last = trail.at(-1);
  if (last?.node.type !== "Identifier") return last;
  const chooser = trail.find(({ choices }) => choices.some(({ at }) => at.condition === "ternary"));
  const stores = trail.filter(({ act }) => act.kind === "write" && act.owner);
  // A spread only carries along what was stored before.
  const store = stores.find(({ node, isExact }) => isExact || node.type !== "ObjectExpression");
  return chooser ?? store ?? stores[0] ?? last;
}

export function tellTrail(trail: readonly Hop[], sought: Sought, log: Log): Story | undefined {
  const origin = originIn(trail);
  if (!origin) return undefined;
  const later = trail
    .slice(0, trail.indexOf(origin))
    .filter(({ node }) => lineOf(node) !== lineOf(origin.node));
  const hop = later.findLast(({ act }) => act.kind !== "return") ?? later[0];
  const onward = hop && {
    text: `It is then ${fateOf(hop)} on line ${lineOf(hop.node)}.`,
    lines: [lineOf(hop.node)],
  };
  return together(tellOrigin(origin, sought, log), onward);
}

/** How a value that `node` uses was worked out, if the answer did that on another line. */
export function tellOperand(node: Node, moment: Act, log: Log): Story | undefined {
  // A count is made where the list is.
  const sources = sourcesIn(node, moment, log).map((source) => {
    const read = source.node;
    const isCount = read.type === "MemberExpression" && log.tree.textOf(read.property) === "length";
    return (isCount && sourceOf(read.object, moment, log)) || source;
  });
  const origins = sources.flatMap((source) => {
    // What a helper decides is told with the decision itself.
    if (moment.kind === "condition" && /^(true|false)$/.test(source.value.text)) return [];
    const isMadeHere = source.node.type === "Identifier" || source.act !== undefined;
    const { trail, sought } = trailOf(source.node, source.value.text, moment, log);
    const origin = trail.at(-1);
    if (!isMadeHere || !origin?.isExact || lineOf(origin.node) === lineOf(node)) return [];
    // To read a field is only to copy it, but to pick one item of a list is a choice.
    const isCopy =
      /^(Identifier|MemberExpression|VariableDeclarator)$/.test(origin.node.type) &&
      !/\[\d+\]/.test(log.tree.textOf(origin.node));
    if (isCopy || origin.act.kind === "call") return [];
    const choice = origin.choices.findLast(isChoice) ?? decisionsBehind(origin.act, log)[0];
    if (/Literal$/.test(origin.node.type) && choice?.at.condition === "??" && !isTrap(choice, log)) return [];
    const weight = choice ? 1 + Number(isTrap(choice, log)) : 0;
    return { weight, told: together(choice && tellDecision(choice, log), tellOrigin(origin, sought, log)) };
  });
  // Either side of a comparison may be the wrong one.
  if (node.type === "BinaryExpression" && origins.length === 2)
    return together(...origins.map(({ told }) => told));
  return origins.reverse().sort((a, b) => b.weight - a.weight)[0]?.told;
}

/** A variable that `node` reads has the length of one fixed item, in a list whose items differ in length. */
export function tellAssumedLength(node: Node, moment: Act, log: Log): Story | undefined {
  for (const { act, value } of sourcesIn(node, moment, log)) {
    const read = act?.kind === "write" && hopAt(act, { got: value, key: undefined }, log)?.node;
    if (!read || !/\[\d+\][!?]?\.length$/.test(log.tree.textOf(read)) || !("object" in read)) continue;
    const item = bare(read.object);
    if (!("object" in item)) continue;
    const items = [...(sourceOf(item.object, act, log)?.value.members?.values() ?? [])];
    if (!items.some(({ members, isCut }) => members && !isCut && String(members.size) !== value.text))
      continue;
    const text = `On line ${lineOf(read)}, ${code(act.target)} is taken from ${quoted(item, log)} alone, whose length is ${shown(value.text)}, and other items of ${quoted(item.object, log)} have another length.`;
    return { text, lines: [lineOf(read)] };
  }
  return undefined;
}

/** A field that `node` reads, and that an earlier call stored. */
export function tellStored(node: Node, moment: Act, log: Log): Story | undefined {
  for (const { act, value } of sourcesIn(node, moment, log)) {
    const storer = act && log.outerCallOf(act);
    if (act?.kind !== "write" || !act.owner || !storer || storer === log.outerCallOf(moment)) continue;
    const text = `${code(act.target)} is still the ${shown(value.text)} that line ${act.at.line} stored in an earlier call, ${callText(storer, log)}.`;
    return { text, lines: [act.at.line] };
  }
  return undefined;
}

/** A variable that `node` reads, and that was declared as one of the fields of `this`. */
export function tellFieldCopy(node: Node, moment: Act, log: Log): Story | undefined {
  for (const { act } of sourcesIn(node, moment, log)) {
    const declarator = act?.kind === "write" && act.call === moment.call ? log.nodeAt(act.at) : undefined;
    if (declarator?.type !== "VariableDeclarator" || declarator.id.type !== "Identifier") continue;
    const { id, init } = declarator;
    if (!init || !/^this(\.#?\w+)+$/.test(log.tree.textOf(init))) continue;
    const text = `${code(id.name)} is taken from ${quoted(init, log)} on line ${lineOf(init)}, as the object has it at that moment.`;
    return { text, lines: [lineOf(init)] };
  }
  return undefined;
}
