import type { File, Node } from "@babel/types";
import { descendants, spanOf } from "../../base/syntax.ts";

const RESERVED = ["exports", "require"];

/** The part of a node that names a property rather than a variable. */
function propertyNameOf(node: Node): Node | undefined {
  if ("computed" in node && node.computed) return undefined;
  if ("key" in node) return node.key;
  if ("property" in node) return node.property;
  return node.type === "TSEnumMember" ? node.id : undefined;
}

/**
 * The answer runs as a CommonJS script, in which `exports` and `require` are taken. It may use those names all
 * the same, so its variables get others of equal length.
 */
export function freeReservedNames(text: string, tree: File): string {
  if (!RESERVED.some((name) => text.includes(name))) return text;
  const nodes = descendants(tree.program);
  const properties = new Set(nodes.map(propertyNameOf));
  const shorthands = new Set(
    nodes.map((node) => ("shorthand" in node && node.shorthand ? node.start : undefined)),
  );
  // A parameter property is a variable and a property at once, so its name has to stay.
  const pinned = nodes.flatMap((node) => (node.type === "TSParameterProperty" ? descendants(node) : []));
  const names = RESERVED.filter(
    (name) => !pinned.some((node) => node.type === "Identifier" && node.name === name),
  );

  const renames = new Map<number, string>();
  for (const node of nodes) {
    if (node.type === "Identifier" && names.includes(node.name) && !properties.has(node)) {
      renames.set(
        spanOf(node).start,
        `${shorthands.has(node.start) ? `${node.name}: ` : ""}${node.name.slice(0, -1)}$`,
      );
    }
  }
  return text.replace(
    new RegExp(RESERVED.join("|"), "g"),
    (name, offset: number) => renames.get(offset) ?? name,
  );
}
