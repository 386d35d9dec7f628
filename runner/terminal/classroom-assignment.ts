import { resolve } from "node:path";
import { packageRoot } from "../base/installation.ts";
import { printable } from "../base/printable.ts";
import type { Pack } from "../catalog/pack.ts";
import type { Amended } from "../classroom/assignment/amend.ts";
import type { Flaw } from "../classroom/assignment/flaws.ts";
import type { ServiceName } from "../classroom/autograders/service.ts";
import { type Assignment, maxScoreOf, pointsForChecks } from "../classroom/model/assignment.ts";
import { describeDeadline } from "../classroom/model/deadline.ts";
import { describeMarks, marksOf } from "../classroom/model/marks.ts";
import { counted } from "../classroom/model/notice.ts";
import { shownPath, stack, terminalWidth, wrap } from "./layout.ts";
import { style } from "./style.ts";
import { kata } from "./suggested-command.ts";

function item(text: string, exercise?: string): string[] {
  return wrap(printable(exercise === undefined ? text : `${exercise}: ${text}`), terminalWidth(), "  - ");
}

function warned(heading: string, warnings: readonly Flaw[]): string[] {
  const items = warnings.flatMap(({ reason, exercise }) => item(reason, exercise));
  return items.length > 0 ? [style.bad(heading), ...items] : [];
}

export function renderAssignment(
  { assignment, warnings }: Pick<Amended, "assignment" | "warnings">,
  pack: Pack,
  out: string,
): string[] {
  const { title, exercises, deadline, help } = assignment;
  const path = (name: string): string => shownPath(resolve(out, name));
  const marks = describeMarks(marksOf(assignment));
  const builtIn = exercises.filter(({ fromCourse }) => fromCourse || pack.root === packageRoot());
  const which =
    builtIn.length < exercises.length ? ` That covers ${builtIn.map(({ id }) => id).join(", ")}.` : "";
  const caveat = `The built-in course's solutions are public.${which} For work that counts, vary a copy made with "kata author copy", or import your own.`;
  const onGrace =
    "Canvas marks work as late but gives no time, so the grace cannot be applied to its downloads.";
  return stack(
    [
      `${style.strong(printable(title))}: ${counted(exercises.length, "exercise")}, ${counted(maxScoreOf(assignment), "point")}, hints: ${help}`,
      ...(marks ? wrap(`The points include your marks for ${marks}.`, terminalWidth()) : []),
      ...(deadline ? wrap(describeDeadline(deadline), terminalWidth()) : []),
      ...(deadline?.graceMinutes ? wrap(onGrace, terminalWidth()) : []),
    ],
    [
      `Hand out   ${path("student.zip")}, or the folder ${path("student")}`,
      `Keep       ${path("teacher")}, which has the hidden checks`,
      `Then run   ${kata(`grade DOWNLOAD --assignment "${path("teacher/assignment.json")}" --out "${path("results")}"`)}`,
    ],
    warned("Before you hand it out", warnings),
    builtIn.length > 0 ? wrap(caveat, terminalWidth()) : [],
  );
}

export function renderAmended({ assignment, corrections, warnings, backup, handout }: Amended): string[] {
  const isMoved = corrections.some(({ of }) => of === "due");
  const instructions = [
    "Grade again into the same --out, to see whose score changes.",
    ...(isMoved
      ? ["Change the due date on your course site too: Canvas marks work as late by its own."]
      : []),
    "An autograder holds its own copy of the assignment, so export it again if you use one.",
  ];
  return stack(
    [
      `Amended ${style.strong(printable(assignment.title))}`,
      ...corrections.flatMap(({ text, exercise }) => item(text, exercise)),
    ],
    warned("Check that this is fair", warnings),
    [
      `Backup     ${shownPath(backup)}`,
      ...(handout === undefined
        ? []
        : [
            `Hand out   ${shownPath(handout)}, which keeps a student's work when unzipped over their folder`,
            "           Work from the earlier handout still grades",
          ]),
    ],
    wrap(instructions.join(" "), terminalWidth()),
  );
}

export function renderUnchanged(): string[] {
  const text =
    "The assignment says that already, so nothing was changed. Name what to correct: --pack DIR for the checks, --points, --marks, --due or the late policy.";
  return wrap(text, terminalWidth());
}

export function renderFlaws(flaws: readonly Flaw[]): string[] {
  const ids = flaws.map(({ exercise }) => exercise).join(" ");
  return [
    "Nothing was written, because these checks would not grade fairly:",
    ...flaws.map(({ exercise, reason }) => `  ${exercise}: ${reason}`),
    `Mend the pack, and run this again. For the details, run: ${kata(`author verify ${ids}`)}`,
  ];
}

export function renderExport(service: ServiceName, assignment: Assignment, path: string): string[] {
  const marks = describeMarks(marksOf(assignment));
  const leftOut = `An autograder cannot give your marks for ${marks}, so its score is out of ${pointsForChecks(assignment)}, not ${maxScoreOf(assignment)}.`;
  const setup = {
    gradescope: [
      `Upload it under "Configure Autograder", and set the autograder's points to ${pointsForChecks(assignment)}.`,
      ...(marks
        ? [`${leftOut} Add a manually graded question for each. No late penalty is taken on those.`]
        : []),
      {
        visible:
          "Students see the hidden checks' results at once, and can resubmit until those pass. --hidden-results holds them back.",
        "after-due-date":
          "Students see only the visible checks until the due date that you set on Gradescope, or its late due date if you set one.",
        "after-published": "Students see only the visible checks until you publish the grades.",
      }[assignment.hiddenResults ?? "visible"],
    ],
    classroom50: [
      'Commit its contents as CLASSROOM/autograders/ASSIGNMENT/ in your classroom50 repository, and give the assignment the runtime {"node": "22"}.',
      "Classroom 50 publishes these files, so the hidden checks are not secret there.",
      ...(marks ? [`${leftOut} For the whole grade, use "kata grade" and "kata mark".`] : []),
      ...(assignment.deadline?.percentPerDay
        ? ["No late penalty is taken there, since a student can set a commit's date."]
        : []),
    ],
  };
  return [`Wrote ${shownPath(path)}`, ...setup[service].flatMap((text) => wrap(text, terminalWidth()))];
}
