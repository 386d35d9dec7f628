// An error that should not have come, and one that is not the error wanted.
import type { Node } from "@babel/types";
import type { Call, Exit } from "../../../judge/index.ts";
import { descendants, lineOf } from "../../../syntax/nodes.ts";
import { sameCalls } from "../../evidence/run/compare-runs.ts";
import { decidingPart, decisionsBehind } from "../../evidence/run/decisions.ts";
import { isIn } from "../../evidence/run/log.ts";
import { trailOf } from "../../evidence/run/origin.ts";
import { sourceOf } from "../../evidence/run/sources.ts";
import type { Run } from "../../evidence/run/watch.ts";
import { code } from "../wording.ts";
import { tellDecision } from "./decision.ts";
import { tellDetached } from "./detached.ts";
import { tellAbsentEntry } from "./entries.ts";
import { tellFixedItem, tellNeverUpdated, tellUnseen } from "./omissions.ts";
import { tellCall, tellPassed, tellRoute } from "./route.ts";
import { tellAssumedLength, tellFieldCopy, tellOperand, tellStored, tellTrail } from "./trail.ts";
import { isTrap } from "./traps.ts";
import { capitalised, inputsOf, quoted, type Story, shown, together, where } from "./words.ts";

/** The expression whose `undefined` or `null` the engine complains of. */
function emptyOperand(thrown: Exit, { problem, log }: Run): Story | undefined {
  const [, empty, key] =
    /properties of (undefined|null) \(\w+ing '(.*?)'\)/.exec(problem.text + thrown.value.text) ?? [];
  if (!empty) return undefined;
  const statement = log.tree.nodes.findLast(
    (node) => /Statement|Declaration/.test(node.type) && isIn(thrown.at, node),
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
  const { trail, sought } = trailOf(node, empty, thrown, log);
  const inputs =
    node.type === "MemberExpression" ? [node.object, ...(node.computed ? [node.property] : [])] : [];
  const values = inputs.flatMap((one) => {
    const value = one.type === "ThisExpression" ? undefined : sourceOf(one, thrown, log)?.value;
    return value ? `${code(log.tree.textOf(one))} is ${shown(value.text)}` : [];
  });
  const text = `On line ${lineOf(node)}, ${code(log.tree.textOf(node))} is ${code(empty)}${where(values.join(" and "))}, so using its ${code(key ?? "")} throws a \`TypeError\`. Nothing before it has stopped that case.`;
  return together(tellTrail(trail, sought, log), {
    text,
    lines: [lineOf(node)],
  });
}

function tellThrow(thrown: Exit, run: Run): Story {
  const { log } = run;
  const { line } = thrown.at;
  const node = log.nodeAt(thrown.at);
  if (node?.type !== "ThrowStatement") {
    const inputs = node ? inputsOf(node, thrown, log) : "";
    // The log cuts a long message short, and the verdict may have words of its own before it.
    const start = run.problem.text.indexOf(thrown.value.text.replace(/….*/s, ""));
    const error = start < 0 ? thrown.value.text : (run.problem.text.slice(start).split("\n")[0] ?? "");
    const why =
      /\.(sort|toSorted)\(\);?$/.test(thrown.at.code) &&
      /Cannot convert/.test(error) &&
      "With no function to compare them, the items are turned into text, and sorted by that.";
    const text = `On line ${line}, ${code(thrown.at.code.replace(/;$/, ""))} throws ${code(error)}${inputs && ` (${inputs})`}.`;
    return emptyOperand(thrown, run) ?? together({ text, lines: [line] }, why);
  }
  const throws = `line ${line} throws ${code(thrown.value.text)}`;
  const [guard] = decisionsBehind(thrown, log);
  if (!guard) return { text: `${capitalised(throws)}.`, lines: [line] };
  return together(tellDecision(guard, log, `so ${throws}`), { text: "", lines: [line] });
}

export function tellUnwantedThrow(thrown: Exit, run: Run): Story | undefined {
  const { log } = run;
  const detached = tellDetached(thrown, run);
  if (detached) return together(tellCall(log.outerCallOf(thrown), log), detached);
  const behind = decisionsBehind(thrown, log);
  const [guard] = behind;
  const route = tellRoute(thrown, log);
  if (log.nodeAt(thrown.at)?.type !== "ThrowStatement") return together(route, tellThrow(thrown, run));
  // A bare `throw` is mostly the starter's, and has no story.
  if (!guard) return log.callsAround(thrown).length > 1 ? together(route, tellThrow(thrown, run)) : undefined;
  const story = { ...tellThrow(thrown, run), isCause: isTrap(guard, log) };
  const absent = tellAbsentEntry(guard, log);
  if (absent)
    return together(
      route,
      ...behind
        .slice(1, 3)
        .reverse()
        .map((one) => tellDecision(one, log)),
      story,
      absent,
    );
  const earlier = guard.at.outcome ? [] : behind.slice(1, 3).reverse();
  if (earlier.length > 0) {
    const passed = earlier.map((decision) => tellDecision(decision, log));
    return together(
      route,
      ...passed,
      story,
      "This call has to succeed, but these tests together lead it to the `throw`.",
    );
  }
  const test = decidingPart(guard, log)?.node;
  const unfilled = guard.operands.flatMap(({ name }) => {
    const variable = test && descendants(test).find((node) => log.tree.textOf(node) === name.split(".")[0]);
    const value = variable && sourceOf(variable, guard, log)?.value.text;
    const origin = value && trailOf(variable, value, guard, log).trail.at(-1);
    return (origin && tellNeverUpdated(origin.act, log)) || [];
  });
  if (unfilled[0])
    return together(tellCall(log.outerCallOf(thrown), log), unfilled[0], tellPassed(thrown, log), story);
  const operand =
    test &&
    (tellAssumedLength(test, guard, log) ??
      tellOperand(test, guard, log) ??
      tellStored(test, guard, log) ??
      tellFieldCopy(test, guard, log));
  if (story.isCause) return together(route, operand, story);
  const verdict =
    route.lines.length > 0 || operand
      ? "This call has to succeed, so either the value that reaches the condition is wrong, or the condition refuses too much."
      : "This call has to succeed, but the condition refuses it.";
  return together(route, operand, story, verdict);
}

export function tellWrongError(thrown: Exit, run: Run, right: Call | undefined): Story {
  const { expected, text } = run.problem;
  const [own, wanted] = [thrown.value.text, right?.threw?.text].map((error) => error?.split(":")[0]);
  const label = /^(.+?): expected /.exec(text)?.[1];
  const pattern = /(?:matching|including|to match|to contain|to include) (.+?)(?: but got .*)?$/m.exec(
    text,
  )?.[1];
  const word = pattern?.replace(/\(\?<?[!=][^)]*\)|\\b|s\?|^[/']|\/\w*$|'$/g, "").replace(/\\(\W)/g, "$1");
  const kind = wanted !== own && !pattern ? (wanted ?? /instance of (\w+)/.exec(text)?.[1]) : undefined;
  const want =
    word && !/[\\[|*]/.test(word) && !thrown.value.text.includes(word)
      ? `The check wants the message to mention ${code(word)}, and this one does not.`
      : kind
        ? `That is another class of error than the ${code(kind)} that the check wants.`
        : `That is not the error that the check wants${label ? ` (${label})` : expected ? `: ${shown(expected)}` : ""}.`;
  const story = tellThrow(thrown, run);
  const blob = !kind && /\[object \w+\]/.exec(thrown.value.text)?.[0];
  const lost = blob && {
    text: `An object that is put straight into a text shows only as ${code(blob)}, with none of its contents.`,
    lines: [thrown.at.line],
    isCause: true,
  };
  const statement = run.log.nodeAt(thrown.at);
  const operand = !kind && statement?.type === "ThrowStatement" && tellOperand(statement, thrown, run.log);
  return together(
    tellRoute(thrown, run.log),
    operand,
    { ...story, lines: story.lines.toReversed() },
    lost,
    word && (tellUnseen(word, thrown, run.log) ?? tellFixedItem(word, thrown, run.log)),
    want,
  );
}

/** An error of the exercise's own class, which words its message itself, was built from other values than it needs. */
export function tellErrorContents({ log, right }: Run): Story | undefined {
  const { own, other } = sameCalls(log, right).at(-1) ?? {};
  const thrown = own && log.throwOf(own);
  const statement = thrown && log.nodeAt(thrown.at);
  const [kind = ""] = own?.threw?.text.split(":") ?? [];
  if (!thrown || statement?.type !== "ThrowStatement" || kind in globalThis) return undefined;
  // The answer's own class may word the same values in another way.
  if (log.tree.nodes.some((node) => node.type === "ClassDeclaration" && node.id?.name === kind))
    return undefined;
  if (!other?.threw?.text.startsWith(kind) || other.threw.text === own.threw?.text) return undefined;
  const { line } = thrown.at;
  const text = `Line ${line} throws the right class of error, but one of the values that reach ${quoted(statement.argument, log)} is not the one wanted, so it reads ${shown(thrown.value.text)}.`;
  return together(tellCall(own, log), { text, lines: [line] });
}
