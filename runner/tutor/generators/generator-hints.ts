// What a learner's generators drew, in an exercise in which the learner writes properties.
import { clip } from "../../base/printable.ts";
import type { Draws } from "../../judge/index.ts";
import type { Problem } from "../../verdict/verdict.ts";
import { Diagnostician } from "../evidence/diagnostician.ts";
import type { Subject } from "../evidence/subject.ts";
import type { Lead } from "../hints/hint.ts";
import { code, listed } from "../hints/wording.ts";
import { falseLawHint } from "./false-law.ts";
import { provenCause } from "./proven-cause.ts";
import { generatorLines, isReached } from "./reach.ts";

const MOST_PROPERTIES = 2;
/** A generator that is all the learner wrote, and has no more different values than this, is the fault. */
const FEW_CASES = 3;
const RATE = /\b1 (?:time |case )?in (\d+)\b/;
const REACHED =
  "Your cases do bring this fault out: on some of them, the faulty implementation gives another result than a right one. So look first at the law that lets that result pass.";
const NOT_REACHED =
  "In every call that your laws make, the faulty implementation gives just what a right one does. So no comparison could catch it: it is never given the inputs on which it goes wrong.";

function nameOf({ predicate }: Draws, { tree }: Subject): string | undefined {
  const node =
    predicate && tree?.nodes.find(({ start, end }) => start === predicate.start && end === predicate.end);
  const entry = node && tree?.ancestorsOf(node).find(({ type }) => type === "ObjectProperty");
  return entry?.type === "ObjectProperty" ? tree?.textOf(entry.key).replace(/^["']|["']$/g, "") : undefined;
}

function rangesOf({ ranges, predicate }: Draws): string[] {
  const names = predicate?.names?.length === ranges.length ? predicate.names : [];
  return ranges.flatMap((range, index) => {
    if (!range || (!names[index] && (predicate || ranges.length > 1))) return [];
    const name = names[index] ? code(names[index]) : "the value";
    const span =
      range.least === range.most ? `was always ${range.least}` : `went from ${range.least} to ${range.most}`;
    return `${range.of === "length" ? "the length of " : ""}${name} ${span}`;
  });
}

/** Rounded down, so that a rate that falls short never reads as enough. */
function rateOf({ drawn, met }: Draws, wanted: string | undefined): string {
  if (met === drawn) return `drew ${drawn} cases`;
  const rate = met * 10 >= drawn ? `${Math.floor((100 * met) / drawn)}%` : `1 in ${Math.ceil(drawn / met)}`;
  const share = met > 0 ? ` (${rate})` : "";
  const beside = wanted === undefined ? "" : `, where 1 in ${wanted} is needed`;
  return `drew ${drawn} cases, and ${met || "none"} of them met its premise${share}${beside}`;
}

/** Functions, and values that were cut short, may differ although they print alike. */
function areAllKnown({ different, samples }: Draws): boolean {
  return different === samples.length && !samples.some((sample) => /function|…|Proxy/.test(sample));
}

function describe(draws: Draws, subject: Subject, wanted: string | undefined): string {
  const { predicate, different, samples } = draws;
  const name = nameOf(draws, subject);
  const who = predicate ? `${name ? code(name) : "The property"} (line ${predicate.line})` : "This check";
  const ranges = rangesOf(draws);
  const legible = samples.filter(
    (sample, index) => !/^function\b[^"\d[{]*$/.test(sample) && (index < 2 || sample.length < 50),
  );
  const shown = legible.map((sample) => code(clip(draws.ranges.length > 1 ? `(${sample})` : sample, 50)));
  return [
    `${who} ${rateOf(draws, wanted)}${predicate ? "" : " from your generator"}.`,
    shown.length > 0 &&
      (areAllKnown(draws) && shown.length === different
        ? `It tried only ${listed(shown)}.`
        : `Among those that it tried: ${shown.join(", ")}.`),
    different > samples.length && ranges.length > 0 && `In all of them, ${listed(ranges)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Several properties may share one predicate, and what one of them drew says nothing of the others. */
function isShared({ predicate }: Draws, { tree }: Subject): boolean {
  if (!predicate || !tree) return false;
  const properties = tree.nodes.flatMap((node) =>
    node.type === "CallExpression" && tree.textOf(node.callee) === "fc.property" ? node : [],
  );
  const users = properties.filter((call) =>
    call.arguments.some((one) => tree.textOf(one) === predicate.code),
  );
  return users.length > 1;
}

/** The longest run of each property that let the fault through. Those that the failure names come first, and alone. */
function survivors(all: readonly Draws[], subject: Subject, { text, call = "" }: Problem): Draws[] {
  const longestLast = all.filter(({ ending }) => ending !== "broke").toSorted((a, b) => a.drawn - b.drawn);
  const each = [...new Map(longestLast.map((draws) => [draws.predicate?.id, draws])).values()].filter(
    (draws) => !isShared(draws, subject),
  );
  const named = each.filter((draws) => (text + call).includes(`"${nameOf(draws, subject)}"`));
  return (named.length > 0 ? named : each).toSorted(
    (a, b) => Number(areAllKnown(b)) - Number(areAllKnown(a)),
  );
}

/** A diagnosis without evidence in the code says what the fault is, but can only guess where the answer falls short. */
async function unreached(subject: Subject, drawn: Lead, runs: readonly Draws[]): Promise<Lead> {
  const { suite, tree } = subject;
  const [fit] = await new Diagnostician(suite, []).fits(subject);
  const lines = [...new Set(runs.flatMap((draws) => (tree ? generatorLines(draws, tree) : [])))];
  const lead = {
    ...drawn,
    text: `${NOT_REACHED}\n\n${drawn.text}`,
    lines: lines.length > 0 ? lines : drawn.lines,
  };
  if (!fit?.isOnScreen || fit.inCode) return lead;
  const { id, text } = fit.diagnosis;
  return { ...lead, text: `${text.trimEnd()}\n\n${lead.text}`, diagnosis: id, tells: "cause" };
}

async function withSamples(lead: Lead, subject: Subject, problem: Problem): Promise<Lead> {
  const { suite, judge, text, failed } = subject;
  const [record] = (await judge.probe(suite, text, [failed.name], { draws: true }))?.checks ?? [];
  const [draws] = survivors(record?.draws ?? [], subject, problem);
  return draws ? { ...lead, text: `${lead.text}\n\n${describe(draws, subject, undefined)}` } : lead;
}

export async function generatorHints(subject: Subject): Promise<Lead[]> {
  const { suite, judge, text, failed } = subject;
  const [problem] = failed.problems;
  if (suite.exercise.kind !== "properties" || !problem) return [];
  const isOfPremise = /premise/.test(problem.text) && !/survived/.test(problem.text);
  const proven = await provenCause(subject, problem);
  if (proven) return [proven.isInDoubt ? await withSamples(proven.lead, subject, problem) : proven.lead];
  const falseLaw = await falseLawHint(subject, problem);
  if (falseLaw) return [falseLaw];
  if (problem.counterexample !== undefined) return [];
  if (!isOfPremise && !/survived|drawn/.test(problem.text)) return [];
  const [record] = (await judge.probe(suite, text, [failed.name], { draws: true }))?.checks ?? [];
  if (!record?.draws || record.failure === undefined) return [];
  const runs = isOfPremise
    ? record.draws.filter(({ ending }) => ending === "too-few-met").slice(-1)
    : survivors(record.draws, subject, problem);
  const [first, shown] = [runs[0], runs.slice(0, MOST_PROPERTIES)];
  if (!first) return [];
  const wanted = isOfPremise
    ? (RATE.exec(problem.text) ?? RATE.exec(suite.exercise.statement))?.[1]
    : undefined;
  const isNarrow =
    runs.length === 1 &&
    first.met === first.drawn &&
    // A predicate that takes nothing makes its own cases.
    first.predicate?.names?.length !== 0 &&
    areAllKnown(first) &&
    first.different <= (first.predicate ? 1 : FEW_CASES);
  const advice = isOfPremise
    ? ["Build cases that meet the premise, in place of waiting for them to come up."]
    : isNarrow
      ? ["The generator gave nothing else, so a fault that needs any other input was never met."]
      : [];
  const drawn: Lead = {
    basis: "trace",
    text: [...shown.map((draws) => describe(draws, subject, wanted)), ...advice].join("\n\n"),
    lines: shown.flatMap(({ predicate }) => predicate?.line ?? []),
    diagnosis: null,
    tells: isOfPremise || isNarrow ? "cause" : "story",
  };
  const isOpen = drawn.tells === "story" && !problem.text.includes("no property named");
  const reached = isOpen ? await isReached(subject, record.failureText ?? "") : undefined;
  if (reached === undefined) return [drawn];
  return [reached ? { ...drawn, text: REACHED } : await unreached(subject, drawn, shown)];
}
