// What was useful while the answer was being written, and is not now.
import type { Node } from "@babel/types";
import { calleeName } from "../../../syntax/call-chain.ts";
import type { Tree } from "../../../syntax/tree.ts";
import type { Finding } from "./finding.ts";

const STATEMENT =
  /^\s*((const|let|var) \S.* = .*[;{(]|return\b.*\);|return \S+;|throw new \w+\(.*|(if|for|while) \(.*[{;]|[\w.#[\]]+(\(.*\)| [+-]?= .*);)\s*$/m;
/** Anything longer is not worth a pattern that may backtrack. */
const LONGEST_COMMENT = 1000;

export function isLogging(node: Node): boolean {
  if (node.type === "ExpressionStatement") return isLogging(node.expression);
  return node.type === "CallExpression" && /^console\.\w+$/.test(calleeName(node) ?? "");
}

/** The name that a node declares for use in this file alone. */
function privateName(node: Node, tree: Tree): string | undefined {
  if (node.type === "ClassPrivateMethod") return node.key.id.name;
  if (node.type === "ClassMethod") {
    const isPrivate = node.accessibility === "private" && node.kind === "method";
    return isPrivate && node.key.type === "Identifier" ? node.key.name : undefined;
  }
  const isVariable = node.type === "VariableDeclarator";
  if (!isVariable && node.type !== "FunctionDeclaration" && node.type !== "ClassDeclaration")
    return undefined;
  const above = tree.parentOf((isVariable && tree.parentOf(node)) || node);
  const isPlain = above?.type === "Program" || above?.type === "BlockStatement";
  return isPlain && node.id?.type === "Identifier" ? node.id.name : undefined;
}

/** A name that stands only once in the file is certainly unused, whatever its scope. */
function unused(tree: Tree): Finding {
  const mentions = new Map<string, number>();
  for (const node of tree.nodes) {
    if (node.type === "Identifier") mentions.set(node.name, (mentions.get(node.name) ?? 0) + 1);
  }
  const at = tree.nodes.filter((node) => {
    const name = privateName(node, tree);
    return name !== undefined && !name.startsWith("_") && mentions.get(name) === 1;
  });
  const names = at.slice(0, 3).map((node) => `\`${privateName(node, tree)}\``);
  const text = `Nothing uses ${names.join(" or ")}. A reader has to search the file to learn that, so delete what is not needed.`;
  return { kind: "unused", text, at };
}

export function leftovers(tree: Tree): Finding[] {
  const comments = (tree.file.comments ?? []).filter(({ value }) => value.length < LONGEST_COMMENT);
  return [
    unused(tree),
    {
      kind: "logging",
      text: "Logging is left in. Every program that uses this code would print it, amid its own output.",
      at: tree.nodes.filter((node) => node.type === "CallExpression" && isLogging(node)),
    },
    {
      kind: "var",
      text: "A `var` lives in its whole function, not its block, and reads as `undefined` before its line. With `const` or `let`, the compiler catches both slips.",
      at: tree.nodes.filter(
        (node) => node.type === "VariableDeclaration" && node.kind === "var" && !node.declare,
      ),
    },
    {
      kind: "commented-out",
      text: "Old code is left in a comment. Nothing checks it, so it goes stale, and a reader must guess whether it matters.",
      at: comments.filter(({ value }) => !value.startsWith("*") && STATEMENT.test(value)),
    },
    {
      kind: "todo",
      text: "A note of unfinished work is left in. The next reader will look for a fault that has been mended.",
      at: comments.filter(({ value }) => /\b(TODO|FIXME|XXX)\b/.test(value)),
    },
  ];
}
