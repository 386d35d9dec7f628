// Plain rules about code that means something else in JavaScript, each given only where evidence ties it to a failure.
import type { Node } from "@babel/types";
import { contains, spanOf } from "../../syntax/nodes.ts";
import type { Subject } from "../evidence/subject.ts";
import { pitfallsIn } from "../repair/pitfalls/find.ts";
import type { Pitfall } from "../repair/pitfalls/pitfall.ts";
import { provePitfall } from "../repair/pitfalls/trial.ts";
import { functionAround, lineOf } from "../repair/reading/code.ts";
import type { Repair } from "../repair/search/search.ts";
import type { Lead } from "./hint.ts";
import type { Location } from "./observation.ts";
import { linesNamed } from "./wording.ts";

const MOST_LINES = 5;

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

/** A pitfall that cannot be tried, where the failure has been traced to its line, to a later one in its function, or to the part that holds it. */
export function locatedPitfallHints(
  { tree, failed }: Subject,
  { faulty, repair }: Location & { readonly repair?: Repair | undefined },
): Lead[] {
  const [problem] = failed.problems;
  if (!tree || !problem || failed.kind === "compile" || failed.behaviour === "passed") return [];
  const parts = faulty ? [faulty.part, ...faulty.bypassed] : [];
  const leadsTo = (node: Node, line: number): boolean =>
    lineOf(node) < line && line <= (functionAround(node, tree)?.loc?.end.line ?? 0);
  const isOnTheWay = (node: Node): boolean => typeof problem.line === "number" && leadsTo(node, problem.line);
  const found = pitfallsIn(tree).filter(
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
