import { basename, dirname, join, resolve } from "node:path";
import * as z from "zod";
import { printable } from "../../base/printable.ts";
import { writeWhole } from "../../base/write-files.ts";
import { parseStoredFile, toJson } from "../../catalog/stored-format.ts";
import { writeNewFiles } from "../files/new-files.ts";
import { zipOf } from "../files/zip-file.ts";
import { latenessOf } from "../marking/lateness.ts";
import { marksLeftOut } from "../model/marks.ts";
import { counted, describeNotice } from "../model/notice.ts";
import { penalised, pointsAwarded, total } from "../model/points.ts";
import type { Timing } from "../model/timing.ts";
import { entryScript, type Service } from "./service.ts";

/** Gradescope keeps the total from a student for as long as any test is held back in one of these ways. */
const HELD = {
  visible: undefined,
  "after-due-date": {
    visibility: "after_due_date",
    when: "after the due date, or after the late due date if there is one",
  },
  "after-published": { visibility: "after_published", when: "when your teacher publishes the grades" },
};

const dated = z.object({ due_date: z.string().nullish() }).nullish();
const metadataSchema = z.object({
  created_at: z.string(),
  assignment: dated,
  users: z.array(z.object({ assignment: dated })).nullish(),
});

/** Gradescope writes this file itself, outside the submission. A user's own due date is an extension. */
function timingIn(path: string): Timing {
  const { data } = metadataSchema.safeParse(parseStoredFile(path));
  const dates = [data, ...(data?.users ?? [])].flatMap((holder) => holder?.assignment?.due_date ?? []);
  return { submitted: data?.created_at, due: dates.sort((a, b) => Date.parse(b) - Date.parse(a))[0] };
}

export const gradescope: Service = {
  pack(_, grader, out) {
    const path = /\.zip$/i.test(out) ? resolve(out) : resolve(out, "autograder.zip");
    const zip = zipOf([entryScript("setup.sh"), entryScript("run_autograder"), ...grader]);
    writeNewFiles(dirname(path), [[basename(path), zip]]);
    return path;
  },

  publish({ assignment, exercises, notices }, folder) {
    const root = dirname(resolve(folder));
    const held = HELD[assignment.hiddenResults ?? "visible"];
    const tests = exercises.map(({ exercise, outcome, feedback }, index) => ({
      name: `${exercise.id}: ${exercise.title}`,
      number: String(index + 1),
      score: pointsAwarded(outcome, exercise.points, assignment.compileCap),
      max_score: exercise.points,
      status: outcome.passed ? "passed" : "failed",
      output: feedback,
      output_format: "text",
      visibility: held?.visibility ?? "visible",
    }));
    const previews = exercises.map(({ exercise, preview }, index) => ({
      name: `${exercise.id}: the visible checks`,
      number: `${index + 1}.1`,
      status: preview.passed ? "passed" : "failed",
      output: preview.feedback,
      output_format: "text",
      visibility: "visible",
    }));
    const raw = total(tests.map(({ score }) => score));
    const { daysLate, penaltyPercent } = latenessOf(
      timingIn(join(root, "submission_metadata.json")),
      assignment.deadline,
    );
    const late = `${counted(daysLate, "day")} late: ${penaltyPercent}% off the raw score`;
    const lines = [
      ...(penaltyPercent > 0 ? [held ? `${late}.` : `${late} of ${raw}.`] : []),
      ...marksLeftOut(assignment),
      ...notices.map(describeNotice),
      ...(held ? [`Hidden checks count too. Their results and your score are shown ${held.when}.`] : []),
      "Hidden checks are named, but their inputs are not shown.",
    ];
    const results = {
      score: penalised(raw, penaltyPercent),
      // The time depends on the hidden checks.
      execution_time: held ? undefined : Math.ceil(process.uptime()),
      output: printable(lines.join("\n")),
      output_format: "text",
      tests: held ? [...tests, ...previews] : tests,
    };
    writeWhole(join(root, "results", "results.json"), toJson(results));
  },
};
