// An answer as the set of its syntax tree's subtrees. Each is hashed without what a copier changes: their own names,
// strings, comments and layout, and the order of statements, members and fields.
import type { Node } from "@babel/types";
import type { Exercise } from "../../catalog/schemas.ts";
import { childrenOf, type Span, spanOf } from "../../syntax/nodes.ts";
import { parseAnswer } from "../../syntax/parse-answer.ts";

export interface Fragment extends Span {
  readonly hash: number;
  /** It holds a list of statements or members, some of which may be the starter's. */
  readonly isCompound: boolean;
}

/** Anything smaller, like `a + b`, is in every program. */
const FEWEST_NODES = 4;
const LISTS = new Set(["Program", "BlockStatement", "ClassBody", "TSInterfaceBody", "SwitchStatement"]);
const UNORDERED = new Set([
  ...LISTS,
  "ObjectExpression",
  "ObjectPattern",
  "TSTypeLiteral",
  "TSUnionType",
  "VariableDeclaration",
]);
const SKIPPED = new Set([
  "ImportDeclaration",
  "EmptyStatement",
  "TemplateElement",
  "CommentLine",
  "CommentBlock",
]);
const BUILT_INS = [
  Array,
  Date,
  Error,
  Function,
  JSON,
  Map,
  Math,
  Number,
  Object,
  Promise,
  Reflect,
  RegExp,
  Set,
  String,
  Symbol,
];
const BUILT_IN_MEMBERS = BUILT_INS.flatMap((owner) => [
  owner,
  "prototype" in owner ? owner.prototype : {},
]).flatMap(Object.getOwnPropertyNames);
const GLOBALS = new Set([
  "undefined",
  ...Object.getOwnPropertyNames(globalThis).filter((name) => /^[A-Z]/.test(name)),
]);

function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return Math.imul(product ^ (product >>> 15), 0x85ebca6b) ^ (product >>> 13);
}

const labelHashes = new Map<string, number>();

/** There are few labels and very many nodes. */
function hashOf(label: string): number {
  const known = labelHashes.get(label);
  if (known !== undefined) return known;
  const hash = [...label].reduce((sum, character) => mix(sum, character.charCodeAt(0)), label.length) >>> 2;
  labelHashes.set(label, hash);
  return hash;
}

/** The child that stands for a node which is only punctuation, such as the braces round one statement. */
function sole(node: Node): Node | undefined {
  if (node.type === "BlockStatement" && node.body.length === 1) return node.body[0];
  if (node.type === "TSParenthesizedType") return node.typeAnnotation;
  return node.type === "PrivateName" ? node.id : undefined;
}

/** `a < b` and `b > a` are taken for one. */
function isComparison(node: Node): boolean {
  return node.type === "BinaryExpression" && /^([=!]==?|[<>]=?)$/.test(node.operator);
}

/** Half of all nodes are bare names, and looking for their children would be most of the work. */
function isLeaf(node: Node): boolean {
  return node.type === "Identifier" && !node.typeAnnotation;
}

function memberNameOf(node: Node): Node | undefined {
  const parts: { computed?: boolean | null; property?: Node; key?: Node; type: string } = node;
  return parts.computed ? undefined : (parts.property ?? parts.key);
}

export type HandedOut = Pick<Exercise, "starter" | "given" | "examples"> & { earlierStarters?: string[] };

export class Fragmenter {
  /** The names of members that the exercise or the language has chosen, and that a copier cannot change. */
  readonly #fixedMembers: ReadonlySet<string>;
  readonly #handedOut: ReadonlySet<number> = new Set();

  constructor({ starter, given = "", examples, earlierStarters = [] }: HandedOut) {
    const members = `${starter} ${given} ${examples}`.match(/(?<=\.)[\w$]+|[\w$]+(?=\??[:(])/g) ?? [];
    this.#fixedMembers = new Set([...BUILT_IN_MEMBERS, ...members]);
    const handedOut = [starter, given, ...earlierStarters].flatMap((text) => this.fragmentsOf(text));
    this.#handedOut = new Set(handedOut.map(({ hash }) => hash));
  }

  /** Without those that were handed out. None for an answer that cannot be parsed. */
  fragmentsOf(text: string): Fragment[] {
    const fragments: Fragment[] = [];
    let [nodes, lists] = [0, 0];
    const visit = (node: Node, isMember: boolean): number => {
      const inner = sole(node);
      if (inner) return visit(inner, false);
      const [nodesBefore, listsBefore] = [nodes++, lists];
      const member = memberNameOf(node);
      const isUnordered = UNORDERED.has(node.type) || isComparison(node);
      let parts = 0;
      for (const child of isLeaf(node) ? [] : childrenOf(node)) {
        if (SKIPPED.has(child.type)) continue;
        const part = visit(child, child === member);
        parts = isUnordered ? (parts + part) | 0 : mix(parts, part);
      }
      if (LISTS.has(node.type)) lists++;
      // Thirty bits are an integer that the engine stores without an object.
      const hash = mix(hashOf(this.#labelOf(node, isMember)), parts) >>> 2;
      if (nodes - nodesBefore >= FEWEST_NODES && !this.#handedOut.has(hash)) {
        const { start, end } = spanOf(node);
        fragments.push({ hash, start, end, isCompound: lists > listsBefore });
      }
      return hash;
    };
    const file = parseAnswer(text);
    try {
      if (file) visit(file.program, false);
      return fragments;
    } catch (error) {
      if (error instanceof RangeError) return [];
      throw error;
    }
  }

  #labelOf(node: Node, isMember: boolean): string {
    switch (node.type) {
      case "Identifier":
        return (isMember ? this.#fixedMembers : GLOBALS).has(node.name) ? node.name : "";
      case "NumericLiteral":
      case "BooleanLiteral":
        return String(node.value);
      case "TemplateLiteral":
        return "StringLiteral";
      case "ClassPrivateProperty":
      case "ClassPrivateMethod":
        return node.type.replace("Private", "");
      default:
        return "operator" in node ? `${node.type}${node.operator.replace(">", "<")}` : node.type;
    }
  }
}
