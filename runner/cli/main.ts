import { CommanderError } from "commander";
import { explainFileError } from "../base/file-errors.ts";
import { codeOf, KataError, messageOf } from "../base/kata-error.ts";
import { printable } from "../base/printable.ts";
import { buildProgram, withDefaultCommand, withReplyJoined } from "./program.ts";

function explain(error: unknown): string {
  if (error instanceof KataError) return error.message;
  const trouble = explainFileError(error);
  if (trouble) return trouble;
  if (process.env.KATA_DEBUG && error instanceof Error) return String(error.stack);
  return `Something unexpected went wrong: ${messageOf(error)}. Run it again with KATA_DEBUG=1 for details to report.`;
}

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
    return;
  }
  console.error(printable(explain(error)));
  process.exitCode = error instanceof KataError ? error.exitCode : 2;
}

// Leaving through process.exit runs the hooks that restore the terminal and end the judge's processes.
for (const [signal, code] of Object.entries({ SIGHUP: 129, SIGINT: 130, SIGTERM: 143 })) {
  process.on(signal, () => process.exit(code));
}
process.stdout.on("error", (error) => process.exit(codeOf(error) === "EPIPE" ? process.exitCode : 2));
process.on("uncaughtException", (error) => {
  fail(error);
  process.exit();
});

// Suggested commands read the arguments too, to carry over the workspace.
process.argv = withReplyJoined(process.argv);
buildProgram()
  .parseAsync(withDefaultCommand(process.argv.slice(2)), { from: "user" })
  .catch(fail);
