// How much processor time and memory another process has used.
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";

export interface Usage {
  readonly processorMs: number;
  readonly bytes: number;
}

/** Reports again and again until it is told to stop: undefined where the system does not say. */
type Sampler = (pid: number, onSample: (usage: Usage | undefined) => void) => () => void;

/** Ordinary work is over before the first look, so it pays nothing for being supervised. */
const LOOK_EVERY_MS = 60;
const FIRST_LOOK_ON_WINDOWS_MS = 700;
/** pidusage keeps a file open for each process that it remembers, and closes it only when it forgets by age. */
const REMEMBER_MS = 5000;

const byPolling: Sampler = (pid, onSample) => {
  let stopped = false;
  async function look(): Promise<void> {
    const { default: pidusage } = await import("pidusage");
    const usage = await pidusage(pid, { maxage: REMEMBER_MS }).catch(() => undefined);
    if (stopped) return;
    timer = setTimeout(look, LOOK_EVERY_MS);
    onSample(usage && { processorMs: usage.ctime, bytes: usage.memory });
  }
  let timer = setTimeout(look, LOOK_EVERY_MS);
  return () => {
    stopped = true;
    clearTimeout(timer);
  };
};

/** On Windows, pidusage starts PowerShell or WMIC for every look. This starts one PowerShell, and only for slow work. */
export const byPowerShell: Sampler = (pid, onSample) => {
  const script = `while ($p = Get-Process -Id ${pid} -ErrorAction Ignore) { '' + $p.CPU + ' ' + $p.WorkingSet64; Start-Sleep -Milliseconds ${LOOK_EVERY_MS} }`;
  let timer = setTimeout(start, FIRST_LOOK_ON_WINDOWS_MS);
  let stop = (): void => {};
  function start(): void {
    const shell = spawn("powershell.exe", ["-NoProfile", "-NonInteractive", "-Command", script], {
      stdio: ["ignore", "pipe", "ignore"],
      windowsHide: true,
    });
    const lines = createInterface({ input: shell.stdout }).on("line", (line) => {
      const [, seconds, bytes] = /^([\d.,]+) (\d+)$/.exec(line) ?? [];
      onSample(
        seconds ? { processorMs: Number(seconds.replace(",", ".")) * 1000, bytes: Number(bytes) } : undefined,
      );
    });
    function goOnWithout(): void {
      timer = setInterval(() => onSample(undefined), LOOK_EVERY_MS);
    }
    shell.on("error", () => {}).on("close", goOnWithout);
    stop = () => {
      lines.removeAllListeners("line");
      shell.off("close", goOnWithout).kill();
    };
  }
  return () => {
    clearTimeout(timer);
    stop();
  };
};

export const sampleUsage: Sampler = process.platform === "win32" ? byPowerShell : byPolling;
