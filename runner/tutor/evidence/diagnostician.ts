import { diagnosisFor, type KnownAnswer } from "../../catalog/known-answers.ts";
import type { Diagnosis, Symptoms } from "../../catalog/schemas.ts";
import type { Judge, Suite } from "../../judge/index.ts";
import type { Tree } from "../../syntax/tree.ts";
import { formerWording } from "../../verdict/problem-text.ts";
import { type CheckResult, COMPILE_CHECK, type Verdict } from "../../verdict/verdict.ts";
import { linesMatching, showsInCode } from "./code-evidence.ts";
import { quotesOtherCode, type Votes, votesFor } from "./diagnosis-lines.ts";
import { treeOf } from "./parts.ts";
import type { Subject } from "./subject.ts";
import { resembles, symptomsOf } from "./symptoms.ts";

/** Whether the checks that a diagnosis names fail and pass as it says. That makes it a suspect, and no more. */
function isSuspect({ failing, passing, message }: Diagnosis, checks: readonly CheckResult[]): boolean {
  const failed = checks.filter(({ status }) => status !== "passed");
  const hasFailed = (name: string): boolean => failed.some((check) => check.name === name);
  const hasPassed = (name: string): boolean =>
    !hasFailed(name) && checks.some((check) => check.name === name);
  if (!failing.every(hasFailed) || !passing.every(hasPassed)) return false;
  if (message !== undefined) {
    return failed
      .filter(({ name }) => failing.length === 0 || failing.includes(name))
      .some(({ problems }) =>
        [...problems, ...problems.map(formerWording)].some(({ text, received }) =>
          `${text}\n${received ?? ""}`.includes(message),
        ),
      );
  }
  // When the answer could not be exercised, every check fails, which says nothing about the mistake.
  return !checks.some(
    ({ kind, behaviour, problems }) =>
      (kind !== "compile" && behaviour === "not-run") ||
      problems.some(({ cause }) => cause === "missing-export"),
  );
}

/** A diagnosis that an answer shows, and on what evidence. */
export interface Fit {
  readonly diagnosis: Diagnosis;
  /** Whether it accounts for the failure on the screen. */
  readonly isOnScreen: boolean;
  readonly inCode: boolean;
  /** The lines that its pattern matches. There are none if the pattern is about what the code lacks. */
  readonly matched: readonly number[];
  readonly bySymptoms: boolean;
  /** True when the answer fails as the mistake does, but lacks the code that the diagnosis is about. */
  readonly isLookAlike: boolean;
  /** The answers that were written to show it. */
  readonly mistakes: readonly string[];
  readonly votes: Votes;
}

/** Names an answer's mistake where there is evidence for it. It judges each known mistake once, when first needed. */
export class Diagnostician {
  readonly #suite: Suite;
  readonly #known: readonly KnownAnswer[];
  readonly #symptoms = new Map<Diagnosis, Symptoms[]>();

  constructor(suite: Suite, known: readonly KnownAnswer[]) {
    this.#suite = suite;
    this.#known = known;
  }

  mistakesFor({ id }: Diagnosis): KnownAnswer[] {
    return this.#known.filter((answer) => answer.role === "mistake" && diagnosisFor(answer) === id);
  }

  /** Those of each mistake that was written for `diagnosis`. */
  async symptomsFor(diagnosis: Diagnosis, judge: Pick<Judge, "judge">): Promise<Symptoms[]> {
    const kept = diagnosis.symptoms ?? this.#symptoms.get(diagnosis);
    if (kept) return kept;
    const found: Symptoms[] = [];
    for (const { text } of this.mistakesFor(diagnosis)) {
      const verdict = await judge.judge(this.#suite, text);
      if (isSuspect(diagnosis, verdict.checks)) found.push(symptomsOf(verdict, text));
    }
    this.#symptoms.set(diagnosis, found);
    return found;
  }

  /** The first suspect whose symptoms or code this answer shows. */
  async diagnose(
    answer: string,
    verdict: Verdict,
    judge: Pick<Judge, "judge">,
  ): Promise<Diagnosis | undefined> {
    return (await this.#shown(answer, verdict, judge).next()).value;
  }

  /** The first diagnosis that fits. If it is about another failure than `failed`, one about `failed` goes before it. */
  async fits({ text, tree, verdict, failed, judge }: Subject): Promise<Fit[]> {
    const seen = symptomsOf(verdict, text);
    const reference = this.#known.find(({ role }) => role === "reference")?.text;
    const fits: Fit[] = [];
    const hasSurvived = failed.kind === "fault" && failed.message.includes("survived");
    const shown = hasSurvived ? this.#ofSurvivor(tree, verdict, failed) : this.#shown(text, verdict, judge);
    for await (const diagnosis of shown) {
      const { failing, code } = diagnosis;
      const isNamed = failing.includes(failed.name);
      if (fits.length > 0 && !isNamed) continue;
      const known = await this.symptomsFor(diagnosis, judge);
      const isOnScreen =
        isNamed ||
        known.some((symptoms) => symptoms[failed.name] === seen[failed.name]) ||
        (failing.length === 0 && isSuspect(diagnosis, [failed]));
      const mistakes = this.mistakesFor(diagnosis).map((mistake) => mistake.text);
      const inCode = Boolean(code && tree && showsInCode(code, tree));
      fits.unshift({
        diagnosis,
        isOnScreen,
        inCode,
        matched: code && tree ? linesMatching(code, tree) : [],
        isLookAlike: code ? !inCode : quotesOtherCode(diagnosis, text, { mistakes, reference }),
        bySymptoms: known.some((symptoms) => resembles(seen, symptoms, failing)),
        mistakes,
        votes: tree ? votesFor(diagnosis, tree, { mistakes, reference }) : new Map(),
      });
      if (isOnScreen) break;
    }
    return fits;
  }

  /** A fault survives in the same words whatever lets it through, so symptoms neither show a mistake nor rule it out. */
  #ofSurvivor(tree: Tree | undefined, verdict: Verdict, failed: CheckResult): Diagnosis[] {
    return this.#suite.exercise.diagnoses.filter(
      (one) =>
        isSuspect(one, verdict.checks) &&
        (one.code ? tree && showsInCode(one.code, tree) : one.failing.includes(failed.name)),
    );
  }

  async *#shown(
    answer: string,
    verdict: Verdict,
    judge: Pick<Judge, "judge">,
  ): AsyncGenerator<Diagnosis, undefined> {
    const suspects = this.#suite.exercise.diagnoses.filter(
      (one) => !verdict.passed && isSuspect(one, verdict.checks),
    );
    if (suspects.length === 0) return;
    const seen = symptomsOf(verdict, answer);
    // An answer that does not compile has no behaviour to speak of, unless that very error is the mistake.
    const compileError = seen[COMPILE_CHECK];
    const tree = suspects.some(({ code }) => code) ? treeOf(answer) : undefined;
    for (const suspect of suspects) {
      const inCode = suspect.code && tree && showsInCode(suspect.code, tree);
      const isLike = (known: Symptoms): boolean =>
        (compileError === undefined || known[COMPILE_CHECK] === compileError) &&
        (inCode || resembles(seen, known, suspect.failing));
      if ((inCode && compileError === undefined) || (await this.symptomsFor(suspect, judge)).some(isLike))
        yield suspect;
    }
  }
}
