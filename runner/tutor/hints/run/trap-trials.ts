// Right code also compares at a boundary or tests a 0, so a hint blames that only if changing it gets the check further.
import { spanOf } from "../../../syntax/nodes.ts";
import { isIn, type Log } from "../../evidence/run/log.ts";
import { getsFurther, type Run } from "../../evidence/run/watch.ts";
import type { Subject } from "../../evidence/subject.ts";
import { type Trap, trapInResult, trapsIn } from "./traps.ts";

const MOST_TRIALS = 3;
const RECENT_DECISIONS = 200;
const RECENT_RESULTS = 20;

function trapsInResults(log: Log): Trap[] {
  const comparisons = log.tree.nodes.filter(
    (node) => node.type === "BinaryExpression" && /^([<>]=?|[!=]==?)$/.test(node.operator),
  );
  const results = log.acts.filter(({ kind }) => kind === "return" || kind === "write");
  const tested = log.acts.flatMap(({ kind, at }) => (kind === "condition" ? at : []));
  return comparisons
    .filter((node) => !tested.some((test) => isIn(node, test)))
    .flatMap((node) =>
      results
        .filter(({ at }) => isIn(node, at))
        .slice(-RECENT_RESULTS)
        .flatMap((act) => trapInResult(node, act, log) ?? []),
    );
}

/** Leaves in the log's `harmless` the traps that were not shown to matter. The latest are tried first. */
export async function tryTraps(subject: Subject, run: Run): Promise<void> {
  const { log, record } = run;
  // No check runs after a failure at the top level, so there is nothing to try.
  if (record.name === "") return;
  const decisions = log.acts.filter((act) => act.kind === "condition").slice(-RECENT_DECISIONS);
  const traps = [
    ...decisions.reverse().flatMap((decision) => trapsIn(decision, log)),
    ...trapsInResults(log),
  ];
  const trials = new Map(traps.flatMap(({ node, undone }) => (undone ? [[node, undone] as const] : [])));
  for (const node of trials.keys()) log.harmless.add(node);
  for (const [node, undone] of [...trials].slice(0, MOST_TRIALS)) {
    if (subject.signal.aborted) return;
    const { start, end } = spanOf(undone.node);
    const text = subject.text.slice(0, start) + undone.code + subject.text.slice(end);
    if (await getsFurther(subject, run, text)) log.harmless.delete(node);
  }
}
