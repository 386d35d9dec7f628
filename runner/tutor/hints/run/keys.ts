// Keys that do not work as they seem to: an array or an object in a Map, and an object or `__proto__` in a plain object.

import type { Node } from "@babel/types";
import { lineOf } from "../../../syntax/nodes.ts";
import { type Act, bare, isAt, isIn, type Log } from "../../evidence/run/log.ts";
import { hopAt } from "../../evidence/run/origin.ts";
import { mayEqual, type Printed, readPrinted } from "../../evidence/run/printed.ts";
import { sourceOf } from "../../evidence/run/sources.ts";
import type { Run } from "../../evidence/run/watch.ts";
import { code } from "../wording.ts";
import { quoted, type Story, shown } from "./words.ts";

interface Use {
  readonly act: Act;
  readonly node: Node;
  readonly key: Printed;
}

function textOfLiteral(node: Node, moment: Act, log: Log): string {
  const textOf = (part: Node | null): string => {
    if (part?.type === "ObjectProperty") return `${log.tree.textOf(part.key)}: ${textOf(part.value)}`;
    if (part?.type === "StringLiteral" || part?.type === "NumericLiteral") return JSON.stringify(part.value);
    return (part && sourceOf(part, moment, log)?.value.text) ?? "…";
  };
  if (node.type === "ArrayExpression") return `[${node.elements.map(textOf).join(", ")}]`;
  return node.type === "ObjectExpression" ? `{ ${node.properties.map(textOf).join(", ")} }` : "…";
}

/** The value of `node`, if that is an array or an object so new that no collection can have it yet. */
function freshKey(node: Node, moment: Act, log: Log): Printed | undefined {
  const isLiteral = ({ type }: Node): boolean => /^(Array|Object)Expression$/.test(type);
  if (isLiteral(node)) return readPrinted(textOfLiteral(node, moment, log));
  const { act, value } = sourceOf(node, moment, log) ?? {};
  const maker = act && value && hopAt(act, { got: value, key: undefined }, log)?.node;
  if (!act || !maker) return undefined;
  const mayBeStored = log.acts.some(
    (one) => one.kind === "write" && one.owner && one.serial > act.serial && one.serial < moment.serial,
  );
  if (mayBeStored) return undefined;
  return isLiteral(maker) || (maker.type === "CallExpression" && freshKey(maker, act, log))
    ? value
    : undefined;
}

/** Each time that a method of one of these `names`, and not one of the answer's own, was given a new key. */
function usesOf(names: RegExp, log: Log): Use[] {
  const { tree } = log;
  return tree.nodes.flatMap((node) => {
    if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return [];
    const [argument] = node.arguments;
    if (!argument || !names.test(tree.textOf(node.callee.property))) return [];
    if (log.calls.some(({ from }) => from && isAt(from, node))) return [];
    return log.acts.flatMap((act) => {
      const isHere = act.kind !== "call" && isIn(node, act.at);
      const key = isHere && freshKey(bare(argument), act, log);
      return key && !key.text.includes("…") ? { act, node, key } : [];
    });
  });
}

/** A key is looked for that equals one that was stored before, and is another object. */
export function tellEqualKey({ log }: Run): Story | undefined {
  const stores = usesOf(/^(set|add)$/, log).filter(
    ({ act }) => act.kind === "write" && /^(Weak)?(Map|Set)\b/.test(act.owner?.text ?? ""),
  );
  for (const { act, node, key } of stores.length > 0 ? usesOf(/^(get|has|delete)$/, log) : []) {
    const store = stores.find((one) => one.act.serial < act.serial && mayEqual(one.key, key));
    if (!store) continue;
    const noun = key.isList ? "array" : "object";
    return {
      text: `Line ${lineOf(store.node)} stores an entry under the key ${shown(store.key.text)}. On line ${lineOf(node)}, ${quoted(node, log)} asks for a new ${noun} with the same contents, and cannot find it. A \`Map\` or a \`Set\` tells ${noun}s apart by identity, and not by what is in them.`,
      lines: [...new Set([lineOf(node), lineOf(store.node)])],
      isCause: true,
    };
  }
  return undefined;
}

export function tellPrototypeKey({ log }: Run): Story | undefined {
  const write = log.acts.find((act) => {
    if (act.kind !== "write" || act.how !== "assign" || act.key !== "__proto__") return false;
    const { members, isCut } = readPrinted(act.owner?.text ?? "");
    return act.target.endsWith("]") && !isCut && members?.has("__proto__") === false;
  });
  if (!write) return undefined;
  return {
    text: `On line ${write.at.line}, ${code(write.at.code)} assigns to the key \`__proto__\`, and the object has no such field afterwards. Unless an object has that field already, assigning to it runs an inherited setter, which is there to change the prototype.`,
    lines: [write.at.line],
    isCause: true,
  };
}

const OBJECT_AS_TEXT = "[object Object]";

/** An entry is stored under the text of an object, which the check did not give and a right answer does not use. */
export function tellObjectKey({ log, right, problem }: Run): Story | undefined {
  const isStore = (act: Act): boolean =>
    act.kind === "write" && act.how === "assign" && act.key === OBJECT_AS_TEXT;
  const write = log.acts.find(isStore);
  const given = log.outerCalls.flatMap(({ args }) => args.map(({ value }) => value.text));
  const isMeant = [...given, problem.expected].some((text) => text?.includes(OBJECT_AS_TEXT));
  if (!write || isMeant || right?.acts.some(isStore)) return undefined;
  return {
    text: `On line ${write.at.line}, ${code(write.at.code)} stores its entry under the key ${code(OBJECT_AS_TEXT)}. An ordinary object turns into that same text whatever is in it, so as keys of a plain object they all count as one.`,
    lines: [write.at.line],
    isCause: true,
  };
}
