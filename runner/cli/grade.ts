import { KataError } from "../base/kata-error.ts";
import { type GradeOptions, gradeClass } from "../classroom/grade.ts";
import { isJudged } from "../classroom/marking/student-grade.ts";
import { withResultsLock } from "../classroom/results/results-lock.ts";
import { renderGrading } from "../terminal/classroom-grading.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { notify, printJson, printRows, showProgress } from "./output.ts";

const LOG_EVERY_MS = 5000;

/** Grading can take minutes, so even a log gets a line now and then. */
function progress(): (done: number, total: number) => void {
  if (process.stderr.isTTY) return showProgress("Graded");
  let lastLogged = performance.now();
  return (done, total) => {
    if (done < total && performance.now() - lastLogged < LOG_EVERY_MS) return;
    lastLogged = performance.now();
    notify(`Graded ${done} of ${total}`);
  };
}

export async function run(
  options: CommonOptions & GradeOptions & { json?: boolean },
  submissions: string,
): Promise<ExitCode> {
  const grading = await withResultsLock(options.out, () =>
    gradeClass(submissions, { ...options, onIsolation: notify, onProgress: progress() }),
  );
  const { grades, judged, reused, backups } = grading;
  if (options.json) printJson({ ...grades, judged, reused, backups });
  else printRows(renderGrading(grading, options.out));
  if (grades.students.every(isJudged)) return 0;
  throw new KataError(
    "The machine could not judge some answers, so those students have no score yet. Run the same command again.",
  );
}
