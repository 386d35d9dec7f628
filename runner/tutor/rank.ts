// Puts the hints in order, and makes the first say both where and why.
import type { Fit } from "./evidence/diagnostician.ts";
import { likelyLines } from "./evidence/likely-lines.ts";
import type { Subject } from "./evidence/subject.ts";
import { editHints, undoes } from "./hints/edit-hints.ts";
import { type Advice, type Hint, type Lead, MOST_LINES } from "./hints/hint.ts";
import { type Clue, mistakeHint } from "./hints/mistake-hint.ts";
import { observe } from "./hints/observation.ts";
import type { Findings } from "./investigation.ts";

const ORDER: readonly Lead["tells"][] = ["cause", "story", "place"];

const LONGEST_JOINED = 800;

function overlap(a: Hint, b: Hint): boolean {
  return a.lines.some((line) => b.lines.includes(line));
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

interface Evidence {
  readonly subject: Subject;
  readonly findings: Findings;
  readonly place: Hint | undefined;
  readonly best: Lead | undefined;
}

/** What else points at the lines of this mistake. */
function cluesFor({ isOnScreen, diagnosis }: Fit, { subject, findings, place, best }: Evidence): Clue[] {
  const { repair, faulty } = findings;
  const about = [...diagnosis.failing, ...(isOnScreen ? [subject.failed.name] : [])];
  const isMended = repair?.mended.some((name) => about.includes(name)) || repair?.isComplete;
  const clues: Clue[] = place && isMended ? [{ lines: place.lines, weight: 1.2 }] : [];
  if (!isOnScreen) return clues;
  if (best) clues.push({ lines: best.lines, weight: best.tells === "cause" ? 1 : 0.6 });
  clues.push({ lines: likelyLines(subject, findings.run), weight: 0.25 });
  if (faulty)
    clues.push({ lines: [faulty.part, ...faulty.bypassed].flatMap(({ lines }) => lines), weight: 0.3 });
  return clues;
}

/** Many faults fail a check in the same way, and a pattern can match innocent code. It takes both to be sure. */
function isSure({ inCode, bySymptoms, mistakes }: Fit, { subject, findings: { repair } }: Evidence): boolean {
  const [reference] = subject.rights;
  if (inCode && bySymptoms) return true;
  return Boolean(repair && reference && mistakes.some((one) => undoes(repair, subject.text, one, reference)));
}

/** A rule or an edit says why in general, and the run shows it with this check's values. */
function withRun([best, ...rest]: readonly Lead[]): Hint[] {
  if (!best) return [];
  const other = rest.find(
    (lead) =>
      lead.basis !== best.basis && [lead, best].some(({ basis }) => basis === "trace") && overlap(lead, best),
  );
  if (!other || best.text.length + other.text.length > LONGEST_JOINED) return [best, ...rest];
  const [first, second] = best.basis === "trace" && other.tells === "cause" ? [other, best] : [best, other];
  return [joined(first, second), ...rest.filter((lead) => lead !== other)];
}

/** The hints that explain, best first. */
function explanations(fits: readonly Fit[], leads: readonly Lead[], evidence: Evidence): Hint[] {
  const [fit, ...otherFits] = fits;
  const [best, ...rest] = leads;
  if (!fit) return withRun(leads);
  const others = otherFits.map((other) => mistakeHint(other, cluesFor(other, evidence)));
  const clues = cluesFor(fit, evidence);
  if (!best) return [mistakeHint(fit, clues), ...others];

  const isSamePlace = overlap(mistakeHint(fit, []), best);
  if (!fit.isOnScreen && !isSamePlace && !evidence.findings.repair?.isComplete) {
    const mistake = mistakeHint(fit, clues);
    return best.tells === "cause"
      ? [best, mistake, ...rest]
      : [joined(best, mistake, "Another check fails too. "), ...rest];
  }
  // The cause was seen in this very answer, and the diagnosis only resembles it.
  if (best.tells === "cause" && !isSamePlace && !isSure(fit, evidence)) return [...withRun(leads), ...others];
  // A story that leads somewhere else would only blur the diagnosis.
  if (best.tells === "story" && !isSamePlace && isSure(fit, evidence))
    return [mistakeHint(fit, clues), ...others, ...leads];
  const mistake = mistakeHint(fit, clues, best.lines);
  return [best.tells === "cause" ? joined(best, mistake) : joined(mistake, best), ...rest, ...others];
}

export function rank(
  subject: Subject,
  findings: Findings,
  fits: readonly Fit[],
  found: readonly Lead[],
): Advice {
  const { text, verdict, failed } = subject;
  const { repair, untouched } = findings;
  const edit = repair && editHints(text, repair, verdict);
  const place = edit?.place;
  const isOnScreen = repair?.mended.includes(failed.name) ?? false;
  const leads = [...found, ...(place && isOnScreen ? [place] : [])]
    .filter((lead, index, all) => !all.slice(0, index).some((earlier) => lead.text.startsWith(earlier.text)))
    .sort((a, b) => ORDER.indexOf(a.tells) - ORDER.indexOf(b.tells));
  const telling = leads.filter(({ tells }) => tells !== "place");
  const explained = explanations(fits, telling, { subject, findings, place, best: telling[0] });
  const places = leads.filter(({ tells }) => tells === "place");

  // A failure that is explained needs no second telling.
  const seen =
    telling.length > 0 && (failed.kind === "compile" || telling[0]?.tells === "cause")
      ? []
      : [
          observe(
            verdict,
            failed,
            repair?.isComplete ? { parts: [], untouched: [] } : findings,
            likelyLines(subject, findings.run),
          ),
        ];
  const isUnwritten =
    untouched.length > 0 && fits.length === 0 && !repair?.isComplete && telling[0]?.tells !== "cause";
  const [first, ...later] = [
    ...(isUnwritten ? [...seen, ...explained, ...places] : [...explained, ...places, ...seen]),
    ...(place && !isOnScreen ? [place] : []),
  ];
  return { hints: first ? [narrowed(first), ...later.map(narrowed)] : [], repair: edit?.repair };
}
