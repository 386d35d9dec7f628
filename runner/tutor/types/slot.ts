// The declaration that receives a value: a parameter, or a property of what a parameter takes.
import * as ts from "typescript/ast";
import { code, listed } from "../hints/wording.ts";
import { inferenceIn, typeParametersOf, usesOf } from "./inference.ts";
import {
  annotationOf,
  around,
  type Call,
  type Finding,
  headOf,
  isCall,
  isComputed,
  lineOf,
  nameOf,
  parametersOf,
  type TypeView,
  withLine,
} from "./view.ts";

export interface Slot extends Finding {
  readonly call: Call;
  readonly signature: ts.SignatureDeclaration;
  readonly parameter: ts.ParameterDeclaration;
  readonly argument: ts.Expression;
  /** The type parameters that its type mentions. */
  readonly generics: readonly ts.TypeParameterDeclaration[];
}

/** The argument in which `node` stands, with its call. */
export function argumentAround(
  node: ts.Node,
): { call: Call; argument: ts.Expression; index: number } | undefined {
  for (const one of around(node)) {
    const call = one.parent;
    if (ts.isExpressionStatement(one) || ts.isVariableStatement(one)) break;
    if (!call || !isCall(call)) continue;
    if (call.expression.getText() === "test") break;
    const index = call.arguments?.findIndex(({ pos }) => pos === one.pos) ?? -1;
    const argument = call.arguments?.[index];
    if (argument) return { call, argument, index };
  }
  return undefined;
}

async function propertyFor(view: TypeView, node: ts.Node): Promise<ts.Node | undefined> {
  const entry = node.parent;
  if (!ts.isObjectLiteralExpression(entry.parent)) return undefined;
  const wanted = await view.checker.getContextualType(entry.parent);
  const declarations = wanted ? await view.propertyOf(wanted, nameOf(entry)) : [];
  return declarations.find((one) => view.isOwn(one));
}

/** Undefined unless `node` is in an argument to one of the answer's own functions. */
export async function slotOf(view: TypeView, node: ts.Node): Promise<Slot | undefined> {
  const place = argumentAround(node);
  const signature = place && (await view.signatureOf(place.call));
  const parameters = signature ? parametersOf(signature) : [];
  const parameter = parameters[Math.min(place?.index ?? 0, parameters.length - 1)];
  if (!place || !signature || !parameter || !view.isOwn(signature)) return undefined;
  const { call, argument, index } = place;
  const property = await propertyFor(view, node);
  const written = annotationOf(property ?? parameter);
  const generics = typeParametersOf(signature).filter((one) => usesOf(nameOf(one), written).length > 0);
  const named = written ? await view.typesNamedIn(written) : [];

  const sentences = [
    `${code(nameOf(signature))} takes it as ${headOf(property ?? parameter)} (line ${lineOf(property ?? parameter)})`,
  ];
  const taken = await view.show(
    await view.checker.getParameterType(await view.checker.getResolvedSignature(call), index),
  );
  const isWorkedOut =
    !property &&
    written &&
    code(written.getText()) !== taken &&
    !generics.some((one) => nameOf(one) === written.getText());
  if (isWorkedOut && !taken.includes("…")) sentences.push(`, which here is ${taken}`);
  sentences.push(".");
  if (named[0] && ts.isTypeAliasDeclaration(named[0]) && !isComputed(named[0]))
    sentences.push(` Line ${lineOf(named[0])} says ${headOf(named[0])}.`);
  const computed = named.filter(isComputed).slice(0, 3);
  if (computed.length > 0) sentences.push(` That is worked out by ${listed(computed.map(withLine))}.`);
  return {
    ...{ call, signature, parameter, argument, generics },
    text: sentences.join(""),
    written: [...(written ? [written] : []), ...named],
    lines: [property ?? parameter, ...generics, ...named].map(lineOf),
    inferences: await inferenceIn(view, call, written),
  };
}
