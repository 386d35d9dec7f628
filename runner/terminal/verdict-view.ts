import { clip } from "../base/printable.ts";
import { logText } from "../verdict/log-text.ts";
import { awaitedBy, nextFailure } from "../verdict/next-failure.ts";
import { detailsOf } from "../verdict/problem-text.ts";
import type { CheckResult, Problem, Verdict } from "../verdict/verdict.ts";
import { highlightTypeScript } from "./highlight.ts";
import { stack, wrap } from "./layout.ts";
import { currentStep, outsideSteps, stepsOf } from "./steps.ts";
import { style } from "./style.ts";
import { kata } from "./suggested-command.ts";

export interface VerdictContext {
  /** False leaves room for what follows a pass. */
  readonly listsChecks?: boolean;
  readonly width: number;
  /** The answer's path, as it is shown. */
  readonly file: string;
  /** How to ask for a hint here, such as "Press h", unless an assignment allows none about the answer. */
  readonly howToHint: string | undefined;
  /** Handed-out files, other than the answer, that the learner has changed. */
  readonly edited: readonly string[];
}

const MOST_PROBLEMS_SHOWN = 3;
/** A longer list of checks shows only its first failures. */
const LONGEST_CHECKLIST = 31;
const MOST_FAILURES_LISTED = 15;
const MOST_OUTPUT_ROWS = 30;

function markOf({ status, problems }: CheckResult): string {
  if (status === "passed") return style.good("✓ pass    ");
  if (problems[0]?.cause === "not-run") return style.faint("- not run ");
  return style.bad({ failed: "✗ FAIL    ", timeout: "✗ TIMEOUT ", error: "✗ ERROR   " }[status]);
}

/** Code cannot wrap without misplacing its caret, so a frame that is too wide slides towards the caret. */
function fitFrame(frame: string, width: number): string[] {
  const rows = frame.split("\n");
  const gutter = frame.indexOf("|") + 2;
  const caret = rows.find((row) => /^ +\| *\^$/.test(row))?.length ?? 0;
  const shift = caret > width - 8 ? caret - Math.floor(width / 2) : 0;
  return rows.map((row) => {
    const slid = row.slice(0, gutter) + row.slice(gutter + shift);
    const fitted = slid.length > width ? `${slid.slice(0, width - 1)}…` : slid;
    return row.startsWith(">") ? style.strong(fitted) : fitted;
  });
}

/** A drawing cannot wrap, so where it is too wide it loses its right side, which its sentence repeats. */
export function pictureRows(picture: string, width: number): string[] {
  const rows = picture.split("\n");
  const sentenceStart = rows.findLastIndex((row) => /[─┤]/.test(row)) + 1;
  const drawing = rows.slice(0, sentenceStart).map((row) => `  ${row}`);
  return [
    ...drawing.map((row) => (row.length > width ? clip(row, width - 1) : row)),
    ...wrap(rows.slice(sentenceStart).join(" "), width, "  "),
  ];
}

function problemRows(problem: Problem, { width, file }: VerdictContext): string[] {
  const all = detailsOf(problem);
  const [calls, details] = problem.call === undefined ? [[], all] : [all.slice(0, 1), all.slice(1)];
  const labelWidth = Math.max(0, ...details.map(([label]) => label.length)) + 2;
  return [
    ...wrap(problem.text, width, "  "),
    ...(problem.picture ? ["", ...pictureRows(problem.picture, width), ""] : []),
    ...calls.flatMap(([label, code]) => [`  ${label}:`, ...wrap(highlightTypeScript(code), width, "    ")]),
    ...details.flatMap(([label, value]) =>
      wrap(style.code(value), width, `  ${`${label}:`.padEnd(labelWidth)}`),
    ),
    ...(problem.line === undefined ? [] : wrap(style.faint(`${file}:${problem.line}`), width, "  ")),
    ...(problem.frame ? wrap(fitFrame(problem.frame, width - 2).join("\n"), width, "  ") : []),
  ];
}

function titleOf(check: CheckResult): string {
  const onlyTypes = check.status !== "passed" && check.behaviour === "passed" && check.kind === "behaviour";
  const tags = [...(check.hidden ? ["hidden"] : []), ...(onlyTypes ? ["runs right, types wrong"] : [])];
  return check.name + (tags.length > 0 ? style.faint(` (${tags.join("; ")})`) : "");
}

