// A Map or an object that one call leaves with an entry too few or too many, so that a later call goes wrong.
import type { Call, Decision, Write } from "../../../judge/index.ts";
import { isFunction, lineOf } from "../../../syntax/nodes.ts";
import { sameCalls } from "../../evidence/run/compare-runs.ts";
import { decidingPart } from "../../evidence/run/decisions.ts";
import { type Act, bare, type Log } from "../../evidence/run/log.ts";
import {
  type Difference,
  holdsPart,
  mayEqual,
  type Printed,
  pathTo,
  readPrinted,
} from "../../evidence/run/printed.ts";
import { sourceOf, sourcesIn } from "../../evidence/run/sources.ts";
import type { Run } from "../../evidence/run/watch.ts";
import { lastingWrites } from "../../evidence/run/writes.ts";
import { code, linesNamed } from "../wording.ts";
import { tellHelper } from "./decision.ts";
import { isFilterTest } from "./items.ts";
import { tellCall } from "./route.ts";
import { callText, quoted, type Story, shown, together } from "./words.ts";

interface Loss {
  readonly write: Write;
  readonly lost: Printed;
  /** For an entry that was overwritten: its key, and what took its place. */
  readonly key?: string;
  readonly successor?: Printed;
}

function lossIn(write: Act): Loss[] {
  if (write.kind !== "write" || !write.owner || !write.before || !write.after) return [];
  const [before, after] = [readPrinted(write.before.text), readPrinted(write.after.text)];
  // A count or a list that grows is replaced by design.
  const replaces = (lost: Printed, successor: Printed): boolean =>
    !mayEqual(lost, successor) &&
    !holdsPart(successor, lost) &&
    !lost.isList &&
    !/^-?\d|^undefined$/.test(lost.text);
  if (write.how === "mutate" && write.key === "set")
    return [...(before.members ?? [])].flatMap(([key, lost]) => {
      const successor = after.members?.get(key);
      return successor && replaces(lost, successor) ? { write, lost, key, successor } : [];
    });
  if (write.target.endsWith("]") && write.owner.type === "object" && write.key !== undefined)
    return replaces(before, after) ? [{ write, lost: before, key: write.key, successor: after }] : [];
  const [had, has] = [before, after].map(({ members }) => [...(members?.values() ?? [])]);
  if (!before.isList || !after.isList || after.isCut || !had || !has || has.length >= had.length) return [];
  const lost = had.find((item) => !has.some((other) => mayEqual(item, other)));
  return lost && !/^(pop|shift)$/.test(write.key ?? "") ? [{ write, lost }] : [];
}

/** But for what is put back later. */
function lossesIn(call: Call, log: Log): Loss[] {
  const isBack = ({ write, lost }: Loss): boolean =>
    log.acts.some(
      (act) =>
        act.kind === "write" &&
        act.serial > write.serial &&
        act.target === write.target &&
        act.after?.text.includes(lost.text),
    );
  // An update copies what it is given, and replaces a field of the copy on purpose.
  const isUpdate = ({ write, lost, key }: Loss): boolean =>
    key !== undefined &&
    call.args.some(({ value }) => pathTo(lost, readPrinted(value.text), key) !== undefined) &&
    !log.acts.some(
      (act) =>
        act.kind === "write" &&
        act.serial < write.serial &&
        act.key === write.key &&
        act.owner?.id === write.owner?.id,
    );
  return log
    .during(call)
    .flatMap(lossIn)
    .filter((loss) => !isBack(loss) && !isUpdate(loss));
}

/** Two entries may print alike, so any write that takes the place of one counts. */
function mayLose(act: Act): boolean {
  if (act.kind !== "write" || !act.owner || !act.before) return false;
  const [before, after] = [readPrinted(act.before.text), readPrinted(act.after?.text ?? "")];
  const growth = (after.members?.size ?? 0) - (before.members?.size ?? 0);
  const isReplaced = act.how === "mutate" || act.target.endsWith("]") || before.text !== after.text;
  return growth < 0 || (growth === 0 && isReplaced && before.members !== undefined && !after.isCut);
}

/** The test of the `filter` that dropped an item on the way to `write`. */
function tellDropper({ write }: Loss, log: Log): Story | undefined {
  const test = log.calls.findLast(
    (call) =>
      call.call === write.call &&
      call.serial < write.serial &&
      isFilterTest(call, log) &&
      call.returned?.text === "false",
  );
  const exit = test && log.exitOf(test);
  const node = exit && log.nodeAt(exit.at);
  const result = node?.type === "ReturnStatement" ? node.argument : node;
  if (!exit || !result) return undefined;
  const helper = tellHelper(result, exit, log);
  return together(`For that item, ${quoted(result, log)} is false.`, helper && { ...helper, isCause: true });
}

/** What the check misses has something of the lost entry in it. */
function isMissed({ lost }: Loss, difference: Difference | undefined): boolean {
  const missing = difference?.extra ? undefined : difference?.missing;
  const parts = [lost, ...(lost.members?.values() ?? [])];
  return (
    missing !== undefined && (holdsPart(lost, missing) || parts.some((part) => holdsPart(missing, part)))
  );
}

