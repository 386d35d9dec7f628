import { resolve } from "node:path";
import { packageRoot } from "../base/installation.ts";
import { printable } from "../base/printable.ts";
import type { Pack } from "../catalog/pack.ts";
import type { Assignment } from "../classroom/assignment/assignment.ts";
import { describeDeadline } from "../classroom/assignment/deadline.ts";
import type { Flaw } from "../classroom/assignment/flaws.ts";
import type { PlatformName } from "../classroom/autograders/platform.ts";
import { maxScoreOf } from "../classroom/grading/student-grade.ts";
import { counted } from "../classroom/notice.ts";
import { shownPath, stack, terminalWidth, wrap } from "./layout.ts";
import { style } from "./style.ts";
import { kata } from "./suggested-command.ts";

export function renderAssignment(assignment: Assignment, pack: Pack, out: string): string[] {
  const { title, exercises, deadline, help } = assignment;
  const path = (name: string): string => shownPath(resolve(out, name));
  const caveat =
    "The built-in course's solutions are public. For work that counts, assign from a pack of your own.";
  const onGrace =
    "Canvas marks work as late but gives no time, so the grace cannot be applied to its downloads.";
  return stack(
    [
      `${style.strong(printable(title))}: ${counted(exercises.length, "exercise")}, ${counted(maxScoreOf(assignment), "point")}, hints: ${help}`,
      ...(deadline ? wrap(describeDeadline(deadline), terminalWidth()) : []),
      ...(deadline?.graceMinutes ? wrap(onGrace, terminalWidth()) : []),
    ],
    [
      `Hand out   ${path("student.zip")}, or the folder ${path("student")}`,
      `Keep       ${path("teacher")}, which has the hidden checks`,
      `Then run   ${kata(`grade DOWNLOAD --assignment "${path("teacher/assignment.json")}" --out "${path("results")}"`)}`,
    ],
    pack.root === packageRoot() ? wrap(caveat, terminalWidth()) : [],
  );
}

export function renderFlaws(flaws: readonly Flaw[]): string[] {
  const ids = flaws.map(({ exercise }) => exercise).join(" ");
  return [
    "Nothing was written, because these checks would not grade fairly:",
    ...flaws.map(({ exercise, reason }) => `  ${exercise}: ${reason}`),
    `Mend the pack, and assign again. For the details, run: ${kata(`author verify ${ids}`)}`,
  ];
}

export function renderExport(platform: PlatformName, assignment: Assignment, path: string): string[] {
  const steps = {
    gradescope: [
      `Upload it under "Configure Autograder", and set the autograder's points to ${maxScoreOf(assignment)}.`,
    ],
    classroom50: [
      'Commit its contents as CLASSROOM/autograders/ASSIGNMENT/ in your classroom50 repository, and give the assignment the runtime {"node": "22"}.',
      "Classroom 50 publishes these files, so the hidden checks are not secret there.",
      ...(assignment.deadline?.percentPerDay
        ? ["No late penalty is taken there, since a student can set a commit's date."]
        : []),
    ],
  };
  return [`Wrote ${shownPath(path)}`, ...steps[platform].flatMap((step) => wrap(step, terminalWidth()))];
}
