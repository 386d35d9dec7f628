// Puts the hints in order, and makes the first say both where and why.

import type { Fit } from "./evidence/diagnostician.ts";
import { partsBlamed } from "./evidence/faulty-part.ts";
import { withoutIdle } from "./evidence/run/idle-lines.ts";
import { likelyLines } from "./evidence/run/likely-lines.ts";
import type { Subject } from "./evidence/subject.ts";
import { editHints, undoes } from "./hints/edit-hints.ts";
import { type Advice, type Hint, type Lead, MOST_LINES } from "./hints/hint.ts";
import { type Clue, likeliestLines, mistakeHint, type Support } from "./hints/mistake-hint.ts";
import { observe } from "./hints/observation.ts";
import { runHints } from "./hints/run/run-hints.ts";
import { code } from "./hints/wording.ts";
import type { Findings } from "./investigation.ts";

const ORDER: readonly Lead["tells"][] = ["cause", "story", "place"];
const LONGEST_JOINED = 800;
const SAME_OPENING = 150;
const ONLY_A_STORY =
  "This is how the failure comes about; the line to change may be one of these, or another.";

interface Evidence {
  readonly subject: Subject;
  readonly findings: Findings;
  /** The lines of the repair. */
  readonly edited: readonly number[];
  /** Those that explain anything, best first. */
  readonly leads: readonly Lead[];
}

function overlap(a: readonly number[], b: readonly number[]): boolean {
  return a.some((line) => b.includes(line));
}

function isEcho(lead: Lead, earlier: Lead): boolean {
  return (
    lead.tells === "cause" &&
    lead.lines.length > 0 &&
    lead.lines.every((line) => earlier.lines.includes(line))
  );
}

/** A rule and the search may find the same thing, and then differ only in their last words. So may two traces. */
function isRepeat(lead: Lead, earlier: Lead): boolean {
  if (lead.basis === "trace")
    return earlier.basis === "trace" && earlier.tells === "cause" && isEcho(lead, earlier);
  return lead.basis === "edit" && lead.text.startsWith(earlier.text.slice(0, SAME_OPENING));
}

/** Once a rule or the run alone shows the cause, the search's reason for its edit can only be a worse guess. */
function isExplained({ lines }: Lead, found: readonly Lead[], { run }: Findings): boolean {
  const seen = [...found.filter(({ basis }) => basis === "edit"), ...(run ? runHints(run, undefined) : [])];
  const causes = run ? found.filter(({ tells }) => tells === "cause") : [];
  if (causes.length > 0 && !causes.some((lead) => overlap(lead.lines, lines))) return true;
  return seen.some((lead) => lead.tells === "cause" && overlap(lead.lines.slice(0, 2), lines));
}

/** One hint that says what both do. Each side keeps its most telling lines. */
function joined(first: Hint, second: Hint, bridge = ""): Hint {
  const lines = [...first.lines.slice(0, 3), ...second.lines.slice(0, 2), ...first.lines, ...second.lines];
  const { basis, diagnosis } = second.diagnosis === null ? first : second;
  return { basis, diagnosis, text: `${first.text}\n\n${bridge}${second.text}`, lines: [...new Set(lines)] };
}

function narrowed(hint: Hint): Hint {
  return { ...hint, lines: hint.lines.slice(0, MOST_LINES).sort((a, b) => a - b) };
}

/** What the generators drew is no story of why a fault survived, unless it is the cause. */
function isToldOf({ subject, leads: [best] }: Evidence): boolean {
  return best?.tells === "cause" || subject.failed.kind !== "fault";
}

/** What else points at the lines of this mistake. */
function cluesFor({ isOnScreen, diagnosis }: Fit, evidence: Evidence): Clue[] {
  const { subject, findings, edited, leads } = evidence;
  const best = isToldOf(evidence) ? leads[0] : undefined;
  const { repair, faulty, run } = findings;
  const about = [...diagnosis.failing, ...(isOnScreen ? [subject.failed.name] : [])];
  const isMended = repair?.isComplete || repair?.mended.some((name) => about.includes(name));
  const ofRepair = { lines: isMended ? edited : [], weight: 1.2, isSeen: true };
  if (!isOnScreen) return [ofRepair];
  return [
    ofRepair,
    { lines: best?.lines ?? [], weight: best?.tells === "cause" ? 1 : 0.6, isSeen: true },
    { lines: partsBlamed(faulty).flatMap(({ lines }) => lines), weight: 0.3 },
    { lines: likelyLines(subject, run), weight: 0.25 },
    { lines: subject.failed.problems.slice(0, 1).flatMap(({ line }) => line ?? []), weight: 0.2 },
  ];
}

