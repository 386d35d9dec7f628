// The part of an expression in the answer from which it gets its type. Where that is in doubt, there is none.
import * as ts from "typescript/ast";
import { around, type Call, initializerOf, isCall, type TypeView } from "./view.ts";

/** The library's methods whose result is made of what their callback returns. */
const BY_CALLBACK = /^(map|flatMap|chain|then|from)$/;
/** Those whose result is made of what their collection holds. */
const BY_OWNER =
  /^(at|get|find|findLast|filter|slice|concat|pop|shift|splice|sort|toSorted|reverse|toReversed|toSpliced|with|flat|keys|values|entries)$/;
/** Those that give their callback an item of the collection, or a drawn value, as its first argument. */
const OVER_ITEMS = /^(map|flatMap|chain|filter|forEach|every|some|find|findLast|findIndex|sort|toSorted)$/;

/** What a type is made of, without the collections that hold it. */
async function contentsOf(view: TypeView, node: ts.Node): Promise<string[]> {
  const words = (await view.typeOf(node)).match(/"[^"]*"|\w+<?/g) ?? [];
  return words.filter((word) => !/<$|^(readonly|undefined|null)$/.test(word));
}

async function soleCarrier(
  view: TypeView,
  whole: ts.Node,
  parts: readonly ts.Node[],
): Promise<ts.Node | undefined> {
  const contents = await contentsOf(view, whole);
  const carriers: ts.Node[] = [];
  for (const part of parts) {
    const own = await contentsOf(view, part);
    if (own.length > 0 && own.every((word) => contents.includes(word))) carriers.push(part);
  }
  return new Set(carriers.map((one) => one.getText())).size === 1 ? carriers[0] : undefined;
}

function methodOf({ expression }: Call): { name: string; owner?: ts.Node } {
  return ts.isPropertyAccessExpression(expression)
    ? { name: expression.name.getText(), owner: expression.expression }
    : { name: "" };
}

async function ofLibraryCall(view: TypeView, call: Call): Promise<ts.Node | undefined> {
  const [{ name, owner }, given] = [methodOf(call), [...(call.arguments ?? [])]];
  if (call.typeArguments) return undefined;
  if (BY_CALLBACK.test(name) && (name !== "from" || given.length > 1)) return given.at(-1);
  if (owner && BY_OWNER.test(name) && /[<[]/.test(await view.typeOf(owner))) return owner;
  const resolved = await view.checker.getResolvedSignature(call);
  const isGeneric = (await view.checker.getTypeArgumentsForResolvedSignature(resolved)).length > 0;
  return isGeneric ? soleCarrier(view, call, given) : undefined;
}

/** A call is taken to be of a function that the answer does not declare. */
export async function decidingPart(view: TypeView, node: ts.Node): Promise<ts.Node | undefined> {
  if (isCall(node)) return ofLibraryCall(view, node);
  if (
    ts.isParenthesizedExpression(node) ||
    ts.isSpreadElement(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isElementAccessExpression(node)
  )
    return node.expression;
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isArrayLiteralExpression(node)) return soleCarrier(view, node, node.elements);
  if (ts.isConditionalExpression(node)) return soleCarrier(view, node, [node.whenTrue, node.whenFalse]);
  if (ts.isBinaryExpression(node) && /^(\?\?|\|\|)$/.test(node.operatorToken.getText()))
    return soleCarrier(view, node, [node.left, node.right]);
  const [only, other] = ts.isObjectLiteralExpression(node) ? node.properties : [];
  if (!only || other) return undefined;
  return ts.isSpreadAssignment(only) ? only.expression : (initializerOf(only) ?? only);
}

/** The collection or the generator whose values one of the library's functions passes to this parameter of a callback. */
export function supplierOf(parameter: ts.ParameterDeclaration): ts.Node | undefined {
  const callback = parameter.parent;
  const [, , call] = around(parameter);
  if (!call || !isCall(call) || !ts.isArrowFunction(callback)) return undefined;
  const [{ name, owner }, position] = [methodOf(call), callback.parameters.indexOf(parameter)];
  if (/^(property|asyncProperty)$/.test(name)) {
    const generators = call.arguments?.slice(0, -1) ?? [];
    return generators.some(ts.isSpreadElement) ? undefined : generators[position];
  }
  if (/^reduce(Right)?$/.test(name)) return position === 1 ? owner : undefined;
  return OVER_ITEMS.test(name) && position === 0 ? owner : undefined;
}
