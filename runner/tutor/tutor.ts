import { once } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import { type Answer, decodeAnswer } from "../base/answer-file.ts";
import { printable } from "../base/printable.ts";
import { isRight, type KnownAnswer } from "../catalog/known-answers.ts";
import type { Judge, Suite } from "../judge/index.ts";
import { nextFailure } from "../verdict/next-failure.ts";
import type { Verdict } from "../verdict/verdict.ts";
import { Diagnostician } from "./evidence/diagnostician.ts";
import { treeOf } from "./evidence/parts.ts";
import type { Subject } from "./evidence/subject.ts";
import type { Advice, Hint, Lead } from "./hints/hint.ts";
import { investigate } from "./investigation.ts";
import { rank } from "./rank.ts";
import { AFTER_SEARCH, BEFORE_SEARCH } from "./sources.ts";

function textOf(answer: Answer): string {
  const decoded = decodeAnswer(answer);
  return "text" in decoded ? decoded.text : "";
}

function clean({ basis, text, lines, diagnosis }: Hint): Hint {
  return { basis, text: printable(text), lines, diagnosis };
}

/** How long the search for slips may take. Of five seconds, this leaves enough to start up and give an ordinary verdict. */
const SEARCH_MS = 3800;
const LAST_CHANCE_MS = 25;

function searchMs(): number {
  const asked = process.env.KATA_SEARCH_MS ?? "";
  return /^\d{1,9}$/.test(asked) ? Number(asked) : SEARCH_MS;
}

/** Node 20 may collect an `AbortSignal.timeout` that only `AbortSignal.any` refers to, so this keeps its own timer. */
function timeLimit(): AbortSignal {
  const limit = new AbortController();
  setTimeout(() => limit.abort(), searchMs()).unref();
  return limit.signal;
}

/** What `ask` has found when the time is up. After that, only what it can say without waiting for the judge. */
function inTime<T>(
  ask: () => readonly T[] | Promise<readonly T[]>,
  limit: AbortSignal,
): Promise<readonly T[]> {
  const late = (limit.aborted ? Promise.resolve() : once(limit, "abort")).then(() => delay(LAST_CHANCE_MS));
  return Promise.race([ask(), late.then(() => [])]);
}

export interface AdviceOptions {
  /** Ends the search early, with what it has found. */
  readonly signal?: AbortSignal;
}

/** `(answer, verdict) -> hints` for one exercise. It asks the judge about other answers, and changes no score. */
export class Tutor {
  readonly #suite: Suite;
  readonly #known: readonly KnownAnswer[];
  readonly #diagnostician: Diagnostician;

  /** `known` are the exercise's right answers and mistakes. A student's folder has none. */
  constructor(suite: Suite, known: readonly KnownAnswer[]) {
    this.#suite = suite;
    this.#known = known;
    this.#diagnostician = new Diagnostician(suite, known);
  }

  /** The verdict with its `hint` and `diagnosis`. This never searches. */
  async diagnosed(answer: Answer, verdict: Verdict, judge: Pick<Judge, "judge">): Promise<Verdict> {
    const diagnosis = verdict.passed
      ? undefined
      : await this.#diagnostician.diagnose(textOf(answer), verdict, judge);
    return diagnosis ? { ...verdict, hint: printable(diagnosis.text), diagnosis: diagnosis.id } : verdict;
  }

  /** Every failing answer gets at least one hint. */
  async advise(
    answer: Answer,
    verdict: Verdict,
    judge: Judge,
    { signal: stop }: AdviceOptions = {},
  ): Promise<Advice> {
    const limit = timeLimit();
    const signal = stop ? AbortSignal.any([limit, stop]) : limit;
    const failed = nextFailure(verdict);
    if (!failed) return { hints: [] };
    const text = textOf(answer);
    const rights = this.#known.filter(isRight).map((right) => right.text);
    const tree = treeOf(text);
    const subject: Subject = { suite: this.#suite, judge, text, tree, verdict, failed, rights, signal };
    const fits = await inTime(() => this.#diagnostician.fits(subject), limit);
    const leads: Lead[] = [];
    for (const source of BEFORE_SEARCH) leads.push(...(await inTime(() => source(subject), limit)));
    const cause = leads.find(({ tells }) => tells === "cause");
    const findings = await investigate(subject, { cause, isDiagnosed: fits.length > 0 });
    leads.push(...AFTER_SEARCH.flatMap((source) => source(subject, findings, leads)));
    const { hints, repair } = rank(subject, findings, fits, leads);
    return { hints: hints.map(clean), repair: repair && clean(repair) };
  }
}
