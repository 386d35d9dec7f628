// The named parts of an answer: what a learner would call "my `remove`".
import type { Node } from "@babel/types";
import { range } from "../../base/range.ts";
import { boundNames, identifiersIn, isFunction, type Span, spanOf } from "../../syntax/nodes.ts";
import { parseAnswer } from "../../syntax/parse-answer.ts";
import { declarationIn } from "../../syntax/scopes.ts";
import { Tree } from "../../syntax/tree.ts";

export interface Part extends Span {
  readonly name: string;
  /** The part that it lies in, for a member of a class or of an object that a function returns. */
  readonly owner: string | undefined;
  /** Several for a function with overloads, or a getter with its setter. */
  readonly nodes: readonly Node[];
  readonly lines: readonly number[];
}

/** Undefined when the text cannot be parsed. */
export function treeOf(text: string): Tree | undefined {
  const file = parseAnswer(text);
  return file && new Tree(text, file);
}

function keyOf(member: Node): string | undefined {
  if (!("key" in member)) return undefined;
  if (member.key.type === "PrivateName") return `#${member.key.id.name}`;
  return member.key.type === "Identifier" ? member.key.name : undefined;
}

function membersOf(statement: Node): readonly Node[] {
  const declaration = declarationIn(statement);
  if (declaration.type === "ClassDeclaration") return declaration.body.body;
  let value: Node | null | undefined =
    declaration.type === "VariableDeclaration" ? declaration.declarations[0]?.init : declaration;
  if (value && isFunction(value)) value = value.body;
  if (value?.type === "BlockStatement")
    value = value.body.find((last) => last.type === "ReturnStatement")?.argument;
  return value?.type === "ObjectExpression" ? value.properties : [];
}

function gather(nodes: readonly Node[], nameOf: (node: Node) => string | undefined, owner?: string): Part[] {
  const runs: { name: string; nodes: Node[] }[] = [];
  for (const [index, node] of nodes.entries()) {
    const [name, last] = [nameOf(node), runs.at(-1)];
    if (name === undefined) continue;
    if (last?.name === name && last.nodes.at(-1) === nodes[index - 1]) last.nodes.push(node);
    else runs.push({ name, nodes: [node] });
  }
  return runs.map(({ name, nodes }) => {
    const [first = {}, last = {}]: Partial<Node>[] = [nodes[0] ?? {}, nodes.at(-1) ?? {}];
    const lines = range(first.loc?.start.line ?? 1, last.loc?.end.line ?? 1);
    return { name, owner, nodes, lines, start: spanOf(first).start, end: spanOf(last).end };
  });
}

/** The top-level declarations, then their members. */
export function partsOf(tree: Tree): Part[] {
  const statements = tree.file.program.body.filter(({ type }) => type !== "ImportDeclaration");
  const top = gather(statements, (node) => boundNames(node)[0]);
  return [...top, ...top.flatMap(({ name, nodes }) => gather(nodes.flatMap(membersOf), keyOf, name))];
}

export function isSamePart(a: Part, b: Part): boolean {
  return a.name === b.name && a.owner === b.owner;
}

export function codeOfPart(part: Part, tree: Tree): string {
  return part.nodes.map((node) => tree.codeOf(node)).join("\n");
}

/** `start`, and the top-level parts that it needs, directly or through others. */
export function withNeeded(start: readonly Part[], all: readonly Part[]): Part[] {
  const reached = new Set(start);
  for (const { nodes } of reached) {
    const names = new Set(nodes.flatMap((node) => [...identifiersIn(node)]));
    for (const part of all) {
      const isOwner = start.some(({ owner }) => owner === part.name);
      if (part.owner === undefined && !isOwner && names.has(part.name)) reached.add(part);
    }
  }
  return [...reached];
}

export function isType({ nodes }: Part): boolean {
  return nodes.every((node) => /^TS(TypeAlias|Interface)Declaration$/.test(declarationIn(node).type));
}