/** Many faults fail a check in the same way, and a pattern can match innocent code. It takes both to be sure. */
function isSure({ inCode, bySymptoms, mistakes }: Fit, { subject, findings: { repair } }: Evidence): boolean {
  const [reference] = subject.rights;
  if (inCode && bySymptoms) return true;
  return Boolean(repair && reference && mistakes.some((one) => undoes(repair, subject.text, one, reference)));
}

function supportFor(fit: Fit, evidence: Evidence): Support {
  return { clues: cluesFor(fit, evidence), isSure: isSure(fit, evidence) };
}

/** The fault on the screen often fails other checks too, so a diagnosis of one of those needs more behind it. */
function isWorthTelling(fit: Fit, evidence: Evidence): boolean {
  if (fit.isOnScreen) return true;
  if (fit.isLookAlike) return false;
  if (isSure(fit, evidence) || fit.matched.length > 0) return true;
  // A check that fails as before once the screen's failure is mended has a fault of its own.
  const { repair } = evidence.findings;
  const isApart =
    repair?.isComplete === false && !fit.diagnosis.failing.some((name) => repair.mended.includes(name));
  return fit.bySymptoms && isApart;
}

/** Beside a pitfall that is known to be the cause, a change to other lines only makes up for it. */
function isWayRound({ lines }: Lead, found: readonly Lead[], { repair }: Findings): boolean {
  const pitfalls = found.filter(({ basis, tells }) => basis === "edit" && tells === "cause");
  return !repair?.pitfall && pitfalls.length > 0 && !pitfalls.some((lead) => overlap(lead.lines, lines));
}

/** A rule or an edit says why in general, and a trace of the same place shows it with this check's values. */
function withTrace([best, ...rest]: readonly Lead[]): Hint[] {
  if (!best) return [];
  const other = rest.find(
    ({ basis, tells, lines }) =>
      tells === "cause" && [basis, best.basis].sort().join() === "edit,trace" && overlap(lines, best.lines),
  );
  if (!other || best.text.length + other.text.length > LONGEST_JOINED) return [best, ...rest];
  const both = best.basis === "edit" ? joined(best, other) : joined(other, best);
  return [both, ...rest.filter((lead) => lead !== other)];
}

/** An edit shows where a change helps. The story of an error on those lines shows what the code does there now. */
function withThrow(edit: Lead, found: readonly Lead[], { run, repair }: Findings): Lead {
  if (edit.tells !== "cause" || repair?.pitfall || !run?.log.outerCalls.at(-1)?.threw) return edit;
  const story = found.find(
    ({ basis, tells, lines }) => basis === "trace" && tells === "story" && overlap(lines, edit.lines),
  );
  const isShort = story && story.text.length + edit.text.length <= LONGEST_JOINED;
  return isShort ? { ...edit, text: joined(edit, story).text } : edit;
}

/** A diagnosis with no lines of its own still has a place, where a right part mends the run. */
function withPart(hint: Hint, { run, faulty }: Findings): Hint {
  if (hint.lines.length > 0 || !run || !faulty) return hint;
  const { part, bypassed } = faulty;
  const also = bypassed.length > 0 ? ", so look there and in what it uses" : "";
  return {
    ...hint,
    text: `${hint.text}\n\nWith a right ${code(part.name)} in place of yours, the check passes${also}.`,
    lines: bypassed.length === 0 && part.lines.length <= MOST_LINES ? part.lines : [],
  };
}

/** A story names the lines that a failure went through. It takes an edit or a short faulty part to blame them. */
function withCaveat(
  hint: Hint,
  { subject, leads: [best], edited, findings: { run, faulty } }: Evidence,
): Hint[] {
  if (!run || hint !== best || best.basis !== "trace" || best.tells !== "story") return [hint];
  const part = faulty?.bypassed.length === 0 ? faulty.part.lines : [];
  const blamed = [...edited, ...(part.length <= MOST_LINES ? part : [])];
  if (overlap(hint.lines, blamed)) return [hint];
  const lines = withoutIdle(hint.lines, subject.tree);
  if (lines.length === 0 && hint.lines.length > 0) return [];
  return [{ ...hint, lines, text: `${hint.text} ${ONLY_A_STORY}` }];
}

