import { lineOf } from "../../../syntax/nodes.ts";
import type { Subject } from "../subject.ts";
import type { Run } from "./watch.ts";

/**
 * The lines that can have had a part in the failure. Of those that ran, the ones that no passing check reaches come
 * first, and then the latest. For a failure of types, they are the lines with a type.
 */
export function likelyLines({ tree, failed }: Subject, run: Run | undefined): number[] {
  if (run) {
    const { reached } = run.record.loggedCase ?? run.record;
    const spots = run.spots.filter(({ id, kind }) => kind !== "function" && reached.includes(id));
    const rare = spots.filter(({ id }) => run.usual.size > 0 && !run.usual.has(id));
    const latest = run.log.acts.flatMap((act) => (act.kind === "call" ? [] : act.at)).reverse();
    return [...new Set([...rare, ...latest, ...spots].map(({ line }) => line))];
  }
  const isOfTypes = failed.problems[0]?.cause === "type";
  return (tree?.nodes ?? []).flatMap((node) => {
    const isLaw = failed.kind === "fault" && /^(Return|If)Statement$|^BinaryExpression$/.test(node.type);
    return isLaw || (isOfTypes && /^TS(?!As|NonNull)/.test(node.type)) ? lineOf(node) : [];
  });
}
