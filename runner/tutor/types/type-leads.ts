// Explains a failing type check by the declaration in the answer that is behind it.
import { once } from "node:events";
import { type Sources, sourcesForCheck } from "../../judge/index.ts";
import { contains, lineAt } from "../../syntax/nodes.ts";
import type { Subject } from "../evidence/subject.ts";
import { type Lead, MOST_LINES } from "../hints/hint.ts";
import { branchTaken, testsPassed } from "./branch-taken.ts";
import { type Trace, type TypeFailure, traceOf } from "./check-trace.ts";
import { experiment } from "./experiment.ts";
import { type Message, messagesIn, testsIn } from "./messages.ts";
import { withFewLines } from "./named-lines.ts";
import { refusingGuard } from "./refusing-guard.ts";
import { changed, type Trial } from "./trial.ts";
import { type Finding, joined, TypeView, textOf } from "./view.ts";

const UNUSED_DIRECTIVE = 2578;
const NO_SUCH_MEMBER = 2339;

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

async function failureIn(subject: Subject, sources: Sources): Promise<TypeFailure | undefined> {
  const { suite, judge, text, failed } = subject;
  const problem = failed.problems.find(({ cause }) => cause === "type");
  const check = suite.files.flatMap(({ checks }) => checks).find(({ name }) => name === failed.name);
  const messages = await judge.askCompiler(
    sources,
    `${suite.exercise.id}.ts`,
    text,
    messagesIn(testsIn(sources)),
  );
  const focus = messages?.find(({ start }) => check && contains(check, start)) ?? messages?.[0];
  if (!problem || !focus) return undefined;
  if (focus.code === UNUSED_DIRECTIVE)
    return { complaint: "allowed", problem, focus, refusal: await rightRefusal(subject, sources, focus) };
  return {
    complaint: problem.expected === undefined ? "refused" : "differs",
    problem,
    focus,
    refusal: undefined,
  };
}

function provenBy(
  { start, end, reason, infers }: Trial,
  answer: string,
  finding: Finding | undefined,
): Finding {
  const line = lineAt(answer, start);
  const inferences = (finding?.inferences ?? []).filter(
    ({ name, signature }) => infers === true || (infers === name && contains(signature, start)),
  );
  const lines = [...new Set([line, line + 1, lineAt(answer, end)])].filter(
    (one) => one <= lineAt(answer, end),
  );
  return { text: `On line ${line}, ${reason}`, lines, inferences };
}

function described({ finding, remark }: Trace): Finding | undefined {
  if (!remark) return finding;
  // After a remark, a list of the types that are involved only buries it.
  return finding?.isVague
    ? { ...remark, lines: [...remark.lines, ...finding.lines.slice(0, 2)] }
    : joined(remark, finding);
}

/** A change that mends the check is the best evidence. Without one, the declaration is described. */
async function causeOf(
  subject: Subject,
  sources: Sources,
  { complaint, focus, problem }: TypeFailure,
  trace: Trace,
): Promise<Finding | undefined> {
  const { finding, remark, symptom } = trace;
  const { mending, deciding } = await experiment(subject, sources, focus, symptom, finding?.lines ?? []);
  if (mending) return provenBy(mending, subject.text, finding);
  const guard = complaint === "refused" && !remark && (await refusingGuard(subject, sources, focus));
  if (guard) return { ...guard, inferences: finding?.inferences ?? [] };
  if (remark || !finding?.isVague) return described(trace);
  const passed =
    complaint === "allowed" &&
    !deciding &&
    (await testsPassed(subject, sources, focus, finding.inferences ?? []));
  if (passed)
    return { ...finding, text: `${finding.text} ${passed.text}`, lines: [...passed.lines, ...finding.lines] };
  const branch =
    deciding ?? (complaint === "differs" && (await branchTaken(subject, sources, focus, problem)));
  // The branch may be right, and only be reached with the wrong arguments.
  return branch ? joined({ ...provenBy(branch, subject.text, finding), isVague: true }, finding) : finding;
}

/** Empty unless the failure on the screen is, at least in part, a type check's. */
export async function typeLeads(subject: Subject): Promise<Lead[]> {
  const { suite, judge, text, failed } = subject;
  const causes = failed.problems.map(({ cause }) => cause);
  if (!causes.includes("type")) return [];
  const [name, sources] = [`${suite.exercise.id}.ts`, sourcesForCheck(suite, failed)];
  const failure = await failureIn(subject, sources);
  const trace =
    failure &&
    (await judge.askCompiler(sources, name, text, (checking) =>
      traceOf(new TypeView(checking, name), failure),
    ));
  if (!failure || !trace) return [];
  // Trials of a costly type may outlast the time, and what is known by then should still be told.
  const late = once(subject.signal, "abort").then(() => described(trace));
  const why = await Promise.race([causeOf(subject, sources, failure, trace), late]);
  if (!why) return [];
  // Code that the compiler refuses often throws as well, and for the same reason.
  const isOnScreen =
    causes[0] === "type" || (causes[0] === "thrown" && failure.focus.code === NO_SUCH_MEMBER);
  const lines = [...new Set(why.lines)].slice(0, MOST_LINES);
  return [
    {
      basis: "trace",
      tells: isOnScreen && !why.isVague ? "cause" : "story",
      text: `${trace.seen}\n\n${withFewLines(textOf(why), lines)}`,
      lines,
      diagnosis: null,
    },
  ];
}
