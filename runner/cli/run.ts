import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { decodeAnswer, readAnswerFile } from "../base/answer-file.ts";
import { packageRoot } from "../base/installation.ts";
import { codeOf, KataError } from "../base/kata-error.ts";
import { shownPath } from "../terminal/layout.ts";
import { answerPath } from "../workspace/workspace.ts";
import type { CommonOptions, ExitCode } from "./command.ts";
import { notify } from "./output.ts";
import { exerciseFor } from "./places.ts";

const LOOPBACK = "127.0.0.1";

/** Node would only warn of a port that is taken, and then run the script with no debugger. */
async function requireFree(port: number): Promise<void> {
  const server = createServer().listen(port, LOOPBACK);
  await once(server, "listening").catch((error) => {
    throw new KataError(
      `Port ${port} cannot be used (${codeOf(error)}). End the run that has it, or give another --port.`,
    );
  });
  await once(server.close(), "close");
}

export async function run(
  options: CommonOptions & { inspect?: boolean; port: number },
  id?: string,
): Promise<ExitCode> {
  const { workspace, exercise } = await exerciseFor(options, id);
  const file = answerPath(workspace, exercise);
  const saved = readAnswerFile(file);
  const answer = decodeAnswer(saved);
  if ("unreadable" in answer) throw new KataError(`${shownPath(file)}: ${answer.unreadable}`);
  if (!("unreadable" in saved) && saved.includes(0)) {
    throw new KataError(
      `${shownPath(file)} is in UTF-16, which only the judge reads. Save it as UTF-8 to run it.`,
    );
  }
  if (options.inspect) await requireFree(options.port);

  notify(
    options.inspect
      ? `${shownPath(file)} waits for a debugger. In VS Code press F5, or in Chrome open chrome://inspect.`
      : `Running ${shownPath(file)} as a script, with no checks. Add console.log(…) to see a value.`,
  );
  const loader = join(packageRoot(), "runner", "launch", "script");
  const flags = [
    ...(options.inspect ? [`--inspect-brk=${LOOPBACK}:${options.port}`] : []),
    "--import",
    pathToFileURL(join(loader, "register.js")).href,
  ];
  // The workspace's tsconfig would send imports to declaration files.
  const env = { ...process.env, TSX_TSCONFIG_PATH: join(loader, "tsconfig.json") };
  const script = spawn(process.execPath, [...flags, file], { stdio: "inherit", env });
  process.on("exit", () => script.kill("SIGKILL"));
  const [code] = await once(script, "exit");
  return code === 0 ? 0 : 1;
}
