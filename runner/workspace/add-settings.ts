// Adds to a settings file that the learner has made their own. It only inserts, so their comments and layout stay.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Node } from "@babel/types";
import { editorAdditions } from "../base/editor-files.ts";
import type { FileToWrite } from "../base/write-files.ts";
import { parseTypeScript, spanOf } from "../syntax/nodes.ts";

type Insertion = readonly [offset: number, text: string];

function memberOf(node: Node, key: string): Node | undefined {
  if (node.type !== "ObjectExpression") return undefined;
  return node.properties
    .filter((member) => member.type === "ObjectProperty")
    .findLast((member) => member.key.type === "StringLiteral" && member.key.value === key)?.value;
}

function nameOf(item: Node | null): string | undefined {
  const name = item && memberOf(item, "name");
  return name?.type === "StringLiteral" ? name.value : undefined;
}

/** Puts `items` first in an object or a list that has `count` already. */
function atStart(node: Node, count: number, items: readonly string[], depth: number): Insertion[] {
  if (items.length === 0) return [];
  const text = `\n${items.join(",\n")}`.replaceAll("\n", `\n${"  ".repeat(depth)}`);
  return [[spanOf(node).start + 1, text + (count > 0 ? "," : `\n${"  ".repeat(depth - 1)}`)]];
}

const asJson = (value: unknown): string => JSON.stringify(value, null, 2);

/** An object gains the keys that it lacks, and a list the items whose `name` it lacks. No value changes. */
function insertionsInto(node: Node, wanted: unknown, depth: number): Insertion[] {
  if (node.type === "ArrayExpression" && Array.isArray(wanted)) {
    const missing = wanted.filter(({ name }) => !node.elements.some((item) => nameOf(item) === name));
    return atStart(node, node.elements.length, missing.map(asJson), depth);
  }
  if (node.type !== "ObjectExpression" || typeof wanted !== "object" || wanted === null) return [];
  const entries = Object.entries(wanted).map(([key, value]) => ({ key, value, own: memberOf(node, key) }));
  const missing = entries
    .filter(({ own }) => !own)
    .map(({ key, value }) => `${asJson(key)}: ${asJson(value)}`);
  return [
    ...atStart(node, node.properties.length, missing, depth),
    ...entries.flatMap(({ value, own }) => (own ? insertionsInto(own, value, depth + 1) : [])),
  ];
}

/** `text` is JSON with comments, as VS Code reads it. Text that is anything else comes back as it was. */
export function withSettings(text: string, wanted: object): string {
  let statement: Node | undefined;
  try {
    [statement] = parseTypeScript(`(${text}\n)`).program.body;
  } catch {
    return text;
  }
  if (statement?.type !== "ExpressionStatement") return text;
  const lineEnd = text.includes("\r\n") ? "\r\n" : "\n";
  return insertionsInto(statement.expression, wanted, 1)
    .sort(([a], [b]) => b - a)
    .reduce(
      (whole, [at, more]) => whole.slice(0, at) + more.replaceAll("\n", lineEnd) + whole.slice(at),
      `(${text}`,
    )
    .slice(1);
}

/** The file's new text, unless it needs nothing, or cannot be read and written back exactly. */
function fileWithSettings(path: string, wanted: object): string | undefined {
  let text: string;
  try {
    text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(readFileSync(path));
  } catch {
    return undefined;
  }
  const added = withSettings(text, wanted);
  return added === text ? undefined : added;
}

/** The editor's settings in `folder` that lack something, with that added. */
export function completedSettings(folder: string, launcher: string): FileToWrite[] {
  return editorAdditions(launcher).flatMap(([name, settings]): FileToWrite[] => {
    const text = fileWithSettings(join(folder, name), settings);
    return text === undefined ? [] : [[name, text]];
  });
}
