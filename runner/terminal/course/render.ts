import stringWidth from "fast-string-width";
import { printable } from "../../base/printable.ts";
import { onRoute } from "../../workspace/route.ts";
import { SEARCHING } from "../help-view.ts";
import { pad, type Size, wrap } from "../layout.ts";
import { progressBar } from "../list-view.ts";
import { currentStep } from "../steps.ts";
import { style } from "../style.ts";
import { tallyOf } from "../verdict-view.ts";
import { renderBody } from "./body.ts";
import { keyRow } from "./keys-view.ts";
import type { Question, State } from "./state.ts";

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

const HINT_AWAITS = { verdict: "The hint will follow the verdict…", search: SEARCHING };

/** Below this height, as in an editor's panel, every row that can be spared goes to the body. */
const ROOMY = 20;
const FOOTER_ROWS = 2;

/** A line across the screen, with words set into it. */
function rule(words: string, width: number): string {
  const inset = words && ` ${wrap(words, width - 4)[0]} `;
  return style.faint("──") + inset + style.faint("─".repeat(Math.max(0, width - stringWidth(inset) - 2)));
}

function statusOf({ judged, checking }: State): string {
  if (checking) return "Checking…";
  if (!judged) return "No verdict";
  const step = currentStep(judged.verdict);
  return tallyOf(judged.verdict) + (step ? ` · ${style.strong(step.title)}` : "");
}

function header(state: State, { width, height }: Size): string[] {
  const { exercise, standings, file, route } = state;
  const status = rule(statusOf(state), width);
  if (height < ROOMY) {
    const excess = stringWidth(`Edit ${file}`) - width;
    return [`Edit ${excess > 0 ? `…${file.slice(excess + 1)}` : file}`, status];
  }
  const name = `${exercise.track} / ${style.strong(exercise.id)} · level ${exercise.level}${route === "core" ? " · core path" : ""}`;
  const room = width - stringWidth(name) - 2;
  const bar = progressBar(onRoute(standings, route), room >= 22 ? room : width);
  return [
    ...(room >= 22 ? [pad(name, width - stringWidth(bar)) + bar] : [...wrap(name, width), bar]),
    ...wrap(file, width, "Edit "),
    status,
  ];
}

function messageRows({ question, notice, hintAwaits }: State, width: number): string[] {
  const message = question ? QUESTIONS[question] : hintAwaits ? HINT_AWAITS[hintAwaits] : notice;
  return message ? wrap(style.strong(printable(message)), width) : [];
}

/** The rows under the body's rule. In a panel a message takes the place of the rule, and a long one of the keys too. */
function footer(state: State, { width, height }: Size): { hasRule: boolean; rows: string[] } {
  const message = messageRows(state, width);
  const keys = state.question
    ? `${style.strong("[y]")} yes  ${style.strong("[n]")} no`
    : keyRow(state, width);
  const isRoomy = height >= ROOMY;
  const hasKeys = isRoomy || state.question !== undefined || message.length < FOOTER_ROWS;
  return { hasRule: isRoomy || message.length === 0, rows: hasKeys ? [...message, keys] : message };
}

/** The whole screen for a state: a fixed header, a body that scrolls, and the keys. */
export function renderFrame(state: State, size: Size): Frame {
  const { width, height } = size;
  const [top, bottom] = [header(state, size), footer(state, size)];
  // The body is laid out as if there were no message, so that it does not shift when one comes.
  const body = renderBody(state, { width, height: height - top.length - FOOTER_ROWS });
  const page = Math.max(1, height - top.length - bottom.rows.length - Number(bottom.hasRule));
  const maxScroll = Math.max(0, body.length - page);
  const scroll = Math.min(state.scroll, maxScroll);
  const inSight = Array.from({ length: page }, (_, row) => body[scroll + row] ?? "");
  const position =
    scroll < maxScroll
      ? `${maxScroll - scroll} more lines: ↓ ↑ Space`
      : scroll > 0
        ? "end: ↑ to go back"
        : "";
  const rows = [...top, ...inSight, ...(bottom.hasRule ? [rule(position, width)] : []), ...bottom.rows];
  return { rows: rows.slice(-height), scroll, maxScroll, page };
}
