import { isReading, type State } from "./state.ts";

interface Key {
  /** As the terminal names it. */
  readonly key: string;
  readonly action: string;
  /** A word or two for the footer, and a phrase for the list of keys. */
  readonly label: string | ((state: State) => string);
  readonly does: string;
  /** Whether the key means anything in this pack and exercise. Without this, it always does. */
  readonly offered?: (state: State) => boolean;
  /** Whether it is one of the few that the footer shows now. */
  readonly matters?: (state: State) => boolean;
}

const isAtWork = ({ view }: State): boolean => view === "statement" || view === "verdict" || view === "hints";
const isSolving = (state: State): boolean => isAtWork(state) && !state.judged?.verdict.passed;
const hasPassed = ({ judged, view }: State): boolean =>
  judged?.verdict.passed === true && !isReading(view) && view !== "keys";

function onwardLabel({ view }: State): string {
  if (view === "welcome") return "begin";
  if (view === "keys") return "back";
  return isReading(view) ? "go on to the exercise" : "verdict";
}

/** The one table behind the key handler, the footer and the list of keys, in the order of the last two. */
const KEYS = [
  {
    key: "enter",
    action: "onward",
    label: onwardLabel,
    does: "go on, or to the verdict",
    matters: ({ view }) => view !== "verdict",
  },
  { key: "h", action: "hint", label: "hint", does: "take the next hint", matters: isSolving },
  { key: "a", action: "hints", label: "hints again", does: "the hints taken so far" },
  { key: "n", action: "next", label: "next", does: "the next exercise", matters: hasPassed },
  { key: "l", action: "list", label: "list", does: "list all exercises", matters: hasPassed },
  {
    key: "s",
    action: "statement",
    label: "statement",
    does: "the statement",
    matters: (state) => isSolving(state) && state.view !== "statement",
  },
  {
    key: "e",
    action: "edit",
    label: "edit",
    does: "edit your answer",
    matters: (state) => isSolving(state) || state.view === "welcome",
  },
  {
    key: "w",
    action: "sections",
    label: "read first",
    does: "what to read first",
    offered: ({ sections }) => sections.length > 0,
    matters: ({ view }) => view === "statement",
  },
  { key: "t", action: "lesson", label: "track lesson", does: "the track's whole lesson" },
  {
    key: "i",
    action: "primer",
    label: "primer",
    does: "the TypeScript primer",
    offered: ({ primer }) => primer !== undefined,
    matters: ({ view }) => view === "welcome",
  },
  {
    key: "c",
    action: "route",
    label: "core path",
    does: "core path, or whole course",
    offered: ({ standings }) => standings.some(({ core }) => core),
    matters: ({ view }) => view === "welcome",
  },
  {
    key: "d",
    action: "practice",
    label: "practice",
    does: "drills on what you passed",
  },
  { key: "r", action: "run", label: "run again", does: "judge again" },
  { key: "x", action: "reset", label: "reset", does: "go back to the starter" },
  { key: "p", action: "passed", label: "last pass", does: "the last version that passed" },
  {
    key: "o",
    action: "solution",
    label: "solution",
    does: "the solution",
    matters: (state) => hasPassed(state) && !state.judged?.verdict.visibleOnly,
  },
  { key: "?", action: "keys", label: "keys", does: "this list", matters: ({ view }) => view !== "keys" },
  { key: "q", action: "quit", label: "quit", does: "quit", matters: () => true },
] as const satisfies readonly Key[];

export type Action = (typeof KEYS)[number]["action"];

export function keysFor(state: State): (Key & { readonly action: Action })[] {
  return KEYS.filter(({ offered }: Key) => offered?.(state) ?? true);
}

/** How far a key scrolls, in rows and in pages. */
export const SCROLL_KEYS: Readonly<Record<string, readonly [rows: number, pages: number]>> = {
  up: [-1, 0],
  k: [-1, 0],
  down: [1, 0],
  j: [1, 0],
  pageup: [0, -1],
  b: [0, -1],
  pagedown: [0, 1],
  space: [0, 1],
  home: [-Infinity, 0],
  end: [Infinity, 0],
};
