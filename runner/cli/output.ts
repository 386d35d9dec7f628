import { writeFileSync } from "node:fs";
import { Socket } from "node:net";
import { WriteError } from "../base/file-errors.ts";
import { printable } from "../base/printable.ts";
import { withoutFormerWording } from "../verdict/problem-text.ts";

const STANDARD_OUTPUT = 1;

export function print(text: string): void {
  // A terminal and a pipe are sockets to Node.
  if (process.stdout instanceof Socket) {
    process.stdout.write(`${text}\n`);
    return;
  }
  try {
    // Node's stream would not notice that a file took only a part of the text.
    writeFileSync(STANDARD_OUTPUT, `${text}\n`);
  } catch (error) {
    throw new WriteError("The output is cut short", error);
  }
}

export function printRows(rows: readonly string[]): void {
  print(rows.join("\n"));
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, withoutFormerWording, 2));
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

/** In a terminal, shows `text` until `work` is done. */
export async function whileShowing<T>(text: string, work: () => Promise<T>): Promise<T> {
  if (process.stderr.isTTY) process.stderr.write(text);
  try {
    return await work();
  } finally {
    if (process.stderr.isTTY) process.stderr.write("\r\x1b[K");
  }
}
