import stringWidth from "fast-string-width";
import { printable } from "../../base/printable.ts";
import { onRoute } from "../../workspace/route.ts";
import { SEARCHING } from "../help-view.ts";
import { pad, wrap } from "../layout.ts";
import { progressBar } from "../list-view.ts";
import { currentStep } from "../steps.ts";
import { style } from "../style.ts";
import { summaryOf } from "../verdict-view.ts";
import { renderBody } from "./body.ts";
import { keysFor, type Question, type State } from "./state.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Frame {
  readonly rows: readonly string[];
  /** How far the body is scrolled, how far it can be, and how many of its rows are in sight. */
  readonly scroll: number;
  readonly maxScroll: number;
  readonly page: number;
}

const QUESTIONS: Record<Question, string> = {
  reset: "Go back to the starter? Your answer is kept as a backup.",
  restore: "This version passed. Go back to it? Your answer is kept as a backup.",
  reveal: "You have not passed yet. Show the solution, and record it as revealed?",
};

function header({ exercise, standings, file, judged, checking, route }: State, width: number): string[] {
  const name = `${exercise.track} / ${style.strong(exercise.id)} · level ${exercise.level}${route === "core" ? " · core path" : ""}`;
  const room = width - stringWidth(name) - 2;
  const bar = progressBar(onRoute(standings, route), room >= 22 ? room : width);
  const summary = judged ? summaryOf(judged.verdict) : "No verdict";
  const step = judged && currentStep(judged.verdict);
  return [
    ...(room >= 22 ? [pad(name, width - stringWidth(bar)) + bar] : [...wrap(name, width), bar]),
    ...wrap(file, width, "Edit "),
    ...wrap(checking ? "Checking…" : summary, width),
    ...(step ? wrap(style.strong(step.title), width) : []),
    style.faint("─".repeat(width)),
  ];
}

function keyRows(state: State, width: number): string[] {
  const rows: string[] = [];
  for (const { key, label } of keysFor(state)) {
    const item = `${style.strong(`[${key}]`)} ${label}`;
    const joined = `${rows.at(-1)}  ${item}`;
    if (rows.length > 0 && stringWidth(joined) <= width) rows[rows.length - 1] = joined;
    else rows.push(item);
  }
  return rows;
}

function footer(state: State, width: number): string[] {
  const { question, notice, searching } = state;
  const message = question ? `${QUESTIONS[question]} [y] yes  [n] no` : searching ? SEARCHING : notice;
  return [...(message ? wrap(style.strong(printable(message)), width) : []), ...keyRows(state, width)];
}

/** The whole screen for a state: a fixed header, a body that scrolls, and the keys. */
export function renderFrame(state: State, { width, height }: Size): Frame {
  const [top, bottom, body] = [header(state, width), footer(state, width), renderBody(state, width)];
  const page = Math.max(1, height - top.length - bottom.length - 1);
  const maxScroll = Math.max(0, body.length - page);
  const scroll = Math.min(state.scroll, maxScroll);
  const inSight = Array.from({ length: page }, (_, row) => body[scroll + row] ?? "");
  const position =
    scroll < maxScroll
      ? ` ${maxScroll - scroll} more lines: ↓ ↑ Space `
      : scroll > 0
        ? " end: ↑ to go back "
        : "";
  const rule =
    style.faint("──") + position + style.faint("─".repeat(Math.max(0, width - position.length - 2)));
  return { rows: [...top, ...inSight, rule, ...bottom].slice(-height), scroll, maxScroll, page };
}
