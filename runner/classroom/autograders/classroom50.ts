import { resolve } from "node:path";
import { KataError } from "../../base/kata-error.ts";
import { printable } from "../../base/printable.ts";
import { writeFiles } from "../../base/write-files.ts";
import { toJson } from "../../catalog/stored-format.ts";
import { writeNewFiles } from "../files/new-files.ts";
import { marksLeftOut } from "../model/marks.ts";
import { describeNotice } from "../model/notice.ts";
import { pointsAwarded, total } from "../model/points.ts";
import { entryScript, type Service } from "./service.ts";

/** GitHub refuses a release whose text is longer than 125,000 characters. */
const LONGEST_RELEASE_BODY = 100_000;

function fromRunner(name: string): string {
  const value = process.env[name];
  if (value === undefined)
    throw new KataError(`${name} is not set. This autograder is for Classroom 50 to run.`);
  return value;
}

/** Markdown takes indented lines literally, and no text can end that as it could a fence. */
function literal(text: string): string {
  return printable(text).replace(/^/gm, "    ");
}

export const classroom50: Service = {
  isPublic: true,

  pack({ exercises }, grader, out) {
    const fractional = exercises.find(({ points }) => !Number.isInteger(points));
    if (fractional) {
      throw new KataError(
        `Classroom 50 takes whole points only, but ${fractional.id} is worth ${fractional.points}. Give it whole points with "kata amend --points".`,
      );
    }
    writeNewFiles(out, [entryScript("autograder.py"), ...grader]);
    return resolve(out);
  },

  publish({ assignment, exercises, notices }, folder) {
    const tests = exercises.map(({ exercise, outcome }) => ({
      "test-name": exercise.id,
      passed: outcome.passed,
      score: pointsAwarded(outcome, exercise.points, assignment.compileCap, 1),
      "max-score": exercise.points,
    }));
    const result = {
      schema: "classroom50/result/v1",
      classroom: fromRunner("CLASSROOM"),
      assignment: fromRunner("ASSIGNMENT"),
      submission: fromRunner("SUBMISSION_TAG"),
      commit: fromRunner("COMMIT_URL"),
      release: fromRunner("RELEASE_URL"),
      review: process.env.REVIEW_URL || fromRunner("COMMIT_URL"),
      datetime: new Date().toISOString().replace(/\.\d+/, ""),
      score: total(tests.map(({ score }) => score)),
      "max-score": total(tests.map((test) => test["max-score"])),
      tests,
    };
    const body = [
      `## Score: ${result.score} / ${result["max-score"]}`,
      ...marksLeftOut(assignment),
      ...notices.map((notice) => literal(describeNotice(notice))),
      ...tests.map(
        (test, index) =>
          `### ${test["test-name"]}: ${test.score} / ${test["max-score"]}\n\n${literal(exercises[index]?.feedback ?? "")}`,
      ),
    ];
    writeFiles(folder, [
      ["result.json", toJson(result)],
      ["release-body.md", `${body.join("\n\n").slice(0, LONGEST_RELEASE_BODY)}\n`],
    ]);
  },
};
