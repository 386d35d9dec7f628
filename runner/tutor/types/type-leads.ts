// Explains a failing type check by the declaration in the answer that is behind it.
import * as ts from "typescript/ast";
import { nodeAt, pathOf, type Sources, sourcesForCheck } from "../../judge/index.ts";
import { contains, lineAt } from "../../syntax/nodes.ts";
import type { Problem } from "../../verdict/verdict.ts";
import type { Subject } from "../evidence/subject.ts";
import { type Lead, MOST_LINES } from "../hints/hint.ts";
import { code } from "../hints/wording.ts";
import { whyAllowed, whyAllowedAt } from "./allowed.ts";
import { branchTaken } from "./branch-taken.ts";
import { changed, mendingTrial } from "./experiment.ts";
import { type Message, messagesIn, testsIn } from "./messages.ts";
import { provenanceOf } from "./provenance.ts";
import { whyRefused } from "./refused.ts";
import { remarkAbout } from "./remarks.ts";
import { argumentAround } from "./slot.ts";
import type { Complaint, Trial } from "./trials.ts";
import { around, type Finding, quoted, TypeView, within } from "./view.ts";

const UNUSED_DIRECTIVE = 2578;

interface Trace {
  /** What went wrong in the check. */
  readonly seen: string;
  readonly finding: Finding | undefined;
  readonly remark?: Finding | undefined;
}

/** Where a right answer is refused, under the directive that this answer leaves unused. */
async function rightRefusal(
  { suite, judge, rights: [right] }: Subject,
  sources: Sources,
  directive: Message,
): Promise<Message | undefined> {
  if (right === undefined) return undefined;
  const blank = { ...directive, text: " ".repeat(directive.end - directive.start) };
  const bare = { ...sources, [directive.file]: changed(sources[directive.file] ?? "", blank) };
  const messages = await judge.askCompiler(
    bare,
    `${suite.exercise.id}.ts`,
    right,
    messagesIn([directive.file]),
  );
  return messages?.find(({ start }) => start >= directive.end);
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
  focus: Message,
  refusal: Message | undefined,
): Promise<Trace> {
  const start = focus.end + file.text.slice(focus.end).search(/\S/);
  const statement =
    around(ts.getTokenAtPosition(file, start)).findLast(
      (node) => node !== file && node.getStart() === start,
    ) ?? file;
  const finding = refusal && (await whyAllowedAt(view, nodeAt(file, refusal), refusal.code));
  return {
    seen: `${quoted(gistOf(statement))} compiles, and must not.`,
    finding: finding ?? (await whyAllowed(view, gistOf(statement))),
  };
}

async function traceDiffers(
  view: TypeView,
  node: ts.Node,
  { expected = "", received = "" }: Problem,
): Promise<Trace> {
  const isHead = (one: ts.Node): one is ts.CallExpression =>
    ts.isCallExpression(one) && one.expression.getText() === "expectTypeOf";
  const head = around(node)
    .map((one) => within(one).find(isHead))
    .find(Boolean);
  const isEqual = ts.isTypeReferenceNode(node) && /^(Equal|Alike)$/.test(node.typeName.getText());
  const subject = isEqual ? node : (head?.arguments[0] ?? head?.typeArguments?.[0] ?? node);
  const isPart = /\.(returns|parameters?|items|instance)\b/.test(
    around(node).find(ts.isExpressionStatement)?.getText() ?? "",
  );
  const wanted = /^an? /.test(expected)
    ? expected.replace(/(to|not|includes|property) (.*)/s, (_, word, type) => `${word} ${code(type)}`)
    : code(expected);
  const seen = `${isPart || isEqual ? "The check finds" : `${quoted(subject)} has`} the type ${code(received)}, where ${wanted} is needed.`;
  return { seen, finding: await provenanceOf(view, subject) };
}

async function traceRefused(view: TypeView, node: ts.Node, focus: Message): Promise<Trace> {
  const isMember = ts.isPropertyAccessExpression(node) || ts.isPropertyAccessExpression(node.parent);
  const place =
    (isMember ? undefined : argumentAround(node)?.call) ??
    around(node).find(
      (one) =>
        ts.isCallExpression(one) ||
        ts.isNewExpression(one) ||
        ts.isPropertyAccessExpression(one) ||
        ts.isStatement(one),
    ) ??
    node;
  return {
    seen: `${quoted(place)} must compile, but is refused: ${code(focus.details.at(-1) ?? "")}`,
    finding: await whyRefused(view, node, focus),
  };
}

function provenBy({ start, reason, infers }: Trial, answer: string, finding: Finding | undefined): Finding {
  const line = lineAt(answer, start);
  const inferences = (finding?.inferences ?? []).filter(
    ({ name, signature }) => infers === true || (infers === name && contains(signature, start)),
  );
  return { text: `On line ${line}, ${reason}`, lines: [line], inferences };
}

/** Empty unless the failure on the screen is, at least in part, a type check's. */
export async function typeLeads(subject: Subject): Promise<Lead[]> {
  const { suite, judge, text, failed } = subject;
  const problem = failed.problems.find(({ cause }) => cause === "type");
  if (!problem) return [];
  const [name, sources] = [`${suite.exercise.id}.ts`, sourcesForCheck(suite, failed)];
  const check = suite.files.flatMap(({ checks }) => checks).find((one) => one.name === failed.name);
  const messages = (await judge.askCompiler(sources, name, text, messagesIn(testsIn(sources)))) ?? [];
  const focus = messages.find(({ start }) => check && contains(check, start)) ?? messages[0];
  if (!focus) return [];

  const complaint: Complaint =
    focus.code === UNUSED_DIRECTIVE ? "allowed" : problem.expected === undefined ? "refused" : "differs";
  const refusal = complaint === "allowed" ? await rightRefusal(subject, sources, focus) : undefined;
  const trace = await judge.askCompiler(sources, name, text, async (checking): Promise<Trace | undefined> => {
    const [view, file] = [
      new TypeView(checking, name),
      await checking.project.program.getSourceFile(pathOf(focus.file)),
    ];
    if (!file) return undefined;
    const node = nodeAt(file, focus);
    const trace = await (complaint === "allowed"
      ? traceAllowed(view, file, focus, refusal)
      : complaint === "differs"
        ? traceDiffers(view, node, problem)
        : traceRefused(view, node, focus));
    const symptom = { wanted: problem.expected, found: problem.received, refusal: refusal?.code };
    return { ...trace, remark: remarkAbout(trace.finding?.written ?? [], symptom) };
  });
  if (!trace) return [];

  const { seen, finding, remark } = trace;
  const trial = await mendingTrial(subject, sources, focus, complaint, finding?.lines ?? []);
  const branch =
    trial || remark || !finding?.isVague || complaint !== "differs"
      ? undefined
      : await branchTaken(subject, sources, focus, problem);
  const detail = remark ?? (branch && provenBy(branch, text, finding));
  const why = trial
    ? provenBy(trial, text, finding)
    : finding && detail
      ? {
          ...finding,
          text: `${finding.text} ${detail.text}`,
          lines: [...detail.lines, ...finding.lines],
          isVague: false,
        }
      : finding;
  if (!why) return [];
  const sentences = (remark && !trial ? [] : (why.inferences ?? [])).map((inference) => inference.text);
  return [
    {
      basis: "trace",
      tells: problem === failed.problems[0] && !why.isVague ? "cause" : "story",
      text: `${seen}\n\n${[why.text, ...sentences].join(" ")}`,
      lines: [...new Set(why.lines)].slice(0, MOST_LINES),
      diagnosis: null,
    },
  ];
}
