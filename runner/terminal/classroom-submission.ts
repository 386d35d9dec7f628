import { printable } from "../base/printable.ts";
import type { Pack } from "../catalog/pack.ts";
import { deadlineSchema, describeDeadline } from "../classroom/model/deadline.ts";
import type { Readiness } from "../classroom/submit.ts";
import { shownPath, stack, terminalWidth, wrap } from "./layout.ts";
import { style } from "./style.ts";

function renaming(id: string, misnamed: readonly string[] = []): string {
  if (misnamed.length === 0) return "";
  const paths = misnamed.map((path) => `\n${printable(shownPath(path))}`).join("");
  const which = misnamed.length > 1 ? "one of these" : "this";
  return `\nOnly ${id}.ts is handed in. If ${which} is your answer, give it that name and submit again:${paths}`;
}

function stateOf(readiness: Readiness): string {
  if (readiness.state === "missing")
    return `${style.bad("MISSING")}  ${readiness.reason}${renaming(readiness.id, readiness.misnamed)}`;
  if (readiness.state === "untouched")
    return `${style.bad("NOT STARTED")}  It is still the starter.${renaming(readiness.id, readiness.misnamed)}`;
  const failing = readiness.verdict.checks.filter(({ status }) => status !== "passed");
  if (failing.length === 0) return style.good("passes");
  return [style.bad("FAILING"), ...failing.map(({ name }) => `  ✗ ${name}`)].join("\n");
}

export function renderReview(review: readonly Readiness[], { handout }: Pack): string[] {
  const width = terminalWidth();
  const idWidth = Math.max(...review.map(({ id }) => id.length));
  const passing = review.filter((readiness) => readiness.state === "judged" && readiness.verdict.passed);
  const deadline = deadlineSchema.safeParse(handout?.deadline).data;
  const checks = handout ? "the visible checks. Hidden ones will count too." : "their checks.";
  return stack(
    review.flatMap((readiness) => wrap(stateOf(readiness), width, `${readiness.id.padEnd(idWidth)}  `)),
    [
      ...wrap(`${passing.length} of ${review.length} answers pass ${checks}`, width),
      ...(deadline ? wrap(printable(describeDeadline(deadline)), width) : []),
    ],
  );
}

export function renderHandIn(file: string): string[] {
  return ["", `Wrote ${style.strong(shownPath(file))}. Nothing has been sent: hand in that file yourself.`];
}
