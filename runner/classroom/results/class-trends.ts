// What a class found hard, counted one student at a time.

import type { Work } from "../marking/student-grade.ts";
import type { AssignedExercise } from "../model/assignment.ts";
import { isNotStarted } from "./not-started.ts";

export interface Trend {
  readonly exercise: AssignedExercise;
  /** A check's name, or a diagnosis's id. */
  readonly name: string;
  /** The diagnosis's text. */
  readonly text: string;
  readonly count: number;
  /** The answers that it could have applied to. */
  readonly among: number;
}

type Tally = Map<string, Omit<Trend, "among">>;

function count(tally: Tally, exercise: AssignedExercise, name: string, text = ""): void {
  const key = `${exercise.id} ${name}`;
  tally.set(key, { exercise, name, text, count: (tally.get(key)?.count ?? 0) + 1 });
}

export class ClassTrends {
  readonly #attempts = new Map<AssignedExercise, number>();
  readonly #failedChecks: Tally = new Map();
  readonly #diagnoses: Tally = new Map();

  add(work: Work): void {
    const { exercise, judged } = work;
    // An untouched starter shows that the student did not try, and not what they misunderstood.
    if (!judged || isNotStarted(work)) return;
    this.#attempts.set(exercise, (this.#attempts.get(exercise) ?? 0) + 1);
    const { checks, diagnosis, hint } = judged.verdict;
    for (const { name, status, problems } of checks) {
      if (status !== "passed" && problems[0]?.cause !== "not-run") count(this.#failedChecks, exercise, name);
    }
    if (diagnosis !== null) count(this.#diagnoses, exercise, diagnosis, hint ?? "");
  }

  hardestChecks(): Trend[] {
    return this.#trends(this.#failedChecks).sort(
      (a, b) => b.count / b.among - a.count / a.among || b.count - a.count,
    );
  }

  commonMistakes(): Trend[] {
    return this.#trends(this.#diagnoses).sort((a, b) => b.count - a.count);
  }

  #trends(tally: Tally): Trend[] {
    return [...tally.values()].map((trend) => ({ ...trend, among: this.#attempts.get(trend.exercise) ?? 0 }));
  }
}
