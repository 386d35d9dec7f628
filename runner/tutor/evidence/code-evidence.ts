import type { CodeEvidence } from "../../catalog/schemas.ts";
import { withinTime } from "../../limits/processor-time.ts";
import { spanOf } from "../../syntax/nodes.ts";
import type { Tree } from "../../syntax/tree.ts";
import { codeOfPart, partsOf, withNeeded } from "./parts.ts";

/** A pack's pattern may backtrack without end on some answer. */
const PATIENCE_MS = 1000;

function codeIn(tree: Tree, name: string | undefined): string | undefined {
  if (name === undefined) return tree.codeOf(tree.file.program);
  const all = partsOf(tree);
  const named = all.filter((part) => part.name === name);
  const parts = withNeeded(named, all);
  return named.length > 0 ? parts.map((part) => codeOfPart(part, tree)).join("\n") : undefined;
}

/** Whether the answer's code, without comments and on one line, has and lacks what a diagnosis says. */
export function showsInCode({ in: name, has, lacks }: CodeEvidence, tree: Tree): boolean {
  const code = codeIn(tree, name)?.replace(/\s+/g, " ");
  if (code === undefined) return false;
  const matches = (pattern: string): boolean => new RegExp(pattern).test(code);
  return withinTime(PATIENCE_MS, () => has.every(matches) && !lacks.some(matches)) ?? false;
}

/** The lines on which the patterns of `has` match, if the evidence as a whole shows. */
export function linesMatching(evidence: CodeEvidence, tree: Tree): number[] {
  if (!showsInCode(evidence, tree)) return [];
  const all = partsOf(tree);
  const named = all.filter(({ name }) => name === evidence.in);
  const within = withNeeded(named, all).flatMap(({ lines }) => lines);
  const blanked = (tree.file.comments ?? []).map(spanOf).reduce((text, { start, end }) => {
    return text.slice(0, start) + text.slice(start, end).replace(/[^\n]/g, " ") + text.slice(end);
  }, tree.text);
  // The code on one line, as the patterns expect it, and the line from which each character comes.
  const rows = blanked.split("\n").map((row) => (row.trim() ? `${row.trim().replace(/\s+/g, " ")} ` : ""));
  const lineOf = rows.flatMap((row, index) => Array.from({ length: row.length }, () => index + 1));
  const matched = (pattern: string): number[] =>
    [...rows.join("").matchAll(new RegExp(pattern, "g"))].flatMap(({ index, 0: match }) =>
      lineOf.slice(index, index + match.trimEnd().length),
    );
  const lines = withinTime(PATIENCE_MS, () => [...new Set(evidence.has.flatMap(matched))]) ?? [];
  return named.length > 0 ? lines.filter((line) => within.includes(line)) : lines;
}
