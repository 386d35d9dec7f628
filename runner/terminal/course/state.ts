import type { Answer } from "../../base/answer-file.ts";
import type { Section } from "../../catalog/lessons.ts";
import type { Solution } from "../../catalog/pack.ts";
import type { Exercise } from "../../catalog/schemas.ts";
import type { Verdict } from "../../verdict/verdict.ts";
import type { Hint } from "../../workspace/progress.ts";
import type { Review } from "../../workspace/review.ts";
import type { Route } from "../../workspace/route.ts";
import type { Standing } from "../../workspace/workspace.ts";
import { type Action, KEYS } from "./keys.ts";

export type View =
  "welcome" | "primer" | "lesson" | "sections" | "statement" | "verdict" | "hints" | "solution" | "passed";
export type Question = "reset" | "reveal" | "restore";

/** An exercise as the course opens it. */
export interface Opened {
  readonly exercise: Exercise;
  readonly lesson: string | undefined;
  /** The lesson sections that the exercise needs. */
  readonly sections: readonly Section[];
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
  readonly searching?: boolean;
  readonly judged?: Judged | undefined;
  /** What is wrong with the exercise itself, while that prevents a verdict. */
  readonly problem?: string | undefined;
  readonly solution?: Solution | undefined;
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
  | { readonly type: "searching"; readonly searching: boolean }
  | {
      readonly type: "judged";
      /** As it was judged, which may be newer than when it was opened. */
      readonly exercise: Exercise;
      readonly judged: Judged;
      readonly standing: Standing;
      readonly solution: Solution | undefined;
    }
  | { readonly type: "broken"; readonly problem: string }
  | { readonly type: "hints"; readonly hints: readonly Hint[] }
  | { readonly type: "solution"; readonly solution: Solution }
  | { readonly type: "passed"; readonly text: string }
  | { readonly type: "ask"; readonly question: Question }
  | { readonly type: "notice"; readonly notice: string };

/** Work that the loop does on the state's behalf, and that comes back as events. */
export type Effect =
  Exclude<Action, "hints" | "statement" | "lesson" | "sections" | "primer"> | "reveal" | "restore";

export interface Transition {
  readonly state: State;
  readonly effect?: Effect;
}

export function stateFor(opened: Opened): State {
  return { ...opened, scroll: 0, checking: true };
}

/** The keys that mean something in this pack and exercise. */
export function keysFor({ sections, primer, standings }: State): (typeof KEYS)[number][] {
  const offered: Partial<Record<Action, boolean>> = {
    sections: sections.length > 0,
    primer: primer !== undefined,
    route: standings.some(({ core }) => core),
  };
  return KEYS.filter(({ action }) => offered[action] ?? true);
}

function show(state: State, view: View): State {
  return { ...state, view, scroll: 0 };
}

function act(state: State, action: Action): Transition {
  switch (action) {
    case "statement":
    case "hints":
    case "lesson":
    case "sections":
    case "primer":
      return { state: show(state, state.view === action ? "verdict" : action) };
    case "reset":
      return { state: { ...state, question: "reset" } };
    case "run":
      return { state: show(state, "verdict"), effect: "run" };
    default:
      return { state, effect: action };
  }
}

function press(before: State, key: string): Transition {
  const state = { ...before, notice: undefined, question: undefined };
  if (before.question) {
    const answered = state.view === "passed" ? show(state, "verdict") : state;
    return key === "y" ? { state: answered, effect: before.question } : { state: answered };
  }
  const action = keysFor(state).find((entry) => entry.key === key)?.action;
  if (action) return act(state, action);
  if (key !== "return" && key !== "enter" && key !== "escape") return { state };
  if (state.view === "welcome") return { state: show(state, state.lesson ? "lesson" : "statement") };
  const isReading = state.view === "lesson" || state.view === "sections" || state.view === "primer";
  return { state: show(state, isReading ? "statement" : "verdict") };
}

export function advance(state: State, event: Event): Transition {
  switch (event.type) {
    case "key":
      return press(state, event.key);
    case "scrolled":
      return { state: { ...state, scroll: event.to } };
    case "opened":
      return { state: { ...stateFor(event.opened), notice: state.notice } };
    case "checking":
      return { state: { ...state, checking: true } };
    case "searching":
      return { state: { ...state, searching: event.searching } };
    case "judged": {
      const { exercise, judged, standing } = event;
      const standings = state.standings.map((other) => (other.id === standing.id ? standing : other));
      const solution = event.solution ?? state.solution;
      const next = { ...state, checking: false, problem: undefined, exercise, judged, standings, solution };
      // The first verdict comes from opening the exercise, not from a save, so the view stays as it is.
      return { state: state.judged ? show(next, "verdict") : next };
    }
    case "broken":
      return {
        state: { ...show(state, "verdict"), checking: false, judged: undefined, problem: event.problem },
      };
    case "hints":
      return { state: { ...show(state, "hints"), hints: event.hints } };
    case "solution":
      return { state: { ...show(state, "solution"), solution: event.solution } };
    case "passed":
      return { state: { ...show(state, "passed"), passedText: event.text, question: "restore" } };
    case "ask":
      return { state: { ...state, question: event.question } };
    case "notice":
      return { state: { ...state, notice: event.notice } };
  }
}
