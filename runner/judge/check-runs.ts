// Matches what the sandbox reports to the checks of a suite.
import type { Failure, Outcome } from "../sandbox/protocol/protocol.ts";
import type { Run } from "../sandbox/sandbox.ts";
import type { Problem } from "../verdict/verdict.ts";
import type { Findings } from "./assemble.ts";
import type { Suite } from "./preparation.ts";
import { type CompiledAnswer, problemFromRun } from "./run-problem.ts";
import { failedCall } from "./suite/failed-call.ts";
import type { CheckOutline } from "./suite/outline.ts";
import type { TestFile } from "./suite/suite.ts";

/** A trial of the learner's properties makes no call that they would know. */
function callOf({ site, falseLaw }: Failure, file: TestFile, { kind }: CheckOutline): Partial<Problem> {
  return site === undefined || falseLaw !== undefined || kind === "fault"
    ? { inputs: undefined }
    : failedCall(file, site);
}

/** How each check's code ran, in order. A file that holds only type assertions has nothing to run. */
export function runsOf({ files }: Suite, run: Run, compiled: CompiledAnswer): Findings["runs"] {
  const outcomes = run.outcomes.values();
  return files.flatMap((file) =>
    file.checks.map((check) => {
      const outcome: Outcome | undefined = file.runs ? outcomes.next().value : {};
      const failure = outcome?.failure;
      const problem = failure && { ...problemFromRun(failure, compiled), ...callOf(failure, file, check) };
      return outcome && { problem, note: outcome.note };
    }),
  );
}
