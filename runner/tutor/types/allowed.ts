// Which declaration lets through code that must not compile.
import * as ts from "typescript/ast";
import { code, listed } from "../hints/wording.ts";
import { inferenceIn } from "./inference.ts";
import { choiceOfOverload, provenanceOf } from "./provenance.ts";
import { argumentAround, slotOf } from "./slot.ts";
import {
  around,
  type Call,
  type Finding,
  hasModifier,
  headOf,
  isCall,
  isComputed,
  lineOf,
  nameOf,
  quoted,
  type TypeView,
  within,
} from "./view.ts";

type Reason = (view: TypeView, node: ts.Node) => Promise<Finding | undefined>;

function led(opening: string, finding: Finding | undefined): Finding | undefined {
  return finding && { ...finding, text: `${opening} ${finding.text}` };
}

const writable: Reason = async (view, node) => {
  const target = ts.isPropertyAccessExpression(node.parent) ? node.parent : node;
  const declared = ts.isPropertyAccessExpression(target) ? await view.declarationsOf(target.name) : [];
  const member = declared.find(ts.isSetAccessorDeclaration) ?? declared[0];
  if (!member || !view.isOwn(member))
    return having(view, ts.isAccessExpression(target) ? target.expression : target);
  const why = ts.isSetAccessorDeclaration(member)
    ? "a setter"
    : hasModifier(member, "readonly")
      ? undefined
      : "not read-only";
  const text = `${headOf(member)} on line ${lineOf(member)} is ${why}, so any code may assign to it.`;
  return why
    ? { text, lines: [lineOf(member)] }
    : having(view, ts.isAccessExpression(target) ? target.expression : target);
};

const having: Reason = async (view, node) => {
  const type = await view.typeOf(node);
  const effect = type === "`any`" ? "on which the compiler checks nothing" : "which allows this";
  return led(`${quoted(node)} has the type ${type}, ${effect}.`, await provenanceOf(view, node));
};

const reachable: Reason = async (view, node) => {
  const [named] = await view.declarationsOf(
    ts.isNewExpression(node) || ts.isExpressionWithTypeArguments(node) ? node.expression : node,
  );
  if (!named || !view.isOwn(named)) return undefined;
  const member = (ts.isClassDeclaration(named) && named.members.find(ts.isConstructorDeclaration)) || named;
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
  const text = `${choice}Line ${lineOf(signature)} accepts these arguments: ${headOf(signature)}.`;
  const inferences = await inferenceIn(view, call, signature);
  return { text, lines: [signature, ...signature.parameters].map(lineOf), inferences, isVague: true };
}

