// Copies of an answer as someone would alter them to hide it. They are compared and never run.
import type { Node } from "@babel/types";
import { boundNames, descendants, parseTypeScript, spanOf } from "../syntax/nodes.ts";

type Edit = readonly [start: number, end: number, text: string];

function edited(text: string, editsOf: (node: Node) => readonly Edit[]): string {
  const edits = descendants(parseTypeScript(text).program)
    .flatMap(editsOf)
    .sort((a, b) => a[0] - b[0] || b[1] - a[1]);
  let [result, done] = ["", 0];
  for (const [start, end, replacement] of edits) {
    if (start < done) continue;
    result += text.slice(done, start) + replacement;
    done = end;
  }
  return result + text.slice(done);
}

const sourceOf = (text: string, node: Node): string => text.slice(spanOf(node).start, spanOf(node).end);
const replacing = (node: Node, text: string): Edit[] => [[spanOf(node).start, spanOf(node).end, text]];

/** Every variable, parameter, private member and unexported declaration. */
function renamed(text: string): string {
  const { program } = parseTypeScript(text);
  const nodes = descendants(program);
  const kept = new Set(program.body.filter(({ type }) => /^(Export|Import)/.test(type)).flatMap(boundNames));
  const parameters = nodes
    .flatMap((node): Node[] => ("params" in node ? node.params : []))
    .map((node) => (node.type === "AssignmentPattern" ? node.left : node));
  const declared = [
    ...nodes.filter((node) => "id" in node).flatMap(boundNames),
    ...parameters.flatMap((node) => (node.type === "Identifier" ? node.name : [])),
  ];
  const names = new Map(
    declared
      .filter((name) => !kept.has(name) && name !== "this")
      .map((name, index) => [name, `mine${index}`]),
  );
  const members = new Set(
    nodes.flatMap((node) =>
      "computed" in node && node.computed
        ? []
        : "property" in node
          ? node.property.start
          : "key" in node
            ? node.key.start
            : [],
    ),
  );
  const shorthands = new Set(
    nodes.flatMap((node) => (node.type === "ObjectProperty" && node.shorthand ? node.start : [])),
  );
  return edited(text, (node) => {
    if (node.type === "PrivateName") return replacing(node, `#my_${node.id.name}`);
    if (node.type !== "Identifier" || !names.has(node.name)) return [];
    const { start } = spanOf(node);
    if (members.has(start) && !shorthands.has(start)) return [];
    return [
      [
        start,
        start + node.name.length,
        `${shorthands.has(start) ? `${node.name}: ` : ""}${names.get(node.name)}`,
      ],
    ];
  });
}

/** Other comments, indentation and quotes, and braces round each lone statement. */
function reformatted(text: string): string {
  const braced = edited(text, (node) => {
    if (node.type === "StringLiteral" && !/['\\\n]/.test(node.value))
      return replacing(node, `'${node.value}'`);
    const isBare = node.type === "IfStatement" && node.consequent.type !== "BlockStatement";
    return isBare ? replacing(node.consequent, `{\n${sourceOf(text, node.consequent)}\n}`) : [];
  });
  return `// My own work.\n${braced
    .replace(/^\s*\/\/.*\n/gm, "")
    .replace(/^ +/gm, "\t")
    .replace(/\{\n/g, "{ // Step.\n\n")}`;
}

function reversed(text: string, listOf: (node: Node) => readonly Node[]): string {
  return edited(text, (node) =>
    listOf(node).flatMap((item, index, all) => replacing(item, sourceOf(text, all.at(-1 - index) ?? item))),
  );
}

/** Declarations, class members and an object's fields, each last first. */
function reordered(text: string): string {
  const lists = [
    (node: Node): Node[] =>
      node.type === "Program" ? node.body.filter(({ type }) => type !== "ImportDeclaration") : [],
    (node: Node): Node[] => (node.type === "ClassBody" ? node.body : []),
    (node: Node): Node[] => (node.type === "ObjectExpression" ? node.properties : []),
  ];
  return lists.reduce(reversed, text);
}

/** Comparisons turned round, other messages, and a function that nothing calls. */
function rewritten(text: string): string {
  const mirror: Record<string, string> = {
    "===": "===",
    "!==": "!==",
    "<": ">",
    ">": "<",
    "<=": ">=",
    ">=": "<=",
  };
  const turned = edited(text, (node) => {
    if (node.type === "ThrowStatement" && node.argument.type === "NewExpression") {
      return node.argument.arguments.flatMap((message) =>
        replacing(message, `"Sorry: " + ${sourceOf(text, message)}`),
      );
    }
    if (node.type !== "BinaryExpression" || !mirror[node.operator]) return [];
    return replacing(
      node,
      `(${sourceOf(text, node.right)}) ${mirror[node.operator]} (${sourceOf(text, node.left)})`,
    );
  });
  return `${turned}\nfunction spare(values: number[]): number {\n  return values.filter((value) => value % 2 === 0).length;\n}\n`;
}

export const thorough = (text: string): string => reformatted(reordered(renamed(text)));

export const DISGUISES: Readonly<Record<string, (text: string) => string>> = {
  unchanged: (text) => text,
  "renamed, reformatted and reordered": thorough,
  "that, and lightly rewritten": (text) => thorough(rewritten(text)),
};
