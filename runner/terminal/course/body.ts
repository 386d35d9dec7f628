import { printable } from "../../base/printable.ts";
import { onRoute } from "../../workspace/route.ts";
import { renderAnswerReview, renderApproach } from "../answer-review-view.ts";
import { hintBlocks, renderSolution } from "../help-view.ts";
import { highlightTypeScript } from "../highlight.ts";
import { type Size, sideBySide, stack, wrap } from "../layout.ts";
import { renderMarkdown } from "../markdown.ts";
import { renderSections } from "../reading-view.ts";
import { renderReview } from "../review-view.ts";
import { style } from "../style.ts";
import { renderVerdict } from "../verdict-view.ts";
import { keyList } from "./keys-view.ts";
import { approachesOf, isReading, type State } from "./state.ts";
import { statementRows } from "./statement-view.ts";

/** What the body depends on. */
type Content = Omit<State, "scroll" | "checking" | "checksBegun" | "hintAwaits" | "question" | "notice">;

/** From this width on, the statement stays in sight beside the verdict and the hints. */
const TWO_COLUMNS = 160;

const FINISHED = {
  all: "That was the last one: every exercise is passed.",
  core: "The core path is passed. Press c for the whole course.",
};

const WELCOME = `# Welcome to constructor-kata

1. Read the statement here.
2. Open the file named above in your editor, or press **e**.
3. Save. The verdict appears at once. Stuck? Press **h** for a hint.

Each exercise comes from, or builds on, a programmer's real question. Quit whenever you like: you will come back to the same place.`;

function welcomeRows({ primer, standings }: Content, width: number): readonly string[] {
  const core = onRoute(standings, "core").length;
  const offers = [
    primer ? "Press **i** for the prerequisites and a primer." : "",
    core > 0
      ? `Short of time? Press **c** for the core path: ${core} of the ${standings.length} exercises.`
      : "",
  ];
  return renderMarkdown(`${WELCOME}\n\n${offers.join(" ").trim()}\n\n**Press Enter to begin.**`, width);
}

function readingRows({ view, lesson, sections, unread, primer }: Content, width: number): string[] {
  const page = (view === "primer" ? primer : lesson) ?? "This track has no lesson.";
  const parts = view === "unread" ? unread : view === "sections" ? sections : undefined;
  return stack(
    parts ? renderSections(parts, width) : renderMarkdown(page, width),
    wrap(style.strong("Press Enter for the statement."), width),
  );
}

function answerReviewRows(review: Content["answerReview"], width: number): string[] {
  if (typeof review === "object") return renderAnswerReview(review, width, "Press a number to read one.");
  return wrap(style.faint(printable(review ?? "Reading your answer…")), width);
}

function verdictRows(
  { judged, problem, answerReview, file, standings, route }: Content,
  width: number,
): string[] {
  if (!judged) return wrap(printable(problem ?? "Checking…"), width);
  const rows = renderVerdict(judged.verdict, {
    width,
    file,
    howToHint: judged.hasTutor ? "Press h." : undefined,
    edited: judged.edited,
    listsChecks: !judged.verdict.passed,
  });
  if (!judged.verdict.passed) return rows;
  const finished = onRoute(standings, route).every(({ status }) => status === "passed");
  const onward = finished ? FINISHED[route] : "Press n for the next exercise.";
  return stack(
    wrap(style.good(`Every check passes. ${onward}`), width),
    judged.hasTutor ? answerReviewRows(answerReview, width) : [],
    judged.verdict.visibleOnly
      ? []
      : wrap("Press o for the full explanation, and where it comes from.", width),
    judged.review ? renderReview(judged.review, width, "open it with l, and press x.") : [],
    rows,
  );
}

function approachRows({ answerReview, approach = 0 }: Content, width: number): string[] {
  const shown = approachesOf({ answerReview })[approach];
  return shown && typeof answerReview === "object" ? renderApproach(shown, answerReview.answer, width) : [];
}

function hintRows({ hints, exercise }: Content, width: number): string[] {
  if (hints.length === 0) return wrap("You have taken no hints here. Press h for one.", width);
  const ending = wrap(style.faint("Newest first. Press h for another, or Enter for the verdict."), width);
  return stack(...hintBlocks(hints, exercise.ladder.length, width).reverse(), ending);
}

function rowsOf(state: Content, size: Size): readonly string[] {
  const { width, height } = size;
  const { view, solution, judged } = state;
  if (view === "welcome") return welcomeRows(state, width);
  if (isReading(view)) return readingRows(state, width);
  if (view === "solution" && solution) return renderSolution(solution, judged?.answer ?? "", width);
  if (view === "approach") return approachRows(state, width);
  if (view === "passed") return wrap(highlightTypeScript(printable(state.passedText ?? "")), width);
  const ownRows = view === "hints" ? hintRows : verdictRows;
  if (width < TWO_COLUMNS || (view === "verdict" && judged?.verdict.passed)) {
    return view === "statement" ? statementRows(state, size) : ownRows(state, width);
  }
  const half = Math.floor((width - 3) / 2);
  return sideBySide(statementRows(state, { width: half, height }), ownRows(state, half), half);
}

let last: { readonly inputs: unknown[]; readonly rows: readonly string[] } | undefined;

/** Every row of the part of the screen that scrolls. It can be long, and most events leave it as it was. */
export function renderBody(state: State, size: Size): readonly string[] {
  if (state.view === "keys") return keyList(state, size.width);
  const { scroll, checking, checksBegun, hintAwaits, question, notice, ...content } = state;
  const inputs = [size.width, size.height, ...Object.entries(content).flat()];
  if (last?.inputs.length !== inputs.length || last.inputs.some((input, at) => input !== inputs[at]))
    last = { inputs, rows: rowsOf(content, size) };
  return last.rows;
}
