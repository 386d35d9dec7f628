// Where a value became any `string`, when only certain strings will do.
import * as ts from "typescript/ast";
import { code } from "../hints/wording.ts";
import type { Message } from "./messages.ts";
import { originsOf } from "./origin.ts";
import { itemOf } from "./signatures.ts";
import {
  annotationOf,
  type Finding,
  headOf,
  initializerOf,
  lineOf,
  nameOf,
  quoted,
  type TypeView,
} from "./view.ts";

const STRING_REFUSED = /'string' is not assignable to (?:parameter of )?type '(.)/;

/** The value that a message is about, which may point at the place that receives it. */
function valueAt(node: ts.Node): ts.Node {
  const { parent } = node;
  if (ts.isReturnStatement(node)) return node.expression ?? node;
  if (ts.isBinaryExpression(parent) && parent.left === node) return parent.right;
  if (ts.isShorthandPropertyAssignment(parent)) return parent;
  return initializerOf(parent) ?? node;
}

function isOfLiterals(node: ts.Node): boolean {
  if (!ts.isArrayLiteralExpression(node)) return ts.isStringLiteral(node);
  return node.elements.length > 0 && node.elements.every(isOfLiterals);
}

/** A sentence to append, if this entry of an object literal is a string that is just `string` in the object's `type`. */
export function widenedEntry(entry: ts.Node, type: string): string {
  if (!ts.isPropertyAssignment(entry) || !ts.isStringLiteral(entry.initializer)) return "";
  return type.includes(` ${nameOf(entry)}: string;`)
    ? ` The ${quoted(entry.initializer)} is widened to \`string\`, since a property may be assigned to later.`
    : "";
}

/** The annotation that says `string`, or the literals that were widened to it. */
export async function wideningOf(view: TypeView, value: ts.Node): Promise<Finding | undefined> {
  const { declaration } = (await originsOf(view, value)).findLast(({ isRemote }) => !isRemote) ?? {};
  if (!declaration) return undefined;
  const [line, written, first] = [lineOf(declaration), annotationOf(declaration), initializerOf(declaration)];
  const start = `${quoted(value)} gets its type from line ${line}`;
  if (written) {
    // With two of them, nothing here tells which one is in play.
    if (written.getText().match(/\bstring\b/g)?.length !== 1) return undefined;
    // The `string` of a dictionary's keys says nothing of its values.
    const isOfKeys = /(Record|Map)<string\b|: string\]:/.test(written.getText());
    if (isOfKeys && !/\b(keys|entries)\(/.test(value.getSourceFile().text)) return undefined;
    const text = `${start}, which says ${headOf(declaration)}. The compiler goes by the \`string\` written there, whichever strings the values really are.`;
    return { text, lines: [line] };
  }
  const type = await view.typeOf(declaration);
  if (!first || !isOfLiterals(first) || !type.startsWith("`string")) return undefined;
  const why = ts.isArrayLiteralExpression(first)
    ? "other strings could be put into the array later, even if it is held in a `const`"
    : "another string could be assigned to it later";
  const text = `${start}, where ${code(nameOf(declaration))} has no annotation. The compiler widens it to ${type} and forgets which strings are written there, since ${why}.`;
  return { text, lines: [line] };
}

/** Undefined unless the message refuses a `string` where literals are wanted. */
export async function byWidening(
  view: TypeView,
  node: ts.Node,
  { details }: Message,
): Promise<Finding | undefined> {
  const opening = STRING_REFUSED.exec(details.at(-1) ?? "")?.[1];
  if (!opening || details.some((line) => line.includes("Types of parameters"))) return undefined;
  const value = valueAt(node);
  const wanted = ts.isExpression(value) ? await view.checker.getContextualType(value) : undefined;
  const isLiteral =
    opening === '"' || (wanted && (await view.show(await itemOf(view, wanted))).startsWith('`"'));
  return isLiteral ? wideningOf(view, value) : undefined;
}
