import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { decodeAnswer, readAnswerFile } from "../base/answer-file.ts";
import { VITEST_CONFIG } from "../base/editor-files.ts";
import { dependencyFolder, packageRoot } from "../base/installation.ts";
import { codeOf, KataError } from "../base/kata-error.ts";
import { shownPath } from "../terminal/layout.ts";
import { fingerprint } from "../workspace/layout.ts";
import { blankScratch, scratchName } from "../workspace/scratch.ts";
import { hasLibraries } from "../workspace/tool-files.ts";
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

function requireRunnable(file: string): void {
  const saved = readAnswerFile(file);
  const decoded = decodeAnswer(saved);
  if ("unreadable" in decoded) throw new KataError(`${shownPath(file)}: ${decoded.unreadable}`);
  if (!("unreadable" in saved) && saved.includes(0)) {
    throw new KataError(
      `${shownPath(file)} is in UTF-16, which only the judge reads. Save it as UTF-8 to run it.`,
    );
  }
}

async function runNode(args: readonly string[], env = process.env): Promise<ExitCode> {
  const child = spawn(process.execPath, args, { stdio: "inherit", env });
  process.on("exit", () => child.kill("SIGKILL"));
  const [code] = await once(child, "exit");
  return code === 0 ? 0 : 1;
}

function runScript(file: string, flags: readonly string[]): Promise<ExitCode> {
  const loader = join(packageRoot(), "runner", "launch", "script");
  // The workspace's tsconfig would send imports to declaration files.
  const env = { ...process.env, TSX_TSCONFIG_PATH: join(loader, "tsconfig.json") };
  return runNode([...flags, "--import", pathToFileURL(join(loader, "register.js")).href, file], env);
}

type Options = CommonOptions & { inspect?: boolean; port: number; orChecks?: boolean };

export async function run(options: Options, id?: string): Promise<ExitCode> {
  const { workspace, exercise } = await exerciseFor(options, id);
  const [answer, scratch] = [answerPath(workspace, exercise), join(workspace.root, scratchName(exercise))];
  const hasScratch = existsSync(scratch);
  const isUsed = hasScratch && fingerprint(readAnswerFile(scratch)) !== fingerprint(blankScratch(exercise));
  const file = isUsed ? scratch : answer;
  for (const path of new Set([answer, file])) requireRunnable(path);
  const advice = isUsed || !hasScratch ? "" : ` For calls of your own, edit ${shownPath(scratch)}.`;

  // An answer alone only defines things, so a breakpoint in it would never be reached.
  if (options.orChecks && !isUsed && hasLibraries(workspace.root)) {
    notify(`Running the visible checks of ${exercise.id}.${advice}`);
    const vitest = join(dependencyFolder("vitest", workspace.root), "vitest.mjs");
    const config = join(workspace.root, VITEST_CONFIG);
    return runNode([vitest, "run", "--config", config, join(dirname(answer), "examples.test.ts")]);
  }
  if (!options.inspect) {
    notify(`Running ${shownPath(file)} as a script, with no checks.${advice}`);
    return runScript(file, []);
  }
  await requireFree(options.port);
  notify(
    `${shownPath(file)} waits for a debugger. In VS Code run "Attach", or in Chrome open chrome://inspect.`,
  );
  return runScript(file, [`--inspect-brk=${LOOPBACK}:${options.port}`]);
}
