// How much processor time and memory another process has used.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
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
/** pidusage remembers each process until it is this old. */
const REMEMBER_MS = 5000;
/** Linux counts processor time in these, on every architecture that Node runs on. */
const TICK_MS = 10;

/** pidusage would first start two processes to ask the system for its units, in the middle of a cold check. */
async function usageOnLinux(pid: number): Promise<Usage> {
  const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
  const [user, system] = stat.slice(stat.lastIndexOf(")")).split(" ").slice(12);
  const kilobytes = /^VmRSS:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0;
  return { processorMs: (Number(user) + Number(system)) * TICK_MS, bytes: Number(kilobytes) * 1024 };
}

async function usageElsewhere(pid: number): Promise<Usage> {
  const { default: pidusage } = await import("pidusage");
  const { ctime, memory } = await pidusage(pid, { maxage: REMEMBER_MS });
  return { processorMs: ctime, bytes: memory };
}

const usageOf = process.platform === "linux" ? usageOnLinux : usageElsewhere;

const byPolling: Sampler = (pid, onSample) => {
  let stopped = false;
  async function look(): Promise<void> {
    const usage = await usageOf(pid).catch(() => undefined);
    if (stopped) return;
    timer = setTimeout(look, LOOK_EVERY_MS);
    onSample(usage);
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
