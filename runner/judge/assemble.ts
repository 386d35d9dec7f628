import { clip, printable } from "../base/printable.ts";
import { LIMITS } from "../limits/limits.ts";
import type { Run } from "../sandbox/sandbox.ts";
import { problemText, tidy } from "../verdict/problem-text.ts";
import {
  type Cause,
  type CheckResult,
  type CheckStatus,
  COMPILE_CHECK,
  type Log,
  type Problem,
  type Verdict,
} from "../verdict/verdict.ts";
import type { Suite } from "./preparation.ts";
import { scoreOf } from "./score.ts";
import { stepsField } from "./steps.ts";
import type { CheckOutline } from "./suite/outline.ts";

/** Everything that was learned about an answer. A check with no entry in `runs` did not run, and so fails. */
export interface Findings {
  readonly answer: readonly Problem[];
  readonly types?: ReadonlyMap<CheckOutline, readonly Problem[]>;
  readonly runs?: readonly (
    | { readonly problem?: Problem | undefined; readonly note?: string | undefined }
    | undefined
  )[];
  readonly output?: Run["output"];
}

const MOST_PROBLEMS_PER_CHECK = 10;
const OUTPUT_CUT = `[output cut after ${LIMITS.outputCharacters} characters]\n`;

const STATUS_BY_CAUSE: Record<Cause, CheckStatus> = {
  assertion: "failed",
  compiler: "failed",
  "missing-export": "failed",
  rule: "failed",
  type: "failed",
  timeout: "timeout",
  "never-settled": "timeout",
  memory: "error",
  "not-run": "error",
  "stack-overflow": "error",
  thrown: "error",
  unreadable: "error",
};

function statusOf(problem: Problem | undefined): CheckStatus {
  return problem ? STATUS_BY_CAUSE[problem.cause] : "passed";
}

function conclude(
  found: readonly Problem[],
  id: string,
): Pick<CheckResult, "status" | "message" | "problems"> {
  const byText = new Map(found.map(tidy).map((problem) => [problemText(problem, `${id}.ts`), problem]));
  const distinct = [...byText].slice(0, MOST_PROBLEMS_PER_CHECK);
  return {
    status: statusOf(found[0]),
    message: distinct.map(([text]) => text).join("\n\n"),
    problems: distinct.map(([, problem]) => problem),
  };
}

/** A false law fails every check that needs it. The first says why, and the others only point to it. */
function withLawsSaidOnce(runs: NonNullable<Findings["runs"]>): typeof runs {
  return runs.map((run, index) => {
    const falseLaw = run?.problem?.falseLaw;
    if (falseLaw === undefined || runs.findIndex((other) => other?.problem?.falseLaw === falseLaw) === index)
      return run;
    return { problem: { cause: "assertion", text: `This waits for "${falseLaw}" to be mended.`, falseLaw } };
  });
}

function joinOutput(pieces: NonNullable<Findings["output"]>): string {
  const all = pieces.map(({ text }) => text).join("");
  const shown = printable(all.slice(0, LIMITS.outputCharacters + 1));
  if (shown.length <= LIMITS.outputCharacters) return shown;
  return `${clip(shown, LIMITS.outputCharacters)}\n${OUTPUT_CUT}`;
}

function logsField(files: Suite["files"], output: NonNullable<Findings["output"]>): { logs?: Log[] } {
  if (output.length === 0) return {};
  const ran = files.flatMap(({ hidden, runs, checks }) =>
    runs ? checks.map(({ name }) => ({ name, hidden })) : [],
  );
  let room = LIMITS.outputCharacters;
  const logs = output.flatMap(({ check, text, isLoading, atEnd }): Log[] => {
    if (room < 0) return [];
    const shown = printable(text);
    const kept = shown.length <= room ? shown : `${clip(shown, room)}\n${OUTPUT_CUT}`;
    room -= shown.length;
    const { name = null, hidden = true } = ran[check] ?? {};
    return [{ check: isLoading || atEnd ? null : name, hidden, text: kept, ...(atEnd && { atEnd }) }];
  });
  return { logs };
}

export function assembleVerdict(
  { exercise, files }: Suite,
  { answer, types, runs = [], output = [] }: Findings,
): Verdict {
  const outlines = files.flatMap(({ checks, hidden }) => checks.map((check) => ({ check, hidden })));
  const notRun: Problem = {
    cause: "not-run",
    text:
      runs.length === 0
        ? "Not run: the answer has to load first."
        : "Not run: earlier checks used up the time.",
  };

  const outcomes = withLawsSaidOnce(runs);
  const results = outlines.map(({ check, hidden }, index): CheckResult => {
    const run = outcomes[index];
    const ofRun = run ? run.problem : notRun;
    const ofTypes = types?.get(check) ?? [];
    const missing = ofTypes.filter(({ cause }) => cause === "missing-export");
    const result = conclude(
      missing.length > 0 ? missing : [...(ofRun ? [ofRun] : []), ...ofTypes],
      exercise.id,
    );
    return {
      name: check.name,
      hidden,
      kind: check.kind,
      behaviour: run ? statusOf(run.problem) : "not-run",
      points: exercise.starterPasses.includes(check.name) ? 0 : 1,
      ...result,
      message: result.message || printable(clip(run?.note ?? "", 1000)),
    };
  });
  const checks: CheckResult[] = [
    {
      name: COMPILE_CHECK,
      hidden: false,
      kind: "compile",
      behaviour: "not-run",
      // Some imported exercises ask only that the starter be made to compile.
      points: results.some(({ points }) => points > 0) ? 0 : 1,
      ...conclude(answer, exercise.id),
    },
    ...results,
  ];

  const faults = checks.filter(({ kind }) => kind === "fault");
  const visibleCount = files.flatMap(({ hidden, runs, checks }) => (runs && !hidden ? checks : [])).length;
  return {
    exercise: exercise.id,
    ...scoreOf(checks),
    checks,
    ...stepsField(exercise, checks),
    hint: null,
    diagnosis: null,
    output: joinOutput(output),
    visibleOutput: joinOutput(output.filter(({ check }) => check < visibleCount)),
    ...logsField(files, output),
    faults:
      faults.length > 0
        ? { caught: faults.filter(({ status }) => status === "passed").length, total: faults.length }
        : null,
    visibleOnly: exercise.hidden === undefined,
  };
}
