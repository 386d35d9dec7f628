import { diffArrays } from "diff";
import { essenceOf } from "../../syntax/tokens.ts";
import type { Verdict } from "../../verdict/verdict.ts";
import { changeBetween } from "../repair/edit.ts";
import type { Repair } from "../repair/search/search.ts";
import { type Hint, type Lead, MOST_LINES } from "./hint.ts";
import { code, codeBlock, linesNamed, listed } from "./wording.ts";

const MOST_CHECKS_NAMED = 3;

function effectOf({ isComplete, mended }: Repair, { visibleOnly, checks }: Verdict): string {
  if (isComplete)
    return visibleOnly
      ? "makes every visible check pass, though the hidden ones may ask for more"
      : "makes every check pass";
  const failing = checks.filter(({ status }) => status !== "passed").length;
  const names = mended.length > MOST_CHECKS_NAMED ? "" : ` (${listed(mended.map(code))})`;
  return `mends ${mended.length} of the ${failing} failing checks${names} and breaks no ${visibleOnly ? "visible one" : "other"}. It is not all that has to change`;
}

/** The hint that says where the code goes wrong and why, and the one that gives the edit away. */
export function editHints(answer: string, repair: Repair, verdict: Verdict): { place: Lead; repair: Hint } {
  const { lines: changed, diff } = changeBetween(answer, repair.text);
  const { pitfall, why } = repair;
  const isAddition = !pitfall && !/^-/m.test(diff);
  const lines = [...new Set([repair.line, ...changed])].slice(0, MOST_LINES);
  const effect = effectOf(repair, verdict);
  const place = isAddition
    ? `Something is missing before line ${repair.line}: ${why} One short statement more ${effect}.`
    : `On line ${repair.line}, ${why} One small change ${effect}.`;
  const hint = (text: string): Hint => ({ basis: "edit", text, lines, diagnosis: null });
  return {
    place: { ...hint(place), tells: "cause" },
    repair: hint(`This change at ${linesNamed(changed)} ${effect}.\n\n${codeBlock(diff, "diff")}`),
  };
}

/** The tokens that go and those that come, from one text to another. */
function movesBetween(before: string, after: string): string {
  const pieces = diffArrays(essenceOf(before).split(" "), essenceOf(after).split(" "));
  return pieces
    .flatMap(({ added, removed, value }) => (added || removed ? `${added ? "+" : "-"}${value}` : []))
    .join(" ");
}

/** True when the repair is the very change that turns a known mistake back into the reference. */
export function undoes(repair: Repair, answer: string, mistake: string, reference: string): boolean {
  return (
    essenceOf(answer) === essenceOf(mistake) ||
    movesBetween(answer, repair.text) === movesBetween(mistake, reference)
  );
}
