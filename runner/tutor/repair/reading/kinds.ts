// What sort of value an expression holds, as far as the answer's own text tells.
import type { Node } from "@babel/types";
import { boundNames, isFunction } from "../../../syntax/nodes.ts";
import type { Tree } from "../../../syntax/tree.ts";
import { bare, declarationOf, methodCall } from "./code.ts";

export type Kind = "array" | "map" | "set" | "string" | "number" | "boolean" | "object";

export const CONTAINER = /^(array|object|map|set)$/;

const BY_TYPE: readonly [RegExp, Kind][] = [
  [/^(Readonly)?Map\b/, "map"],
  [/^(Readonly)?Set\b/, "set"],
  [/^(\w*Array\b|(readonly )?\[)|^[^|]*\[\]$/, "array"],
  [/^string$/i, "string"],
  [/^number$/i, "number"],
  [/^boolean$| is /i, "boolean"],
  [/^(\{|Record\b|Date$|object$)/, "object"],
];
const BY_METHOD: readonly [RegExp, Kind][] = [
  [/^(map|filter|flat|flatMap|split|fill|sort|toSorted|reverse|toReversed|splice|from)$/, "array"],
  [/^(join|trim|toString|toLowerCase|toUpperCase|replace|replaceAll|repeat|stringify)$/, "string"],
  [/^(some|every|includes|has|hasOwn|test|is|is[A-Z]\w*|startsWith|endsWith)$/, "boolean"],
];
const MOST_DEPTH = 6;

function kindIn(table: readonly [RegExp, Kind][], text: string): Kind | undefined {
  return table.find(([pattern]) => pattern.test(text))?.[1];
}

function ofType(annotation: Node | null | undefined, tree: Tree): Kind | undefined {
  if (!annotation) return undefined;
  return kindIn(BY_TYPE, tree.textOf(annotation).replace(/^:\s*|\s*\|\s*(undefined|null)\b/g, ""));
}

function ofDeclaration(node: Node | undefined, tree: Tree, depth: number): Kind | undefined {
  if (node?.type === "TSParameterProperty") return ofDeclaration(node.parameter, tree, depth);
  if (node?.type === "Identifier" || node?.type === "RestElement") return ofType(node.typeAnnotation, tree);
  if (node?.type === "ClassProperty" || node?.type === "ClassPrivateProperty")
    return ofType(node.typeAnnotation, tree) ?? kindOf(node.value, tree, depth);
  if (node?.type === "AssignmentPattern" && node.left.type === "Identifier")
    return ofDeclaration(node.left, tree, depth) ?? kindOf(node.right, tree, depth);
  if (node?.type === "VariableDeclarator" && node.id.type === "Identifier")
    return ofDeclaration(node.id, tree, depth) ?? kindOf(node.init, tree, depth);
  return undefined;
}

function ofCall(node: Node, callee: Node, tree: Tree, depth: number): Kind | undefined {
  const call = methodCall(node);
  if (/^Object\.(keys|values|entries)$/.test(tree.textOf(callee))) return "array";
  if (call && /^(slice|concat)$/.test(call.name)) return kindOf(call.object, tree, depth);
  if (callee.type !== "Identifier") return call && kindIn(BY_METHOD, call.name);
  const declared = declarationOf(callee.name, node, tree);
  const called = declared?.type === "VariableDeclarator" ? declared.init : declared;
  if (!called || !isFunction(called))
    return /^(is|has)[A-Z]/.test(callee.name) ? "boolean" : kindIn(BY_TYPE, callee.name);
  return ofType(called.returnType, tree) ?? kindOf(called.body, tree, depth);
}

/** Undefined where the text does not tell. */
export function kindOf(wrapped: Node | null | undefined, tree: Tree, outerDepth = 0): Kind | undefined {
  if (!wrapped || outerDepth > MOST_DEPTH) return undefined;
  const [node, depth] = [bare(wrapped), outerDepth + 1];
  switch (node.type) {
    case "ArrayExpression":
      return "array";
    case "ObjectExpression":
      return "object";
    case "StringLiteral":
    case "TemplateLiteral":
      return "string";
    case "NumericLiteral":
      return "number";
    case "BooleanLiteral":
      return "boolean";
    case "BinaryExpression":
    case "UnaryExpression":
      return /^([<>!=]|in)/.test(node.operator) && !/^(<<|>>)/.test(node.operator) ? "boolean" : undefined;
    case "LogicalExpression": {
      const kind = kindOf(node.left, tree, depth);
      return kind === "boolean" && kindOf(node.right, tree, depth) === kind ? kind : undefined;
    }
    case "NewExpression":
      return kindIn(BY_TYPE.slice(0, 3), tree.textOf(node.callee)) ?? "object";
    case "CallExpression":
      return ofCall(node, node.callee, tree, depth);
    case "Identifier":
      if (/^(NaN|Infinity)$/.test(node.name)) return "number";
      return ofDeclaration(declarationOf(node.name, node, tree), tree, depth);
    case "MemberExpression": {
      const name = node.computed ? "" : tree.textOf(node.property);
      if (/^(length|size)$/.test(name)) return "number";
      const field = tree.nodes.find((one) =>
        one.type === "TSParameterProperty"
          ? boundNames(one).includes(name)
          : /^Class(Private)?Property$/.test(one.type) && "key" in one && tree.textOf(one.key) === name,
      );
      return ofDeclaration(field, tree, depth);
    }
    default:
      return undefined;
  }
}
