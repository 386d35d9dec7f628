import { type Action, keysFor } from "./keys.ts";
import { approachesOf, type Event, isReading, type State, stateFor, type View } from "./state.ts";

/** Work that the loop does on the state's behalf, and that comes back as events. */
export type Effect =
  | Exclude<Action, "hints" | "statement" | "lesson" | "sections" | "primer" | "keys" | "onward">
  | "reveal"
  | "restore";

export interface Transition {
  readonly state: State;
  readonly effect?: Effect;
}

const HINT_DROPPED = "You saved again, so no hint was taken. Press h for one that fits.";

function show(state: State, view: View): State {
  return { ...state, view, scroll: 0 };
}

function onward({ view, behind }: State): View {
  if (view === "welcome" || view === "keys") return behind ?? "statement";
  return isReading(view) ? "statement" : "verdict";
}

function act(state: State, action: Action): Transition {
  switch (action) {
    case "statement":
    case "hints":
    case "lesson":
    case "sections":
    case "primer":
      return { state: show(state, state.view === action ? "verdict" : action) };
    case "keys": {
      if (state.view === "keys") return act(state, "onward");
      const behind = state.view === "welcome" ? state.behind : state.view;
      return { state: { ...show(state, "keys"), behind } };
    }
    case "onward":
      return { state: show(state, onward(state)) };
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
  const approach = /^[1-9]$/.test(key) ? Number(key) - 1 : -1;
  if (approachesOf(state)[approach]) return { state: { ...show(state, "approach"), approach } };
  const action = keysFor(state).find((entry) => entry.key === key)?.action;
  return action ? act(state, action) : { state };
}

export function advance(state: State, event: Event): Transition {
  switch (event.type) {
    case "key":
      return press(state, event.key);
    case "scrolled":
      return { state: { ...state, scroll: event.to, notice: undefined } };
    case "opened":
      return { state: { ...stateFor(event.opened), notice: state.notice } };
    case "checking": {
      const notice = state.hintAwaits ? HINT_DROPPED : state.notice;
      const checksBegun = state.checksBegun + 1;
      return { state: { ...state, checking: true, checksBegun, hintAwaits: undefined, notice } };
    }
    case "hint-awaits":
      return { state: { ...state, hintAwaits: event.what } };
    case "judged": {
      const { exercise, judged, standing } = event;
      const standings = state.standings.map((other) => (other.id === standing.id ? standing : other));
      const next = {
        ...state,
        checking: false,
        problem: undefined,
        exercise,
        judged,
        standings,
        answerReview: undefined,
      };
      // A verdict that comes from opening the exercise leaves the learner to their reading.
      const shown = state.checksBegun > 1 ? show(next, "verdict") : next;
      if (state.hintAwaits !== "verdict") return { state: shown };
      return { state: { ...shown, hintAwaits: undefined }, effect: "hint" };
    }
    case "pictured":
      return { state: { ...state, judged: state.judged && { ...state.judged, verdict: event.verdict } } };
    case "reviewed":
      return { state: { ...state, answerReview: event.review } };
    case "broken":
      return {
        state: {
          ...show(state, "verdict"),
          checking: false,
          hintAwaits: undefined,
          judged: undefined,
          answerReview: undefined,
          problem: event.problem,
        },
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
