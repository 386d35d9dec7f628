import { printable } from "../base/printable.ts";

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function printRows(rows: readonly string[]): void {
  print(rows.join("\n"));
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** For what is not the command's result, so that standard output can be JSON. */
export function notify(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

/** A counter that rewrites its own line in a terminal, and stays silent elsewhere. */
export function showProgress(label: string): (done: number, total: number) => void {
  return (done, total) => {
    if (process.stderr.isTTY)
      process.stderr.write(done < total ? `\r${label} ${done} of ${total}` : "\r\x1b[K");
  };
}
