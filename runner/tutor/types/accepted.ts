// Why a value is let in where it must be refused.
import * as ts from "typescript/ast";
import { code, listed } from "../hints/wording.ts";
import { byGuards, byResult, guardsOf, isOfWholeCall } from "./guards.ts";
import { usesOf } from "./inference.ts";
import { choiceOfOverload, provenanceOf } from "./provenance.ts";
import { argumentAround, type Slot, slotOf } from "./slot.ts";
import {
  type Finding,
  hasModifier,
  headOf,
  isComputed,
  lineOf,
  nameOf,
  quoted,
  type TypeView,
  within,
} from "./view.ts";

export type Reason = (view: TypeView, node: ts.Node) => Promise<Finding | undefined>;

function led(opening: string, finding: Finding | undefined): Finding | undefined {
  return finding && { ...finding, text: `${opening} ${finding.text}` };
}

export const byItsType: Reason = async (view, node) => {
  const type = await view.typeOf(node);
  const effect = type === "`any`" ? "on which the compiler checks nothing" : "which allows this";
  return led(`${quoted(node)} has the type ${type}, ${effect}.`, await provenanceOf(view, node));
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
  // A value of the very type, or an `any`, would pass whatever the members were.
  if (found.id === wanted.id || (await view.show(found)) === "`any`") return undefined;
  if ((await found.getSymbol()) === (await wanted.getSymbol())) {
    const text = `The compiler lets ${await view.show(found)} pass as ${await view.show(wanted)}. It compares the members of ${name} (line ${lines[0]}), and as they are declared, all that can be read from the one fits the other. It does not ask what could be written through the wider type.`;
    return { text, lines };
  }
  const isHidden = (one: ts.Node): boolean =>
    !ts.isConstructorDeclaration(one) &&
    !hasModifier(one, "static") &&
    (hasModifier(one, "private") || hasModifier(one, "protected") || nameOf(one).startsWith("#"));
  if ([...members, ...fields].some(isHidden)) return undefined;
  const shape = listed((await wanted.getProperties()).map((one) => code(one.name)));
  const rule = ts.isClassDeclaration(declared)
    ? `Types are compared by their members, and every member of an instance of ${name} (line ${lines[0]}) is public. So any object with ${shape} passes for one, without its constructor ever having run.`
    : `${name} (line ${lines[0]}) asks only for ${shape}, and ${quoted(value)} has enough of that.`;
  return { text: rule, lines };
};

/** The properties of an argument of which its parameter's type says nothing. */
async function extrasIn(view: TypeView, argument: ts.Expression): Promise<string[]> {
  const [wanted, found] = [
    await view.checker.getContextualType(argument),
    await view.checker.getTypeAtLocation(argument),
  ];
  if (
    !(wanted?.isObjectType() || wanted?.isIntersectionType()) ||
    !(found.isObjectType() || found.isIntersectionType()) ||
    !ts.isIdentifier(argument) ||
    (await view.checker.isArrayLikeType(found))
  )
    return [];
  const known = (await wanted.getProperties()).map(({ name }) => name);
  return (await found.getProperties())
    .map(({ name }) => name)
    .filter((name) => known.length > 0 && !known.includes(name));
}

/** A right answer may refuse one argument, where this answer means another part of the signature to do so. */
async function byOtherParts(view: TypeView, slot: Slot): Promise<Finding | undefined> {
  const { call, signature, parameter, argument } = slot;
  const guards = await guardsOf(view, signature);
  const others = guards.filter(({ declaration }) => declaration !== parameter);
  const isGuarded = others.length < guards.length;
  if (others.length === 0) return isGuarded ? undefined : byResult(view, call, signature);
  const finding = await byGuards(view, call, signature, guards);
  if (!finding || isGuarded || others.some((guard) => isOfWholeCall(guard, call))) return finding;
  const own = `${quoted(argument)} is taken as ${headOf(parameter)} (line ${lineOf(parameter)}).`;
  const lines = [parameter, ...slot.generics].map(lineOf);
  return { ...finding, text: `${own} ${finding.text}`, lines: [...lines, ...finding.lines] };
}

function boundOf(generic: ts.TypeParameterDeclaration, { signature, parameter }: Slot): string {
  const name = nameOf(generic);
  if (!generic.constraint)
    return ` ${code(name)} has no constraint, so it can become whatever the arguments need.`;
  const isShared = signature.parameters.some((one) => one !== parameter && usesOf(name, one.type).length > 0);
  const opening = isShared ? "The constraint on" : "All that is asked of";
  return ` ${opening} ${code(name)} is ${code(`extends ${generic.constraint.getText()}`)}, which this meets.`;
}

export const accepted: Reason = async (view, node) => {
  const [slot, place] = [await slotOf(view, node), argumentAround(node)];
  if (!slot) {
    const callee = ts.isPropertyAccessExpression(node.parent) || !place ? node : place.call.expression;
    const owner = ts.isPropertyAccessExpression(callee) && place ? callee.expression : callee;
    const target = ts.isVariableDeclaration(node.parent) ? node.parent.initializer : owner;
    return (await alike(view, node)) ?? (target && byItsType(view, target));
  }
  const isWorkedOut = slot.written?.some(isComputed);
  const choice = await choiceOfOverload(view, slot.call, slot.signature);
  const elsewhere = await byOtherParts(view, slot);
  if (elsewhere) return { ...elsewhere, text: choice + elsewhere.text };
  // What has room for more by itself lets the value in whatever its type parameters become.
  const isRoomy = /\b(any|unknown|undefined|null)\b/.test(slot.written?.[0]?.getText() ?? "");
  // A constraint says nothing of a type that is only picked out of its type parameter.
  const isPicked = slot.written?.slice(0, 1).flatMap(within).some(ts.isIndexedAccessTypeNode);
  const isChosen = slot.call.typeArguments || slot.written?.[0]?.getText().includes("NoInfer<");
  // A callback is held to a whole signature, of which a constraint is the least part.
  const isCallback =
    ts.isArrowFunction(slot.argument) &&
    !slot.generics.some((one) => nameOf(one) === slot.written?.[0]?.getText());
  const bounds = (isWorkedOut || isCallback || isRoomy || isPicked || isChosen ? [] : slot.generics).map(
    (one) => boundOf(one, slot),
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
  const bare =
    !slot.parameter.type &&
    slot.parameter.initializer?.getText() === "{}" &&
    " With no annotation it gets the type of its default, `{}`, which every value but `null` and `undefined` fits.";
  const why =
    optional ||
    bare ||
    bounds.join("") ||
    unsaid ||
    (isUnchecked && !isCallback
      ? ` Every value fits ${code(isUnchecked)}.`
      : ` So a value of type ${await view.typeOf(slot.argument)} fits.`);
  const shown = ts.isPropertyAssignment(node.parent) ? node.parent : slot.argument;
  return {
    text: `${choice}As for ${quoted(shown)}, ${slot.text}${why}`,
    lines: slot.lines,
    inferences: slot.inferences ?? [],
    written: slot.written ?? [],
    isVague: Boolean(isWorkedOut && !unsaid),
  };
};
