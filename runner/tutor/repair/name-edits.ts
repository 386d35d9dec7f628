// Edits that put one name or literal in the place of another.
import type { Identifier, MemberExpression, Node, OptionalMemberExpression } from "@babel/types";
import { isFunction, spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import { confusedWith } from "./confusable.ts";
import { type Edit, type EditMaker, reduceTo, replace } from "./edit.ts";
import { isMisspelling, type Vocabulary } from "./vocabulary.ts";

/** True where a name is read or assigned, and not declared or used as a key or a type. */
export function isVariable(node: Node, tree: Tree): node is Identifier {
  const parent = tree.parentOf(node);
  if (node.type !== "Identifier" || !parent) return false;
  if ("computed" in parent && !parent.computed && ("key" in parent ? parent.key : parent.property) === node)
    return false;
  if (isFunction(parent)) return parent.body === node;
  if (parent.type === "AssignmentPattern") return parent.right === node;
  if (parent.type === "ObjectProperty") return tree.parentOf(parent)?.type === "ObjectExpression";
  if ("id" in parent && parent.id === node) return false;
  return !/^(TS(?!As|Satisfies|NonNull)|Import|Export|RestElement|ArrayPattern|PrivateName|Catch|Label|Break|Continue|Meta)/.test(
    parent.type,
  );
}

/** The members that are read from the same object elsewhere, or for `this`, that its class declares. */
function membersOf(object: string, node: Node, tree: Tree): string[] {
  const owner = object === "this" && tree.ancestorsOf(node).find(({ type }) => type === "ClassBody");
  return tree.nodes.flatMap((other) => {
    if (owner && "key" in other && tree.parentOf(other) === owner) return tree.textOf(other.key);
    const isRead =
      other.type === "MemberExpression" && !other.computed && tree.textOf(other.object) === object;
    return isRead ? tree.textOf(other.property) : [];
  });
}

function* ofVariable(node: Identifier, tree: Tree, words: Vocabulary): Iterable<Edit> {
  const parent = tree.parentOf(node);
  const key = parent?.type === "ObjectProperty" && parent.shorthand ? `${node.name}: ` : "";
  const scope = words.valuesAt(node);
  const own = scope.get(node.name);
  const isCalled = parent && "callee" in parent && parent.callee === node;
  for (const other of confusedWith(node.name)) yield replace(node, key + other, 2);
  for (const [name, depth] of scope) {
    if (name === node.name) continue;
    const isAlike = own !== undefined && (own === 3) === (depth === 3);
    if (isMisspelling(name, node.name) || (words.isUnused(name) && depth < 3))
      yield replace(node, key + name, 1.5);
    else if (isAlike)
      yield replace(node, key + name, 2.5 + Math.abs(depth - own) * 0.7 + (own === 3 ? 1 : 0));
  }
  if (own === 3 || isCalled) return;
  for (const member of new Set(membersOf("this", node, tree))) {
    if (member.replace(/^[#_]/, "") === node.name) yield replace(node, `${key}this.${member}`, 2);
  }
  if (own === undefined || key) return;
  for (const member of new Set([...membersOf(node.name, node, tree), "length"])) {
    if (parent?.type !== "MemberExpression" || parent.object !== node)
      yield replace(node, `${node.name}.${member}`, 5);
  }
}

function* ofMember(
  node: MemberExpression | OptionalMemberExpression,
  tree: Tree,
  words: Vocabulary,
): Iterable<Edit> {
  const [object, name] = [tree.textOf(node.object), tree.textOf(node.property)];
  yield reduceTo(node, object, 5);
  if (node.computed) {
    if (node.property.type === "Identifier") yield replace(node, `${object}.${name}`, 5);
    return;
  }
  const scope = words.valuesAt(node);
  for (const other of confusedWith(name)) yield replace(node.property, other, 1.5);
  if (/^([A-Z][a-z]+|JSON|fc)$/.test(object) && (scope.get(object) === undefined || object === "fc")) return;
  const near = membersOf(object, node, tree);
  for (const member of words.members) {
    const cost = isMisspelling(member, name) ? 2 : near.includes(member) && 3;
    if (cost && member !== name && (object === "this" || !member.startsWith("#")))
      yield replace(node.property, member, cost);
  }
  if (scope.has(name)) yield replace(node, `${object}[${name}]`, 2);
  for (const [variable, depth] of scope) {
    if (depth < 3 && (variable === name.replace(/^[#_]/, "") || words.isUnused(variable)))
      yield replace(node, variable, 2);
  }
}

function* ofNumber(node: Node, value: number, suffix: string, words: Vocabulary): Iterable<Edit> {
  for (const other of [value + 1, value - 1])
    yield replace(node, other < 0 ? `(${other}${suffix})` : other + suffix, 1.5);
  for (const other of [0, 1, value * 10, Math.floor(value / 10), value + 2])
    yield replace(node, other + suffix, 4);
  yield replace(node, suffix ? String(value) : `${value}n`, 5);
  for (const name of words.valuesAt(node).keys()) if (words.isUnused(name)) yield replace(node, name, 3);
}

/**
 * A word may be a misspelling of one that a failing check wanted. Any other word of a sentence is left alone: a check
 * that looks for a value in a message is content to find it anywhere.
 */
function* ofWords(node: Node, tree: Tree, words: Vocabulary): Iterable<Edit> {
  for (const { 0: word, index } of tree.textOf(node).matchAll(/[\w-]+/g)) {
    const start = spanOf(node).start + index;
    const isWhole = node.type === "StringLiteral" && node.value === word;
    const isUnwanted = isWhole && words.heard.includes(word) && !words.wanted.includes(word);
    for (const wanted of words.wanted) {
      const cost = isMisspelling(word, wanted) ? 1 : isUnwanted && 2;
      if (cost && wanted !== word) yield replace({ start, end: start + word.length }, wanted, cost);
    }
  }
}

function* ofPattern(node: Node, pattern: string, flags: string): Iterable<Edit> {
  const variants = [`^${pattern}`, `${pattern}$`, `^${pattern}$`];
  for (const { 0: sign, index } of pattern.matchAll(/\\.|\[.*?\]|./g)) {
    const others = /^[*+?^$]$/.test(sign)
      ? ["", "*", "+", "?"]
      : [`${sign}+`, `${sign}*`, `${sign}?`, `\\${sign}`];
    if (/^\\[a-z]$/i.test(sign)) others.push("\\d", "\\w", "\\s", "\\S");
    if (sign.startsWith("[")) others.push("\\d");
    variants.push(
      ...others.map((other) => pattern.slice(0, index) + other + pattern.slice(index + sign.length)),
    );
  }
  for (const variant of variants) yield replace(node, `/${variant}/${flags}`, 2);
  for (const flag of "giu")
    yield replace(node, `/${pattern}/${flags.includes(flag) ? flags.replace(flag, "") : flags + flag}`, 2);
}

export const nameEdits: EditMaker = function* (node, tree, words) {
  if (tree.parentOf(node)?.type === "ImportDeclaration") return;
  switch (node.type) {
    case "Identifier":
      if (isVariable(node, tree)) yield* ofVariable(node, tree, words);
      return;
    case "ThisExpression":
      for (const [name, depth] of words.valuesAt(node)) if (depth < 3) yield replace(node, name, 4);
      return;
    case "MemberExpression":
    case "OptionalMemberExpression":
      return yield* ofMember(node, tree, words);
    case "ObjectProperty": {
      const key = tree.textOf(node.key);
      if (node.computed || node.key.type !== "Identifier") return;
      const value = node.shorthand ? `: ${key}` : "";
      for (const other of confusedWith(key)) yield replace(node.key, other + value, 2);
      for (const name of new Set([...words.members, ...words.wanted])) {
        if (isMisspelling(name, key)) yield replace(node.key, name + value, 2);
      }
      if (words.valuesAt(node).has(key)) yield replace(node.key, `[${key}]${value}`, 1);
      return;
    }
    case "NumericLiteral":
      return yield* ofNumber(node, node.value, "", words);
    case "BigIntLiteral":
      return yield* ofNumber(node, Number(node.value), "n", words);
    case "BooleanLiteral":
      return yield replace(node, String(!node.value), 1.5);
    case "NullLiteral":
      return yield replace(node, "undefined", 2);
    case "RegExpLiteral":
      return yield* ofPattern(node, node.pattern, node.flags);
    case "TemplateElement":
      return yield* ofWords(node, tree, words);
    case "StringLiteral":
      if (node.value.includes("${")) yield replace(node, `\`${node.value}\``, 1);
      if (words.valuesAt(node).has(node.value)) yield replace(node, node.value, 2);
      if (node.value === "undefined" || node.value === "null") yield replace(node, node.value, 3);
      yield* ofWords(node, tree, words);
      if (node.value.length > 20) return;
      for (const other of words.strings) {
        const text = other.slice(1, -1);
        const cost = isMisspelling(text, node.value) ? 2 : words.wanted.includes(text) && 3;
        if (cost) yield replace(node, other, cost);
      }
  }
};
