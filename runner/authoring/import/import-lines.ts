// Reads and writes import declarations, a name at a time.
import type { Node } from "@babel/types";
import type { Tree } from "../../syntax/tree.ts";

export type Import = Extract<Node, { type: "ImportDeclaration" }>;
export type Specifier = Import["specifiers"][number];

export const isImport = (node: Node): node is Import => node.type === "ImportDeclaration";
export const importsOf = (tree: Tree): Import[] => tree.file.program.body.filter(isImport);

/** The name under which the other module exports it: "default", or "*" for them all. */
export function importedName(specifier: Specifier): string {
  if (specifier.type !== "ImportSpecifier")
    return specifier.type === "ImportDefaultSpecifier" ? "default" : "*";
  return specifier.imported.type === "Identifier" ? specifier.imported.name : specifier.imported.value;
}

export function importLine(names: readonly string[], from: string, keyword = "import"): string {
  return names.length > 0 ? `${keyword} { ${names.join(", ")} } from "${from}";\n` : "";
}

/** The declaration with only the specifiers that are `kept`, or nothing if there is none. */
export function narrowedImport(node: Import, kept: readonly Specifier[], tree: Tree, from?: string): string {
  if (kept.length === 0) return "";
  const texts = (isNamed: boolean): string[] =>
    kept.filter(({ type }) => (type === "ImportSpecifier") === isNamed).map((one) => tree.textOf(one));
  const clauses = [...texts(false), ...(texts(true).length > 0 ? [`{ ${texts(true).join(", ")} }`] : [])];
  const keyword = node.importKind === "type" ? "import type" : "import";
  return `${keyword} ${clauses.join(", ")} from "${from ?? node.source.value}";`;
}
