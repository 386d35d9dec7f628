// An error that should not have come, one that is not the error wanted, and one that never came.
import type { Node } from "@babel/types";
import type { Call, Exit } from "../../../judge/index.ts";
import { descendants, isFunction } from "../../../syntax/nodes.ts";
import { decisionsBehind, testsAround, wholeDecisions } from "../../evidence/run/decisions.ts";
import { bare, isAt, type Log, lies, lineOf } from "../../evidence/run/log.ts";
import { trailFrom } from "../../evidence/run/origin.ts";
import { sourceOf } from "../../evidence/run/sources.ts";
import type { Run } from "../../evidence/run/watch.ts";
import { code, linesNamed } from "../wording.ts";
import { isTrap, oddestDecision, tellDecision } from "./decision.ts";
import { tellCall, tellRoute, tellUnread } from "./route.ts";
import { tellTrail } from "./trail.ts";
import { capitalised, inputsOf, nameOf, shown, type Told, together, where } from "./words.ts";

/** The expression whose `undefined` or `null` the engine complains of. */
function emptyOperand(thrown: Exit, { problem, log }: Run): Told | undefined {
  const [, empty, key] =
    /properties of (undefined|null) \(\w+ing '(.*)'\)/.exec(problem.text + thrown.value.text) ?? [];
  if (!empty) return undefined;
  const statement = log.tree.nodes.findLast(
    (node) => /Statement|Declaration/.test(node.type) && lies(thrown.at, node),
  );
  const owners = (statement ? descendants(statement) : []).flatMap((node): Node[] =>
    node.type === "MemberExpression" && (node.computed || log.tree.textOf(node.property) === key)
      ? [node.object]
      : [],
  );
  const known = owners.find((owner) => sourceOf(owner, thrown, log)?.value.text === empty);
  const unknown = owners.filter((owner) => !sourceOf(owner, thrown, log));
  const node = known ?? (unknown.length === 1 ? unknown[0] : undefined);
  if (!node) return undefined;
  const sought = { got: { text: empty }, key: undefined };
  const trail = trailFrom({ act: thrown, node: bare(node), isExact: true, choices: [] }, sought, log);
  const inputs =
    node.type === "MemberExpression" ? [node.object, ...(node.computed ? [node.property] : [])] : [];
  const values = inputs.flatMap((one) => {
    const value = one.type === "ThisExpression" ? undefined : sourceOf(one, thrown, log)?.value;
    return value ? `${code(log.tree.textOf(one))} is ${shown(value.text)}` : [];
  });
  const text = `On line ${lineOf(node)}, ${code(log.tree.textOf(node))} is ${code(empty)}${where(values.join(" and "))}, so using its ${code(key ?? "")} throws a \`TypeError\`. Nothing before it deals with that case.`;
  return together(trail.length > 1 && tellTrail(trail.slice(1), sought, log), {
    text,
    lines: [lineOf(node)],
  });
}

function tellThrow(thrown: Exit, run: Run): Told {
  const { log } = run;
  const { line } = thrown.at;
  const node = log.nodeAt(thrown.at);
  if (node?.type !== "ThrowStatement") {
    const inputs = node ? where(inputsOf(node, thrown, log)) : "";
    const error =
      run.problem.cause === "thrown" ? (run.problem.text.split("\n")[0] ?? "") : thrown.value.text;
    const text = `On line ${line}, ${code(thrown.at.code)}${inputs && `${inputs},`} throws ${code(error)}.`;
    return emptyOperand(thrown, run) ?? { text, lines: [line] };
  }
  const throws = `line ${line} throws ${code(thrown.value.text)}`;
  const [guard] = decisionsBehind(thrown, log);
  if (!guard) return { text: `${capitalised(throws)}.`, lines: [line] };
  return together(tellDecision(guard, log, `so ${throws}`), { text: "", lines: [line] });
}

export function tellUnwantedThrow(thrown: Exit, run: Run): Told {
  const [guard] = decisionsBehind(thrown, run.log);
  const isCause = guard && isTrap(guard, run.log);
  return together(
    tellRoute(thrown, run.log),
    { ...tellThrow(thrown, run), isCause },
    "The check expects this call to succeed.",
  );
}

