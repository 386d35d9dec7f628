// Chooses the story (an account of what the answer did in the failing check) that best explains the failure.

import { engineErrorLine } from "../../evidence/engine-error.ts";
import { sameCalls } from "../../evidence/run/compare-runs.ts";
import { differencesIn } from "../../evidence/run/differences.ts";
import type { Mended, Run } from "../../evidence/run/watch.ts";
import type { Lead } from "../hint.ts";
import { code } from "../wording.ts";
import { tellChangedInput, tellKeptState, tellWriteBeforeThrow } from "./changes.ts";
import { tellMissingNew, tellWrongClass } from "./classes.ts";
import { endAfter, oddestDecision, tellDecision } from "./decision.ts";
import { tellLeakedEntry, tellLostEntry } from "./entries.ts";
import { tellEqualKey, tellObjectKey, tellPrototypeKey } from "./keys.ts";
import { tellMissingThrow } from "./missing-throw.ts";
import { tellUnwritten } from "./omissions.ts";
import { tellDepth, tellEndlessLoop, tellOverflow } from "./repeats.ts";
import { tellCall, tellUnread } from "./route.ts";
import { suspectLines, tellSuspect } from "./suspect.ts";
import { tellErrorContents, tellUnwantedThrow, tellWrongError } from "./throws.ts";
import { tellTurningPoint } from "./turning-point.ts";
import { tellDroppedInput, tellNeedlessCall } from "./unused.ts";
import { type Story, shown, together } from "./words.ts";
import { tellWrongValue } from "./wrong-value.ts";

/** What a check looks at was nearly always made by one of its last calls. */
const RECENT_CALLS = 2;
const NOTHING_THROWN = /nothing was thrown|but it didn't|to throw an error$/m;
const OF_AN_ERROR = /to throw|expected error|expected \w*Error|instance of \w*Error/;

function tellTopLevel({ log }: Run): Story | undefined {
  const call = log.outerCalls.findLast(({ threw }) => threw);
  const thrown = call && log.throwOf(call);
  if (!call?.from || !thrown) return undefined;
  const { line, code: text } = call.from;
  return {
    text: `Line ${line} runs ${code(text)} as soon as the file is loaded, and for that call line ${thrown.at.line} throws ${shown(thrown.value.text)}. Nothing catches it, so the file never finishes loading, and no check can run.`,
    lines: [line],
    isCause: true,
  };
}

function tellErrors(run: Run): Story | undefined {
  const { log, problem, right } = run;
  const pairs = sameCalls(log, right);
  const parting = pairs.findLast(({ own, other }) => !own.threw !== !other.threw)?.own;
  const last = log.outerCalls.at(-1);
  const isMissing = NOTHING_THROWN.test(problem.text);
  if (isMissing || (parting && !parting.threw)) {
    const call = parting ?? log.outerCalls.findLast(({ args }) => args.length > 0) ?? last;
    // What had to throw may be no call at all, such as a write to a frozen object.
    const isAllowed = pairs.some(({ own, other }) => own === call && !other.threw);
    return call && !call.threw && !isAllowed ? tellMissingThrow(call, run) : undefined;
  }
  const call = parting ?? (last?.threw ? last : undefined);
  const thrown = call && log.throwOf(call);
  if (!thrown) return undefined;
  const other = pairs.find(({ own }) => own === call)?.other;
  if (parting || /not throw/.test(problem.text) || (problem.cause === "thrown" && !other?.threw))
    return tellUnwantedThrow(thrown, run);
  const isAboutIt =
    problem.cause === "thrown" ||
    OF_AN_ERROR.test(problem.text) ||
    problem.text.includes(thrown.value.text.replace(/^\w+: /, "").slice(0, 20));
  return isAboutIt ? tellWrongError(thrown, run, other) : undefined;
}

