import type { CodeEvidence } from "../../catalog/schemas.ts";
import { withinTime } from "../../limits/processor-time.ts";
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
