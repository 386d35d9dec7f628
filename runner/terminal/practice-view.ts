import type { Result } from "../practice/answering.ts";
import { drillPath } from "../practice/drill-files.ts";
import type { Posed } from "../practice/sitting.ts";
import type { HintResult } from "../workspace/help.ts";
import type { Hint } from "../workspace/progress.ts";
import { hintBlocks, NO_HINT } from "./help-view.ts";
import { shownPath, wrap } from "./layout.ts";
import { renderMarkdown } from "./markdown.ts";
import { style } from "./style.ts";

export function nothingPassed(track: string | undefined): string {
  return `Practice is on what you have passed, so pass an exercise ${track ? `of ${track} ` : ""}first.`;
}

/** Without empty rows, so that a drill fits a low terminal. */
function compactly(markdown: string, width: number): string[] {
  return renderMarkdown(markdown, width).filter((row) => row.trim() !== "");
}

export function renderDrill(root: string, posed: Posed, width: number, title = "Practice"): string[] {
  const { drill, on } = posed;
  return [
    ...wrap(style.strong(`${title} · ${drill.kind} · from ${on.id}`), width),
    ...compactly(drill.prompt, width),
    ...(drill.kind === "predict" ? [] : wrap(shownPath(drillPath(root, posed)), width, "Edit ")),
  ];
}

export function renderResult({ right, explanation, open }: Result, width: number): string[] {
  const heading = right ? style.good("✓ Right") : style.bad("✗ Missed");
  return [...(open ? [] : [style.strong(heading)]), ...compactly(explanation, width)];
}

/** `taken` are the drill's hints, with any that was just given. */
export function renderDrillHint(
  { outcome }: HintResult,
  taken: readonly Hint[],
  rungs: number,
  width: number,
): string[] {
  return outcome === "given" ? (hintBlocks(taken, rungs, width).at(-1) ?? []) : [NO_HINT[outcome]];
}
