import { autograde } from "../classroom/autograders/autograder.ts";
import type { ServiceName } from "../classroom/autograders/service.ts";
import { locateAssignment, readAssignment } from "../classroom/model/assignment.ts";
import { strongestIsolation } from "../sandbox/command.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { notify } from "./output.ts";

export async function run(
  options: CommonOptions & { assignment: string },
  service: ServiceName,
  submission: string,
): Promise<ExitCode> {
  const { isolation, description } = strongestIsolation();
  notify(description);
  await autograde(service, readAssignment(locateAssignment(options.assignment)), submission, isolation);
  return 0;
}
