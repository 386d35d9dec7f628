// Hints about code that means something else in JavaScript, each given only where evidence ties it to a failure.

import type { Node } from "@babel/types";
import { contains, lineOf, spanOf } from "../../syntax/nodes.ts";
import { partsBlamed } from "../evidence/faulty-part.ts";
import type { Run } from "../evidence/run/watch.ts";
import type { Subject } from "../evidence/subject.ts";
import { pitfallsIn } from "../repair/pitfalls/find.ts";
import type { Pitfall } from "../repair/pitfalls/pitfall.ts";
import { habitsAmong, provePitfall } from "../repair/pitfalls/trial.ts";
import { functionAround } from "../repair/reading/code.ts";
import type { Repair } from "../repair/search/search.ts";
import { type Lead, MOST_LINES } from "./hint.ts";
import type { Location } from "./observation.ts";
import { linesNamed } from "./wording.ts";

function leadFor([first, ...others]: readonly Pitfall[], tells: Lead["tells"]): Lead[] {
  if (!first) return [];
  const line = lineOf(first.node);
  const more = [...new Set(others.map(({ node }) => lineOf(node)))]
    .filter((other) => other !== line)
    .sort((a, b) => a - b)
    .slice(0, MOST_LINES - 1);
  const also = more.length > 0 ? ` The same is written on ${linesNamed(more)}.` : "";
  return [
    {
      basis: "edit",
      text: `On line ${line}, ${first.why}${also}`,
      lines: [...new Set([line, ...more, ...(first.uses ?? []).map(lineOf)])].slice(0, MOST_LINES),
      diagnosis: null,
      tells,
    },
  ];
}

/** The pitfall that a trial shows to be behind a failure. */
export async function provenPitfallHints(subject: Subject): Promise<Lead[]> {
  // Past a syntax error the tree is only the parser's guess.
  if (subject.failed.problems.some(({ text }) => /^TS1\d{3}:/.test(text))) return [];
  const proof = await provePitfall(subject);
  return proof ? leadFor(proof.pitfalls, proof.isBehindFailure ? "cause" : "story") : [];
}

function wasRun(node: Node, { spots, record }: Run): boolean {
  const [innermost] = spots
    .filter((spot) => /^(statement|function)$/.test(spot.kind) && contains(spot, spanOf(node).start))
    .sort((a, b) => b.start - a.start || a.end - b.end);
  return innermost !== undefined && record.reached.includes(innermost.id);
}

interface Traced extends Location {
  readonly repair?: Repair | undefined;
  readonly run?: Run | undefined;
}

/** Code without effect that the failing check ran, unless the check is mended with that code left as it is. */
function idleAmong(all: readonly Pitfall[], { tree, failed }: Subject, traced: Traced): Pitfall[] {
  const { faulty, repair, run } = traced;
  if (!tree || !run) return [];
  const parts = faulty && partsBlamed(faulty);
  const isCleared = (node: Node): boolean =>
    Boolean(repair?.mended.includes(failed.name) && repair.text.includes(tree.textOf(node))) ||
    parts?.some((part) => contains(part, spanOf(node).start)) === false;
  return all
    .filter(({ node, isIdle }) => isIdle && wasRun(node, run) && !isCleared(node))
    .sort((a, b) => lineOf(a.node) - lineOf(b.node));
}

/**
 * A pitfall that needs no trial: one that has no effect and was run, or one that cannot be tried, where the failure has
 * been traced to its line, to a later one in its function, or to the part that holds it.
 */
export function locatedPitfallHints(subject: Subject, traced: Traced, earlier: readonly Lead[]): Lead[] {
  const [{ tree, failed }, { faulty, repair }] = [subject, traced];
  const [problem] = failed.problems;
  if (!tree || !problem || failed.kind === "compile" || failed.behaviour === "passed") return [];
  const parts = partsBlamed(faulty);
  const leadsTo = (node: Node, line: number): boolean =>
    lineOf(node) < line && line <= (functionAround(node, tree)?.loc?.end.line ?? 0);
  const isOnTheWay = (node: Node): boolean => typeof problem.line === "number" && leadsTo(node, problem.line);
  const all = pitfallsIn(tree);
  const idle = idleAmong(all, subject, traced);
  // Where a trial has spoken, weaker evidence would only repeat it or lead away from it.
  const isSettled = earlier.some(
    ({ basis, tells, lines }) =>
      basis === "edit" && (tells === "cause" || idle.some(({ node }) => lines.includes(lineOf(node)))),
  );
  if (idle.length > 0 && !isSettled) return leadFor(habitsAmong(idle)[0] ?? idle.slice(0, 1), "cause");
  const found = all.filter(
    ({ node, meant, isSure, fits }) =>
      !meant &&
      (isSure || fits?.(problem)) &&
      (lineOf(node) === problem.line ||
        (isSure && isOnTheWay(node)) ||
        parts.some((part) => contains(part, spanOf(node).start))),
  );
  // If every check passes after an edit that leaves this code as it is, the code does no harm.
  const harmful = found.filter(({ node }) => !repair?.isComplete || !repair.text.includes(tree.textOf(node)));
  return leadFor(harmful.slice(0, 1), "cause");
}
