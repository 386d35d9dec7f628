import { type Answer, decodeAnswer } from "../base/answer-file.ts";
import { printable } from "../base/printable.ts";
import { isRight, type KnownAnswer } from "../catalog/known-answers.ts";
import type { Diagnosis } from "../catalog/schemas.ts";
import type { Judge, Suite } from "../judge/index.ts";
import { nextFailure } from "../verdict/next-failure.ts";
import type { Verdict } from "../verdict/verdict.ts";
import { Diagnostician } from "./evidence/diagnostician.ts";
import { treeOf } from "./evidence/parts.ts";
import type { Subject } from "./evidence/subject.ts";
import { editHints, undoes } from "./hints/edit-hints.ts";
import type { Advice, Hint, Lead } from "./hints/hint.ts";
import { observe } from "./hints/observation.ts";
import { type Findings, investigate } from "./investigation.ts";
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

function searchMs(): number {
  const asked = process.env.KATA_SEARCH_MS ?? "";
  return /^\d{1,9}$/.test(asked) ? Number(asked) : SEARCH_MS;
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
    { signal }: AdviceOptions = {},
  ): Promise<Advice> {
    const limits = [AbortSignal.timeout(searchMs()), ...(signal ? [signal] : [])];
    const failed = nextFailure(verdict);
    if (!failed) return { hints: [] };
    const text = textOf(answer);
    const diagnosis = await this.#diagnostician.diagnose(text, verdict, judge);
    const rights = this.#known.filter(isRight).map((right) => right.text);
    const subject: Subject = { suite: this.#suite, judge, text, tree: treeOf(text), verdict, failed, rights };
    const leads: Lead[] = [];
    for (const source of BEFORE_SEARCH) leads.push(...(await source(subject)));
    const findings = await investigate(
      { suite: this.#suite, text, verdict, failed, rights, isDiagnosed: diagnosis !== undefined },
      judge,
      limits,
    );

    const edit = findings.repair && editHints(text, findings.repair, verdict);
    const isUndone = diagnosis !== undefined && this.#isUndone(diagnosis, text, findings);
    leads.push(...AFTER_SEARCH.flatMap((source) => source(subject, findings)));
    const compiler = leads;
    const lines = (isUndone && edit?.place.lines) || (compiler[0]?.lines ?? []);
    const mistake: Hint[] = diagnosis
      ? [{ basis: "mistake", text: diagnosis.text, lines, diagnosis: diagnosis.id }]
      : [];
    // A compile error that is explained needs no second telling.
    const shown =
      compiler.length > 0 && failed.kind === "compile"
        ? []
        : [observe(verdict, failed, findings.repair?.isComplete ? { parts: [], untouched: [] } : findings)];
    const explained = [...mistake, ...compiler];

    // A complete repair is proof of where the fault is. Only a hint that points to the same place outranks it.
    const place = edit ? [edit.place] : [];
    const agrees = isUndone || (!diagnosis && lines.some((line) => edit?.place.lines.includes(line)));
    const hints = !findings.repair?.isComplete
      ? [...explained, ...shown, ...place]
      : agrees
        ? [...explained.slice(0, 1), ...place, ...explained.slice(1), ...shown]
        : [...place, ...explained, ...shown];
    return { hints: hints.map(clean), repair: edit && clean(edit.repair) };
  }

  #isUndone(diagnosis: Diagnosis, text: string, { repair }: Findings): boolean {
    const reference = this.#known.find(({ role }) => role === "reference");
    if (!repair || !reference) return false;
    return this.#diagnostician
      .mistakesFor(diagnosis)
      .some((mistake) => undoes(repair, text, mistake.text, reference.text));
  }
}
