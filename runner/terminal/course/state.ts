import type { Answer } from "../../base/answer-file.ts";
import type { Section } from "../../catalog/lessons.ts";
import type { Solution } from "../../catalog/pack.ts";
import type { Exercise } from "../../catalog/schemas.ts";
import type { Verdict } from "../../verdict/verdict.ts";
import type { AnswerReview } from "../../workspace/answer-review.ts";
import type { Hint } from "../../workspace/progress.ts";
import type { Review } from "../../workspace/review.ts";
import type { Route } from "../../workspace/route.ts";
import type { Standing } from "../../workspace/workspace.ts";

export type View =
  | "welcome"
  | "primer"
  | "lesson"
  | "sections"
  | "unread"
  | "statement"
  | "verdict"
  | "hints"
  | "solution"
  | "approach"
  | "passed"
  | "keys";
export type Question = "reset" | "reveal" | "restore";

/** An exercise as the course opens it. */
export interface Opened {
  readonly exercise: Exercise;
  readonly lesson: string | undefined;
  /** The lesson sections that the exercise needs. */
  readonly sections: readonly Section[];
  /** Those of them that the learner had not been shown before. */
  readonly unread: readonly Section[];
  readonly primer: string | undefined;
  readonly route: Route;
  readonly file: string;
  readonly standings: readonly Standing[];
  readonly hints: readonly Hint[];
  readonly view: View;
}

export interface Judged {
  readonly verdict: Verdict;
  readonly answer: Answer;
  /** The other handed-out files that the learner has changed. */
  readonly edited: readonly string[];
  /** Present when this pass ends a track. */
  readonly review: Review | undefined;
  readonly hasTutor: boolean;
}

export interface State extends Opened {
  readonly scroll: number;
  readonly checking: boolean;
  /** The first check comes from opening the exercise, and each later one from a save. */
  readonly checksBegun: number;
  /** What a hint that was asked for is waiting on. */
  readonly hintAwaits?: "verdict" | "search" | undefined;
  /** The page that the welcome, or the list of keys, was put in front of. */
  readonly behind?: View | undefined;
  readonly judged?: Judged | undefined;
  /** What is wrong with the exercise itself, while that prevents a verdict. */
  readonly problem?: string | undefined;
  readonly solution?: Solution | undefined;
  /** It follows a pass. Where it could not be made, this is why. */
  readonly answerReview?: AnswerReview | string | undefined;
  /** The index of the approach on view. */
  readonly approach?: number | undefined;
  /** The text of the last version that passed, while it is on view. */
  readonly passedText?: string | undefined;
  readonly question?: Question | undefined;
  /** Shown until the next key. */
  readonly notice?: string | undefined;
}

export type Event =
  | { readonly type: "key"; readonly key: string }
  | { readonly type: "scrolled"; readonly to: number }
  | { readonly type: "opened"; readonly opened: Opened }
  | { readonly type: "checking" }
  | { readonly type: "hint-awaits"; readonly what: State["hintAwaits"] }
  | {
      readonly type: "judged";
      /** As it was judged, which may be newer than when it was opened. */
      readonly exercise: Exercise;
      readonly judged: Judged;
      readonly standing: Standing;
    }
  | { readonly type: "pictured"; readonly verdict: Judged["verdict"] }
  | { readonly type: "reviewed"; readonly review: AnswerReview | string }
  | { readonly type: "broken"; readonly problem: string }
  | { readonly type: "hints"; readonly hints: readonly Hint[] }
  | { readonly type: "solution"; readonly solution: Solution }
  | { readonly type: "passed"; readonly text: string }
  | { readonly type: "ask"; readonly question: Question }
  | { readonly type: "notice"; readonly notice: string };

export function stateFor(opened: Opened): State {
  return { ...opened, scroll: 0, checking: true, checksBegun: 0 };
}

export function approachesOf({ answerReview }: Pick<State, "answerReview">): AnswerReview["approaches"] {
  return typeof answerReview === "object" ? answerReview.approaches : [];
}

export function isReading(view: View): boolean {
  return view === "lesson" || view === "sections" || view === "unread" || view === "primer";
}
