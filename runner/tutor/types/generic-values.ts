// What the compiler cannot know inside a generic function, where a type parameter has not yet become anything.
import * as ts from "typescript/ast";
import { code } from "../hints/wording.ts";
import type { Message } from "./messages.ts";
import { type Finding, lineOf, quoted, type TypeView } from "./view.ts";

const MISFIT = /^(?:Argument of type|Type) '(.*)' is not assignable to (?:parameter of )?type '(.*)'/;

export const mentions = (type: string, name: string): boolean => type.split(/[^\w$]/).includes(name);

/** A member of a value whose type is a type parameter has the type that the constraint gives it. */
async function byConstraint(
  view: TypeView,
  value: ts.Node,
  found: string,
  wanted: string,
): Promise<Finding | undefined> {
  const access = ts.isCallExpression(value) ? value.expression : value;
  if (!ts.isPropertyAccessExpression(access) || (await view.typeOf(value)) !== code(found)) return undefined;
  const symbol = await (await view.checker.getTypeAtLocation(access.expression)).getSymbol();
  const [parameter] = await view.resolve(symbol?.declarations ?? []);
  if (!parameter || !ts.isTypeParameterDeclaration(parameter) || !parameter.constraint) return undefined;
  const name = parameter.name.text;
  if (!view.isOwn(parameter) || !mentions(wanted, name) || mentions(found, name)) return undefined;
  const members = (await view.declarationsOf(access.name)).filter((one) => view.isOwn(one)).slice(0, 1);
  const where = members.map((one) => ` (line ${lineOf(one)})`).join("");
  const text = `${quoted(access.expression)} has the type ${code(name)}, and all that is known of that here is ${quoted(parameter)} (line ${lineOf(parameter)}). So the compiler takes ${quoted(access.name)} from the constraint${where}, and gets ${code(found)} whatever ${code(name)} is. ${code(wanted)} depends on the caller's ${code(name)}, and may be narrower than that.`;
  return { text, lines: [parameter, ...members].map(lineOf), isNews: true };
}

/** A computed key that is not one known name gives an index signature. */
async function byComputedKey(view: TypeView, value: ts.Node, found: string): Promise<Finding | undefined> {
  if (!ts.isObjectLiteralExpression(value) || !found.includes("[x: string]")) return undefined;
  for (const entry of value.properties) {
    if (!ts.isPropertyAssignment(entry) || !ts.isComputedPropertyName(entry.name)) continue;
    const key = await view.checker.getTypeAtLocation(entry.name.expression);
    if (!key.isTypeParameter()) continue;
    const text = `The \`[x: string]\` comes from the computed key ${quoted(entry.name)} on line ${lineOf(entry.name)}. Its type, ${await view.show(key)}, is not one known name, so the compiler does not record which key is set, and types the object as if every string were a key of it.`;
    return { text, lines: [lineOf(entry.name)], isNews: true };
  }
  return undefined;
}

/** `node` is where the compiler says that a value in the answer does not fit. */
export async function byGenericValue(
  view: TypeView,
  node: ts.Node,
  { details }: Message,
): Promise<Finding | undefined> {
  const [, found, wanted] = MISFIT.exec(details[0] ?? "") ?? [];
  const { parent } = node;
  const declared = ts.isVariableDeclaration(parent) ? parent.initializer : node;
  const value = [node, parent].find(ts.isReturnStatement)?.expression ?? declared;
  if (!value || !found || !wanted) return undefined;
  // Then it is the value under the key that does not fit.
  const isOfEntry = details.some((line) => /index signatures? (are|is) incompatible/.test(line));
  return (
    (await byConstraint(view, value, found, wanted)) ??
    (isOfEntry ? undefined : byComputedKey(view, value, found))
  );
}
