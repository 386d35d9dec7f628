import { printable } from "../../base/printable.ts";
import { hintBlocks, renderSolution } from "../help-view.ts";
import { highlightTypeScript } from "../highlight.ts";
import { sideBySide, stack, wrap } from "../layout.ts";
import { renderMarkdown } from "../markdown.ts";
import { style } from "../style.ts";
import { renderVerdict } from "../verdict-view.ts";
import type { State } from "./state.ts";

/** From this width on, the statement stays in sight beside the verdict and the hints. */
const TWO_COLUMNS = 160;

const WELCOME = `# Welcome to constructor-kata

Each exercise is a problem that a real programmer got stuck on.

1. Read the statement here.
2. Open the file named above in your editor, or press **e**.
3. Save. The verdict appears at once.

Stuck? Press **h** for a hint that fits your mistake. Quit whenever you like: you will come back to the same place.

**Press Enter to begin.**`;

function verdictRows({ judged, solution, file, standings }: State, width: number): string[] {
  if (!judged) return ["Checking…"];
  const rows = renderVerdict(judged.verdict, {
    width,
    file,
    howToHint: judged.hasTutor ? "Press h." : undefined,
    edited: judged.edited,
  });
  if (!judged.verdict.passed) return rows;
  const finished = standings.every(({ status }) => status === "passed");
  const onward = finished
    ? "That was the last one: every exercise is passed."
    : "Press n for the next exercise.";
  return stack(
    wrap(style.good(`Every check passes. ${onward}`), width),
    solution ? renderSolution(solution, judged.answer, width) : [],
    rows,
  );
}

function hintRows({ hints, exercise }: State, width: number): string[] {
  if (hints.length === 0) return wrap("You have taken no hints here. Press h for one.", width);
  const ending = wrap(style.faint("Newest first. Press h for another, or Enter for the verdict."), width);
  return stack(...hintBlocks(hints, exercise.ladder.length, width).reverse(), ending);
}

/** Every row of the part of the screen that scrolls. */
export function renderBody(state: State, width: number): string[] {
  const { view, exercise, solution, judged } = state;
  if (view === "welcome") return renderMarkdown(WELCOME, width);
  if (view === "lesson") {
    return renderMarkdown(
      `${state.lesson ?? "This track has no lesson."}\n\n**Press Enter for the statement.**`,
      width,
    );
  }
  if (view === "solution" && solution) return renderSolution(solution, judged?.answer ?? "", width);
  if (view === "passed") return wrap(highlightTypeScript(printable(state.passedText ?? "")), width);
  const ownRows = view === "hints" ? hintRows : verdictRows;
  if (width < TWO_COLUMNS || (view === "verdict" && judged?.verdict.passed)) {
    return view === "statement" ? renderMarkdown(exercise.statement, width) : ownRows(state, width);
  }
  const half = Math.floor((width - 3) / 2);
  return sideBySide(renderMarkdown(exercise.statement, half), ownRows(state, half), half);
}