/** The leads, with a diagnosis in its place among them, or left out if they speak against it. */
function withDiagnosis(fit: Fit, evidence: Evidence): Hint[] {
  const {
    leads,
    edited,
    findings: { repair },
  } = evidence;
  const [best, ...rest] = leads;
  const support = supportFor(fit, evidence);
  const alone = mistakeHint(fit, support);
  const [other] = fit.isOnScreen ? [] : fit.diagnosis.failing;
  if (!best && other) return [{ ...alone, text: `The check ${code(other)} fails too. ${alone.text}` }];
  if (!best) return [withPart(alone, evidence.findings)];
  const own = likeliestLines(fit);
  const isSamePlace = overlap(own, best.lines);
  const isSecondFault = !fit.isOnScreen && !isSamePlace && !repair?.isComplete;
  const beside = mistakeHint(fit, support, best.lines);

  if (best.tells === "story") {
    if (isSecondFault && isToldOf(evidence))
      return [joined(best, alone, "Another check fails too. "), ...rest];
    if (overlap([...own, ...alone.lines], best.lines) && isToldOf(evidence))
      return [joined(beside, best), ...rest];
    // A story that leads somewhere else would only blur the diagnosis: it tells where the fault shows.
    return evidence.findings.run && support.isSure ? [alone, ...rest] : [alone, ...leads];
  }
  if (isSecondFault) return withTrace(leads).toSpliced(1, 0, alone);
  // An edit shows where a change helps, and it takes a diagnosis to say what was misunderstood there.
  const isOnlyEdit = !repair?.pitfall && overlap(best.lines, edited);
  if (support.isSure || (isOnlyEdit && (isSamePlace || (own.length === 0 && !fit.isLookAlike))))
    return [joined(beside, best), ...rest.filter((lead) => !isEcho(lead, best))];
  // The cause was seen in this very answer, and the diagnosis only resembles it.
  return withTrace(leads);
}

export function rank(
  subject: Subject,
  findings: Findings,
  fits: readonly Fit[],
  found: readonly Lead[],
): Advice {
  const { text, verdict, failed } = subject;
  const { repair, untouched, run } = findings;
  const tried = repair && editHints(text, repair, verdict);
  const edit = tried && !isWayRound(tried.place, found, findings) ? tried : undefined;
  const sorted = [...found, ...(edit && !isExplained(edit.place, found, findings) ? [edit.place] : [])]
    .filter((lead, index, all) => !all.slice(0, index).some((earlier) => isRepeat(lead, earlier)))
    .sort((a, b) => ORDER.indexOf(a.tells) - ORDER.indexOf(b.tells));
  // Once the cause is known, the story of the run would only tell it again, or lead away from it.
  const isStoryIdle = run !== undefined && sorted[0]?.tells === "cause";
  const leads = sorted
    .filter(
      ({ basis, tells }) => tells !== "place" && !(isStoryIdle && tells === "story" && basis === "trace"),
    )
    .map((lead) => (lead === edit?.place ? withThrow(lead, sorted, findings) : lead));
  const evidence = { subject, findings, edited: edit?.place.lines ?? [], leads };
  const [fit, ...otherFits] = fits.filter((one) => isWorthTelling(one, evidence));
  const told = [
    ...(fit ? withDiagnosis(fit, evidence) : withTrace(leads)),
    ...otherFits.map((other) => mistakeHint(other, supportFor(other, evidence))),
  ].flatMap((hint) => withCaveat(hint, evidence));
  // Where a wrong value only shows is worth telling when nothing else is.
  const explained = told.length > 0 ? told : sorted.filter(({ tells }) => tells === "place");

  const hasCause = leads[0]?.tells === "cause" || (run !== undefined && fit?.isOnScreen === true);
  const location = repair?.isComplete ? { parts: [], untouched: [] } : findings;

  // Once a hint has named lines, a guess at others would only lead away from them.
  const named = explained[0]?.lines;
  const seen = named
    ? observe(verdict, failed, { ...location, faulty: undefined }, named)
    : observe(verdict, failed, location, withoutIdle(likelyLines(subject, run), subject.tree));
  // A failure that is explained needs no second telling, unless some of the answer has yet to be written.
  const isTold =
    (hasCause && untouched.length === 0) ||
    (told.length > 0 && leads.length > 0 && failed.kind === "compile");
  const hints = isTold ? explained : [...explained, seen];
  return {
    hints: hints.map(narrowed),
    repair: edit?.repair,
  };
}
