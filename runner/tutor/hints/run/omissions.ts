// What did not happen: a line that was never reached, and a write that was never made.
import type { Node } from "@babel/types";
import type { Call, Exit, Write } from "../../../judge/index.ts";
import { identifiersIn, lineOf } from "../../../syntax/nodes.ts";
import { sameCalls } from "../../evidence/run/compare-runs.ts";
import { testsAround, wholeDecisions } from "../../evidence/run/decisions.ts";
import { type Act, isAt, isIn, type Log } from "../../evidence/run/log.ts";
import { type Difference, isSame, type Printed } from "../../evidence/run/printed.ts";
import { sourceOf, sourcesIn } from "../../evidence/run/sources.ts";
import type { Run } from "../../evidence/run/watch.ts";
import { lastingWrites } from "../../evidence/run/writes.ts";
import { code, listed } from "../wording.ts";
import { tellDecision } from "./decision.ts";
import { tellCall } from "./route.ts";
import { isTrap } from "./traps.ts";
import { nameOf, quoted, type Story, shown, together } from "./words.ts";

const TYPES = [
  ["string", /^"/],
  ["bigint", /^-?\d+n$/],
  ["number", /^-?\d/],
  ["boolean", /^(true|false)$/],
] as const;

function gives(node: Node, wanted: Printed, { tree }: Log): boolean {
  if (node.type === "NewExpression") return wanted.text.startsWith(`${tree.textOf(node.callee)} `);
  if (node.type !== "StringLiteral" || /^TS|^Binary|^SwitchCase/.test(tree.parentOf(node)?.type ?? ""))
    return false;
  const literal = { text: JSON.stringify(node.value) };
  return [wanted, ...(wanted.members?.values() ?? [])].some((part) => isSame(part, literal));
}

/** The answer has a line that gives the wanted value, and a decision kept the call from it. */
export function tellUnreached({ wanted, got }: Difference, call: Call, log: Log): Story | undefined {
  const decisions = wholeDecisions(log.during(call));
  for (const node of log.tree.nodes.filter((one) => gives(one, wanted, log) && !gives(one, got, log))) {
    const tests = testsAround(node, log);
    const decision = decisions.findLast(({ at }) => tests.some((test) => isAt(at, test)));
    const test = decision && log.nodeAt(decision.at);
    const branching = test && log.tree.parentOf(test);
    if (!decision || !branching || !("consequent" in branching)) continue;
    const isInFirst = [branching.consequent].flat().some((branch) => isIn(node, branch));
    if (isInFirst === decision.at.outcome) continue;
    const told = tellDecision(
      decision,
      log,
      `so the call never comes to ${quoted(node, log)} on line ${lineOf(node)}`,
    );
    return { ...told, isCause: isTrap(decision, log) };
  }
  return undefined;
}

/** A variable that keeps its first value, because all that changes it stands in a loop over nothing. */
export function tellNeverUpdated(start: Act, log: Log): Story | undefined {
  const { tree } = log;
  const call = log.callAt(start.call);
  if (start.kind !== "write" || start.how !== "declare" || !start.after || !call) return undefined;
  const uses = tree.nodes.filter(
    (node) =>
      node.type === "Identifier" &&
      node.name === start.target &&
      isIn(node, call.at) &&
      !isIn(node, start.at),
  );
  const loop = tree.nodes.find(
    (node) => node.type === "ForOfStatement" && uses.some((use) => isIn(use, node.body)),
  );
  if (loop?.type !== "ForOfStatement" || lineOf(loop) < start.at.line) return undefined;
  const acts = log.during(call);
  const isChanged = acts.some(
    (act) => act.kind === "write" && act.serial > start.serial && act.target.split(/\W/)[0] === start.target,
  );
  if (isChanged || acts.some(({ at }) => isIn(at, loop))) return undefined;
  if (sourceOf(loop.right, start, log)?.value.members?.size !== 0) return undefined;
  const inside = uses.filter((use) => isIn(use, loop.body)).map(lineOf);
  return {
    text: `${code(start.target)} starts as ${shown(start.after.text)} on line ${start.at.line}, and is left to the loop on line ${lineOf(loop)}. Here ${quoted(loop.right, log)} is empty, so that loop never runs, and ${code(start.target)} stays as it began.`,
    lines: [start.at.line, lineOf(loop), ...inside.slice(0, 1)],
    isCause: true,
  };
}

/** A call that changes an object in a right answer, and here changes nothing, or not that field. */
export function tellUnwritten({ log, right }: Run, difference: Difference | undefined): Story | undefined {
  const known = new Set(identifiersIn(log.tree.file.program));
  // What a getter works out needs no write.
  for (const node of log.tree.nodes)
    if ("key" in node && "kind" in node && node.kind === "get") known.delete(log.tree.textOf(node.key));
  for (const { own, other } of sameCalls(log, right).reverse()) {
    if (!right || own.threw || own.args.length === 0 || own.at.code.startsWith("new ")) continue;
    const [writes, wanted] = [lastingWrites(own, log), lastingWrites(other, right)];
    const wrote = (key: string | undefined): boolean =>
      log.acts.some((act) => act.kind === "write" && act.key === key && log.outerCallOf(act) === own);
    // A helper that makes the write does as it is asked, so the place is the line that asks.
    const latest = writes.at(-1);
    const place = latest && (log.callsAround(latest).at(-2)?.from ?? latest.at);
    const lines = [place?.line ?? [], own.at.line].flat();
    const isIdle = !log.during(own).some((act) => act.kind === "write" && act.how !== "declare");
    if (isIdle && wanted.length > 0 && own.returned?.type === "undefined") {
      const last = wholeDecisions(log.during(own)).findLast(({ call }) => call === own.serial);
      const text = `${nameOf(own)} (line ${own.at.line}) ends without changing anything, and this call has to make a change.`;
      return together(tellCall(own, log), last && tellDecision(last, log), { text, lines });
    }
    // Only a field that the answer knows of too can be compared.
    const omitted = wanted.find(
      ({ how, key = "" }: Write) => how === "assign" && known.has(key) && !wrote(key) && !/^[#_]/.test(key),
    );
    if (!omitted || writes.length === 0 || difference?.got.text.match(/^(true|false)$/) === null) continue;
    const targets = [...new Set(writes.map(({ target }) => code(target)))].slice(0, 3);
    const text = `${nameOf(own)} (line ${own.at.line}) changes ${listed(targets)}, but writes to no ${code(omitted.key ?? "")}, which so keeps its old value.`;
    return { text, lines };
  }
  return undefined;
}

/** A `throw` ends a loop before it has come to the item that the message has to name, by its value or its type. */
export function tellUnseen(word: string, thrown: Exit, log: Log): Story | undefined {
  const node = log.nodeAt(thrown.at);
  const loop = node && log.tree.ancestorsOf(node).find(({ type }) => type === "ForOfStatement");
  if (loop?.type !== "ForOfStatement" || thrown.value.text.includes(word)) return undefined;
  const rounds = log.acts.filter(
    ({ kind, at, call }) => kind === "write" && call === thrown.call && isIn(at, loop.left),
  );
  const items = [...(sourceOf(loop.right, thrown, log)?.value.members?.values() ?? [])];
  const typeOf = (text: string): string => TYPES.find(([, pattern]) => pattern.test(text))?.[0] ?? "object";
  const index = items.findIndex(({ text }) => text.replaceAll('"', "") === word || typeOf(text) === word);
  const item = items[index];
  if (!item || rounds.length === 0 || index < rounds.length) return undefined;
  const text = `That \`throw\` ends the loop on line ${lineOf(loop)} at the first item that it objects to, so the loop never comes to ${shown(item.text)}.`;
  return { text, lines: [thrown.at.line, lineOf(loop)], isCause: true };
}

/** A message is made from the first items of a list, and the one that it has to name stands further on. */
export function tellFixedItem(word: string, thrown: Exit, log: Log): Story | undefined {
  const node = log.nodeAt(thrown.at);
  if (node?.type !== "ThrowStatement" || thrown.value.text.includes(word)) return undefined;
  for (const { act } of sourcesIn(node.argument, thrown, log)) {
    const declarator =
      act && log.tree.nodes.findLast((one) => one.type === "VariableDeclarator" && isIn(act.at, one));
    if (act?.kind !== "write" || declarator?.type !== "VariableDeclarator" || !declarator.init) continue;
    const { id, init } = declarator;
    if (id.type !== "ArrayPattern" || id.elements.at(-1)?.type === "RestElement") continue;
    const items = [...(sourceOf(init, act, log)?.value.members?.values() ?? [])];
    const index = items.findIndex(({ text }) => text === JSON.stringify(word));
    if (index < id.elements.length) continue;
    const text = `On line ${lineOf(id)}, ${quoted(id, log)} takes items from the front of ${quoted(init, log)}, whatever they are, and the first ${shown(JSON.stringify(word))} is only at index ${index}.`;
    return { text, lines: [lineOf(id)], isCause: true };
  }
  return undefined;
}
