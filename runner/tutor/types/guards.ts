// Guards: types in a signature that are computed for each call, any of which may be meant to refuse a bad call.
import * as ts from "typescript/ast";
import { code, listed } from "../hints/wording.ts";
import { inferenceIn, typeParametersOf } from "./inference.ts";
import {
  type Call,
  type Finding,
  headOf,
  isComputed,
  lineOf,
  nameOf,
  parametersOf,
  quoted,
  type TypeView,
  within,
  withLine,
} from "./view.ts";

const MOST_TOLD = 2;

export interface Guard {
  readonly declaration: ts.ParameterDeclaration | ts.TypeParameterDeclaration;
  /** Its written type, and the aliases that work it out. */
  readonly written: readonly [ts.Node, ...ts.Node[]];
}

export function isTest(written: ts.Node): boolean {
  const isFilter = (node: ts.Node): boolean =>
    ts.isTypeReferenceNode(node) && /^(Exclude|Extract)$/.test(node.typeName.getText());
  return isComputed(written) || within(written).some(isFilter);
}

export async function guardsOf(view: TypeView, signature: ts.SignatureDeclaration): Promise<Guard[]> {
  const guards: Guard[] = [];
  for (const declaration of [...signature.parameters, ...typeParametersOf(signature)]) {
    const type = ts.isTypeParameterDeclaration(declaration) ? declaration.constraint : declaration.type;
    if (!type) continue;
    // An object's type may reach the conditional types of its own methods, which have no say in this call.
    const named = await view.typesNamedIn(type, isFormula);
    const aliases = named.filter(isTest);
    if (isTest(type) || aliases.length > 0 || nameOf(declaration) === "this")
      guards.push({ declaration, written: [type, ...aliases] });
  }
  return guards;
}

function isFormula(declared: ts.Node): boolean {
  return ts.isTypeAliasDeclaration(declared) && !ts.isTypeLiteralNode(declared.type);
}

/** A guard on `this` or in a rest parameter that gets no argument is about the call as a whole. */
export function isOfWholeCall({ declaration }: Guard, call: Call): boolean {
  if (!ts.isParameterDeclaration(declaration) || !ts.isSignatureDeclaration(declaration.parent)) return false;
  const index = parametersOf(declaration.parent).indexOf(declaration);
  return index < 0 || (Boolean(declaration.dotDotDotToken) && index >= (call.arguments?.length ?? 0));
}

async function outcomeOf(view: TypeView, call: Call, { declaration }: Guard): Promise<string> {
  if (!ts.isParameterDeclaration(declaration) || !ts.isSignatureDeclaration(declaration.parent))
    return ", which this call meets";
  const resolved = await view.checker.getResolvedSignature(call);
  const index = parametersOf(declaration.parent).indexOf(declaration);
  const symbol = index < 0 ? await resolved.getThisParameter() : (await resolved.getParameters())[index];
  const type = symbol && (await view.checker.getTypeOfSymbol(symbol));
  const shown = type && (await view.show(type));
  if (!shown || shown.includes("…")) return "";
  const effect = declaration.dotDotDotToken && shown === "`[]`" ? " and so asks for nothing" : "";
  return `, which for this call comes to ${shown}${effect}`;
}

/** What each guard came to in a call that compiles. That does not show which of them is at fault, if any. */
export async function byGuards(
  view: TypeView,
  call: Call,
  signature: ts.SignatureDeclaration,
  guards: readonly Guard[],
): Promise<Finding | undefined> {
  const told = guards.slice(0, MOST_TOLD);
  if (told.length === 0) return undefined;
  const sentences: string[] = [];
  for (const guard of told) {
    const { declaration } = guard;
    const opening = sentences.length === 0 ? `${code(nameOf(signature))} has` : "It also has";
    const outcome = await outcomeOf(view, call, guard);
    sentences.push(`${opening} ${headOf(declaration)} (line ${lineOf(declaration)})${outcome}.`);
  }
  const aliases = [...new Set(told.flatMap(({ written }) => written.slice(1, 3)))];
  if (aliases.length > 0) sentences.push(`That is worked out by ${listed(aliases.map(withLine))}.`);
  return {
    text: sentences.join(" "),
    lines: [...told.map(({ declaration }) => declaration), ...aliases].map(lineOf),
    inferences: await inferenceIn(view, call, signature),
    written: told.flatMap(({ written }) => written),
    isVague: true,
  };
}

/** A test in the return type that comes to `never` has seen what is wrong with the call, and cannot refuse it. */
export async function byResult(
  view: TypeView,
  call: Call,
  { type }: ts.SignatureDeclaration,
): Promise<Finding | undefined> {
  if (!type || (await view.typeOf(call)) !== "`never`") return undefined;
  if (![type, ...(await view.typesNamedIn(type, isFormula))].some(isTest)) return undefined;
  const text = `On line ${lineOf(type)}, the return type ${quoted(type)} comes to \`never\` for this call. That is only the type of the result, and does not keep the call from compiling.`;
  return { text, lines: [lineOf(type)] };
}