/** When no value can be followed: the decision that sets this run apart from those that pass. */
function tellOddPath(run: Run): Story | undefined {
  const { log, problem } = run;
  const recent = log.outerCalls.filter(({ args }) => args.length > 0).slice(-RECENT_CALLS);
  const acts = recent.flatMap((call) => [call, ...log.during(call)]);
  const outcome = `The check then says: ${code(problem.text.split("\n")[0] ?? "")}`;
  const unread = tellUnread(acts.filter((act) => act.kind === "call").reverse(), run);
  if (unread) return together({ ...unread, isCause: false }, outcome);
  const odd = oddestDecision(acts, [], run);
  if (!odd) return undefined;
  return together(tellCall(log.outerCallOf(odd), log), tellDecision(odd, log, endAfter(odd, log)), outcome);
}

function tellFailure(run: Run): Story | undefined {
  const { cause } = run.problem;
  if (cause === "stack-overflow") return tellOverflow(run) ?? tellDepth(run.problem);
  if (cause === "timeout" || cause === "memory") return tellEndlessLoop(run);
  const missingNew = tellMissingNew(run);
  if (missingNew) return missingNew;
  if (run.record.name === "") return tellTopLevel(run);
  const key = tellEqualKey(run) ?? tellPrototypeKey(run) ?? tellObjectKey(run);
  if (key) return key;
  const differences = differencesIn(run);
  const errors = tellErrors(run);
  const lost = errors?.isCause
    ? undefined
    : (tellLostEntry(run, differences[0]) ?? tellLeakedEntry(run) ?? tellWrongClass(run));
  if (lost) return lost;
  // A later call may go wrong only because a refused one has left its change behind.
  const left =
    errors && !errors.isCause && tellWriteBeforeThrow(run, undefined, run.log.outerCalls.slice(0, -1));
  if (left) return left;
  // A check that was cut short by an error has no result to follow.
  if (errors || (cause === "thrown" && run.log.outerCalls.at(-1)?.threw)) return errors;
  const change = tellWriteBeforeThrow(run, differences[0]) ?? tellChangedInput(run, differences[0]);
  if (change) return change;
  const unwritten = tellUnwritten(run, differences[0]);
  const value = differences.map((difference) => tellWrongValue(difference, run)).find(Boolean);
  const story =
    (value?.isCause ? value : (unwritten ?? value)) ??
    tellNeedlessCall(run, differences[0]) ??
    tellDroppedInput(run) ??
    tellOddPath(run) ??
    tellErrorContents(run);
  const state = story?.isCause ? undefined : tellKeptState(run, differences[0]);
  return state?.isCause ? state : (story ?? state);
}

function ruleOf({ check, record, problem: { falseLaw, cause } }: Run): string {
  if (falseLaw !== undefined && cause === "thrown")
    return `So ${code(falseLaw)} ends in an error on an implementation that obeys it, before it can say true or false.`;
  if (falseLaw !== undefined)
    return `On this implementation, ${code(falseLaw)} has to hold for every case that is drawn.`;
  return record.name === "" ? "" : `That goes against the rule ${code(check)}.`;
}

/** The story of the failing check in the learner's own code, tied to the rule that the check states. */
export function runHints(run: Run, mended: Mended | undefined): Lead[] {
  const failure = tellFailure(run);
  const turn = mended && tellTurningPoint(run, mended);
  const isBorneOut = failure?.lines.slice(0, 2).some((line) => mended?.lines.includes(line));
  const story = failure?.isCause && (isBorneOut || !turn) ? failure : (turn ?? failure);
  if (!story || story.lines.length === 0) return [];
  // An edit or a right part has shown where the fault is, and this story is about something else.
  const faulty = mended?.lines ?? suspectLines(run);
  const isAstray = faulty && !story.isCause && !story.lines.some((line) => faulty.includes(line));
  const told = isAstray ? !mended && engineErrorLine(run.problem) === undefined && tellSuspect(run) : story;
  if (!told) return [];
  return [
    {
      basis: "trace",
      text: together(told, ruleOf(run)).text,
      lines: told.lines,
      diagnosis: null,
      tells: told.isCause ? "cause" : told.isOnlyShown ? "place" : "story",
    },
  ];
}
