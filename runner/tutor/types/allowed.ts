// Which declaration lets through code that must not compile.
import * as ts from "typescript/ast";
import { code } from "../hints/wording.ts";
import { accepted, byItsType, type Reason } from "./accepted.ts";
import { byGuards, byResult, guardsOf, isOfWholeCall } from "./guards.ts";
import { inferenceIn, usesOf } from "./inference.ts";
import type { Message } from "./messages.ts";
import { choiceOfOverload } from "./provenance.ts";
import { argumentAround } from "./slot.ts";
import {
  around,
  type Call,
  type Finding,
  hasModifier,
  headOf,
  isCall,
  lineOf,
  nameOf,
  parametersOf,
  quoted,
  type TypeView,
  within,
} from "./view.ts";

const writable: Reason = async (view, node) => {
  const target = ts.isPropertyAccessExpression(node.parent) ? node.parent : node;
  const declared = ts.isPropertyAccessExpression(target) ? await view.declarationsOf(target.name) : [];
  const member = declared.find(ts.isSetAccessorDeclaration) ?? declared[0];
  if (!member || !view.isOwn(member))
    return byItsType(view, ts.isAccessExpression(target) ? target.expression : target);
  const why = ts.isSetAccessorDeclaration(member)
    ? "a setter"
    : hasModifier(member, "readonly")
      ? undefined
      : "not read-only";
  const text = `${headOf(member)} on line ${lineOf(member)} is ${why}, so any code may assign to it.`;
  return why
    ? { text, lines: [lineOf(member)] }
    : byItsType(view, ts.isAccessExpression(target) ? target.expression : target);
};

const reachable: Reason = async (view, node) => {
  const [named] = await view.declarationsOf(
    ts.isNewExpression(node) || ts.isExpressionWithTypeArguments(node) ? node.expression : node,
  );
  if (!named || !view.isOwn(named)) return undefined;
  const member = (ts.isClassDeclaration(named) && named.members.find(ts.isConstructorDeclaration)) || named;
  if (hasModifier(member, "private")) return undefined;
  const what = ts.isClassDeclaration(named)
    ? `The constructor of ${code(nameOf(named))}`
    : code(nameOf(member));
  const access = hasModifier(member, "protected")
    ? "`protected`, so every subclass"
    : "public, so code anywhere";
  return { text: `${what} on line ${lineOf(member)} is ${access} may use it.`, lines: [lineOf(member)] };
};

async function bySignature(view: TypeView, call: Call): Promise<Finding | undefined> {
  const signature = await view.signatureOf(call);
  if (!signature || !view.isOwn(signature)) return undefined;
  const choice = await choiceOfOverload(view, call, signature);
  const guarded =
    (await byGuards(view, call, signature, await guardsOf(view, signature))) ??
    (await byResult(view, call, signature));
  const text = `${choice}Line ${lineOf(signature)} accepts these arguments: ${headOf(signature)}.`;
  const inferences = await inferenceIn(view, call, signature);
  const given = parametersOf(signature).slice(0, call.arguments?.length);
  const free = signature.typeParameters
    ?.map(nameOf)
    .find(
      (name) =>
        call.typeArguments &&
        usesOf(name, signature.type).length > 0 &&
        given.every(({ type }) => usesOf(name, type).length === 0),
    );
  if (guarded && !free) return { ...guarded, text: choice + guarded.text };
  const why = free
    ? ` No argument of this call has the type ${code(free)}, so the caller may name any ${code(free)} and is promised one that nobody supplied.`
    : "";
  const lines = [signature, ...(await view.typesNamedIn(signature)), ...signature.parameters].map(lineOf);
  return { text: text + why, lines, inferences, isVague: !free };
}

const counted: Reason = async (view, node) => {
  const call = around(node).find(
    (one) => isCall(one) && (one !== node || !argumentAround(node) || ts.isNewExpression(one)),
  );
  if (!call || !isCall(call)) return undefined;
  const [finding, signature] = [await bySignature(view, call), await view.signatureOf(call)];
  if (!signature || (await guardsOf(view, signature)).length > 0) return finding;
  const loose = parametersOf(signature).findLast(
    (one, index) =>
      one.dotDotDotToken ||
      ((one.questionToken || one.initializer) && index <= (call.arguments?.length ?? 0)),
  );
  if (!finding?.isVague || !loose) return finding;
  const effect = loose.dotDotDotToken
    ? "does not hold the call to the right number of arguments"
    : "may be given or left out";
  return {
    ...finding,
    text: `On line ${lineOf(loose)}, ${quoted(loose)} ${effect}.`,
    lines: [lineOf(loose)],
    isVague: false,
  };
};