export function tellWrongError(thrown: Exit, run: Run, right: Call | undefined): Told {
  const { expected, text } = run.problem;
  const [own, wanted] = [thrown.value.text, right?.threw?.text].map((error) => error?.split(":")[0]);
  const label = /^(.+?): expected /.exec(text)?.[1];
  const pattern = /(?:matching|including|to match|to contain|to include) (.+?)(?: but got .*)?$/m.exec(
    text,
  )?.[1];
  const word = pattern?.replace(/\(\?<?[!=][^)]*\)|\\b|^[/']|\/\w*$|'$/g, "").replace(/\\(\W)/g, "$1");
  const kind = wanted !== own ? (wanted ?? /instance of (\w+)/.exec(text)?.[1]) : undefined;
  const want =
    word && !/[\\[|*]/.test(word)
      ? `The check wants the message to mention ${code(word)}, and this one does not.`
      : kind
        ? `The check wants a ${code(kind)} here, and that is another class of error.`
        : `That is not the error that the check wants${label ? ` (${label})` : expected ? `: ${shown(expected)}` : ""}.`;
  const story = tellThrow(thrown, run);
  return together(tellRoute(thrown, run.log), { ...story, lines: story.lines.toReversed() }, want);
}

/** The `throw` statements of the functions that ran during `call`, with the condition of each. */
function guardsIn(calls: readonly Call[], log: Log): Node[] {
  const functions = calls.map((call) => log.functionOf(call));
  return log.tree.nodes.filter(
    (node) =>
      node.type === "ThrowStatement" && functions.includes(log.tree.ancestorsOf(node).find(isFunction)),
  );
}

const MOST_GUARDS = 2;

export function tellMissingThrow(call: Call, run: Run): Told {
  const { log, usual } = run;
  const acts = log.during(call);
  const calls = [call, ...acts.filter((act) => act.kind === "call")];
  const opening = `${tellCall(call).slice(0, -1)}, which must be refused.`;
  const swallowed = acts.find((act) => act.kind === "throw");
  const handler = log.tree.nodes.find(
    (node) => node.type === "CatchClause" && calls.some(({ at }) => lies(node, at)),
  );
  if (swallowed && handler) {
    const text = `Line ${swallowed.at.line} does throw, but the \`catch\` on line ${lineOf(handler)} ends the error, so the caller never sees it.`;
    return together(opening, { text, lines: [lineOf(handler), swallowed.at.line], isCause: true });
  }
  const throws = guardsIn(calls, log);
  const tests = throws.flatMap((node) => testsAround(node, log));
  const decisions = wholeDecisions(acts);
  const passed = decisions.filter(({ at }) => tests.some((test) => isAt(at, test)));
  const skipped = throws.filter(
    (node) => !passed.some(({ at }) => testsAround(node, log).some((test) => isAt(at, test))),
  );
  const guards = [...new Map(passed.map((one) => [one.at.id, one])).values()];
  const others = acts.filter((act) => !passed.some(({ at }) => lies(act.at, at)));
  const detour = oddestDecision(others, [], run);
  const isDetour =
    detour && (guards.length === 0 || skipped.length > 0 || isTrap(detour, log) || !usual.has(detour.at.id));
  const told = guards.sort((a, b) => Number(isTrap(b, log)) - Number(isTrap(a, log))).slice(0, MOST_GUARDS);
  const elsewhere = log.tree.nodes
    .filter((node) => node.type === "ThrowStatement" && !throws.includes(node))
    .map(lineOf);
  const unreached = (skipped.length > 0 ? skipped.map(lineOf) : guards.length > 0 ? [] : elsewhere).slice(
    0,
    3,
  );
  const exit =
    log.exitOf(call)?.at.line ?? acts.findLast((act) => act.kind === "write")?.at.line ?? call.at.line;
  const ending =
    guards.length > 0
      ? `So ${guards.length > 1 ? "every guard" : "that guard"} lets it through, and nothing else tests for this case.`
      : `On this path ${nameOf(call)} (line ${call.at.line}) tests nothing that could refuse it, and ends normally.`;
  return together(
    opening,
    tellUnread(calls, log),
    isDetour && tellDecision(detour, log),
    ...told.map((guard) => tellDecision(guard, log)),
    { text: ending, lines: guards.length > 0 ? [] : [exit, call.at.line] },
    unreached.length > 0 && `It never gets to the test for the \`throw\` on ${linesNamed(unreached)}.`,
  );
}
