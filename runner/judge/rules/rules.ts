import {
  isAsExpression,
  isCallExpression,
  isExportDeclaration,
  isExternalModuleReference,
  isIdentifier,
  isImportDeclaration,
  isImportTypeNode,
  isLiteralTypeNode,
  isMetaProperty,
  isModuleDeclaration,
  isRegularExpressionLiteral,
  isStringLiteral,
  isTypeAssertion,
  isTypeReferenceNode,
  type ModuleDeclaration,
  type Node,
  SyntaxKind,
} from "typescript/ast";
import type { Ban, Exercise } from "../../catalog/schemas.ts";
import { PHRASES } from "../../verdict/problem-text.ts";
import type { AnswerTree } from "../compiler/answer-tree.ts";

export interface Offence {
  readonly offset: number;
  readonly text: string;
  /** True when the checks could not be trusted beside this code, so that they are not run at all. */
  readonly refused: boolean;
}

const NAMESPACE_KEYWORDS = [SyntaxKind.NamespaceKeyword, SyntaxKind.ModuleKeyword];

export function dataImports(data: Exercise["data"] = {}): string[] {
  return Object.keys(data).map((name) => `./${name}`);
}

export function allowedImports(exercise: Exercise): string[] {
  return [
    ...(exercise.given === undefined ? [] : ["./given"]),
    ...dataImports(exercise.data),
    ...(exercise.kind === "properties" ? ["fast-check"] : []),
  ];
}

/** `./given`, `./given.js` and `./given.ts` are one module. */
export function moduleName(specifier: string): string {
  return specifier.startsWith("./") ? specifier.replace(/\.[jt]s$/, "") : specifier;
}

/** The compiler obeys a directive only at the start of a comment, or of a block comment's last line. */
function directiveIn(comment: string): string | undefined {
  const isLine = comment.startsWith("//");
  const lastLine =
    comment
      .slice(2)
      .split(/[\n\u2028\u2029]/)
      .at(-1) ?? "";
  const directive =
    /^[\s\u200B\u0085/*]*(@ts-(?:ignore|expect-error))/.exec(lastLine)?.[1] ??
    (isLine ? /^[\s\u200B\u0085/]*(@ts-nocheck)\b/i.exec(lastLine)?.[1] : undefined);
  if (directive) return `${directive} is not allowed: it silences the compiler. Remove it and fix the error.`;
  return isLine && /^\/\s*<(reference|amd-)/i.test(lastLine)
    ? "A /// <reference> directive is not allowed: an answer stands alone. Remove it."
    : undefined;
}

function importedBy(node: Node): Node | undefined {
  if (isImportDeclaration(node) || isExportDeclaration(node)) return node.moduleSpecifier;
  if (isImportTypeNode(node)) return isLiteralTypeNode(node.argument) ? node.argument.literal : node.argument;
  return isExternalModuleReference(node) ? node.expression : undefined;
}

/**
 * Node 20 cannot run these, so no Node may. Escapes and character classes are taken out first.
 * Neither search may run to the end and fail, which on a long literal would take minutes.
 */
function newerPatternIn(literal: string): string | undefined {
  const pattern = literal.replace(/\\.|\[(?:\\.|[^\]\\])*\]?/g, "_");
  const names = [...pattern.matchAll(/\(\?<([^=!>][^>(]*)>/g)].map(([, name]) => name);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated)
    return `Two groups are named "${repeated}", which needs more than ES2023. Give each its own name.`;
  return /\(\?[ims-]+:/.test(pattern)
    ? "A group with flags of its own, such as (?i:…), needs more than ES2023. Put the flag after the whole pattern."
    : undefined;
}

/** `declare global`, and not a namespace that happens to have that name. */
function isGlobalScope(node: ModuleDeclaration): boolean {
  return (
    node.name.text === "global" && !node.getChildren().some(({ kind }) => NAMESPACE_KEYWORDS.includes(kind))
  );
}

function refusalOf(node: Node, allowed: readonly string[]): string | undefined {
  if (isCallExpression(node) && node.expression.kind === SyntaxKind.ImportKeyword)
    return "import() is not allowed: an answer stands alone. Remove it.";
  if (isMetaProperty(node) && node.keywordToken === SyntaxKind.ImportKeyword)
    return "import.meta is not allowed: an answer is judged the same wherever it lies. Remove it.";
  if (isModuleDeclaration(node) && (isStringLiteral(node.name) || isGlobalScope(node))) {
    const name = isStringLiteral(node.name) ? "declare module" : "declare global";
    return `"${name}" is not allowed: it augments types that the checks rely on. Declare your own types instead.`;
  }
  if (isRegularExpressionLiteral(node)) return newerPatternIn(node.text);
  const source = importedBy(node);
  if (!source) return undefined;
  const specifier = isStringLiteral(source) ? source.text : "";
  if (allowed.includes(moduleName(specifier))) return undefined;
  const permitted =
    allowed.length > 0 ? `only ${allowed.map((name) => `"${name}"`).join(" and ")}` : "nothing";
  return `Importing "${specifier}" is not allowed: this answer may import ${permitted}. Remove the import.`;
}

function isCast(node: Node): boolean {
  if (!isAsExpression(node) && !isTypeAssertion(node)) return false;
  const { type } = node;
  return !(isTypeReferenceNode(type) && isIdentifier(type.typeName) && type.typeName.text === "const");
}

const BANS: Record<Ban, { readonly text: string; readonly matches: (node: Node) => boolean }> = {
  any: { text: PHRASES.forbidsAny, matches: ({ kind }) => kind === SyntaxKind.AnyKeyword },
  cast: { text: PHRASES.forbidsCasts, matches: isCast },
  "non-null": {
    text: PHRASES.forbidsNonNull,
    // As a node of its own, the mark only ever says that a variable or a field is assigned somewhere.
    matches: ({ kind }) => kind === SyntaxKind.NonNullExpression || kind === SyntaxKind.ExclamationToken,
  },
};

export function findOffences(tree: AnswerTree, exercise: Exercise): Offence[] {
  const offences: Offence[] = [];
  for (const comment of /@ts-|<(reference|amd-)/i.test(tree.text) ? tree.comments() : []) {
    const text = directiveIn(comment.text);
    if (text) offences.push({ offset: comment.start, text, refused: true });
  }
  const allowed = allowedImports(exercise);
  const bans = exercise.forbid.map((ban) => BANS[ban]);
  for (const node of tree.nodes) {
    const refusal = refusalOf(node, allowed);
    const ban = bans.find(({ matches }) => matches(node));
    const text = refusal ?? (ban && `${ban.text}. Nothing scores until it is gone.`);
    if (text) offences.push({ offset: tree.startOf(node), text, refused: refusal !== undefined });
  }
  return offences.sort((a, b) => a.offset - b.offset);
}