const bounded: Reason = async (view, node) => {
  const argument = around(node).find(
    ({ parent }) => parent && ts.isTypeReferenceNode(parent) && parent.typeName.end < node.end,
  );
  const reference = argument?.parent;
  if (!argument || !reference || !ts.isTypeReferenceNode(reference)) return accepted(view, node);
  const [declared] = await view.declarationsOf(reference.typeName);
  const parameters = declared
    ? within(declared).filter((one) => ts.isTypeParameterDeclaration(one) && one.parent === declared)
    : [];
  const parameter = parameters[reference.typeArguments?.findIndex(({ pos }) => pos === argument.pos) ?? -1];
  if (!parameter || !view.isOwn(parameter)) return undefined;
  return {
    text: `On line ${lineOf(parameter)}, the type parameter ${quoted(parameter)} is wide enough to take ${quoted(argument)}.`,
    lines: [lineOf(parameter)],
  };
};

const ownerHaving: Reason = (view, node) =>
  byItsType(view, ts.isPropertyAccessExpression(node.parent) ? node.parent.expression : node);

/** `node` is a method that is called, or the object that has it. Its signature may be meant to refuse the call. */
const ofWholeCall: Reason = async (view, node) => {
  const callee = ts.isPropertyAccessExpression(node.parent) ? node.parent : node;
  const call = callee.parent;
  if (!isCall(call) || call.expression !== callee) return undefined;
  const signature = await view.signatureOf(call);
  if (!signature || !view.isOwn(signature)) return undefined;
  const guards = (await guardsOf(view, signature)).filter((guard) => isOfWholeCall(guard, call));
  return byGuards(view, call, signature, guards);
};

/** That a method is missing, cannot be called, or not on this object. */
const OF_CALLEES = [2339, 2349, 2551, 2684, 2722];

/** By the code of the message that a right answer draws. */
const REASONS: readonly [codes: readonly number[], reason: Reason][] = [
  [[2540, 2542, 2704], writable],
  [[2339, 2551, 7053], ownerHaving],
  [
    [2349, 2493, 2531, 2532, 2533, 2722, 18046, 18047, 18048, 18049],
    (view, node) =>
      byItsType(
        view,
        ts.isPropertyAccessExpression(node.parent) && node.parent.name === node ? node.parent : node,
      ),
  ],
  [[2341, 2445, 2673, 2674, 2675], reachable],
  [[2554, 2555, 2575], counted],
  [[2344], bounded],
];

/** `node` is where the compiler gives the error `refusal` when the check is compiled with a right answer. */
export async function whyAllowedAt(
  view: TypeView,
  node: ts.Node,
  refusal: Message,
): Promise<Finding | undefined> {
  const guarded = OF_CALLEES.includes(refusal.code) && (await ofWholeCall(view, node));
  if (guarded) return guarded;
  const abstract = /abstract member '?(\w+)/.exec(refusal.details[0] ?? "")?.[1];
  const member = abstract && (await view.inherited(node, abstract));
  if (!member) return (REASONS.find(([codes]) => codes.includes(refusal.code))?.[1] ?? accepted)(view, node);
  if (hasModifier(member, "abstract")) return undefined;
  const text = `${code(nameOf(member))} on line ${lineOf(member)} is not abstract, so a subclass that leaves it out simply inherits it.`;
  return { text, lines: [lineOf(member)] };
}

/** Without a right answer, nothing tells which part of the statement is meant to be refused. */
export async function whyAllowed(view: TypeView, statement: ts.Node): Promise<Finding | undefined> {
  for (const node of within(statement)) {
    const isRead = ts.isPropertyAccessExpression(node) && !isCall(node.parent);
    const finding = isCall(node)
      ? ((await bySignature(view, node)) ??
        (node.arguments?.[0] && (await accepted(view, node.arguments[0]))))
      : isRead && (await byItsType(view, node));
    if (finding) return { ...finding, isVague: true };
  }
  return undefined;
}
