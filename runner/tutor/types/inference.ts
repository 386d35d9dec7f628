// What the type parameters of a call became, and which arguments decided it.
import * as ts from "typescript/ast";
import { typeText } from "../../judge/index.ts";
import { code, listed } from "../hints/wording.ts";
import {
  around,
  type Call,
  type Inference,
  isComputed,
  nameOf,
  parametersOf,
  quoted,
  type TypeView,
  within,
} from "./view.ts";

const MOST_TOLD = 2;
const LONGEST_ARGUMENT = 40;

/** A declaration's type parameters. For a constructor, those of its class. */
export function typeParametersOf(signature: ts.SignatureDeclaration): readonly ts.TypeParameterDeclaration[] {
  const owner = ts.isConstructorDeclaration(signature) ? signature.parent : signature;
  return (ts.isClassLikeDeclaration(owner) ? owner.typeParameters : signature.typeParameters) ?? [];
}

export function usesOf(name: string, written: ts.Node | undefined): ts.Node[] {
  const nodes = written ? within(written) : [];
  return nodes.filter((node) => ts.isTypeReferenceNode(node) && node.getText() === name);
}

function hasSay(use: ts.Node): boolean {
  return !around(use).some((node) => ts.isTypeReferenceNode(node) && node.typeName.getText() === "NoInfer");
}

/** The compiler cannot work back from these to the type parameter. */
function isDerived(use: ts.Node, argument: ts.Node, computed: readonly string[]): boolean {
  return around(use).some(
    (node) =>
      ts.isIndexedAccessTypeNode(node) ||
      ts.isConditionalTypeNode(node) ||
      (ts.isTypeReferenceNode(node) && computed.includes(node.typeName.getText())) ||
      (ts.isParameterDeclaration(node) &&
        ts.isFunctionTypeNode(node.parent) &&
        isUntyped(argument) &&
        ts.isParameterDeclaration(node.parent.parent)),
  );
}

function isUntyped(argument: ts.Node): boolean {
  return ts.isArrowFunction(argument) && argument.parameters.every(({ type }) => !type);
}

function sourceOf(
  name: string,
  call: Call,
  signature: ts.SignatureDeclaration,
  computed: readonly string[],
  refused: readonly number[],
): string {
  if (call.typeArguments) return "as the call asks";
  const [givers, silenced]: [string[], string[]] = [[], []];
  for (const [index, parameter] of parametersOf(signature).entries()) {
    const argument = call.arguments?.[index];
    const uses = usesOf(name, parameter.type).filter(
      (use) => argument && !isDerived(use, argument, computed),
    );
    if (!argument || uses.length === 0 || (refused.includes(index) && uses.some(hasSay))) continue;
    const label = ts.isIdentifier(parameter.name) ? code(nameOf(parameter)) : `argument ${index + 1}`;
    if (!uses.some(hasSay)) silenced.push(label);
    else
      givers.push(
        parameter.dotDotDotToken || label === quoted(argument) || argument.getWidth() > LONGEST_ARGUMENT
          ? label
          : `${label} (given ${quoted(argument)})`,
      );
  }
  if (givers.length === 0 && refused.length > 0) return "";
  if (givers.length === 0)
    return signature.parameters.some((one) => usesOf(name, one.type).some(hasSay))
      ? "from the arguments"
      : "and no argument had a say in it";
  const alone = silenced.length > 0 ? ` alone, since \`NoInfer\` gives ${listed(silenced)} no say` : "";
  return `decided by ${listed(givers)}${givers.length > 1 ? " together" : alone}`;
}

/** The positions of the arguments that do not fit what their parameters became, and so did not decide that. */
async function refusedIn({ checker }: TypeView, call: Call): Promise<number[]> {
  const resolved = await checker.getResolvedSignature(call);
  const refused: number[] = [];
  for (const [index, argument] of (call.arguments ?? []).entries()) {
    if (ts.isSpreadElement(argument)) break;
    const [given, taken] = [
      await checker.getTypeAtLocation(argument),
      await checker.getParameterType(resolved, index),
    ];
    if (!(await checker.isTypeAssignableTo(given, taken))) refused.push(index);
  }
  return refused;
}

/** Says what the call inferred, but only for the type parameters that `written` mentions. */
export async function inferenceIn(
  view: TypeView,
  call: Call,
  written: ts.Node | undefined,
): Promise<Inference[]> {
  const signature = await view.signatureOf(call);
  const parameters = signature ? typeParametersOf(signature).map(nameOf) : [];
  const told = parameters.filter((name) => written === signature || usesOf(name, written).length > 0);
  if (!signature || told.length === 0) return [];
  const resolved = await view.checker.getResolvedSignature(call);
  const types = await view.checker.getTypeArgumentsForResolvedSignature(resolved);
  const named = await Promise.all(signature.parameters.map((parameter) => view.typesNamedIn(parameter)));
  const computed = named.flat().filter(isComputed).map(nameOf);
  const refused = await refusedIn(view, call);
  const inferences: Inference[] = [];
  for (const name of told.slice(0, MOST_TOLD)) {
    const type = types[parameters.indexOf(name)];
    if (!type) continue;
    const { constraint } = typeParametersOf(signature)[parameters.indexOf(name)] ?? {};
    const shown = await typeText(view.checker, type);
    const isConstraint =
      constraint !== undefined && (await view.checker.getTypeFromTypeNode(constraint)).id === type.id;
    const decided = sourceOf(name, call, signature, computed, refused);
    const source = isConstraint && /^(decided|$)/.test(decided) ? "which is its constraint" : decided;
    inferences.push({
      name,
      type: shown,
      isLiteral: /^(-?[\d.]+n?|"[^"]*"|true|false)$/.test(shown),
      isConstraint,
      text: `${code(name)} became ${code(shown)}${source && `, ${source}`}.`,
      signature: { start: signature.pos, end: signature.end },
    });
  }
  return inferences;
}
