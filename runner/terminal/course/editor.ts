import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as pause } from "node:timers/promises";
import { KataError } from "../../base/kata-error.ts";
import { withSignals } from "../signals.ts";
import { type Editor, installedEditors } from "./editor-choice.ts";

/** A program with a window that has not failed by now has opened the file. */
const WINDOW_MS = 500;

/** How a shell, and Windows, report a program that Ctrl-C or Ctrl-\ ended. */
const INTERRUPTED = [130, 131, 0xc000013a];
/** On a busy machine, the signal that ended an editor can reach the runner after the news of that end, and would quit it. */
const LATE_SIGNAL_MS = 300;

async function succeeds(child: ChildProcess): Promise<boolean> {
  const [code] = await once(child, "exit").catch(() => [1]);
  if (code !== null && !INTERRUPTED.includes(code)) return code === 0;
  return pause(LATE_SIGNAL_MS, true);
}

/** The terminal sends its signals to the runner too, but they are meant for the editor. Ctrl-Z stops both. */
function inForeground(start: () => ChildProcess): Promise<boolean> {
  const ignore = (): void => {};
  return withSignals({ SIGINT: ignore, SIGQUIT: ignore, SIGTSTP: "default" }, () => succeeds(start()));
}

/** The setting may hold arguments, so a shell reads it. The path goes in a variable, where it stays text. */
function runSetting(setting: string, path: string): Promise<boolean> {
  // The trap keeps the shell waiting for an editor that outlives Ctrl-C.
  const command =
    process.platform === "win32"
      ? `${setting} "%KATA_ANSWER%"`
      : `trap : INT QUIT; ${setting} "$KATA_ANSWER"`;
  return inForeground(() =>
    spawn(command, { shell: true, stdio: "inherit", env: { ...process.env, KATA_ANSWER: path } }),
  );
}

function runEditor({ program, args, inTerminal }: Editor, path: string): Promise<boolean> {
  if (inTerminal) return inForeground(() => spawn(program, [...args, path], { stdio: "inherit" }));
  const child = spawn(program, [...args, path], { stdio: "ignore", detached: true });
  child.unref();
  return Promise.race([succeeds(child), pause(WINDOW_MS, true)]);
}

/** Where the user has set no EDITOR, npm sets one for its scripts. That is no choice of theirs. */
function chosenEditor(): string | undefined {
  const { VISUAL, EDITOR = "", npm_execpath } = process.env;
  const isFromNpm = npm_execpath !== undefined && /^vi$|\\notepad\.exe$/i.test(EDITOR);
  return VISUAL || (isFromNpm ? undefined : EDITOR);
}

/** Opens `path` in the user's editor, and waits for as long as that needs the terminal. */
export async function openInEditor(path: string): Promise<void> {
  const setting = chosenEditor();
  if (setting) {
    if (await runSetting(setting, path)) return;
    throw new KataError(`The editor "${setting}" failed. Check VISUAL or EDITOR.`);
  }
  for (const editor of await installedEditors()) {
    if ((await runEditor(editor, path)) || editor.inTerminal) return;
  }
  throw new KataError(
    "No editor was found. Open the file named above yourself, or set VISUAL or EDITOR and start again.",
  );
}
