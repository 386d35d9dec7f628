// Runs failed checks again, to find those that fail because of sharing, copying or a cycle.
import { printable } from "../../base/printable.ts";
import type { CheckRecord, Judge, Suite } from "../../judge/index.ts";
import type { CheckResult, Verdict } from "../../verdict/verdict.ts";
import { faultInComparison } from "./compared.ts";
import { anyCycle, cycleInValue, cycleInWalk } from "./cycles.ts";
import type { Fault } from "./fault.ts";
import { Heap } from "./heap.ts";
import { faultInWrites } from "./written.ts";

/** A loop shows its ring at once. Any other check gets longer, since watching makes it slow. */
const [LOOPING_MS, CHECK_MS] = [150, 700];

export interface Found {
  readonly check: CheckResult;
  readonly heap: Heap;
  readonly fault: Fault;
}

export interface Case {
  readonly suite: Suite;
  readonly judge: Pick<Judge, "probe">;
  readonly text: string;
  readonly verdict: Verdict;
}

function failsAlike({ problems: [problem] }: CheckResult, record: CheckRecord | undefined): boolean {
  if (problem?.cause === "memory") return record?.failure === "timeout";
  if (record?.failure === undefined || record.failure !== problem?.cause) return false;
  return (
    record.failure !== "assertion" ||
    problem.text.startsWith(printable(record.failureText ?? "").slice(0, 200))
  );
}

function faultIn(heap: Heap, { failure }: CheckRecord, passesAlone: boolean): Fault | undefined {
  if (failure === "thrown") return anyCycle(heap);
  if (failure !== "assertion") return cycleInWalk(heap);
  return faultInComparison(heap) ?? cycleInValue(heap) ?? faultInWrites(heap, passesAlone);
}

export async function findFaults(
  { suite, judge, text, verdict }: Case,
  failed: readonly CheckResult[],
): Promise<Found[]> {
  const checkMs = failed.every(({ status }) => status === "timeout") ? LOOPING_MS : CHECK_MS;
  const run = async (checks: readonly CheckResult[]): Promise<readonly CheckRecord[]> => {
    const names = checks.map(({ name }) => name);
    return (await judge.probe(suite, text, names, { scenes: true, checkMs }))?.checks ?? [];
  };
  const recordOf = (records: readonly CheckRecord[], { name }: CheckResult): CheckRecord | undefined =>
    records.find((record) => record.name === name);
  const alone = await run(failed);
  // Such a check needs what earlier ones left behind. The visible checks come first, so none of them needs a hidden one.
  const dependent = failed.findLast((check) => {
    const record = recordOf(alone, check);
    return record && record.failure !== "timeout" && !failsAlike(check, record);
  });
  const earlier = dependent ? verdict.checks.slice(0, verdict.checks.indexOf(dependent) + 1) : [];
  const together = dependent ? await run(earlier.filter(({ status }) => status !== "timeout")) : [];
  return failed.flatMap((check) => {
    const record = [recordOf(alone, check), recordOf(together, check)].find((one) => failsAlike(check, one));
    if (!record?.scene) return [];
    const heap = new Heap(record.scene);
    const fault = faultIn(heap, record, recordOf(alone, check)?.failure === undefined);
    return fault ? { check, heap, fault } : [];
  });
}
