import { spawn } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../base/installation.ts";

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export function launcher(): string {
  return join(packageRoot(), "runner", "launch", "kata.cjs");
}

/** Runs Node to its end. A failure ends the benchmark, since its time would mean nothing. */
export function runNode(
  args: readonly string[],
  cwd: string,
  onStart?: (pid: number) => void,
): Promise<void> {
  const child = spawn(process.execPath, args, { cwd, stdio: ["ignore", "pipe", "pipe"] });
  let said = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      said = (said + chunk).slice(-2000);
    });
  }
  if (child.pid !== undefined) onStart?.(child.pid);
  return new Promise((resolve, reject) => {
    child.on("close", (code) =>
      code === 0 ? resolve() : reject(new Error(`${args.join(" ")} failed:\n${said}`)),
    );
  });
}

/** Resident megabytes of a process and all its descendants. Not a number where there is no /proc. */
export function treeMegabytes(pid: number): number {
  if (!existsSync("/proc/self/task")) return Number.NaN;
  try {
    const own = Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0) / 1024;
    return readdirSync(`/proc/${pid}/task`)
      .flatMap((task) => readFileSync(`/proc/${pid}/task/${task}/children`, "utf8").match(/\d+/g) ?? [])
      .reduce((sum, child) => sum + treeMegabytes(Number(child)), own);
  } catch {
    return 0;
  }
}

export interface Pair {
  readonly id: string;
  readonly ours: number;
  readonly theirs: number;
}

export function describePairs(title: string, baseline: string, pairs: readonly Pair[]): string[] {
  const ratio = ({ ours, theirs }: Pair): number => ours / theirs;
  const row = (label: string, pair: Pair | undefined): string =>
    pair
      ? `  ${label}: ${pair.ours.toFixed(0)} ms against ${pair.theirs.toFixed(0)} ms, ratio ${ratio(pair).toFixed(3)} ${pair.id}`
      : "";
  const middle = {
    id: "",
    ours: median(pairs.map(({ ours }) => ours)),
    theirs: median(pairs.map(({ theirs }) => theirs)),
  };
  return [
    `${title}, against ${baseline} (${pairs.length} exercises)`,
    row("median", middle),
    ...pairs
      .toSorted((a, b) => b.ours - a.ours)
      .slice(0, 3)
      .map((pair) => row("slowest", pair)),
    row("worst ratio", pairs.toSorted((a, b) => ratio(b) - ratio(a))[0]),
  ];
}
