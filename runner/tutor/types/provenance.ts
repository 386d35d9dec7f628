// Puts into words where a type comes from.
import * as ts from "typescript/ast";
import { code, linesNamed, listed } from "../hints/wording.ts";
import { mentions } from "./generic-values.ts";
import { inferenceIn, typeParametersOf, usesOf } from "./inference.ts";
import { type Origin, originsOf, resultsOf } from "./origin.ts";
import {
  annotationOf,
  around,
  type Call,
  type Finding,
  headOf,
  initializerOf,
  isCall,
  isComputed,
  lineOf,
  nameOf,
  quoted,
  type TypeView,
  within,
  withLine,
} from "./view.ts";
import { widenedEntry } from "./widening.ts";

const MOST_NAMED = 3;
const SHORT_ALIAS = 100;

export async function choiceOfOverload(view: TypeView, call: Call, chosen: ts.Node): Promise<string> {
  const all = await view.overloadsOf(call);
  if (all.length < 2) return "";
  const position = all.indexOf(chosen);
  const earlier =
    position > 0 ? ` It fits none above (${linesNamed(all.slice(0, position).map(lineOf))}).` : "";
  return `Overloads are tried from the top, and the first that this call fits is on line ${lineOf(chosen)}.${earlier} `;
}

async function lostGuard(view: TypeView, call: Call, signature: ts.SignatureDeclaration): Promise<string> {
  const written = [...signature.parameters, ...(await view.typesNamedIn(signature))];
  if (written.flatMap(within).some(ts.isTypePredicateNode)) return "";
  for (const argument of call.arguments ?? []) {
    const [own] = await (await view.checker.getTypeAtLocation(argument)).getCallSignatures();
    if (own && (await view.checker.getTypePredicateOfSignature(own)))
      return ` ${quoted(argument)} is a type guard, but this signature takes it as an ordinary function, so what it proves never reaches the result.`;
  }
  return "";
}

async function lostSubclass(view: TypeView, call: Call, written: ts.TypeNode): Promise<string> {
  if (
    !ts.isTypeReferenceNode(written) ||
    !(await view.declarationsOf(written.typeName)).some(ts.isClassDeclaration)
  )
    return "";
  const promised = await view.checker.getTypeFromTypeNode(written);
  const owner = ts.isPropertyAccessExpression(call.expression) ? [call.expression.expression] : [];
  for (const value of [...owner, ...(call.arguments ?? [])]) {
    const type = await view.checker.getTypeAtLocation(value);
    if (
      type.isClassOrInterface() &&
      type.id !== promised.id &&
      (await view.checker.isTypeAssignableTo(type, promised))
    )
      return ` That names one fixed class. This call starts from a ${await view.show(type)}, but nothing in the signature carries the subclass over to the result.`;
  }
  return "";
}

/** What a written return type forgets of the call. */
function forgotten(signature: ts.SignatureDeclaration, written: ts.Node): string {
  const own = typeParametersOf(signature).map(nameOf);
  const outer = around(signature.parent)
    .filter(ts.isSignatureDeclaration)
    .flatMap(typeParametersOf)
    .map(nameOf);
  const isGeneric = [...own, ...outer].some((name) => usesOf(name, written).length > 0);
  if (isGeneric || signature.parameters.length === 0) return "";
  return own.length > 0
    ? ` That does not mention ${listed(own.map(code))}, so what was learned from the arguments is lost.`
    : " The signature has no type parameters of its own, so the types of the arguments cannot change that.";
}

/** What an inferred return type forgets of the call. */
async function leftOut(view: TypeView, signature: ts.SignatureDeclaration, result: ts.Node): Promise<string> {
  const [own, type] = [typeParametersOf(signature).map(nameOf), await view.typeOf(result)];
  if (own.length === 0 || /…|\.\.\./.test(type) || own.some((name) => mentions(type, name))) return "";
  // A type that is declared in the function may hold a type parameter without showing it.
  if (
    within(signature).some(
      (one) =>
        ts.isClassLikeDeclaration(one) || ts.isInterfaceDeclaration(one) || ts.isTypeAliasDeclaration(one),
    )
  )
    return "";
  const lost = ` That does not depend on ${listed(own.map(code))}, so what was learned from the arguments is lost.`;
  const taken = ts.isArrowFunction(result) && !result.typeParameters ? result.parameters : [];
  const fixed = taken.find(({ type }) => /\b(unknown|any)\b/.test(type?.getText() ?? ""));
  return fixed
    ? `${lost} And ${quoted(fixed)} is one fixed type, which keeps nothing more exact about what is passed for it.`
    : lost;
}

