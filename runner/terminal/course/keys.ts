/** The one table behind both the key handler and the help on screen. */
export const KEYS = [
  { key: "h", action: "hint", label: "hint" },
  { key: "a", action: "hints", label: "hints again" },
  { key: "n", action: "next", label: "next" },
  { key: "l", action: "list", label: "list" },
  { key: "s", action: "statement", label: "statement" },
  { key: "w", action: "sections", label: "read first" },
  { key: "t", action: "lesson", label: "track lesson" },
  { key: "i", action: "primer", label: "primer" },
  { key: "c", action: "route", label: "core path" },
  { key: "r", action: "run", label: "run again" },
  { key: "e", action: "edit", label: "edit" },
  { key: "x", action: "reset", label: "reset" },
  { key: "p", action: "passed", label: "last pass" },
  { key: "o", action: "solution", label: "solution" },
  { key: "q", action: "quit", label: "quit" },
] as const;

export type Action = (typeof KEYS)[number]["action"];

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
