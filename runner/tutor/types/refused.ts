// Which declaration refuses code that must compile.
import * as ts from "typescript/ast";
import { code, listed } from "../hints/wording.ts";
import { byGenericValue } from "./generic-values.ts";
import type { Message } from "./messages.ts";
import { byOtherTest } from "./narrowing.ts";
import { provenanceOf } from "./provenance.ts";
import { bySignatures, noOverloadFits, OF_COUNTS, OF_SPREAD } from "./signatures.ts";
import { argumentAround, slotOf } from "./slot.ts";
import { boundsOf, byTypeParameters } from "./type-parameters.ts";
import {
  around,
  type Finding,
  hasModifier,
  headOf,
  isCall,
  isComputed,
  joined,
  lineOf,
  nameOf,
  quoted,
  type TypeView,
} from "./view.ts";
import { byWidening, widenedEntry, wideningOf } from "./widening.ts";

const MISFIT_OVERRIDE = 2416;
const READ_ONLY = 2540;
const NO_SUCH_KEY = 7053;
const EXTRA_KEY = 2353;
const NEEDS_TYPE_ARGUMENTS = 2314;
const MOST_KEYS = 10;
const OF_OPERANDS = [2362, 2363];
const NO_OVERLOAD = 2769;
const OF_ACCESS = [2341, 2445, 2540, 2673, 2674];
const NO_SUCH_MEMBER = [2339, 2551, 2576];
const MISFITS = [2322, 2345, 2353, 2559, 2561, 2739, 2740, 2741, 4104];
/** The library's methods that take what their collection holds. */
const TAKES_ITEMS = /^(push|unshift|concat|fill|includes|indexOf|add|set|get|has|delete)$/;

async function typed(view: TypeView, node: ts.Node): Promise<Finding | undefined> {
  // The compiler refuses no `any`. It only gives that type to what it has refused already.
  if (view.isOwn(node) && (await view.typeOf(node)) === "`any`") return undefined;
  const finding = await provenanceOf(view, node);
  return (
    finding && {
      ...finding,
      text: `${quoted(node)} has the type ${await view.typeOf(node)}. ${finding.text}`,
    }
  );
}

/** One of the answer's classes may fail to fit because of a single member, which the message names. */
async function byMember(view: TypeView, node: ts.Node, details: string): Promise<Finding | undefined> {
  const name = /(?:Types of property|types returned by|The types of) '(\w+)/.exec(details)?.[1];
  const type = await view.checker.getTypeAtLocation(node);
  const [member] = name ? await view.propertyOf(type, name) : [];
  if (!member || !view.isOwn(member)) return undefined;
  const shown = await view.show(type);
  const loss = details.includes(`to type '"`) ? widenedEntry(member, shown) : "";
  const text = `${quoted(node)} has the type ${shown}, and the member that does not fit is on line ${lineOf(member)}: ${headOf(member)}.${loss}`;
  const named = await view.typesNamedIn(member);
  return { text, lines: [member, ...named].map(lineOf), written: [member, ...named] };
}

/** Why one of the answer's own classes lacks a member. */
async function byClass(view: TypeView, owner: ts.Node, name: string): Promise<Finding | undefined> {
  const symbol = await (await view.checker.getTypeAtLocation(owner)).getSymbol();
  const declared = (await view.resolve(symbol?.declarations ?? [])).find(ts.isClassDeclaration);
  if (!declared || !view.isOwn(declared)) return undefined;
  const member = declared.members.find((one) => nameOf(one) === name);
  const parameter = declared.members
    .find(ts.isConstructorDeclaration)
    ?.parameters.find((one) => nameOf(one) === name);
  const near = member ?? parameter;
  if (!near) return undefined;
  const why =
    !member && !near.getModifiers()?.length
      ? "is only a parameter of the constructor, and is gone when that ends. It becomes a field too only with a word such as `readonly` before it"
      : hasModifier(near, "static")
        ? "is static, so it belongs to the class and not to its instances"
        : "is not static, so only an instance has it, and the class itself does not";
  return { text: `On line ${lineOf(near)}, ${code(name)} ${why}.`, lines: [lineOf(near)] };
}