async function ofSignature(
  view: TypeView,
  signature: ts.SignatureDeclaration,
  call: Call | undefined,
  isForCheck: boolean,
): Promise<string> {
  const [line, name, written] = [lineOf(signature), code(nameOf(signature)), signature.type];
  if (ts.isConstructorDeclaration(signature))
    return typeParametersOf(signature).length > 0
      ? `The constructor on line ${line} settles the type arguments of ${name}.`
      : "";
  const [result] = resultsOf(signature);
  if (!written && result && ts.isAsExpression(result) && result.type.getText() !== "const") return "";
  const isGeneric =
    !written && result && ts.isNewExpression(result) && (await view.typeOf(result)).includes("<");
  const gives = !written && call ? `, which here gives ${await view.typeOf(call)}` : "";
  if (!written && resultsOf(signature).length > 1)
    return `${name} has no written return type, so it gets one from all that it returns${gives}.`;
  const lost = !written && result && call && isForCheck ? await leftOut(view, signature, result) : "";
  if (!written)
    return `${name} has no written return type, so it gets one from what ${result ? `line ${lineOf(result)} returns${gives}` : "it returns, which is nothing"}.${isGeneric && !signature.typeParameters ? forgotten(signature, result) : lost}`;
  const isResult = ts.isSignatureDeclaration(signature.parent) && signature.parent.type === signature;
  const declared = `Line ${line} declares that ${isResult ? `the function from ${name}` : name} returns ${quoted(written)}, and callers see only that, whatever the body gives.`;
  if (!call) return declared;
  const choice = await choiceOfOverload(view, call, signature);
  return (
    choice +
    declared +
    ((await lostGuard(view, call, signature)) ||
      (await lostSubclass(view, call, written)) ||
      (choice || !isForCheck ? "" : forgotten(signature, written)))
  );
}

async function ofInferred(view: TypeView, declaration: ts.Node): Promise<string> {
  const value = initializerOf(declaration);
  const start = `${code(nameOf(declaration))} on line ${lineOf(declaration)} has no annotation, so it takes`;
  if (value && ts.isLiteralExpression(value))
    return `${start} its type from the one value ${quoted(value)}, which gives ${await view.typeOf(declaration)} and says nothing of what else it may or may not hold.`;
  const type = await view.typeOf(declaration);
  if (value && ts.isSatisfiesExpression(value))
    return `${code(`satisfies ${value.type.getText()}`)} only checks the value, and does not give it that type as an annotation would. ${start} its type from the value alone, which gives ${type}.`;
  if (
    value &&
    /\b(any|never|unknown)\b/.test(type) &&
    /^(\[\]|new \w+(\(\))?|(new )?Array\([^,]*\))$/.test(value.getText())
  )
    return `${start} the type of ${quoted(value)}. Nothing there says what it will hold, so that is ${type}.`;
  const entries = value && ts.isObjectLiteralExpression(value) ? value.properties : [];
  const loss = entries.map((entry) => widenedEntry(entry, type)).find(Boolean) ?? "";
  return `${start} its type from its value, which gives ${type}.${loss}`;
}

/** A name that only holds what another name holds decides nothing about the type. */
function isCopy({ declaration }: Origin): boolean {
  if (ts.isShorthandPropertyAssignment(declaration)) return true;
  const isPlain = ts.isVariableDeclaration(declaration) && !declaration.type;
  const value = isPlain ? declaration.initializer : undefined;
  return value !== undefined && (ts.isIdentifier(value) || ts.isPropertyAccessExpression(value));
}