function firstFailure(check: CheckResult, context: VerdictContext): string[] {
  const more = check.problems.length - MOST_PROBLEMS_SHOWN;
  return [
    ...wrap(style.strong(titleOf(check)), context.width, style.bad("✗ ")),
    ...stack(
      ...check.problems.slice(0, MOST_PROBLEMS_SHOWN).map((problem) => problemRows(problem, context)),
      more > 0 ? [`  and ${more} more`] : [],
    ),
  ];
}

/** The checks that were not run because a law is false share one row. */
function checklist(checks: readonly CheckResult[], verdict: Verdict, width: number): string[] {
  if (checks.length > LONGEST_CHECKLIST) {
    const failing = checks.filter(({ status }) => status !== "passed");
    const [more, passing] = [failing.length - MOST_FAILURES_LISTED, checks.length - failing.length];
    return [
      ...checklist(failing.slice(0, MOST_FAILURES_LISTED), verdict, width),
      ...(more > 0 ? wrap(`and ${more} more`, width, style.bad("✗ FAIL    ")) : []),
      ...(passing > 0 ? wrap(`${passing} of ${checks.length}`, width, style.good("✓ pass    ")) : []),
    ];
  }
  const shownInFull = nextFailure(verdict);
  return checks.flatMap((check) => {
    const awaited = awaitedBy(check, verdict);
    if (awaited) {
      const waiting = checks.filter((other) => awaitedBy(other, verdict) === awaited);
      const count = waiting.length === 1 ? "1 more check waits" : `${waiting.length} more checks wait`;
      const row = `${count} for "${awaited.problems[0]?.falseLaw}" to be mended`;
      return check === waiting[0] ? wrap(row, width, style.faint("- waiting ")) : [];
    }
    // A fault that survived has a clue. One that was caught has a counterexample, which would read as a failure.
    const remark = check.kind === "fault" && check !== shownInFull && check.behaviour === "failed";
    return wrap(titleOf(check) + (remark ? `\n${style.faint(check.message)}` : ""), width, markOf(check));
  });
}

function stepLists(verdict: Verdict, width: number): string[][] {
  const current = currentStep(verdict)?.title;
  return stepsOf(verdict).map(({ title, checks }) => [
    ...wrap(style.strong(title) + (title === current ? " (you are here)" : ""), width),
    ...(checks.length > 0
      ? checklist(checks, verdict, width)
      : wrap(style.faint("Its checks are all hidden."), width)),
  ]);
}

function logged(output: string, width: number): string[] {
  if (output === "") return [];
  const rows = wrap(output.trimEnd(), width, "  ");
  const more = rows.length - MOST_OUTPUT_ROWS;
  const ending = more > 0 ? [style.faint(`  … output cut: ${more} more lines`)] : [];
  return [style.strong("Your answer logged"), ...rows.slice(0, MOST_OUTPUT_ROWS), ...ending];
}

function outcomeOf({ passed }: Verdict): string {
  return style.strong(passed ? style.good("PASSED") : style.bad("NOT YET"));
}

/** For a command, which may be a teacher's: the outcome, and what it earns. */
export function summaryOf(verdict: Verdict): string {
  return `${outcomeOf(verdict)} · score ${verdict.score}/${verdict.maxScore}`;
}

/** For the course: the outcome, and a count that agrees with the list of checks beneath it. */
export function tallyOf(verdict: Verdict): string {
  const passing = verdict.checks.filter(({ status }) => status === "passed").length;
  return `${outcomeOf(verdict)} · ${passing} of ${verdict.checks.length} checks pass`;
}

/** The first failure in full, then every check in a list, then what the answer logged. */
export function renderVerdict(verdict: Verdict, context: VerdictContext): string[] {
  const { width, howToHint, edited, listsChecks = true } = context;
  const failure = nextFailure(verdict);
  return stack(
    failure ? firstFailure(failure, context) : [],
    failure && howToHint ? wrap(`There is a hint that fits this failure. ${howToHint}`, width) : [],
    edited.flatMap((name) =>
      wrap(
        `The judge ignores your edits to ${name}. To undo them, delete it and run: ${kata("update")}`,
        width,
      ),
    ),
    ...(listsChecks ? [checklist(outsideSteps(verdict), verdict, width), ...stepLists(verdict, width)] : []),
    logged(logText(verdict, true), width),
    verdict.visibleOnly ? wrap("These are the visible checks. Hidden ones will count too.", width) : [],
  );
}
