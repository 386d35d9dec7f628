// A value that the answer gives back, and never stored: the check wrote it, through something that was left open.
import type { Write } from "../../../judge/index.ts";
import { descendants, lineOf } from "../../../syntax/nodes.ts";
import { isIn } from "../../evidence/run/log.ts";
import type { Hop } from "../../evidence/run/origin.ts";
import { type Difference, holdsPart } from "../../evidence/run/printed.ts";
import type { Run } from "../../evidence/run/watch.ts";
import { code } from "../wording.ts";
import { nameOf, quoted, type Story, shown } from "./words.ts";

export function tellOutsideWrite(
  { act, node }: Hop,
  { got }: Difference,
  { log, record }: Run,
): Story | undefined {
  const reader = log.outerCallOf(act);
  const statement = reader && log.functionOf(reader);
  if (!reader?.self || !statement || record.leftOut > 0 || !holdsPart(reader.self, got)) return undefined;
  const before = log.acts.filter(({ serial }) => serial < reader.serial);
  const known = before.flatMap((one) => {
    if (one.kind === "call") return one.threw ? [] : one.args.map(({ value }) => value);
    return one.kind === "write" ? one.after : [];
  });
  if (known.some((value) => holdsPart(value, got))) return undefined;
  const fields = descendants(statement).map((one) => log.tree.textOf(one));
  const stored = before.findLast(
    (one): one is Write =>
      one.kind === "write" && one.owner?.id === reader.self?.id && fields.includes(one.target),
  );
  if (!stored?.after || stored.after.text.includes("…") || stored.how === "mutate") return undefined;
  const isField = stored.after.id === undefined || !stored.target.includes("#");
  const way = isField
    ? "it can be reached and changed at run time, which neither `private` nor `readonly` prevents"
    : "what is stored there, or a part of it, was taken in or handed out with no copy, and is not frozen";
  return {
    text: `Line ${stored.at.line} stored ${shown(stored.after.text)} in ${code(stored.target)}, and line ${lineOf(node)} finds ${shown(got.text)} there. No line of the answer put it there: code outside did, so ${way}.`,
    lines: [stored.at.line, lineOf(node)],
  };
}

/** A closure reads a parameter long after its call, and finds there what was not in it when it was given. */
export function tellLateRead({ act, node }: Hop, { got }: Difference, { log }: Run): Story | undefined {
  if (node.type !== "MemberExpression" || got.text === "undefined") return undefined;
  // A count is never seen among the contents, changed or not.
  if (/^(length|size)$/.test(log.tree.textOf(node.property))) return undefined;
  const name = log.tree.textOf(node.object);
  const givers = log.outerCalls.filter((call) => isIn(node, call.at) && call.serial < act.serial);
  const given = givers.flatMap(({ args }) => args.filter((one) => one.name === name));
  const giver = givers.findLast(({ args }) => args.some((one) => one.name === name));
  if (!giver || giver === log.outerCallOf(act)) return undefined;
  const isChanged = log.acts.some((one) => one.kind === "write" && one.target.startsWith(name));
  if (
    isChanged ||
    given.some(({ value }) => value.id === undefined || value.text.includes("…") || holdsPart(value, got))
  )
    return undefined;
  return {
    text: `${nameOf(giver)} keeps ${code(name)}, the caller's own object, and line ${lineOf(node)} reads ${quoted(node, log)} only later, each time that it is asked. By then the caller has changed it: ${shown(got.text)} was not there when it was given.`,
    lines: [lineOf(node)],
    isCause: true,
  };
}
