import stringWidth from "fast-string-width";
import { pad, wrap } from "../layout.ts";
import { style } from "../style.ts";
import { keysFor } from "./keys.ts";
import type { State } from "./state.ts";

const GAP = "  ";
const SCROLLING = { key: "↑ ↓", does: "scroll; Space and b by pages" };

const nameOf = (key: string): string => (key === "enter" ? "Enter" : key);

/** The keys that matter now, in one row. Where that is too narrow, `?` and `q` stay. */
export function keyRow(state: State, width: number): string {
  const items = keysFor(state)
    .filter(({ matters }) => matters?.(state))
    .map(
      ({ key, label }) =>
        `${style.strong(`[${nameOf(key)}]`)} ${typeof label === "string" ? label : label(state)}`,
    );
  while (items.length > 2 && stringWidth(items.join(GAP)) > width) items.splice(-3, 1);
  return items.join(GAP);
}

/** The keys in two columns, if they fit. `q` is in the footer, and `?` has just been pressed. */
export function keyList(state: State, width: number): string[] {
  const keys = [...keysFor(state).filter(({ action }) => action !== "keys" && action !== "quit"), SCROLLING];
  const items = keys.map(({ key, does }) => `${style.strong(pad(nameOf(key), 6))}${does}`);
  const columnWidth = Math.max(...items.map((item) => stringWidth(item))) + GAP.length;
  const height = width >= 2 * columnWidth ? Math.ceil(items.length / 2) : items.length;
  return items
    .slice(0, height)
    .flatMap((item, row) => wrap(pad(item, columnWidth) + (items[row + height] ?? ""), width));
}
