// Code that is written out several times, where it could be written once.
import type { Node } from "@babel/types";
import { descendants, spanOf } from "../../../syntax/nodes.ts";
import { tokensOf } from "../../../syntax/tokens.ts";
import type { Tree } from "../../../syntax/tree.ts";
import type { Finding } from "./finding.ts";

const BLOCKS = /^(BlockStatement|IfStatement|For\w*Statement|WhileStatement|SwitchStatement|TryStatement)$/;
/** In nodes. A short block has to stand three times, and a long one only twice. */
const [SHORT, LONG] = [14, 34];
const FEWEST_CASES = 3;
/** Numbers that name cases, and count nothing. */
const TAG = /(type|kind|tag|code|mode|state|status)$/i;

function groupsOf<Key>(nodes: readonly Node[], keyOf: (node: Node) => Key): Node[][] {
  const groups = new Map<Key, Node[]>();
  for (const node of nodes) {
    const key = keyOf(node);
    groups.get(key)?.push(node) ?? groups.set(key, [node]);
  }
  return [...groups.values()].filter(({ length }) => length > 1);
}

/** Equal for copies that differ only in their variables' names and their messages. */
function shapeOf(node: Node, tree: Tree): string {
  const variables = new Set(descendants(node).flatMap((one) => (one.type === "Identifier" ? one.name : [])));
  const numbers = new Map<string, number>();
  return tokensOf(tree.textOf(node))
    .map(({ text }, index, all) => {
      if (/^["'`}].* /.test(text)) return "message";
      const isVariable = variables.has(text) && all[index - 1]?.text !== "." && all[index + 1]?.text !== "(";
      if (!isVariable || /^[A-Z]/.test(text)) return text;
      numbers.set(text, numbers.get(text) ?? numbers.size);
      return `v${numbers.get(text)}`;
    })
    .join(" ");
}

function repeated(tree: Tree): Finding {
  const sizes = new Map<Node | undefined, number>();
  const sizeOf = (node: Node | undefined): number => sizes.get(node) ?? 1;
  for (const node of tree.nodes.toReversed()) {
    const parent = tree.parentOf(node);
    sizes.set(parent, sizeOf(parent) + sizeOf(node));
  }
  const isEnough = (copies: Node[]): boolean => copies.length > 2 || sizeOf(copies[0]) >= LONG;
  const blocks = tree.nodes.filter((node) => sizeOf(node) >= SHORT && BLOCKS.test(node.type));
  const [at = []] = groupsOf(blocks, sizeOf)
    .filter(isEnough)
    .flatMap((alike) => groupsOf(alike, (node) => shapeOf(node, tree)))
    .filter(isEnough);
  const times = at.length === 2 ? "twice" : `${at.length} times`;
  const text = `The same code is written ${times}. A change must be made in every copy, and the one that is missed becomes a bug. Write it once.`;
  return { kind: "repeated", text, at };
}

/** What a test compares with which number, as in `xs.length === 2`, `case 2:` and `N extends 2`. */
function comparisonIn(node: Node, tree: Tree): [subject: Node, value: Node] | undefined {
  if (node.type === "BinaryExpression" && /^===?$/.test(node.operator)) return [node.left, node.right];
  if (node.type === "TSConditionalType" && node.extendsType.type === "TSLiteralType")
    return [node.checkType, node.extendsType.literal];
  const above = node.type === "SwitchCase" ? tree.parentOf(node) : undefined;
  return node.type === "SwitchCase" && node.test && above?.type === "SwitchStatement"
    ? [above.discriminant, node.test]
    : undefined;
}

function enumerated(tree: Tree): Finding {
  const numberIn = (node: Node): number => {
    const value = comparisonIn(node, tree)?.[1];
    return value?.type === "NumericLiteral" ? value.value : 0;
  };
  const subjectOf = (node: Node): string => {
    const declaration = tree.ancestorsOf(node).at(-2) ?? node;
    return `${spanOf(declaration).start} ${tree.textOf(comparisonIn(node, tree)?.[0] ?? node)}`;
  };
  const tests = tree.nodes.filter((node) => numberIn(node) > 0 && !TAG.test(subjectOf(node)));
  const at = groupsOf(tests, subjectOf).find((cases) => {
    const numbers = new Set(cases.map(numberIn));
    const first = Math.min(...numbers);
    return first <= 2 && Array.from({ length: FEWEST_CASES }).every((_, index) => numbers.has(first + index));
  });
  const text =
    "The cases are written out one number at a time. Each new size needs another branch, and a change to the rule must be made in all of them. One loop or recursion says the rule once.";
  return { kind: "enumerated", text, at: at ?? [] };
}

export function repetition(tree: Tree): Finding[] {
  return [enumerated(tree), repeated(tree)];
}
