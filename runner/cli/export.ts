import { KataError } from "../base/kata-error.ts";
import { exportAutograder } from "../classroom/autograders/autograder.ts";
import type { ServiceName } from "../classroom/autograders/service.ts";
import { type Assignment, locateAssignment, readAssignment } from "../classroom/model/assignment.ts";
import { renderExport } from "../terminal/classroom-assignment.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { printRows } from "./output.ts";

export async function run(
  options: CommonOptions & { assignment: string; out: string } & Pick<Assignment, "hiddenResults">,
  service: ServiceName,
): Promise<ExitCode> {
  const stored = readAssignment(locateAssignment(options.assignment));
  if (options.hiddenResults !== undefined && service !== "gradescope") {
    throw new KataError("Only Gradescope can hold results back. Leave out --hidden-results.");
  }
  const assignment = { ...stored, hiddenResults: options.hiddenResults ?? stored.hiddenResults };
  printRows(renderExport(service, assignment, await exportAutograder(service, assignment, options.out)));
  return 0;
}
