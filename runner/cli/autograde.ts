import { locateAssignment, readAssignment } from "../classroom/assignment/assignment.ts";
import { autograde } from "../classroom/autograders/autograder.ts";
import type { PlatformName } from "../classroom/autograders/platform.ts";
import { strongestIsolation } from "../judge/index.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { notify } from "./output.ts";

export async function run(
  options: CommonOptions & { assignment: string },
  platform: PlatformName,
  submission: string,
): Promise<ExitCode> {
  const { isolation, description } = strongestIsolation();
  notify(description);
  await autograde(platform, readAssignment(locateAssignment(options.assignment)), submission, isolation);
  return 0;
}