async function sentenceFor(
  view: TypeView,
  { declaration, call, isPassed }: Origin,
  isFirst: boolean,
  isForCheck: boolean,
): Promise<string> {
  const [line, written] = [lineOf(declaration), annotationOf(declaration)];
  if (ts.isSignatureDeclaration(declaration)) return ofSignature(view, declaration, call, isForCheck);
  if (ts.isAsExpression(declaration)) return `The cast on line ${line} makes it ${quoted(declaration.type)}.`;
  if (isCall(declaration.parent) && ts.isTypeNode(declaration))
    return `The call on line ${line} is given ${quoted(declaration)} as a type argument, and that \`any\` spreads to all that is built from its result.`;
  if (ts.isTypeAliasDeclaration(declaration))
    return `Line ${line} defines ${code(nameOf(declaration))} as ${quoted(declaration.type)}.`;
  if (ts.isObjectTypeDeclaration(declaration))
    return `${code(nameOf(declaration))} is declared on line ${line}.`;
  if (!written) return ofInferred(view, declaration);
  const declared = `Line ${line} declares ${headOf(declaration)}`;
  const isNarrowed =
    !isFirst &&
    ts.isVariableDeclaration(declaration) &&
    declaration.initializer &&
    ts.isLiteralExpression(declaration.initializer) &&
    (await view.checker.getTypeFromTypeNode(written)).isUnionType();
  if (isNarrowed && declaration.initializer)
    return `${declared}, but assigning ${quoted(declaration.initializer)} narrows the variable to that one value, and what is built from it gets the narrowed type, not the annotation.`;
  if (/^[^:=]*\?:/.test(declaration.getText()) && !call) {
    const what = ts.isParameterPropertyDeclaration(declaration, declaration.parent)
      ? "the field optional as well as the parameter"
      : "it optional";
    return `${declared}. The \`?\` makes ${what}, so its type includes \`undefined\`, whatever is assigned to it later.`;
  }
  if (written.getText() === "any")
    return `${declared}, and \`any\` turns off every check on the value and on all that comes from it.`;
  return isPassed
    ? `${declared}, and that is the type which the callback is told to expect.`
    : `${declared}${isFirst && !ts.isVariableOrParameterDeclaration(declaration) ? ", and the compiler goes by that, whatever value it really holds" : ""}.`;
}

/** Where the type of an expression, or of a written type, comes from. Undefined when not from the answer. */
export async function provenanceOf(view: TypeView, node: ts.Node): Promise<Finding | undefined> {
  const all = await originsOf(view, node);
  const origins = all.filter(({ isRemote }) => !isRemote).slice(0, MOST_NAMED);
  if (origins.length === 0 || (view.isOwn(node) && origins.every(isCopy))) return undefined;
  const remote = [
    ...new Set(
      all
        .filter(({ isRemote, call }) => isRemote && call && ts.isCallExpression(call))
        .map(({ declaration }) => declaration),
    ),
  ];
  const sentences = await Promise.all(
    origins.map((origin, index) => sentenceFor(view, origin, index === 0, !view.isOwn(node))),
  );
  if (remote.length > 0)
    sentences.push(`The object's own type comes from ${listed(remote.slice(0, MOST_NAMED).map(withLine))}.`);

  const declarations = [...origins.map(({ declaration }) => declaration), ...remote];
  const written = declarations.flatMap((declaration) => annotationOf(declaration) ?? []);
  const named = (await Promise.all(written.map((one) => view.typesNamedIn(one)))).flat();
  const aliases = [...new Set(named)]
    .filter((one) => !ts.isInterfaceDeclaration(one) && !declarations.includes(one))
    .slice(0, MOST_NAMED);
  const computed = aliases.filter(isComputed);
  if (computed.length > 0) sentences.push(`The type is worked out by ${listed(aliases.map(withLine))}.`);
  else if (aliases[0] && aliases[0].getWidth() < SHORT_ALIAS)
    sentences.push(`Line ${lineOf(aliases[0])} says ${headOf(aliases[0])}.`);

  const called = origins.find(({ call }) => call);
  return {
    text: [...new Set(sentences)].filter(Boolean).join(" "),
    lines: [...declarations.map((one) => annotationOf(one) ?? one), ...aliases, ...declarations].map(lineOf),
    inferences: called?.call
      ? await inferenceIn(view, called.call, annotationOf(called.declaration) ?? called.declaration)
      : [],
    written: [...written, ...aliases],
    isVague:
      [...written, ...aliases].some(isComputed) ||
      declarations.every((one) => ts.isObjectTypeDeclaration(one) || ts.isTypeAliasDeclaration(one)),
  };
}