async function ofReturn(view: TypeView, statement: ts.ReturnStatement): Promise<Finding | undefined> {
  const promised = around(statement).find(ts.isSignatureDeclaration)?.type;
  const promise =
    promised && view.isOwn(promised)
      ? { text: `Line ${lineOf(promised)} promises ${quoted(promised)}.`, lines: [lineOf(promised)] }
      : undefined;
  return joined(promise, statement.expression && (await typed(view, statement.expression)));
}

async function ofAssignment(
  view: TypeView,
  { left, right }: ts.BinaryExpression,
): Promise<Finding | undefined> {
  const declared = ts.isPropertyAccessExpression(left) ? await view.declarationsOf(left.name) : [];
  const setter = declared.find((one) => ts.isSetAccessorDeclaration(one) && view.isOwn(one));
  const target = setter
    ? {
        text: `What may be assigned is decided by the parameter of the setter on line ${lineOf(setter)}, ${headOf(setter)}, and that does not take this value.`,
        lines: [lineOf(setter)],
      }
    : await provenanceOf(view, left);
  return joined(target, await typed(view, right));
}

async function ofArgument(
  view: TypeView,
  node: ts.Node,
  { code, details }: Message,
): Promise<Finding | undefined> {
  const call = argumentAround(node)?.call;
  // When only one overload takes this many arguments, the compiler's message does not say that there are others.
  const overloads = call ? (await view.overloadsOf(call)).filter((one) => view.isOwn(one)) : [];
  if (call && overloads.length > 1) return noOverloadFits(view, call, overloads, code);
  const [slot, member] = [await slotOf(view, node), await byMember(view, node, details.join("\n"))];
  if (!slot) {
    // What one of the library's methods takes follows from the collection that has it.
    const callee = call && !(await view.signatureOf(call)) ? call.expression : undefined;
    const owner =
      callee && ts.isPropertyAccessExpression(callee) && TAKES_ITEMS.test(callee.name.getText())
        ? await typed(view, callee.expression)
        : undefined;
    return member ?? joined(owner, await typed(view, node));
  }
  const isVague = slot.written?.some(isComputed) ?? false;
  const bounds = isVague ? [] : boundsOf(slot);
  return joined(
    {
      text: slot.text + bounds.join(""),
      lines: slot.lines,
      inferences: slot.inferences ?? [],
      written: slot.written ?? [],
      isVague,
    },
    member ?? (await typed(view, slot.argument)),
  );
}

/** The keys that an object literal may have in the place of the one at `node`. */
async function keysOnOffer(view: TypeView, node: ts.Node): Promise<Finding | undefined> {
  const literal = around(node).find(ts.isObjectLiteralExpression);
  const wanted = literal && (await (await view.checker.getContextualType(literal))?.getNonNullableType());
  if (!wanted || wanted.isUnionType()) return undefined;
  const keys = (await wanted.getProperties()).map(({ name }) => name);
  if (keys.length === 0 || keys.length > MOST_KEYS || !keys.every((key) => /^(?!__)\w+$/.test(key)))
    return undefined;
  return { text: `It has only ${listed(keys.map(code))}.`, lines: [] };
}

/** An object whose type has a name is meant to have just those keys, so then it is the key that is too wide. */
async function ofLookUp(
  view: TypeView,
  { expression, argumentExpression: key }: ts.ElementAccessExpression,
): Promise<Finding | undefined> {
  const owner = await view.typeOf(expression);
  if (/^`(\{\}|object)`$/.test(owner)) return typed(view, expression);
  const isWide = (await view.typeOf(key)) === "`string`";
  const ofKey = (isWide ? await wideningOf(view, key) : undefined) ?? (await typed(view, key));
  return joined(ofKey, owner.startsWith("`{") ? await typed(view, expression) : undefined);
}

