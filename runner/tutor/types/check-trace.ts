// What the compiler saw in a failing type check, and the declaration in the answer that is behind it.
import * as ts from "typescript/ast";
import { nodeAt, pathOf } from "../../judge/index.ts";
import type { Problem } from "../../verdict/verdict.ts";
import { code } from "../hints/wording.ts";
import { whyAllowed, whyAllowedAt } from "./allowed.ts";
import type { Message } from "./messages.ts";
import { provenanceOf } from "./provenance.ts";
import { whyRefused } from "./refused.ts";
import { remarkAbout } from "./remarks.ts";
import { argumentAround } from "./slot.ts";
import type { Complaint, Symptom } from "./symptom.ts";
import { around, type Finding, isCall, joined, quoted, type TypeView, within } from "./view.ts";

export interface TypeFailure {
  readonly complaint: Complaint;
  readonly problem: Problem;
  /** The compiler's message about the check. */
  readonly focus: Message;
  /** The one that a right answer draws, for code that must not compile. */
  readonly refusal: Message | undefined;
}

interface Sighting {
  /** What went wrong in the check. */
  readonly seen: string;
  readonly subject?: string | undefined;
  readonly finding: Finding | undefined;
}

export interface Trace extends Sighting {
  readonly symptom: Symptom;
  readonly remark: Finding | undefined;
}

/** The code that a statement is about, without the wrapping that keeps it from running. */
function gistOf(node: ts.Node): ts.Node {
  if (ts.isExpressionStatement(node) || ts.isVoidExpression(node) || ts.isParenthesizedExpression(node))
    return gistOf(node.expression);
  if (ts.isArrowFunction(node) && !ts.isBlock(node.body)) return gistOf(node.body);
  const value = ts.isVariableStatement(node) ? node.declarationList.declarations[0]?.initializer : undefined;
  return value && ts.isArrowFunction(value) ? gistOf(value) : node;
}

async function traceAllowed(
  view: TypeView,
  file: ts.SourceFile,
  { focus, refusal }: TypeFailure,
): Promise<Sighting> {
  const start = focus.end + file.text.slice(focus.end).search(/\S/);
  const starting = around(ts.getTokenAtPosition(file, start)).filter((node) => node.getStart() === start);
  const gist = gistOf(starting.findLast((node) => node !== file) ?? file);
  const finding = refusal && (await whyAllowedAt(view, nodeAt(file, refusal), refusal));
  return {
    seen: `${quoted(gist)} compiles, and must not.`,
    finding: finding ?? (await whyAllowed(view, gist)),
  };
}

function isAssertion(node: ts.Node): node is ts.CallExpression {
  return ts.isCallExpression(node) && node.expression.getText() === "expectTypeOf";
}

async function traceDiffers(
  view: TypeView,
  file: ts.SourceFile,
  { focus, problem }: TypeFailure,
): Promise<Sighting> {
  const [node, { expected = "", received = "" }] = [nodeAt(file, focus), problem];
  const isEqual = ts.isTypeReferenceNode(node) && /^(Equal|Alike)$/.test(node.typeName.getText());
  const head = isEqual ? undefined : around(node).flatMap(within).find(isAssertion);
  const subject = head?.arguments[0] ?? head?.typeArguments?.[0] ?? node;
  const isWhole = head && /^\)\s*\.(to|not|branded)/.test(file.text.slice(head.end - 1));
  const [, phrase = "", type = ""] = /^(an? .*?(?:to|not|includes|property) )?(.*)/s.exec(expected) ?? [];
  const seen = `${isWhole ? `${quoted(subject)} has` : "The check finds"} the type ${code(received)}, where ${phrase}${code(type)} is needed.`;
  // Where a written type is under test, the answer's type may just as well be the one that it is compared with.
  const finding = await provenanceOf(view, subject);
  const other = head?.typeArguments && finding?.isVague !== false && ts.isTypeNode(node) && node !== subject;
  return {
    seen,
    subject: isWhole ? subject.getText() : undefined,
    finding: joined(finding, other ? await provenanceOf(view, node) : undefined),
  };
}

/** An `unknown` may reach a check through its own functions, where it cannot be followed. It began in one of these calls. */
async function lossBefore(view: TypeView, node: ts.Node, { details }: Message): Promise<Finding | undefined> {
  const check = around(node).findLast(ts.isBlock);
  if (!check || !details.some((line) => line.includes("'unknown'"))) return undefined;
  for (const call of within(check).filter(isCall)) {
    const signature = await view.signatureOf(call);
    if (signature && view.isOwn(signature) && /\bunknown\b/.test(signature.type?.getText() ?? ""))
      return provenanceOf(view, call);
  }
  return undefined;
}

async function traceRefused(view: TypeView, file: ts.SourceFile, { focus }: TypeFailure): Promise<Sighting> {
  const node = nodeAt(file, focus);
  const use = around(node).find(
    (one) => isCall(one) || ts.isStatement(one) || ts.isPropertyAccessExpression(one),
  );
  const isRead = use && ts.isPropertyAccessExpression(use);
  const place = isRead ? use.parent : (argumentAround(node)?.call ?? use ?? node);
  const shown =
    isRead && !(isCall(place) && place.expression === use) && !ts.isPropertyAccessExpression(place)
      ? use
      : place;
  // The compiler gives its reason for the last overload, which need not be the one that is meant for this call.
  const isOfLast = focus.details.some((line) => line.includes("The last overload"));
  return {
    seen: `${quoted(shown)} must compile, but is refused: ${code(focus.details.at(isOfLast ? 0 : -1) ?? "")}`,
    finding: (await whyRefused(view, node, focus)) ?? (await lossBefore(view, node, focus)),
  };
}

const TRACERS = { allowed: traceAllowed, differs: traceDiffers, refused: traceRefused };

export async function traceOf(view: TypeView, failure: TypeFailure): Promise<Trace | undefined> {
  const { complaint, problem, focus, refusal } = failure;
  const file = await view.checking.project.program.getSourceFile(pathOf(focus.file));
  const trace = file && (await TRACERS[complaint](view, file, failure));
  const symptom = {
    complaint,
    wanted: problem.expected,
    found: problem.received,
    subject: trace?.subject,
    refusal: refusal?.code,
    details: (refusal ?? focus).details.join("\n"),
    inferences: trace?.finding?.inferences ?? [],
  };
  return trace && { ...trace, symptom, remark: remarkAbout(trace.finding?.written ?? [], symptom) };
}