const counted: Reason = async (view, node) => {
  const call = around(node).find(
    (one) => isCall(one) && (one !== node || !argumentAround(node) || ts.isNewExpression(one)),
  );
  if (!call || !isCall(call)) return undefined;
  const [finding, signature] = [await bySignature(view, call), await view.signatureOf(call)];
  const loose = signature?.parameters.findLast(
    (one, index) =>
      one.dotDotDotToken ||
      ((one.questionToken || one.initializer) && index <= (call.arguments?.length ?? 0)),
  );
  if (!finding || !loose) return finding;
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

/** A value passes for one of the answer's own classes or interfaces. */
const alike: Reason = async (view, node) => {
  const value = ts.isVariableDeclaration(node.parent)
    ? node.parent.initializer
    : (argumentAround(node)?.argument ?? node);
  const wanted = value && ts.isExpression(value) && (await view.checker.getContextualType(value));
  const [declared] = wanted ? await view.resolve((await wanted.getSymbol())?.declarations ?? []) : [];
  if (!value || !wanted || !declared || !view.isOwn(declared) || !ts.isObjectTypeDeclaration(declared))
    return undefined;
  const [name, members] = [
    code(nameOf(declared)),
    within(declared).filter((one) => ts.isClassOrTypeElement(one) && one.parent === declared),
  ];
  const fields = within(declared).filter((one) => ts.isParameterPropertyDeclaration(one, one.parent));
  const lines = [declared, ...fields, ...members.filter((one) => !hasModifier(one, "static"))].map(lineOf);
  const found = await view.checker.getTypeAtLocation(value);
  if ((await found.getSymbol()) === (await wanted.getSymbol())) {
    const text = `The compiler lets ${await view.show(found)} pass as ${await view.show(wanted)}. It compares the members of ${name} (line ${lines[0]}), and as they are declared, all that can be read from the one fits the other. It does not ask what could be written through the wider type.`;
    return { text, lines };
  }
  const shape = listed((await wanted.getProperties()).map((one) => code(one.name)));
  const rule = ts.isClassDeclaration(declared)
    ? `Types are compared by their members, and every member of an instance of ${name} (line ${lines[0]}) is public. So any object with ${shape} passes for one, without its constructor ever having run.`
    : `${name} (line ${lines[0]}) asks only for ${shape}, and ${quoted(value)} has enough of that.`;
  return { text: rule, lines };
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
  const parameter = parameters[reference.typeArguments?.findIndex((one) => one === argument) ?? -1];
  if (!parameter || !view.isOwn(parameter)) return undefined;
  return {
    text: `On line ${lineOf(parameter)}, the type parameter ${quoted(parameter)} is wide enough to take ${quoted(argument)}.`,
    lines: [lineOf(parameter)],
  };
};

/** The properties of an argument of which its parameter's type says nothing. */
async function extrasIn(view: TypeView, argument: ts.Expression): Promise<string[]> {
  const [wanted, found] = [
    await view.checker.getContextualType(argument),
    await view.checker.getTypeAtLocation(argument),
  ];
  if (
    !wanted?.isObjectType() ||
    !found.isObjectType() ||
    !ts.isIdentifier(argument) ||
    (await view.checker.isArrayLikeType(found))
  )
    return [];
  const known = (await wanted.getProperties()).map(({ name }) => name);
  return (await found.getProperties())
    .map(({ name }) => name)
    .filter((name) => known.length > 0 && !known.includes(name));
}

const accepted: Reason = async (view, node) => {
  const [slot, place] = [await slotOf(view, node), argumentAround(node)];
  if (!slot) {
    const callee = ts.isPropertyAccessExpression(node.parent) || !place ? node : place.call.expression;
    const owner = ts.isPropertyAccessExpression(callee) && place ? callee.expression : callee;
    const target = ts.isVariableDeclaration(node.parent) ? node.parent.initializer : owner;
    return (await alike(view, node)) ?? (target && having(view, target));
  }
  const isWorkedOut = slot.written?.some(isComputed);
  const bounds = (isWorkedOut ? [] : slot.generics).map((one) =>
    one.constraint
      ? ` All that is asked of ${code(nameOf(one))} is ${code(`extends ${one.constraint.getText()}`)}, which this meets.`
      : ` ${code(nameOf(one))} has no constraint, so it can become whatever the arguments need.`,
  );
  const isUnchecked = /\b(any|unknown)\b/.exec(slot.written?.[0]?.getText() ?? "")?.[0];
  const extras = listed((await extrasIn(view, slot.argument)).map(code));
  const unsaid =
    extras &&
    ` That leaves ${extras} out, but does not forbid it: a type says what must be there, and only an object literal written in the call is checked for extra properties.`;
  const optional =
    slot.parameter.questionToken &&
    /\bundefined\b/.test(await view.typeOf(slot.argument)) &&
    " The `?` lets the argument be left out, but also lets it be `undefined`.";
  const why =
    optional ||
    bounds.join("") ||
    unsaid ||
    (isUnchecked
      ? ` Every value fits ${code(isUnchecked)}.`
      : ` That is wide enough for ${await view.typeOf(slot.argument)}.`);
  const choice = await choiceOfOverload(view, slot.call, slot.signature);
  const shown = ts.isPropertyAssignment(node.parent) ? node.parent : slot.argument;
  return {
    text: `${choice}${quoted(shown)} gets in because ${slot.text}${why}`,
    lines: slot.lines,
    inferences: slot.inferences ?? [],
    written: slot.written ?? [],
  };
};

const ownerHaving: Reason = (view, node) =>
  having(view, ts.isPropertyAccessExpression(node.parent) ? node.parent.expression : node);

/** By the code of the message that a right answer draws. */
const REASONS: readonly [codes: readonly number[], reason: Reason][] = [
  [[2540, 2542, 2704], writable],
  [[2339, 2551, 7053], ownerHaving],
  [
    [2349, 2493, 2531, 2532, 2533, 2722, 18046, 18047, 18048, 18049],
    (view, node) =>
      having(
        view,
        ts.isPropertyAccessExpression(node.parent) && node.parent.name === node ? node.parent : node,
      ),
  ],
  [[2341, 2445, 2673, 2674, 2675], reachable],
  [[2554, 2555, 2575], counted],
  [[2344], bounded],
];

/** `node` is where a right answer draws the message with this code. */
export function whyAllowedAt(view: TypeView, node: ts.Node, message: number): Promise<Finding | undefined> {
  return (REASONS.find(([codes]) => codes.includes(message))?.[1] ?? accepted)(view, node);
}

/** Without a right answer, nothing tells which part of the statement is meant to be refused. */
export async function whyAllowed(view: TypeView, statement: ts.Node): Promise<Finding | undefined> {
  for (const node of within(statement)) {
    const isRead = ts.isPropertyAccessExpression(node) && !isCall(node.parent);
    const finding = isCall(node)
      ? ((await bySignature(view, node)) ??
        (node.arguments?.[0] && (await accepted(view, node.arguments[0]))))
      : isRead && (await having(view, node));
    if (finding) return { ...finding, isVague: true };
  }
  return undefined;
}
