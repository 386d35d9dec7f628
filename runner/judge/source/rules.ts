import type { Comment, File, Node } from "@babel/types";
import { descendants, spanOf } from "../../base/syntax.ts";
import type { Ban, Exercise } from "../../catalog/schemas.ts";

export interface Offence {
  readonly offset: number;
  readonly text: string;
  /** True when the checks could not be trusted beside this code, so that they are not run at all. */
  readonly refused: boolean;
}

export function allowedImports(exercise: Exercise): string[] {
  return [
    ...(exercise.given === undefined ? [] : ["./given"]),
    ...(exercise.kind === "properties" ? ["fast-check"] : []),
  ];
}

/** `./given`, `./given.js` and `./given.ts` are one module. */
export function moduleName(specifier: string): string {
  return specifier.startsWith("./") ? specifier.replace(/\.[jt]s$/, "") : specifier;
}

/** The compiler obeys a directive only at the start of a comment, or of a block comment's last line. */
function directiveIn(comment: Comment): string | undefined {
  const isLine = comment.type === "CommentLine";
  const lastLine = comment.value.split(/[\n\u2028\u2029]/).at(-1) ?? "";
  const directive =
    /^[\s/*]*(@ts-(?:ignore|expect-error))/.exec(lastLine)?.[1] ??
    (isLine ? /^[\s/]*(@ts-nocheck)\b/i.exec(lastLine)?.[1] : undefined);
  if (directive) return `${directive} is not allowed: it silences the compiler. Remove it and fix the error.`;
  return isLine && /^\/\s*<(reference|amd-)/i.test(lastLine)
    ? "A /// <reference> directive is not allowed: an answer stands alone. Remove it."
    : undefined;
}

function importedBy(node: Node): Node | null | undefined {
  switch (node.type) {
    case "ImportDeclaration":
    case "ExportAllDeclaration":
    case "ExportNamedDeclaration":
      return node.source;
    case "TSImportType":
      return node.argument;
    case "TSExternalModuleReference":
      return node.expression;
    default:
      return undefined;
  }
}

function refusalOf(node: Node, allowed: readonly string[]): string | undefined {
  if (node.type === "ImportExpression") return "import() is not allowed: an answer stands alone. Remove it.";
  if (node.type === "MetaProperty" && node.meta.name === "import") {
    return "import.meta is not allowed: an answer is judged the same wherever it lies. Remove it.";
  }
  if (node.type === "TSModuleDeclaration" && (node.kind === "global" || node.id.type === "StringLiteral")) {
    const name = node.kind === "global" ? "declare global" : "declare module";
    return `"${name}" is not allowed: it augments types that the checks rely on. Declare your own types instead.`;
  }
  const source = importedBy(node);
  if (!source) return undefined;
  const specifier = source.type === "StringLiteral" ? source.value : "";
  if (allowed.includes(moduleName(specifier))) return undefined;
  const permitted =
    allowed.length > 0 ? `only ${allowed.map((name) => `"${name}"`).join(" and ")}` : "nothing";
  return `Importing "${specifier}" is not allowed: this answer may import ${permitted}. Remove the import.`;
}

function isCast(node: Node): boolean {
  if (node.type !== "TSAsExpression" && node.type !== "TSTypeAssertion") return false;
  const type = node.typeAnnotation;
  return !(
    type.type === "TSTypeReference" &&
    type.typeName.type === "Identifier" &&
    type.typeName.name === "const"
  );
}

const BANS: Record<Ban, { readonly what: string; readonly matches: (node: Node) => boolean }> = {
  any: { what: '"any"', matches: (node) => node.type === "TSAnyKeyword" },
  cast: { what: 'casts ("as const" and "satisfies" are fine)', matches: isCast },
  "non-null": {
    what: 'the "!" assertion',
    matches: (node) => node.type === "TSNonNullExpression" || ("definite" in node && node.definite === true),
  },
};

export function findOffences(tree: File, exercise: Exercise): Offence[] {
  const offences: Offence[] = [];
  const add = (at: Node | Comment, text: string | undefined, refused: boolean): void => {
    if (text) offences.push({ offset: spanOf(at).start, text, refused });
  };
  const allowed = allowedImports(exercise);
  for (const comment of tree.comments ?? []) add(comment, directiveIn(comment), true);
  for (const node of descendants(tree.program)) {
    add(node, refusalOf(node, allowed), true);
    for (const { what, matches } of exercise.forbid.map((ban) => BANS[ban])) {
      if (matches(node)) add(node, `This exercise forbids ${what}. Nothing scores until it is gone.`, false);
    }
  }
  return offences.sort((a, b) => a.offset - b.offset);
}
