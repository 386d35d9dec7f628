import { spawn } from "@lydell/node-pty";
import xterm from "@xterm/headless";
import { expect, onTestFinished } from "vitest";
import { ending, env, launcher } from "../kata.ts";

/** The command in a pseudo-terminal, read through a terminal emulator as a user would see it. */
export function inTerminal(
  args,
  { cwd, cols = 100, rows = 40, variables = {}, command = [process.execPath, launcher] },
) {
  const emulator = new xterm.Terminal({ cols, rows, allowProposedApi: true });
  const { NO_COLOR, FORCE_COLOR, CI, COLUMNS, ...plain } = env;
  const pty = spawn(command[0], [...command.slice(1), ...args], {
    cwd,
    cols,
    rows,
    name: "xterm-256color",
    env: { ...plain, ...variables },
  });
  let raw = "";
  pty.onData((data) => {
    raw += data;
    emulator.write(data);
  });
  let ended = false;
  const exited = new Promise((resolve) => pty.onExit(({ exitCode }) => resolve(exitCode))).finally(() => {
    ended = true;
  });
  onTestFinished(async () => {
    if (!ended) pty.kill();
    await ending(exited);
  });
  const screen = () => {
    const buffer = emulator.buffer.active;
    return Array.from({ length: emulator.rows }, (_, row) =>
      buffer.getLine(buffer.viewportY + row)?.translateToString(true),
    ).join("\n");
  };
  return {
    pid: pty.pid,
    emulator,
    exited,
    screen,
    raw: () => raw,
    press: (keys) => pty.write(keys),
    sees: (text) => expect.poll(screen).toMatch(text),
    resize(newCols, newRows) {
      emulator.resize(newCols, newRows);
      pty.resize(newCols, newRows);
    },
  };
}