/** A call lost an entry that a later one does not find. Told only if a right answer loses nothing in the same call. */
export function tellLostEntry({ log, right }: Run, difference: Difference | undefined): Story | undefined {
  if (!right) return undefined;
  const pairs = sameCalls(log, right);
  const astray = pairs.filter(
    ({ own, other }) =>
      !other.threw &&
      (own.threw || (own.returned?.type === "undefined" && other.returned?.type !== "undefined")),
  );
  for (const { own, other } of pairs.toReversed()) {
    if (right.during(other).some(mayLose)) continue;
    for (const loss of lossesIn(own, log)) {
      const { write, lost, key, successor } = loss;
      const isAskedFor = ({ serial, args }: Call): boolean =>
        serial > write.serial &&
        (key === undefined || args.some(({ value }) => value.text.includes(JSON.stringify(key))));
      const victim = astray.find((pair) => isAskedFor(pair.own))?.own;
      if (!victim && !isMissed(loss, difference)) continue;
      const { line, code: text } = write.at;
      const what = successor
        ? `On line ${line}, ${code(text)} stores ${shown(successor.text)} under the key ${code(key ?? "")}, which already has ${shown(lost.text)}. A key has only one value, so the earlier entry is lost.`
        : `Line ${line} removes ${shown(lost.text)} from ${code(write.target)}, where it is still needed.`;
      const later = victim
        ? `Later ${callText(victim, log)} ${victim.threw ? `throws ${shown(victim.threw.text)}` : "gives `undefined`"}.`
        : `The check then misses ${shown(difference?.missing?.text ?? "")}.`;
      return together(
        tellCall(own, log),
        { text: what, lines: [line], isCause: true },
        !successor && tellDropper(loss, log),
        later,
      );
    }
  }
  return undefined;
}

/** A call that has to leave all as it was adds to an older Map, and a later call that must be refused asks for that key. */
export function tellLeakedEntry({ log, right }: Run): Story | undefined {
  const pairs = sameCalls(log, right);
  const victim = pairs.find(({ own, other }) => !own.threw !== !other.threw)?.own;
  for (const { own, other } of pairs.toReversed()) {
    if (!right || !victim || own.serial >= victim.serial || lastingWrites(other, right).length > 0) continue;
    for (const { at, before, after, owner } of lastingWrites(own, log)) {
      const [had, has] = [before, after].map((value) => [
        ...(readPrinted(value?.text ?? "").members?.keys() ?? []),
      ]);
      const key = has?.find((one) => !had?.includes(one));
      if (
        key === undefined ||
        !owner?.made ||
        !victim.args.some(({ value }) => value.text.includes(JSON.stringify(key)))
      )
        continue;
      return {
        text: `${tellCall(own, log)} On line ${at.line}, ${code(at.code)} adds ${code(key)} to a collection that line ${owner.made.line} made before this call. It was not copied, so whatever held it before has the new entry too, and that shows in ${callText(victim, log)}.`,
        lines: [at.line, owner.made.line],
        isCause: true,
      };
    }
  }
  return undefined;
}

/** For a guard that throws because a lookup found nothing: blames the missing entry, and not the guard. */
export function tellAbsentEntry(guard: Decision, log: Log): Story | undefined {
  const { tree } = log;
  const test = decidingPart(guard, log)?.node;
  const [found] = test ? sourcesIn(test, guard, log) : [];
  const declarator = found?.act && found.value.text === "undefined" ? log.nodeAt(found.act.at) : undefined;
  const lookup = declarator?.type === "VariableDeclarator" && declarator.init && bare(declarator.init);
  if (!found?.act || !lookup || lookup.type !== "CallExpression" || !lookup.arguments[0]) return undefined;
  const [, table] = /^([\w.#]+)\.get$/.exec(tree.textOf(lookup.callee)) ?? [];
  const key = sourceOf(lookup.arguments[0], found.act, log)?.value.text;
  const fillers = tree.nodes.filter(
    (node) => node.type === "CallExpression" && tree.textOf(node.callee) === `${table}.set`,
  );
  if (!table || !key || fillers.length === 0) return undefined;
  const lines = [...new Set(fillers.map(lineOf))];
  const opening = `This call has to succeed, but line ${lineOf(lookup)} finds no entry for ${shown(key)} in ${code(table)}.`;
  const [adder, ...others] = new Set(fillers.map((node) => tree.ancestorsOf(node).find(isFunction)));
  const name = others.length === 0 && adder?.type === "FunctionDeclaration" && adder.id?.name;
  const isNeverCalled =
    name &&
    tree.nodes.filter((node) => node.type === "Identifier" && node.name === name).length === 1 &&
    !log.calls.some(({ at }) => at.code === name);
  const text = isNeverCalled
    ? `${opening} Entries are added by ${code(name)}, and neither the answer nor this check ever calls that, so ${shown(key)} was never put in.`
    : `${opening} Entries are added on ${linesNamed(lines)}.`;
  return { text, lines: [lineOf(lookup), ...(isNeverCalled ? [] : lines)] };
}
