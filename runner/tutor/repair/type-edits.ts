// Edits that change only types, and not what the code does when it runs.
import type { Node } from "@babel/types";
import { isFunction, spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import { confusedWith } from "./confusable.ts";
import {
  type Edit,
  type EditMaker,
  insert,
  operand,
  reduceTo,
  removalsFrom,
  replace,
  swap,
  swapsIn,
} from "./edit.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** Takes `word` from the head of a member, or else puts it before the member's key. */
function toggle(word: string, member: Node, key: Node, tree: Tree, cost: number): Edit {
  const { start } = spanOf(member);
  const at = tree.text.slice(start, spanOf(key).start).indexOf(`${word} `);
  if (at >= 0) return replace({ start: start + at, end: start + at + word.length + 1 }, "", cost + 1);
  return insert(word === "readonly" ? spanOf(key).start : start, `${word} `, cost);
}

function toggleOptional(afterName: number, tree: Tree, cost: number): Edit {
  return tree.text[afterName] === "?"
    ? replace({ start: afterName, end: afterName + 1 }, "", cost)
    : insert(afterName, "?", cost);
}

function* ofNamedType(node: Node, name: Node, tree: Tree, words: Vocabulary): Iterable<Edit> {
  const [text, own] = [tree.textOf(node), tree.textOf(name)];
  const scope = words.typesAt(node);
  const isParameter = (scope.get(own) ?? 3) < 3;
  for (const other of confusedWith(own))
    yield replace(name, other, /^[a-z]/.test(own) ? (words.wanted.includes(other) ? 2 : 4) : 2);
  for (const [other, depth] of scope) {
    const cost = words.isUnused(other) ? 1.5 : depth < 3 ? (isParameter ? 2 : 4) : isParameter ? 7 : 5;
    if (other !== own) yield replace(depth < 3 ? node : name, other, cost);
    if (depth < 3 && !isParameter && scope.has(own) && text === own)
      yield replace(node, `${text}<${other}>`, 2);
  }
  if (isParameter)
    for (const wrapped of [`NoInfer<${text}>`, `keyof ${text}`, `${text}[number]`])
      yield replace(node, wrapped, 6);
  for (const wrapped of [`${text}[]`, `${text} | undefined`, `Readonly<${text}>`])
    yield replace(node, wrapped, 6.5);
  if (scope.has(own) && !isParameter) yield replace(node, "this", 6);
}

export const typeEdits: EditMaker = function* (node, tree, words) {
  const { start, end } = spanOf(node);
  const parent = tree.parentOf(node);
  if (/^TS\w+Keyword$/.test(node.type)) return yield* ofNamedType(node, node, tree, words);
  if (isFunction(node) && node.returnType) yield reduceTo(node.returnType, "", 6);
  if ("accessibility" in node || /^Class(Property|Method)$/.test(node.type)) {
    const key = "key" in node ? node.key : node.type === "TSParameterProperty" && node.parameter;
    for (const word of key ? ["private", "protected"] : []) if (key) yield toggle(word, node, key, tree, 4);
  }
  switch (node.type) {
    case "TSTypeReference":
      return yield* ofNamedType(node, node.typeName, tree, words);
    case "TSArrayType":
    case "TSTupleType":
      if (parent?.type !== "TSTypeOperator")
        yield replace(
          node,
          parent?.type === "TSArrayType"
            ? `(readonly ${tree.textOf(node)})`
            : `readonly ${tree.textOf(node)}`,
          2,
        );
      if (node.type === "TSArrayType") return yield replace(node, tree.textOf(node.elementType), 5);
      yield* swapsIn(node.elementTypes, tree, 1.5);
      for (const item of node.elementTypes) yield insert(spanOf(item).start, "...", 3);
      return yield* removalsFrom(node.elementTypes, 5);
    case "TSTypeOperator":
    case "TSRestType":
      return yield replace(node, tree.textOf(node.typeAnnotation), 3);
    case "TSUnionType":
    case "TSIntersectionType":
      yield replace(
        node,
        node.types.map((one) => tree.textOf(one)).join(node.type === "TSUnionType" ? " & " : " | "),
        2,
      );
      return yield* removalsFrom(node.types, 4);
    case "TSConditionalType":
      yield swap(node.trueType, node.falseType, tree, 1.5);
      yield swap(node.checkType, node.extendsType, tree, 2);
      return yield replace(
        { start, end: spanOf(node.extendsType).end },
        `[${tree.textOf(node.checkType)}] extends [${tree.textOf(node.extendsType)}]`,
        4,
      );
    case "TSIndexedAccessType":
      return yield reduceTo(node, operand(node.objectType, tree), 4);
    case "TSTypeParameterInstantiation":
      return yield* swapsIn(node.params, tree, 1.5);
    case "TSTypeParameter":
      if (parent?.type !== "TSTypeParameterDeclaration") return;
      yield node.const
        ? replace({ start, end: start + "const ".length }, "", 4)
        : insert(start, "const ", 2.5);
      for (const name of node.default ? [] : [...words.typesAt(node).keys(), "never", "unknown"])
        yield insert(end, ` = ${name}`, 7);
      return;
    case "TSMappedType": {
      const [head = "", modifier = ""] = /^[\s\S]*?\](-?\??)(?=\s*:)/.exec(tree.textOf(node)) ?? [];
      const place = { start: start + head.length - modifier.length, end: start + head.length };
      for (const other of head ? ["", "?", "-?"] : []) yield replace(place, other, 2);
      for (const other of ["readonly", "-readonly"]) yield insert(start + 1, ` ${other}`, 3);
      return;
    }
    case "TSPropertySignature":
    case "ClassProperty":
    case "ClassPrivateProperty":
      yield toggle("readonly", node, node.key, tree, 2.5);
      return yield toggleOptional(spanOf(node.key).end, tree, 3);
    case "TSParameterProperty":
      return yield toggle("readonly", node, node.parameter, tree, 2.5);
    case "Identifier":
      if (!node.typeAnnotation) return;
      if (parent?.type === "VariableDeclarator") return yield reduceTo(node.typeAnnotation, "", 4);
      return yield toggleOptional(start + node.name.length, tree, 5);
    case "TSDeclareFunction":
    case "TSDeclareMethod": {
      const own = parent?.type === "ExportNamedDeclaration" ? parent : node;
      const next = tree.nodes.find(
        (other) => tree.parentOf(other) === tree.parentOf(own) && spanOf(other).start >= end,
      );
      if (next) yield swap(own, next, tree, 3);
      return;
    }
    case "TSLiteralType":
      if (node.literal.type === "StringLiteral")
        for (const other of words.strings) yield replace(node, other, 5);
      if (node.literal.type === "BooleanLiteral") yield replace(node, String(!node.literal.value), 2);
      if (node.literal.type === "NumericLiteral")
        for (const change of [1, -1]) yield replace(node, String(node.literal.value + change), 2);
      return;
    case "VariableDeclarator":
      if (node.init && /^(Array|Object)Expression$/.test(node.init.type)) yield insert(end, " as const", 3);
      return;
    case "ImportDeclaration":
      for (const { index } of tree.textOf(node).matchAll(/\btype /g))
        yield replace(
          { start: start + index, end: start + index + "type ".length },
          "",
          words.heard.includes("import type") ? -2 : 7,
        );
      return;
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "VariableDeclaration":
    case "TSTypeAliasDeclaration":
    case "TSInterfaceDeclaration":
      if (parent?.type === "Program" && words.heard.includes("must export"))
        yield insert(start, "export ", 1);
  }
};
