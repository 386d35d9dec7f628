// Why a call fits none of the signatures that its callers see.
import * as ts from "typescript/ast";
import type { Type } from "typescript/async";
import { code, linesNamed, listed } from "../hints/wording.ts";
import { inferenceIn, typeParametersOf } from "./inference.ts";
import { argumentAround } from "./slot.ts";
import {
  around,
  bodyOf,
  type Call,
  type Finding,
  headOf,
  isCall,
  lineOf,
  nameOf,
  parametersOf,
  type TypeView,
  within,
  withLine,
} from "./view.ts";

export const OF_COUNTS = [2554, 2555, 2556, 2558, 2575];
export const OF_SPREAD = 2556;
const OF_TYPE_ARGUMENTS = 2558;

function whyCountDiffers(signature: ts.Node, { arguments: given }: Call, message: number): string {
  if (message === OF_TYPE_ARGUMENTS)
    return ts.isSignatureDeclaration(signature) && typeParametersOf(signature).length === 0
      ? ", so it has no type parameters for a caller to choose"
      : ", and this call gives another number of type arguments";
  const parameters = ts.isSignatureDeclaration(signature) ? parametersOf(signature) : undefined;
  const [last, missing] = [parameters?.at(-1), parameters?.[given?.length ?? 0]];
  if (message === OF_SPREAD) return "";
  if (missing && !missing.dotDotDotToken && !missing.initializer && !missing.questionToken)
    return `, where ${code(nameOf(missing))} has neither a default nor a \`?\`, and so must be given`;
  const isSurplus = (given?.length ?? 0) > (parameters?.length ?? 0);
  if (isSurplus && last?.type?.getText().endsWith("[]") && !last.dotDotDotToken)
    return `, where ${code(nameOf(last))} is one argument that is an array. Only \`...\` gathers separate arguments into one`;
  return "";
}

/** The type of an array's items, or the type itself. */
export async function itemOf(view: TypeView, type: Type): Promise<Type> {
  const isArray = type.isTypeReference() && (await view.checker.isArrayType(type));
  return (isArray && (await view.checker.getTypeArguments(type))[0]) || type;
}

/** When every overload takes one of the answer's named unions for an argument, the type that they all leave out. */
async function unlisted(view: TypeView, call: Call, all: readonly ts.Node[]): Promise<Finding | undefined> {
  for (const [index, argument] of (call.arguments ?? []).entries()) {
    const given = await itemOf(view, await view.checker.getTypeAtLocation(argument));
    const strays = new Set(given.isUnionType() ? await given.getTypes() : [given]);
    const unions: ts.Node[] = [];
    for (const signature of all.filter(ts.isSignatureDeclaration)) {
      const written = parametersOf(signature)[index]?.type;
      const [alias] = written ? await view.typesNamedIn(written) : [];
      if (!written || !alias || !ts.isTypeAliasDeclaration(alias) || !ts.isUnionTypeNode(alias.type)) break;
      const union = await view.checker.getTypeFromTypeNode(alias.type);
      if ((await itemOf(view, await view.checker.getTypeFromTypeNode(written))).id !== union.id) break;
      for (const type of strays) if (await view.checker.isTypeAssignableTo(type, union)) strays.delete(type);
      unions.push(alias);
    }
    const [stray] = strays;
    if (!stray || unions.length < all.length) continue;
    const text = `The overloads take ${listed([...new Set(unions)].map(withLine))}. A union lets in only what fits a member that it lists, and ${await view.show(stray)} fits none of those listed there.`;
    return { text, lines: [...unions, ...all].map(lineOf) };
  }
  return undefined;
}

export async function noOverloadFits(
  view: TypeView,
  call: Call,
  all: readonly ts.Node[],
  message: number,
): Promise<Finding> {
  const tooFew = OF_COUNTS.includes(message) ? undefined : await unlisted(view, call, all);
  if (tooFew) return tooFew;
  const given = await Promise.all((call.arguments ?? []).map((argument) => view.typeOf(argument)));
  const [what, last] = [
    message === OF_TYPE_ARGUMENTS
      ? "these type arguments"
      : OF_COUNTS.includes(message)
        ? `${given.length} argument${given.length === 1 ? "" : "s"}`
        : given.join(" with "),
    all.at(-1),
  ];
  const body =
    last &&
    within(last.parent).find((one) => one.parent === last.parent && one.pos === last.end && bodyOf(one));
  const hidden = body ? `, never the signature of the body on line ${lineOf(body)}` : "";
  const lines = all.map(lineOf);
  const text = `Callers see only the overloads on ${linesNamed(lines)}${hidden}, and none of those takes ${what}.`;
  return { text, lines: body ? [...lines, lineOf(body)] : lines };
}

/** The compiler points at the whole of a `new` that lacks arguments, also where it is itself an argument. */
async function lacksArguments(view: TypeView, call: Call): Promise<boolean> {
  const signature = await view.signatureOf(call);
  const next = signature && parametersOf(signature)[call.arguments?.length ?? 0];
  return next !== undefined && !next.questionToken && !next.initializer && !next.dotDotDotToken;
}

export async function bySignatures(
  view: TypeView,
  node: ts.Node,
  message: number,
): Promise<Finding | undefined> {
  const call =
    isCall(node) && (!argumentAround(node) || (await lacksArguments(view, node)))
      ? node
      : around(node.parent).find(isCall);
  const all = call ? (await view.overloadsOf(call)).filter((one) => view.isOwn(one)) : [];
  const [only] = all;
  if (!call || !only) return undefined;
  const lines = all.map(lineOf);
  if (all.length === 1)
    return {
      text: `${code(nameOf(only))} is declared on line ${lines[0]} as ${headOf(only)}${whyCountDiffers(only, call, message)}.`,
      lines,
      inferences: await inferenceIn(view, call, only),
    };
  return noOverloadFits(view, call, all, message);
}