async function ofAccess(view: TypeView, node: ts.Node, message: number): Promise<Finding | undefined> {
  const [member] = isCall(node) ? await view.overloadsOf(node) : await view.declarationsOf(node);
  const isGetter = member && ts.isGetAccessorDeclaration(member) && message === READ_ONLY;
  // A type such as `Readonly<…>` makes a member read-only that is not declared so.
  if (member && view.isOwn(member) && (message !== READ_ONLY || isGetter || hasModifier(member, "readonly")))
    return {
      text: `Line ${lineOf(member)} declares ${headOf(member)}${isGetter ? ", and a getter without a setter can only be read" : ""}.`,
      lines: [lineOf(member)],
    };
  const { parent } = node;
  return message === READ_ONLY && ts.isAccessExpression(parent) ? typed(view, parent.expression) : undefined;
}

/** `node` is where the compiler gave the message. */
export async function whyRefused(
  view: TypeView,
  node: ts.Node,
  message: Message,
): Promise<Finding | undefined> {
  const [{ parent }, { code }] = [node, message];
  if (code === EXTRA_KEY && view.isOwn(node)) return keysOnOffer(view, node);
  if (code === NEEDS_TYPE_ARGUMENTS) return byTypeParameters(view, node);
  const generic = MISFITS.includes(code) && view.isOwn(node) && (await byGenericValue(view, node, message));
  if (generic) return generic;
  const widening = MISFITS.includes(code) && view.isOwn(node) && (await byWidening(view, node, message));
  if (widening) return widening;
  if (code === NO_SUCH_KEY && ts.isElementAccessExpression(node) && view.isOwn(node))
    return ofLookUp(view, node);
  const spread =
    code === OF_SPREAD &&
    view.isOwn(node) &&
    ts.isSpreadElement(node) &&
    (await typed(view, node.expression));
  if (spread) return spread;
  if (code === NO_OVERLOAD || OF_COUNTS.includes(code)) return bySignatures(view, node, code);
  const inherited = code === MISFIT_OVERRIDE && (await view.inherited(node, node.getText()));
  if (inherited) {
    const text = `Every subclass is held to what line ${lineOf(inherited)} declares, ${headOf(inherited)}, and this override does not meet that.`;
    return { text, lines: [lineOf(inherited)] };
  }
  if (OF_ACCESS.includes(code)) return ofAccess(view, node, code);
  if (ts.isPropertyAccessExpression(parent) && parent.name === node) {
    if (!NO_SUCH_MEMBER.includes(code)) return typed(view, parent);
    return (
      (await byOtherTest(view, parent)) ??
      (await byClass(view, parent.expression, node.getText())) ??
      typed(view, parent.expression)
    );
  }
  if (ts.isBinaryExpression(node) && !MISFITS.includes(code))
    return joined(await typed(view, node.left), await typed(view, node.right));
  if (OF_OPERANDS.includes(code))
    return (
      (await typed(view, node)) ?? {
        text: `${quoted(node)} has the type ${await view.typeOf(node)}.`,
        lines: [],
        isVague: true,
      }
    );
  if (!MISFITS.includes(code))
    return typed(view, ts.isElementAccessExpression(node) && code === NO_SUCH_KEY ? node.expression : node);
  if (ts.isVariableDeclaration(parent) && parent.initializer)
    return (
      (await byMember(view, parent.initializer, message.details.join("\n"))) ??
      joined(await typed(view, parent.initializer), parent.type && (await provenanceOf(view, parent.type)))
    );
  const statement = [node, parent].find(ts.isReturnStatement);
  if (statement) return ofReturn(view, statement);
  return ts.isBinaryExpression(parent) && parent.left === node
    ? ofAssignment(view, parent)
    : ofArgument(view, node, message);
}
