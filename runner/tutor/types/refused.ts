// Which declaration refuses code that must compile.
import * as ts from "typescript/ast";
import { code, linesNamed } from "../hints/wording.ts";
import { inferenceIn } from "./inference.ts";
import type { Message } from "./messages.ts";
import { provenanceOf } from "./provenance.ts";
import { argumentAround, slotOf } from "./slot.ts";
import { around, type Finding, headOf, isCall, lineOf, nameOf, quoted, type TypeView } from "./view.ts";

const NO_OVERLOAD = 2769;
const OF_COUNTS = [2554, 2555, 2556, 2558, 2575];
const OF_MEMBERS = [2341, 2445, 2540, 2673, 2674];

function joined(...findings: (Finding | undefined)[]): Finding | undefined {
  const found = findings.filter((finding) => finding !== undefined);
  const [first] = found;
  return (
    first && {
      ...first,
      text: found.map(({ text }) => text).join(" "),
      lines: found.flatMap(({ lines }) => lines),
    }
  );
}

async function typed(view: TypeView, node: ts.Node): Promise<Finding | undefined> {
  const finding = await provenanceOf(view, node);
  return (
    finding && {
      ...finding,
      text: `${quoted(node)} has the type ${await view.typeOf(node)}. ${finding.text}`,
    }
  );
}

async function bySignatures(view: TypeView, node: ts.Node, isOfCount: boolean): Promise<Finding | undefined> {
  const call = isCall(node) && !argumentAround(node) ? node : around(node.parent).find(isCall);
  const all = call ? (await view.overloadsOf(call)).filter((one) => view.isOwn(one)) : [];
  const [only] = all;
  if (!call || !only) return undefined;
  const lines = all.map(lineOf);
  if (all.length === 1)
    return {
      text: `${code(nameOf(only))} is declared on line ${lines[0]} as ${headOf(only)}.`,
      lines,
      inferences: await inferenceIn(view, call, only),
    };
  const given = await Promise.all((call.arguments ?? []).map((argument) => view.typeOf(argument)));
  const text = `Callers see only the overloads of ${code(nameOf(only))} on ${linesNamed(lines)}, never the signature of the body, and none of them takes ${isOfCount ? `${given.length} of them` : given.join(" with ")}.`;
  return { text, lines };
}

/** One of the answer's classes may fail to fit because of a single member, which the message names. */
async function byMember(view: TypeView, node: ts.Node, details: string): Promise<Finding | undefined> {
  const name = /(?:Types of property|types returned by|The types of) '(\w+)/.exec(details)?.[1];
  const type = await view.checker.getTypeAtLocation(node);
  const [member] = name ? await view.propertyOf(type, name) : [];
  if (!member || !view.isOwn(member)) return undefined;
  const text = `${quoted(node)} has the type ${await view.show(type)}, and the member that does not fit is on line ${lineOf(member)}: ${headOf(member)}.`;
  return { text, lines: [lineOf(member)] };
}

/** `node` is where the compiler gave the message. */
export async function whyRefused(
  view: TypeView,
  node: ts.Node,
  { code: message, details }: Message,
): Promise<Finding | undefined> {
  if (message === NO_OVERLOAD || OF_COUNTS.includes(message))
    return bySignatures(view, node, message !== NO_OVERLOAD);
  const access =
    ts.isPropertyAccessExpression(node.parent) && node.parent.name === node ? node.parent : undefined;
  if (OF_MEMBERS.includes(message)) {
    const [member] = isCall(node) ? await view.overloadsOf(node) : await view.declarationsOf(node);
    if (member && view.isOwn(member))
      return { text: `Line ${lineOf(member)} declares ${headOf(member)}.`, lines: [lineOf(member)] };
  }
  if (access) return typed(view, [2339, 2551].includes(message) ? access.expression : access);
  if (ts.isVariableDeclaration(node.parent) && node.parent.initializer)
    return joined(
      await typed(view, node.parent.initializer),
      node.parent.type && (await provenanceOf(view, node.parent.type)),
    );
  if (ts.isReturnStatement(node) || ts.isReturnStatement(node.parent)) {
    const [statement, owner] = [
      around(node).find(ts.isReturnStatement),
      around(node).find(ts.isSignatureDeclaration),
    ];
    const promise =
      owner?.type && view.isOwn(owner)
        ? { text: `Line ${lineOf(owner.type)} promises ${quoted(owner.type)}.`, lines: [lineOf(owner.type)] }
        : undefined;
    return joined(promise, statement?.expression && (await typed(view, statement.expression)));
  }
  if (ts.isBinaryExpression(node.parent) && node.parent.left === node && message === 2322) {
    const declared = ts.isPropertyAccessExpression(node) ? await view.declarationsOf(node.name) : [];
    const setter = declared.find((one) => ts.isSetAccessorDeclaration(one) && view.isOwn(one));
    const target = setter
      ? { text: `The setter on line ${lineOf(setter)} is ${headOf(setter)}.`, lines: [lineOf(setter)] }
      : await provenanceOf(view, node);
    return joined(target, await typed(view, node.parent.right));
  }
  const isMisfit = message < 2531 || message === 4104 || (message >= 2739 && message <= 2741);
  const [slot, place] = isMisfit ? [await slotOf(view, node), argumentAround(node)] : [];
  const member = isMisfit ? await byMember(view, node, details.join("\n")) : undefined;
  if (!slot)
    return (
      member ??
      (await typed(view, node)) ??
      (place &&
        typed(
          view,
          ts.isPropertyAccessExpression(place.call.expression)
            ? place.call.expression.expression
            : place.call.expression,
        ))
    );
  const bounds = slot.generics
    .filter(({ constraint }) => constraint)
    .map((one) => ` The constraint in ${quoted(one)} limits what that can be.`);
  return joined(
    { text: `${slot.text}${bounds.join("")}`, lines: slot.lines, inferences: slot.inferences ?? [] },
    member ?? (await typed(view, slot.argument)),
  );
}
