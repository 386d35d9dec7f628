import { printable } from "../base/printable.ts";
import type { GradedClass } from "../classroom/marking-page/graded-class.ts";
import { counted } from "../classroom/model/notice.ts";
import { shownPath, stack, terminalWidth, wrap } from "./layout.ts";
import { style } from "./style.ts";

export function renderMarkingPage({ assignment, grades, overridesFile }: GradedClass, url: string): string[] {
  const advice = `Each change is saved at once to ${printable(shownPath(overridesFile))}. Choose Finish on the page to rewrite the results, and press Ctrl+C here to stop.`;
  return stack(
    [
      `${style.strong(printable(assignment.title))}: ${counted(grades.students.length, "student")} to mark at`,
      url,
    ],
    wrap(advice, terminalWidth()),
  );
}
