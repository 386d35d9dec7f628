import { type ChildProcess, type StdioOptions, spawn } from "node:child_process";
import type { Socket } from "node:net";
import { LIMITS } from "./limits.ts";
import { sampleUsage } from "./usage.ts";

/** `stalled` is the machine's fault, and the others are the answer's. */
export type Excess = "timeout" | "memory" | "stalled";

/** Remembers the last line of its input, and kills the processes on it when that input ends. */
const KILL_ON_EXIT = `trap '' HUP INT QUIT TERM; while read -r line; do pids=$line; done; [ -z "$pids" ] || kill -9 $pids`;

const running = new Set<ChildProcess>();
let watchdog: ChildProcess | undefined;
process.on("exit", () => {
  for (const child of [watchdog, ...running]) child?.kill("SIGKILL");
});

/**
 * A runner that is killed outright runs no exit hook, and a busy compiler does not notice that it has gone. So a
 * shell waits on a pipe that only the runner holds. Windows ends a process's children by itself.
 */
function tellWatchdog(): void {
  if (process.platform === "win32") return;
  if (!watchdog) {
    watchdog = spawn("/bin/sh", ["-c", KILL_ON_EXIT], {
      env: {},
      cwd: "/",
      stdio: ["pipe", "ignore", "ignore"],
    });
    watchdog.on("error", () => {}).unref();
    (watchdog.stdin as Socket | null)?.on("error", () => {}).unref();
  }
  watchdog.stdin?.write(`${[...running].map(({ pid }) => pid ?? "").join(" ")}\n`);
}

/** Starts a process that sees only `env`, and that ends when the runner does. */
export function startProcess(
  [command, ...args]: readonly [string, ...string[]],
  env: Record<string, string>,
  stdio: StdioOptions,
): ChildProcess {
  const child = spawn(command, args, { env, stdio, windowsHide: true });
  running.add(child);
  tellWatchdog();
  child.on("close", () => {
    running.delete(child);
    tellWatchdog();
  });
  // Writing to a process that has died is noticed through "close".
  child.stdin?.on("error", () => {});
  return child;
}

/** Calls `onExcess` once if the process goes over a limit. Returns the function that stops looking. */
export function supervise(
  pid: number | undefined,
  limits: { readonly processorMs: number; readonly bytes: number },
  onExcess: (excess: Excess) => void,
): () => void {
  const started = performance.now();
  let firstProcessorMs: number | undefined;

  const stop = sampleUsage(pid ?? -1, (usage) => {
    const realMs = performance.now() - started;
    firstProcessorMs ??= usage?.processorMs;
    // Where the system does not report on a process, real time is used for processor time. A process that was
    // reported on before has just ended, which its owner is about to hear.
    const unreportedMs = firstProcessorMs === undefined ? realMs : 0;
    const usedMs = usage ? usage.processorMs - (firstProcessorMs ?? 0) : unreportedMs;
    if (usage && usage.bytes > limits.bytes) end("memory");
    else if (usedMs > limits.processorMs) end("timeout");
    else if (realMs > LIMITS.stalledMs) end("stalled");
  });
  function end(excess: Excess): void {
    stop();
    onExcess(excess);
  }
  return stop;
}
